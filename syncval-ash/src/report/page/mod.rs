//! The picture: one page that holds the report as data, and the script that draws it.

mod timeline;

use std::sync::LazyLock;

use serde_json::Value;

pub(super) use self::timeline::encode;

const SCRIPT: &str =
    concat!(include_str!("model.js"), include_str!("picture.js"), include_str!("panels.js"));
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

/// In JSON a `<` can only be inside a string, where its escape means the same but ends no script.
pub(super) fn spell(value: &Value) -> String {
    value.to_string().replace('<', "\\u003c")
}

/// The JSON inside a page.
pub(super) fn data(page: &str) -> Option<&str> {
    Some(page.split_once(DATA_START)?.1.split_once(DATA_END)?.0)
}
