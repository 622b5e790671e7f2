//! Getting about: histories, commands, addresses and keys.

use serde_json::json;
use syncval_tests::*;

use super::assert_holds;
use super::browser::Tab;
use super::programs::{page_of, viewer_page};

#[test]
fn a_history_marks_both_accesses_and_leads_back() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    tab.click(".member", "lantern");
    let headline = tab.text("#detail h2");
    tab.click("#detail a", "History");
    let [write, barrier, read] = tab.texts(".history li").try_into().unwrap();
    assert_holds(&write, &["earlier", "vkCmdFillBuffer", "writes"]);
    let masks = "from CLEAR (TRANSFER_WRITE) to VERTEX_ATTRIBUTE_INPUT (VERTEX_ATTRIBUTE_READ)";
    assert_holds(&barrier, &["vkCmdPipelineBarrier2", "global barrier", masks]);
    assert_holds(&read, &["later", "vkCmdCopyBuffer", "reads"]);
    tab.photograph("history");
    tab.click(".back", "hazard");
    assert_eq!(tab.text("#detail h2"), headline);
}

#[test]
fn a_long_history_is_folded_around_the_two_accesses() {
    let page = page_of(Setup::default(), Config::default(), |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.read(data);
        (0..9).for_each(|_| cmd.barrier(EVERYTHING, EVERYTHING));
        cmd.fill(data);
        (0..50).for_each(|_| cmd.barrier(COMPUTE_WRITE, COMPUTE_READ));
        cmd.read(data);
        cmd.run();
    });
    let Some(mut tab) = Tab::open(&page) else { return };
    tab.click("#detail a", "History");
    assert_eq!(tab.texts(".history button"), ["9 global barriers", "26 more"]);
    assert_eq!(tab.eval("probe.inSight('.back, .marked').slice(0, 2)"), json!([true, true]));
    tab.photograph("folded");
    ["9 global barriers", "26 more"].into_iter().for_each(|it| tab.click(".history button", it));
    assert_eq!(tab.texts(".history .between").len(), 59);
}

#[test]
fn a_click_on_a_command_shows_that_command() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    tab.press("0");
    tab.click_step("vkCmdDrawIndexed");
    assert_eq!(tab.text("#detail h2"), "vkCmdDrawIndexed");
    assert_holds(&tab.text("#detail"), &["main.rs:", "warning", "mesh", "reads", "indices"]);
    tab.click_step("vkCmdDispatch");
    assert_holds(&tab.text("#detail"), &["vkCmdDispatch", "simulate", "writes", "positions"]);
    tab.photograph("command");
    tab.click("#detail a", "particles");
    assert_holds(&tab.text(".history"), &["writes", "transfer", "reads", "graphics"]);
}

#[test]
fn the_address_brings_back_the_hazard_and_the_view() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    let start = tab.eval("probe.view()");
    tab.click(".cause", "shadow map");
    tab.press("+");
    tab.press("ArrowLeft");
    tab.filter("vkCmdDraw");
    let view = tab.eval("probe.view()");
    assert_ne!(view, start);

    tab.click("#detail a", "History");
    assert_ne!(tab.eval("probe.view()"), view);
    tab.eval("probe.back()");
    assert_eq!(tab.eval("probe.view()"), view);
    tab.reload();
    assert_eq!(tab.eval("probe.view()"), view);
    let address = tab.eval("location.href");
    tab.eval("probe.back()");
    assert_eq!(tab.eval("probe.view()"), start);
    tab.visit(address.as_str().unwrap());
    assert_eq!(tab.eval("probe.view()"), view);

    let (page, _) = address.as_str().unwrap().split_once('#').unwrap();
    tab.visit(&format!("{page}#hazard=gone&step=-1&resource=%&at=x&device=9&view=NaN,0"));
    assert_eq!(tab.eval("probe.view()"), start);
    assert_holds(&tab.text("#detail"), &["no longer in this report"]);
}

#[test]
fn the_wheel_zooms_and_a_drag_pans_without_clicking() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    let number =
        |tab: &mut Tab, name| tab.eval(&format!("picture.camera.{name}")).as_f64().unwrap();
    let (headline, scale) = (tab.text("#detail h2"), number(&mut tab, "scale"));
    tab.scroll(-200.0);
    let (closer, left) = (number(&mut tab, "scale"), number(&mut tab, "left"));
    assert!(closer > scale);
    tab.drag(-100.0);
    assert_eq!(((number(&mut tab, "left") - left) * closer).round(), 100.0);
    assert_eq!(tab.text("#detail h2"), headline);
}

#[test]
fn a_screen_reader_finds_landmarks_and_a_name_on_each_control() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    let nodes = tab.accessible();
    for role in ["banner", "navigation", "main", "region", "status"] {
        assert!(nodes.iter().any(|it| it[0] == role), "no {role} in {nodes:?}");
    }
    for role in ["link", "button", "searchbox", "heading", "image"] {
        let names: Vec<_> = nodes.iter().filter(|it| it[0] == role).map(|it| &it[1]).collect();
        let has_words = |name: &&String| name.contains(char::is_alphabetic);
        assert!(!names.is_empty() && names.iter().all(has_words), "{role}: {names:?}");
    }
}

#[test]
fn keys_work_at_once_and_reach_everything() {
    let Some(mut tab) = Tab::open(&viewer_page()) else { return };
    let range = |tab: &mut Tab, key| {
        tab.press(key);
        let [first, end]: [f64; 2] =
            serde_json::from_value(tab.eval("picture.camera.range")).unwrap();
        (first, end - first)
    };
    let (near, nearer) = (range(&mut tab, "+"), range(&mut tab, "+"));
    assert!(nearer.1 < near.1);
    let right = range(&mut tab, "ArrowRight");
    assert!(right.0 > nearer.0 && range(&mut tab, "ArrowLeft").0 < right.0);
    assert!(range(&mut tab, "-").1 > nearer.1);

    (0..3).for_each(|_| tab.press("j"));
    assert_holds(&tab.text("#detail h2"), &["shadow map"]);
    tab.press(".");
    assert_eq!(tab.text("#detail h2"), "vkCmdEndRendering");
    tab.press("Escape");
    assert_holds(&tab.text("#announcer"), &["shadow map"]);

    let before = tab.eval("picture.camera.range");
    ["/", "-", "j", "0"].into_iter().for_each(|key| tab.press(key));
    assert_eq!(tab.eval("[byId('filter').value, picture.camera.range]"), json!(["-j0", before]));
    tab.filter("sponza");
    tab.press("Enter");
    tab.press("Enter");
    assert_holds(&tab.text("#detail h2"), &["sponza"]);
    assert_eq!(tab.eval("document.activeElement.matches('.cause[aria-current]')"), true);
}
