//! Turns the text of a suppression file into rules. Anything unexpected is a fault, since a
//! misspelt field that was passed over would silence more than its author meant.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Fault, Field, Rule, line_after, parts, plain_id};

const VERSION: &str = "1";
const KEY_DIGITS: usize = 16;
const SOURCE_DIGITS: usize = 8;
const FIELDS: &str = "`key`, `fingerprint`, `id`, `resource`, `label`, `file` or `shader`";

pub(super) fn rules(name: &str, text: &str) -> Result<Vec<Rule>, Fault> {
    let line_ends = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let source = Source { name, text, line_ends };
    let document = DeTable::parse(text).map_err(|error| match error.span() {
        Some(span) => {
            // What comes of pasting from a web page or a word processor.
            let line = text.lines().nth(line_after(source.before(span.start)) - 1);
            let hint = match line.unwrap_or_default() {
                line if line.contains('\u{a0}') => " (the line holds a no-break space)",
                line if line.contains(['“', '”', '‘', '’']) => {
                    " (the line holds curly quotes)"
                }
                line if line.starts_with("```") => " (the line is a Markdown fence)",
                _ => "",
            };
            Fault::after(source.before(span.start), format!("{}{hint}", error.message()))
        }
        None => Fault::whole_file(error.message()),
    })?;
    let document = document.get_ref();
    // First, since a later version may well have other fields.
    let Some(version) = document.get("version") else {
        return Err(Fault::after("", format!("its first line must be `version = {VERSION}`")));
    };
    let number = version.get_ref().as_integer().map(|number| number.as_str());
    if number.or(version.get_ref().as_str()) != Some(VERSION) {
        let found = text.get(version.span()).unwrap_or_default();
        let cause = format!("unknown version {found}; this syncval reads `version = {VERSION}`");
        return Err(source.fault(version, cause));
    }
    let mut rules = Vec::new();
    for (key, value) in document {
        match (key.get_ref().as_ref(), value.get_ref()) {
            ("version", _) => {}
            ("suppress", DeValue::Array(items)) => {
                rules = items.iter().map(|item| source.rule(item)).collect::<Result<_, _>>()?;
            }
            ("suppress", _) => return Err(source.fault(key, "begin each rule with `[[suppress]]`")),
            (other, _) => {
                let cause = format!("unknown name `{other}`; begin each rule with `[[suppress]]`");
                return Err(source.fault(key, cause));
            }
        }
    }
    Ok(rules)
}

struct Source<'a> {
    name: &'a str,
    text: &'a str,
    line_ends: Vec<usize>,
}

impl Source<'_> {
    fn before(&self, offset: usize) -> &str {
        self.text.get(..offset).unwrap_or(self.text)
    }

    fn fault<T>(&self, at: &Spanned<T>, cause: impl Into<String>) -> Fault {
        Fault::after(self.before(at.span().start), cause)
    }

    fn rule(&self, item: &Spanned<DeValue<'_>>) -> Result<Rule, Fault> {
        let Some(table) = item.get_ref().as_table() else {
            return Err(self.fault(item, "a rule is a table; begin it with `[[suppress]]`"));
        };
        let (mut conditions, mut reason) = (Vec::new(), None);
        for (key, value) in table {
            let name = key.get_ref().as_ref();
            let field = Field::ALL.into_iter().find(|field| field.name() == name);
            if field.is_none() && name != "reason" {
                let cause = format!("unknown field `{name}`; a rule has a `reason` and {FIELDS}");
                return Err(self.fault(key, cause));
            }
            let text = match value.get_ref().as_str().map(str::trim) {
                None => return Err(self.fault(value, format!("`{name}` must be text in quotes"))),
                Some("") => return Err(self.fault(value, format!("`{name}` is empty"))),
                Some(text) => text,
            };
            match field {
                Some(field) => {
                    check(field, text).map_err(|cause| self.fault(value, cause))?;
                    conditions.push((field, text.to_owned()));
                }
                None => reason = Some(text.to_owned()),
            }
        }
        if conditions.is_empty() {
            return Err(self.fault(item, format!("this rule needs at least one of {FIELDS}")));
        }
        let reason = reason.ok_or_else(|| self.fault(item, "this rule has no `reason`"))?;
        let line = self.line_ends.partition_point(|&end| end < item.span().start) + 1;
        let place = format!("{}:{line}", self.name);
        Ok(Rule { place, reason, conditions, claimed_by: None, silenced: 0 })
    }
}

/// Turns away values that no hazard could have.
fn check(field: Field, value: &str) -> Result<(), String> {
    let is_hex =
        |text: &str, digits| text.len() == digits && text.chars().all(|c| c.is_ascii_hexdigit());
    let (program, source) = parts(value);
    let is_fingerprint =
        is_hex(program, KEY_DIGITS) && source.is_none_or(|it| is_hex(it, SOURCE_DIGITS));
    match field {
        Field::Key if source.is_some() && is_fingerprint => {
            Err(format!("{value:?} is not a key; write `fingerprint = {value:?}`"))
        }
        Field::Key if !is_hex(value, KEY_DIGITS) => {
            Err(format!("{value:?} is not a key, which has {KEY_DIGITS} hexadecimal digits"))
        }
        Field::Fingerprint if !is_fingerprint => Err(format!(
            "{value:?} is not a fingerprint, which has {KEY_DIGITS} hexadecimal digits, \
             and may have `-` and {SOURCE_DIGITS} more"
        )),
        Field::Id if !plain_id(value).starts_with("SYNC-") && !value.contains('*') => {
            Err(format!("{value:?} is not an id such as \"SYNC-HAZARD-READ-AFTER-WRITE\""))
        }
        // `"src\render.rs"` is valid TOML, and holds a carriage return.
        Field::File | Field::Shader if value.contains(char::is_control) => {
            Err("a backslash in double quotes starts an escape; write the path with `/`".into())
        }
        _ => Ok(()),
    }
}
