//! What the page says: causes, lines, fixes, and what went unchecked.

use std::ffi::{CString, c_void};
use std::fs;

use serde_json::json;
use syncval_ash::Shaders;
use syncval_tests::*;

use super::assert_holds;
use super::browser::Tab;
use super::programs::{crowd, page_of, viewer_page};
use crate::{race, run, scratch};

#[test]
fn causes_come_with_counts_and_a_hazard_with_its_lines_and_fix() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    assert_eq!(tab.text("#verdict"), "4 errors and 1 warning, from 3 causes");
    let [meshes, shadows, warning] = tab.texts(".cause").try_into().unwrap();
    assert_holds(&meshes, &["3 errors", "programs.rs:", "helmet"]);
    assert_holds(&shadows, &["1 error", "shadow map"]);
    assert_holds(&warning, &["1 warning", "mesh"]);

    tab.click(".member", "sponza");
    assert_holds(&tab.text("#detail h2"), &["vkCmdCopyBuffer reads", "sponza"]);
    assert_holds(&tab.text(".earlier"), &["vkCmdFillBuffer", "programs.rs:", "cmd.fill(mesh)"]);
    assert_holds(&tab.text(".later"), &["vkCmdCopyBuffer", "programs.rs:", "cmd.read(mesh)"]);
    assert_holds(&tab.text(".fix"), &["all 3", "widen memory barrier 0", "COPY"]);
    assert_eq!(tab.eval("probe.inSight('.earlier, .later, .fix')"), json!([true, true, true]));
    tab.click(".fix button", "Copy");
    assert_eq!(
        tab.eval("navigator.clipboard.readText()"),
        tab.eval("report.causes[0].hazards[0].group.fix.code")
    );
    tab.photograph("group");
}

#[test]
fn the_filter_finds_resources_labels_commands_and_files() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    assert_eq!(tab.text("#tally"), "5 hazards, from 3 causes");
    for (words, hazards, causes) in [
        ("LANTERN", 1, 1),
        ("load meshes", 3, 1),
        ("lighting", 1, 1),
        ("vkCmdFillBuffer", 4, 2),
        ("reports/main.rs", 1, 1),
        ("programs.rs", 4, 2),
        ("sponza fillbuffer", 1, 1),
        ("teapot", 0, 0),
    ] {
        tab.filter(words);
        let tally = format!("{hazards} of 5 hazards, from {causes} of 3 causes");
        assert_eq!((tab.text("#tally"), tab.texts(".cause").len()), (tally, causes), "{words}");
    }
}

