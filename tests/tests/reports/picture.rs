//! The picture, driven in headless Chromium. Each test leaves a screenshot in its scratch folder.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::{Value, json};
use syncval_tests::*;

use crate::{race, run, scratch};

/// Runs `script` in the page and gives what it returns, or skips the test if there is no browser.
fn browse(page: &Path, script: &str) -> Option<Value> {
    let Some(browser) = find_browser() else {
        skip("there is no Chromium on PATH");
        return None;
    };
    let probe = format!(
        "<script>{}\nanswer(() => {{ {script} }});</script></body>",
        include_str!("picture.js")
    );
    let probed = page.with_file_name("probed.html");
    fs::write(&probed, fs::read_to_string(page).unwrap().replace("</body>", &probe)).unwrap();

    let mut command = Command::new(browser);
    command
        .args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"])
        .args(["--disable-background-networking", "--disable-component-update"])
        .args(["--window-size=1400,1120", "--dump-dom"])
        .arg(format!("--user-data-dir={}", page.with_file_name("profile").display()))
        .arg(format!("--screenshot={}", page.with_extension("png").display()))
        .arg(format!("file://{}", probed.display()));
    // Chromium refuses to start its sandbox as root.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&probed.metadata().unwrap()) == 0 {
        command.arg("--no-sandbox");
    }
    let output = command.output().unwrap();
    let dom = String::from_utf8_lossy(&output.stdout);
    let answer = dom.split_once("<title>").and_then(|(_, rest)| rest.split_once("</title>"));
    let (answer, _) = answer.unwrap_or_else(|| panic!("no page: {output:?}"));
    Some(serde_json::from_str(answer).unwrap_or_else(|_| panic!("the script gave: {answer}")))
}

fn find_browser() -> Option<PathBuf> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH")?).collect();
    let names = ["google-chrome", "chromium", "chromium-browser"].into_iter();
    names.flat_map(|name| folders.iter().map(move |it| it.join(name))).find(|path| path.is_file())
}

fn event(gpu: &Gpu, name: &str) -> vk::Event {
    // SAFETY: the default create info is valid.
    gpu.name(gpu.own(unsafe { gpu.create_event(&Default::default(), None) }.unwrap()), name)
}

/// Uploads on one queue and draws on another. The shadow map's barrier has the wrong source stage.
fn frame(gpu: &Gpu) {
    let (transfer, graphics) = (gpu.transfer_queue(), gpu.queue);
    gpu.name(transfer.raw, "transfer");
    gpu.name(graphics.raw, "graphics");
    let [staging, particles, positions] = gpu.buffers(["staging", "particles", "positions"]);
    let (shadow_map, scene) =
        (gpu.image_with("shadow map", ImageDesc::depth()), gpu.image("scene"));
    let (uploaded, simulated) = (gpu.semaphore("uploaded"), event(gpu, "simulated"));

    let upload = gpu.begin_on(transfer);
    upload.copy(staging, particles);
    upload.batch().signal(uploaded, Stage::COPY).submit();

    let cmd = gpu.begin();
    gpu.name(cmd.raw, "frame");
    let to_vertices = Barriers2::new(&[Barrier::new(COMPUTE_WRITE, VERTEX_READ)]);
    cmd.begin_label(c"simulate");
    cmd.compute(shader!("copy.comp"), &[storage(particles), storage(positions)]);
    // SAFETY: the command buffer is recording.
    unsafe { gpu.cmd_set_event2(cmd.raw, simulated, &to_vertices.info()) };
    cmd.end_label();

    cmd.begin_label(c"shadows");
    cmd.begin_rendering(&[shadow_map.cleared()]);
    (0..2).for_each(|_| cmd.draw(gpu.graphics(&Graphics::to(&[shadow_map]))));
    cmd.end_rendering();
    cmd.end_label();

    cmd.begin_label(c"lighting");
    cmd.image_barrier(shadow_map, EARLY_DEPTH_WRITE, FRAGMENT_SAMPLE);
    // SAFETY: the command buffer is recording, and has set the event with the same barriers.
    unsafe { gpu.cmd_wait_events2(cmd.raw, &[simulated], &[to_vertices.info()]) };
    let lit = Graphics::to(&[scene]).fragment(shader!("sample.frag"), &[sampled(shadow_map)]);
    cmd.bind_vertices(positions);
    cmd.begin_rendering(&[scene.cleared()]);
    cmd.draw(gpu.graphics(&lit.vertices(8, vk::VertexInputRate::VERTEX)));
    cmd.end_rendering();
    cmd.end_label();

    let done = gpu.name(gpu.fence(), "frame done");
    cmd.batch().wait(uploaded, Stage::COMPUTE_SHADER).fence(done).submit();
    gpu.wait(done);
}

