//! From the JSON of `docs/reports.md` to a [`Report`].

use std::collections::BTreeMap;
use std::fmt;

use serde_json::Value;
use serde_json::error::Category;
use serde_json::value::RawValue;

use crate::finding::{Call, Finding, Location, Severity};
use crate::report::{Report, Work, Writer, gather, total};

const VERSION: u64 = 1;
/// An item takes many times its size to parse, and a real one has a few thousand bytes.
const MAX_ITEM_BYTES: usize = 16 << 20;

/// Why a text is not a report. It is one line.
#[derive(Debug)]
pub struct ParseError(String);

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ParseError {}

impl ParseError {
    fn foreign(cause: impl fmt::Display) -> Self {
        Self(format!("it is not a JSON report of syncval: {cause}"))
    }
}

impl Report {
    /// Reads the text of a JSON report.
    pub fn parse(json: &str) -> Result<Self, ParseError> {
        let file = File::split(json)?;
        match file.number("version")? {
            VERSION => {}
            other => {
                let known = format!("this syncval reads version {VERSION}");
                return Err(ParseError(format!("it is a report of version {other}; {known}")));
            }
        }
        let mut report = Self {
            errors: file.number("errors")?,
            warnings: file.number("warnings").unwrap_or(0),
            hazards: file.list("hazards", finding)?,
            unchecked: file.texts("unchecked")?,
            problems: file.texts("problems")?,
            failures: file.texts("failures")?,
            advice: file.texts("advice")?,
            writers: file.list("writers", writer)?.into_iter().flatten().collect(),
            silenced: by_rule(file.list("silenced", silenced)?),
            group_fixes: file.list("groups", group_fix)?.into_iter().flatten().collect(),
        };
        report.hazards.sort_by_key(|hazard| hazard.severity);
        report.errors = report.errors.max(report.listed(Severity::Error));
        report.warnings = report.warnings.max(report.listed(Severity::Warning));
        Ok(report)
    }
}

/// The top-level fields, unparsed, so that a large file is taken in one item at a time.
struct File<'a>(BTreeMap<String, &'a RawValue>);

impl<'a> File<'a> {
    fn split(json: &'a str) -> Result<Self, ParseError> {
        match json.trim_start().chars().next() {
            None => return Err(ParseError("it is empty".into())),
            Some('{') => {}
            Some(_) => return Err(ParseError::foreign("it does not begin with `{`")),
        }
        serde_json::from_str(json).map(Self).map_err(|error| match error.classify() {
            Category::Eof => ParseError(format!("it is cut off at line {}", error.line())),
            Category::Io | Category::Syntax | Category::Data => ParseError::foreign(error),
        })
    }

    fn number(&self, name: &str) -> Result<u64, ParseError> {
        let number = self.0.get(name).and_then(|raw| raw.get().parse().ok());
        number.ok_or_else(|| ParseError::foreign(format_args!("`{name}` is not there as a number")))
    }

    /// A list that is missing counts as empty. `read` gives `None` for an item that is malformed.
    fn list<T>(&self, name: &str, read: fn(&Value) -> Option<T>) -> Result<Vec<T>, ParseError> {
        let items: Vec<&RawValue> =
            serde_json::from_str(self.0.get(name).map_or("[]", |it| it.get()))
                .map_err(|_| ParseError::foreign(format_args!("`{name}` is not a list")))?;
        let read_item = |(index, raw): (usize, &RawValue)| {
            let json = Some(raw.get()).filter(|json| json.len() <= MAX_ITEM_BYTES);
            json.and_then(|json| read(&serde_json::from_str(json).ok().filter(Value::is_object)?))
                .ok_or_else(|| ParseError::foreign(format_args!("`{name}[{index}]` is malformed")))
        };
        items.into_iter().enumerate().map(read_item).collect()
    }

    /// The `text` of each item, once, since every device repeats them.
    fn texts(&self, name: &str) -> Result<Vec<String>, ParseError> {
        let texts = self.list(name, |item| text(&item["text"]))?;
        Ok(gather(&texts, |text| *text).iter().map(|same| same[0].clone()).collect())
    }
}

fn text(value: &Value) -> Option<String> {
    value.as_str().map(Into::into)
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn finding(hazard: &Value) -> Option<Finding> {
    let optional_call = |value: &Value| value.is_object().then(|| call(value));
    Some(Finding {
        id: text(&hazard["id"])?,
        severity: if hazard["severity"] == "error" { Severity::Error } else { Severity::Warning },
        headline: text(&hazard["headline"]).unwrap_or_default(),
        key: text(&hazard["key"]).unwrap_or_default(),
        count: hazard["count"].as_u64().unwrap_or(1),
        fingerprint: text(&hazard["fingerprint"]),
        group: text(&hazard["group"]),
        writer: text(&hazard["writer"]).unwrap_or_default(),
        current: call(&hazard["current"]),
        prior: optional_call(&hazard["prior"]),
        nearest: optional_call(&hazard["cause"]["nearest"]),
        doubt: text(&hazard["doubt"]),
        reasons: items(&hazard["cause"]["reasons"]).iter().filter_map(text).collect(),
        fix: text(&hazard["fix"]["instruction"]),
        text: text(&hazard["text"]).unwrap_or_default(),
    })
}

fn call(call: &Value) -> Call {
    let stack = [call].into_iter().chain(items(&call["frames"]));
    Call {
        command: text(&call["command"]).unwrap_or_default(),
        shader: location(&call["shader"]["location"]),
        stack: stack.filter_map(|frame| location(&frame["location"])).collect(),
    }
}

fn location(location: &Value) -> Option<Location> {
    let [line, column] =
        ["line", "column"].map(|name| location[name].as_u64().filter(|&it| it > 0));
    Some(Location { file: text(&location["file"]).filter(|file| !file.is_empty())?, line, column })
}

/// The inner `None` is for a layer that left its device to the program's own checker.
fn writer(writer: &Value) -> Option<Option<Writer>> {
    let counts = writer["submits"].as_u64().zip(writer["commands"].as_u64());
    let workgroups = ["seen", "total"].map(|it| writer["workgroups"][it].as_u64().unwrap_or(0));
    Some((writer["handed_over"] != true).then(|| Writer {
        pid: writer["pid"].as_u64().and_then(|pid| pid.try_into().ok()),
        finished: writer["finished"] != false,
        id: text(&writer["id"]).unwrap_or_default(),
        program: text(&writer["program"]),
        work: counts.map(|(submits, commands)| Work { submits, commands, workgroups }),
    }))
}

fn silenced(rule: &Value) -> Option<(String, u64)> {
    Some((text(&rule["rule"])?, rule["count"].as_u64()?))
}

/// A rule is unused only if no device used it.
fn by_rule(counts: Vec<(String, u64)>) -> Vec<(String, u64)> {
    let rules = gather(&counts, |(rule, _)| rule);
    rules.iter().map(|same| (same[0].0.clone(), total(same.iter().map(|it| it.1)))).collect()
}

fn group_fix(group: &Value) -> Option<Option<(String, String)>> {
    Some(text(&group["id"]).zip(text(&group["fix"]["instruction"])))
}
