//! The picture: one page that holds the report as data, and the script that draws it.

mod timeline;

use serde_json::Value;

pub(super) use self::timeline::encode;

const SCRIPT: &str =
    concat!(include_str!("model.js"), include_str!("picture.js"), include_str!("panels.js"));
const DATA_START: &str = r#"<script type="application/json" id="report">"#;
const DATA_END: &str = "</script>";

pub(super) fn wrap(report: &Value) -> String {
    // In JSON a `<` can only be inside a string, where its escape means the same but ends no script.
    let data = report.to_string().replace('<', "\\u003c");
    // The data goes in last, so that no name in it is taken for a placeholder.
    include_str!("page.html")
        .replacen("/* style */", include_str!("page.css"), 1)
        .replacen("/* script */", SCRIPT, 1)
        .replacen("<!-- data -->", &format!("{DATA_START}{data}{DATA_END}"), 1)
}

/// The JSON inside a page that [`wrap`] made.
pub(super) fn data(page: &str) -> Option<&str> {
    Some(page.split_once(DATA_START)?.1.split_once(DATA_END)?.0)
}
