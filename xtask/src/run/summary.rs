//! The closing lines of `cargo xtask run`, from the JSON report.

use std::fmt;

use anyhow::{Result, ensure};
use serde_json::Value;

pub struct Summary(Value);

impl Summary {
    pub fn parse(json: &str) -> Result<Self> {
        let report: Value = serde_json::from_str(json)?;
        ensure!(report["version"] == 1, "its version is {}, not 1", report["version"]);
        ensure!(report["errors"].is_u64(), "it has no count of errors");
        Ok(Self(report))
    }

    /// False after an error, and if checking was cut short.
    pub fn passes(&self) -> bool {
        self.0["errors"] == 0 && self.list("failures").is_empty() && self.is_finished()
    }

    fn is_finished(&self) -> bool {
        self.list("writers").iter().all(|writer| writer["finished"] != false)
    }

    pub fn list(&self, key: &str) -> &[Value] {
        self.0[key].as_array().map_or(&[], Vec::as_slice)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for hazard in self.list("hazards") {
            let [severity, id, headline] =
                ["severity", "id", "headline"].map(|key| text(hazard, key));
            let times = counted(number(hazard, "count"), "time");
            writeln!(f, "{severity}[{id}]: {headline} ({times})")?;
        }
        let notes = [("unchecked", "unchecked"), ("problems", "problem"), ("failures", "failure")];
        for (key, label) in notes {
            for note in self.list(key) {
                writeln!(f, "{label}: {}", text(note, "text"))?;
            }
        }
        let mut silenced = 0;
        for rule in self.list("silenced") {
            match number(rule, "count") {
                0 => writeln!(f, "unused suppression: {}", text(rule, "rule"))?,
                count => silenced += count,
            }
        }

        let errors = counted(number(&self.0, "errors"), "error");
        write!(f, "syncval: {errors}, {}", counted(number(&self.0, "warnings"), "warning"))?;
        if silenced > 0 {
            write!(f, ", {silenced} silenced")?;
        }
        if !self.list("failures").is_empty() {
            write!(f, "; the checker failed, so part of the run went unchecked")?;
        } else if !self.is_finished() {
            write!(f, "; a process ended abruptly, so its last work may be unchecked")?;
        }
        Ok(())
    }
}

fn text<'a>(object: &'a Value, key: &str) -> &'a str {
    object[key].as_str().unwrap_or_default()
}

fn number(object: &Value, key: &str) -> u64 {
    object[key].as_u64().unwrap_or_default()
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::Summary;

    fn summary(fields: &str) -> Summary {
        Summary::parse(&format!(r#"{{"version": 1, {fields}}}"#)).unwrap()
    }

    #[test]
    fn errors_and_panics_fail_a_run_but_warnings_do_not() {
        assert!(summary(r#""errors": 0, "warnings": 3"#).passes());
        assert!(!summary(r#""errors": 1"#).passes());
        assert!(!summary(r#""errors": 0, "failures": [{"text": "panicked"}]"#).passes());
        assert!(!summary(r#""errors": 0, "writers": [{"finished": false}]"#).passes());
    }

    #[test]
    fn counts_what_was_silenced_and_names_unused_rules() {
        let fields = r#""errors": 1, "warnings": 0,
            "hazards": [{"severity": "error", "id": "SYNC-X", "headline": "a race", "count": 2}],
            "silenced": [{"rule": "id = A", "count": 4}, {"rule": "id = B", "count": 0}]"#;
        assert_eq!(
            summary(fields).to_string(),
            "error[SYNC-X]: a race (2 times)\nunused suppression: id = B\n\
             syncval: 1 error, 0 warnings, 4 silenced"
        );
    }

    #[test]
    fn a_report_of_another_version_is_refused() {
        assert!(Summary::parse(r#"{"version": 2, "errors": 0}"#).is_err());
    }
}