#[test]
fn a_frame_has_lanes_passes_arrows_and_a_hazard_that_links_its_accesses() {
    for mode in MODES {
        let page = scratch("frame.html");
        Setup::default().many_queues().config(Config::default().report(&page)).run(mode, frame);
        let script = r#"
            const { lanes, links, hazards: [{ from, to }] } = view.device;
            const graphics = to.lane;
            const hazard = [from.call, from.label, to.call, to.label];
            const isRed = pixelAt(xOf(to.index), graphics.cellTop + 50) === colours.error;
            clickEntry(graphics.entries.find((entry) => entry.call === "vkCmdDispatch"));
            clickText("detail", "particles");
            const history = [...byId("detail").querySelectorAll(".row")].map((row) => row.children[0].textContent);
            clickText("list", "SYNC-HAZARD");
            return {
                lanes: lanes.map((lane) => lane.name).sort(),
                passes: graphics.pass.length,
                labels: graphics.label.map((span) => span.text),
                arrows: links.map((link) => link.to.uses[0].object.name).filter(Boolean),
                hazard, isRed, history,
                showsReport: byId("detail").textContent.includes(report.hazards[0].text),
            };"#;
        let Some(seen) = browse(&page, script) else { return };
        let expected = json!({
            "lanes": ["host", "queue\ngraphics", "queue\ntransfer"],
            "passes": 2,
            "labels": ["simulate", "shadows", "lighting"],
            "arrows": ["uploaded", "simulated", "frame done"],
            "hazard": ["vkCmdEndRendering", "shadows", "vkCmdDraw", "lighting"],
            "isRed": true,
            "history": ["writes", "reads"],
            "showsReport": true,
        });
        assert_eq!(seen, expected, "in {mode:?} mode");
    }
}

#[test]
fn names_stay_text_and_devices_share_the_page() {
    const NAME: &str = "</script><!--<img src=x onerror=\"window.ran=1\"><script>window.ran=1//";
    let page = scratch("names.html");
    run(Config::default().report(&page), |gpu| race(gpu, NAME));
    run(Config::default().report(&page), |_| {});
    let script = format!(
        r#"clickText("tabs", "Resources");
        clickText("list", "onerror");
        const heading = byId("detail").querySelector("h2").textContent;
        return [heading.includes({}), !window.ran, document.images.length, byId("device").length];"#,
        json!(NAME).to_string().replace('<', "\\u003c")
    );
    let Some(seen) = browse(&page, &script) else { return };
    assert_eq!(seen, json!([true, true, 0, 2]));
}

#[test]
fn a_long_run_keeps_a_window_around_its_hazard_and_paints_by_the_pixel() {
    let page = scratch("long.html");
    run(Config::default().report(&page), |gpu| {
        race(gpu, "long ago");
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        for _ in 0..50_000 {
            cmd.fill(data);
            cmd.barrier(CLEAR_WRITE, CLEAR_WRITE);
        }
        cmd.run();
    });
    let script = r#"
        const { entries, gaps, hazards: [{ from, to }] } = view.device;
        clickText("tabs", "Resources");
        clickText("list", "data");
        byId("fit").click();
        let boxes = 0;
        const fillRect = pen.fillRect;
        pen.fillRect = (...box) => (boxes++, fillRect.apply(pen, box));
        draw();
        return { steps: entries.length, gaps: gaps.length, ends: [from.call, to.call], boxes };"#;
    let Some(seen) = browse(&page, script) else { return };
    assert_eq!(seen["ends"], json!(["vkCmdFillBuffer", "vkCmdCopyBuffer"]));
    assert_eq!(seen["gaps"], 1);
    assert!((61_000..61_100).contains(&seen["steps"].as_u64().unwrap()), "{seen}");
    assert!((1_000..4_000).contains(&seen["boxes"].as_u64().unwrap()), "{seen}");
}