#[test]
fn what_went_unchecked_is_in_plain_sight() {
    let page = page_of(Setup::default().stand_in(), Config::default(), |gpu| {
        let cmd = gpu.begin();
        // SAFETY: the stand-in's command does nothing.
        unsafe {
            let bind: extern "system" fn(vk::CommandBuffer, *const c_void) =
                gpu.command(c"vkCmdBindResourceHeapEXT");
            bind(cmd.raw, std::ptr::null());
        }
        cmd.run();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    assert_eq!(tab.text("#verdict"), "No hazards in what was checked");
    assert_holds(&tab.text("#gaps"), &["Not checked", "vkCmdBindResourceHeapEXT"]);
    assert_eq!(tab.eval("probe.inSight('#gaps')"), json!([true]));
    tab.photograph("unchecked");
}

#[test]
fn a_shader_has_its_line_and_variable() {
    let page = page_of(Setup::default(), Config::default().shaders(Shaders::Exact), |gpu| {
        let (cmd, buffers) = (gpu.begin(), gpu.buffers(["particles", "sink"]));
        let program = gpu.compute(shader!("footprints/words.comp"), &buffers.map(storage));
        gpu.name(program.pipeline, "step");
        for store in [1_u32, 0] {
            cmd.push(program, 0, [store, 3, 1, 1, 0].map(u32::to_ne_bytes).as_flattened());
            cmd.dispatch(program);
        }
        cmd.run();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    assert_holds(&tab.text(".earlier"), &["data.words", "words.comp:12", "compute", "step"]);
    assert_holds(&tab.text(".later"), &["data.words", "words.comp:11"]);
    tab.filter("words.comp");
    assert_eq!(tab.texts(".cause").len(), 1);
    tab.photograph("shader");
}

#[test]
fn a_race_inside_a_dispatch_has_its_lines_and_invocations() {
    let page = page_of(Setup::default(), Config::default().shaders(Shaders::Races), |gpu| {
        let cmd = gpu.begin();
        // More workgroups than are sampled.
        let (workgroups, size) = (600, 600 * 64 * 4);
        let results = gpu.buffer_with("results", BufferDesc { size, ..Default::default() });
        cmd.bind(gpu.compute(shader!("races/reverse.comp"), &[storage(results)]));
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { gpu.cmd_dispatch(cmd.raw, workgroups, 1, 1) };
        cmd.run();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    assert_holds(
        &tab.text(".earlier"),
        &["invocation (", "reverse.glsl:", "workgroup (", "writes"],
    );
    assert_holds(&tab.text(".later"), &["invocation (", "reverse.glsl:", "workgroup (", "reads"]);
    assert_holds(&tab.text(".fix"), &["barrier();"]);
    assert_eq!(tab.eval("probe.framed()"), json!(["graphics: Dispatch"]));
    assert_holds(&tab.text("#gaps"), &["Not checked", "of 600 workgroups"]);
    tab.photograph("race");
}

#[test]
fn names_stay_text_and_devices_share_the_page() {
    const NAME: &str =
        "</script><!--<img src=x onerror=\"window.ran=1\"><script>window.ran=1//#&é🦀";
    let page = scratch("names.html");
    run(Config::default().report(&page), |gpu| {
        gpu.name(gpu.queue.raw, NAME);
        let (cmd, data) = (gpu.begin(), gpu.buffer(NAME));
        gpu.name(cmd.raw, "__proto__");
        cmd.begin_label(&CString::new(format!("{NAME}\u{202e}\n")).unwrap());
        cmd.read(data);
        cmd.fill(data);
        cmd.end_label();
        cmd.run();
    });
    for _ in 0..2 {
        run(Config::default().report(&page), |gpu| race(gpu, "constructor"));
    }
    run(Config::default().report(&page), |_| {});

    let Some(mut tab) = Tab::open(&page) else { return };
    assert_eq!(tab.text("#verdict"), "3 errors, from 2 causes");
    assert_holds(&tab.text("#detail h2"), &[NAME]);
    assert_holds(&tab.text(".later"), &[&format!("{NAME}\\u{{202e}}")]);
    assert_holds(&tab.text("#lanes"), &[NAME]);
    tab.filter(NAME);
    tab.click("#detail a", "History");
    tab.reload();
    assert_holds(&tab.text("#detail h2"), &[NAME]);
    assert_eq!(tab.text("#tally"), "1 of 3 hazards, from 1 of 2 causes");
    tab.click_step("vkCmdFillBuffer");
    assert_holds(&tab.text("#detail"), &[NAME]);
    assert_eq!(tab.eval("[window.ran ?? 0, document.images.length]"), json!([0, 0]));
    tab.photograph("names");

    let choose = "Object.assign(byId('device'), { selectedIndex: 4 })";
    tab.eval(&format!("{choose}.dispatchEvent(new Event('change'))"));
    assert_holds(&tab.text("#detail h2"), &["No hazards"]);
}

/// A device that joins an older page keeps its data, and puts today's script around it.
#[test]
fn the_data_of_the_first_release_opens() {
    let page = page_of(Setup::default(), Config::default(), |_| {});
    let today = fs::read_to_string(&page).unwrap();
    let (before, rest) = today.split_once(r#"id="report">"#).unwrap();
    let (_, after) = rest.split_once("</script>").unwrap();
    let data = include_str!("../../../samples/page-0.1.0.json");
    fs::write(&page, format!(r#"{before}id="report">{data}</script>{after}"#)).unwrap();

    let Some(mut tab) = Tab::open(&page) else { return };
    assert_eq!(tab.text("#verdict"), "1 error, from 1 cause");
    assert_holds(&tab.text("#detail"), &["cmd_fill_buffer(", "cmd_copy_buffer(", "widen memory"]);
    tab.click("#detail a", "History");
    assert_holds(&tab.text(".history"), &["vkCmdFillBuffer", "global barrier", "vkCmdCopyBuffer"]);
}

#[test]
fn the_work_of_opening_does_not_grow_with_the_report() {
    let Some(mut tab) = Tab::open(&page_of(Setup::default(), Config::default(), crowd)) else {
        return;
    };
    assert_eq!(tab.text("#verdict"), "1,000 errors, from 1 cause");
    let steps = tab.eval("picture.scene.device.steps.length").as_u64().unwrap();
    assert!((66_900..67_100).contains(&steps), "{steps} steps");
    assert_eq!(tab.eval("picture.scene.device.gaps.length"), 1);
    tab.filter("qzzz");
    assert_eq!(tab.text("#tally"), "1 of 1,000 hazards, from 1 of 1 cause");
    tab.click(".cause", "data");
    tab.click("#detail a", "History");
    assert_eq!(tab.texts(".history .marked").len(), 2);
    tab.press("0");
    let elements = tab.eval("document.querySelectorAll('*').length").as_u64().unwrap();
    let boxes = tab.eval("probe.painted('fillRect').length").as_u64().unwrap();
    assert!(elements < 1_000 && boxes < 10_000, "{elements} elements, {boxes} boxes");
    tab.photograph("crowd");
}
