//! The page: one file that holds the report as data, and the script that shows it.

mod timeline;

use std::fmt::Write;
use std::sync::LazyLock;

use serde_json::{Value, json};
use syncval_core::Serial;
use syncval_core::timeline::Timeline;

pub(super) use self::timeline::encode;

/// The files share one scope, and each uses only those above it.
const SCRIPT: &str = concat!(
    include_str!("script/words.js"),
    include_str!("script/diagnostic.js"),
    include_str!("script/report.js"),
    include_str!("script/device.js"),
    include_str!("script/placement.js"),
    include_str!("script/filter.js"),
    include_str!("script/address.js"),
    include_str!("script/dom.js"),
    include_str!("script/findings.js"),
    include_str!("script/sites.js"),
    include_str!("script/fix.js"),
    include_str!("script/hazard.js"),
    include_str!("script/history.js"),
    include_str!("script/step.js"),
    include_str!("script/notes.js"),
    include_str!("script/camera.js"),
    include_str!("script/pen.js"),
    include_str!("script/painter.js"),
    include_str!("script/picture.js"),
    include_str!("script/controls.js"),
    include_str!("script/main.js"),
);
const DATA_START: &str = r#"<script type="application/json" id="report">"#;
const DATA_END: &str = "</script>";

/// What stands before and after a page's JSON.
pub(super) fn frame() -> (&'static str, &'static str) {
    static FRAME: LazyLock<[String; 2]> = LazyLock::new(|| {
        let page = include_str!("page.html")
            .replacen("/* style */", include_str!("page.css"), 1)
            .replacen("/* script */", SCRIPT, 1);
        let (before, after) = page.split_once("<!-- data -->").unwrap_or_default();
        [format!("{before}{DATA_START}"), format!("{DATA_END}{after}")]
    });
    (&FRAME[0], &FRAME[1])
}

/// JSON in ASCII and with no `<`, both of which take escapes in strings and nothing else. A `<`
/// could end the script, and one wide character makes a browser hold all the data in wide ones.
pub(super) fn spell(value: &Value) -> String {
    let text = value.to_string().replace('<', "\\u003c");
    if text.is_ascii() {
        return text;
    }
    let mut ascii = String::with_capacity(text.len());
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => ascii.push(byte.into()),
            _ => _ = write!(ascii, "\\u{unit:04x}"),
        }
    }
    ascii
}

/// Gives a hazard's JSON its place in the timeline, and takes out the descriptions of its
/// resources. They are a third of its size, and its text has those that a reader needs.
pub(super) fn adapt_hazard(hazard: &mut Value, serial: Serial, timeline: &Timeline) {
    hazard["orders"] = json!(timeline.place_of(serial));
    hazard["serial"] = serial.0.into();
    for path in ["/resource", "/current/resource", "/prior/resource"] {
        if let Some(Value::Object(resource)) = hazard.pointer_mut(path) {
            resource.remove("description");
        }
    }
}

/// The JSON inside a page.
pub(super) fn data(page: &str) -> Option<&str> {
    Some(page.split_once(DATA_START)?.1.split_once(DATA_END)?.0)
}
