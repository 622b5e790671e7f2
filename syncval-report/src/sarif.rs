//! A report as SARIF 2.1.0, for code scanning services and editors.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use serde_json::{Value, json};

use crate::finding::Finding;
use crate::plain::Plain;
use crate::report::Report;
use crate::repository::{Place, Places, Repository, is_absolute};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/// The customary name for the top of the repository.
const ROOT: &str = "%SRCROOT%";

/// One SARIF log with one run.
#[derive(Clone, Copy, Debug)]
pub struct Sarif<'a>(pub &'a Report, pub &'a Repository);

impl fmt::Display for Sarif<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(report, repository) = self;
        let hazards = report.distinct();
        let mut rules: BTreeMap<_, _> = hazards.iter().map(|(it, _)| (&*it.id, 0)).collect();
        rules.values_mut().zip(0..).for_each(|(index, number)| *index = number);
        let programs: HashMap<_, _> =
            report.writers.iter().map(|writer| (&writer.id, writer.program.as_deref())).collect();

        let results = hazards.iter().map(|&(hazard, count)| {
            let program = programs.get(&hazard.writer).copied().flatten();
            let mut result = result(hazard, repository.places(hazard), program);
            result["ruleIndex"] = rules[&*hazard.id].into();
            result["occurrenceCount"] = count.max(1).into();
            result
        });
        let notifications = (report.notices().into_iter())
            .map(|(level, text)| json!({ "level": level.to_string(), "message": message([text]) }));
        let mut log = json!({
            "$schema": SCHEMA,
            "version": "2.1.0",
            "runs": [{
                "tool": { "driver": {
                    "name": "syncval",
                    "version": env!("CARGO_PKG_VERSION"),
                    "rules": rules.keys().map(|id| rule(id)).collect::<Vec<_>>(),
                } },
                "invocations": [{
                    "executionSuccessful": report.gap().is_none(),
                    "toolExecutionNotifications": notifications.collect::<Vec<_>>(),
                }],
                "columnKind": "unicodeCodePoints",
            }],
        });
        // `json!` would copy them.
        log["runs"][0]["results"] = results.collect();
        write!(f, "{log:#}")
    }
}

/// An id spells out what it means, so one that is newer than this code is described too.
fn rule(id: &str) -> Value {
    let words = id.trim_start_matches("SYNC-").trim_start_matches("HAZARD-").replace('-', " ");
    let description = format!("Vulkan synchronization: {}", words.to_lowercase());
    json!({ "id": id, "shortDescription": message([description]) })
}

fn result(hazard: &Finding, Places { main, related }: Places, program: Option<&str>) -> Value {
    // GitHub refuses a result that has no file.
    let main = main.unwrap_or_else(|| Place {
        path: program.unwrap_or("program").into(),
        is_inside: true,
        line: None,
        column: None,
    });
    let related = related.iter().zip(1..).map(|((what, place), id)| {
        json!({ "id": id, "message": message([what.into()]), "physicalLocation": physical(place) })
    });
    let explanation = hazard.explanation().map(|(label, text)| format!("{label}: {text}"));
    let mut result = json!({
        "ruleId": hazard.id,
        "level": hazard.severity.to_string(),
        "message": message([hazard.headline.clone()].into_iter().chain(explanation)),
        "locations": [{
            "physicalLocation": physical(&main),
            "logicalLocations": [{ "name": hazard.current.command, "kind": "function" }],
        }],
        "relatedLocations": related.collect::<Vec<_>>(),
        "partialFingerprints": { "syncvalKey/v1": hazard.key },
    });
    if let Some(fingerprint) = &hazard.fingerprint {
        result["partialFingerprints"]["syncvalFingerprint/v1"] = json!(fingerprint);
        result["fingerprints"] = json!({ "syncvalFingerprint/v1": fingerprint });
    }
    if let Some(group) = &hazard.group {
        result["properties"] = json!({ "group": group });
    }
    result
}

fn physical(place: &Place) -> Value {
    let path = percent_encoded(&place.path);
    let artifact = match is_absolute(&place.path) {
        // A drive keeps its colon.
        true if !place.path.starts_with('/') => {
            json!({ "uri": format!("file:///{}", path.replacen("%3A", ":", 1)) })
        }
        true => json!({ "uri": format!("file://{path}") }),
        false if place.is_inside => json!({ "uri": path, "uriBaseId": ROOT }),
        false => json!({ "uri": path }),
    };
    let mut location = json!({ "artifactLocation": artifact });
    if let Some(line) = place.line {
        location["region"] = json!({ "startLine": line });
        if let Some(column) = place.column {
            location["region"]["startColumn"] = column.into();
        }
    }
    location
}

fn percent_encoded(path: &str) -> String {
    let encode = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    path.bytes().map(encode).collect()
}

/// Even in SARIF's plain text, braces mark a placeholder and `[text](target)` is a link.
fn message(lines: impl IntoIterator<Item = String>) -> Value {
    let lines: Vec<_> = lines.into_iter().map(|line| Plain(&line).to_string()).collect();
    json!({ "text": lines.join("\n").replace('{', "{{").replace('}', "}}").replace("](", "]\\(") })
}
