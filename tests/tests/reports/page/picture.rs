//! What the page draws, and how it looks.

use serde_json::json;
use syncval_tests::*;

use super::assert_holds;
use super::browser::Tab;
use super::programs::{frame, page_of, viewer_page};
use crate::scratch;

const ALL: Stage = Stage::ALL_COMMANDS;

#[test]
fn a_frame_has_lanes_passes_arrows_and_a_hazard_that_links_its_accesses() {
    for mode in MODES {
        let page = scratch("frame.html");
        Setup::default().many_queues().config(Config::default().report(&page)).run(mode, frame);
        let Some(mut tab) = Tab::open(&page) else { return };
        assert_eq!(tab.texts("#lanes > *"), ["host", "queue graphics", "queue transfer"]);
        let framed = ["graphics: EndRendering", "graphics: Draw"];
        assert_eq!(tab.eval("probe.framed()"), json!(framed), "in {mode:?} mode");
        let spans = ["simulate", "shadows", "lighting", "render pass", "render pass"];
        assert_holds(&tab.eval("probe.painted('fillText')").to_string(), &spans);
        let arrows = "picture.scene.device.links.map((link) => link.to.uses[0].resource.name)";
        assert_holds(&tab.eval(arrows).to_string(), &["uploaded", "simulated", "frame done"]);
    }
}

#[test]
fn each_repeat_is_marked_where_it_happened() {
    let page = page_of(Setup::default(), Config::default(), |gpu| {
        let [data, copy] = gpu.buffers(["data", "copy"]);
        for is_mended in [false, true, false, false] {
            let cmd = gpu.begin();
            cmd.fill(data);
            if is_mended {
                cmd.barrier(CLEAR_WRITE, COPY_READ);
            }
            cmd.copy(data, copy);
            cmd.barrier(EVERYTHING, EVERYTHING);
            cmd.run();
        }
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    tab.press("0");
    let pair = ["graphics: FillBuffer", "graphics: CopyBuffer"];
    assert_eq!(tab.eval("probe.framed()"), json!(pair.repeat(3)));
    let mut steps = Vec::new();
    for number in 1..=3 {
        assert_holds(&tab.text(".occurrences"), &[&format!("{number} of 3")]);
        steps.push(tab.eval("picture.scene.occurrence.to.index"));
        tab.press("n");
    }
    assert_eq!(steps, [2, 15, 21]);
    tab.photograph("repeats");
}

#[test]
fn a_semaphore_in_use_is_marked_on_its_signals_and_waits() {
    let page = page_of(Setup::default().many_queues(), Config::default(), |gpu| {
        let compute = gpu.compute_queue();
        gpu.name(compute.raw, "compute");
        let [ready, other, twice] = ["ready", "other", "twice"].map(|name| gpu.semaphore(name));
        let fill = |queue, name| gpu.record(queue, |cmd| cmd.fill(gpu.buffer(name)));
        fill(gpu.queue, "a").signal(twice, ALL).signal(ready, ALL).signal(other, ALL).submit();
        fill(compute, "b").wait(ready, ALL).wait(other, ALL).submit();
        fill(gpu.queue, "c").signal(ready, ALL).submit();
        fill(gpu.queue, "d").signal(twice, ALL).submit1();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    let framed = [
        "graphics: signal twice",
        "compute: wait ready",
        "graphics: signal ready",
        "graphics: signal twice",
    ];
    tab.press("0");
    assert_eq!(tab.eval("probe.framed()"), json!(framed));
    tab.photograph("semaphores");
}

#[test]
fn a_present_is_marked_on_its_wait_and_has_the_line_from_its_stack() {
    let server = Xvfb::start();
    let page = page_of(Setup::default().presenting(), Config::default(), |gpu| {
        let (swapchain, ready) = (gpu.swapchain(&server), gpu.semaphore("ready"));
        let frame = swapchain.acquire();
        swapchain.prepare(frame, ready);
        swapchain.present(frame, &[ready]);
        gpu.batch(gpu.queue).signal(ready, ALL).submit();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    let framed = ["graphics: wait ready", "graphics: signal ready"];
    assert_eq!(tab.eval("probe.framed()"), json!(framed));
    tab.click(".earlier a", "vkQueuePresentKHR");
    assert_holds(&tab.text("#detail"), &["swapchain.rs:", "Part of", "waits on semaphore ready"]);
    tab.photograph("present");
}

#[test]
fn objects_in_flight_are_marked_on_the_call_and_the_work() {
    // The test layer behind these queues runs nothing, so the driver survives the misuse.
    let page = page_of(Setup::default().many_queues(), Config::default(), |gpu| {
        let (cmd, fence) = (gpu.begin(), gpu.name(gpu.fence(), "done"));
        let program = gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("old"))]);
        let set = gpu.name(program.set.unwrap(), "particles");
        cmd.dispatch(program);
        cmd.batch().fence(fence).submit();
        gpu.write_set(set, 0, 0, &storage(gpu.buffer("new")));
        cmd.begin();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    assert_holds(&tab.text("#detail"), &["SYNC-DESCRIPTOR-IN-USE", "particles", "wait on fence"]);
    let framed = [
        "graphics: QueueSubmit2",
        "graphics: Dispatch",
        "host: UpdateDescriptorSets",
        "host: BeginCommandBuffer",
    ];
    assert_eq!(tab.eval("probe.framed()"), json!(framed));
    tab.click("#detail a", "History");
    assert_holds(&tab.text(".history"), &["vkCmdDispatch", "vkUpdateDescriptorSets"]);
    tab.photograph("in-flight");
}

#[test]
fn it_can_be_read_in_light_and_dark_at_any_width() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    for (size, scheme) in [
        ([1400, 1180], "light"),
        ([1400, 1000], "dark"),
        ([1024, 768], "light"),
        ([720, 900], "dark"),
    ] {
        let name = format!("{}-{scheme}", size[0]);
        tab.emulate(size, scheme);
        tab.click(".cause", "shadow map");
        tab.photograph(&name);
        assert_eq!(tab.eval("probe.clipped()"), json!([]), "{name}");
        assert_eq!(tab.eval("probe.inSight('.earlier, .later, .fix')"), json!([true, true, true]));
        assert!(tab.eval("probe.contrast()").as_f64().unwrap() >= 4.5, "{name}");
        let labels = tab.eval("probe.painted('fillText')").to_string();
        assert_holds(&labels, &["shadows", "lighting", "EndRendering", "PipelineBarrier2"]);
        assert!(!labels.contains('…'), "{name}: {labels}");
        tab.click("#detail a", "History");
        assert_eq!(tab.eval("probe.clipped()"), json!([]), "{name}");
    }
}
