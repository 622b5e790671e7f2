//! A whole report file split into its items, for when its layout is not known or not enough.

use std::collections::BTreeMap;
use std::ops::Range;

use serde_json::Value;
use serde_json::value::RawValue;

use super::layout::{Form, PerList};
use crate::report::json::{List, VERSION};

type Fields<'a> = BTreeMap<String, &'a RawValue>;

pub(super) struct Item<'a> {
    pub text: &'a str,
    /// The id of its writer.
    pub owner: String,
    /// Counted from its list's opening bracket, with the spaces before it.
    pub place: Range<u64>,
}

impl Item<'_> {
    pub(super) fn value(&self) -> Value {
        serde_json::from_str(self.text).unwrap_or_default()
    }
}

pub(super) struct Parsed<'a> {
    pub errors: u64,
    pub lists: PerList<Vec<Item<'a>>>,
}

impl<'a> Parsed<'a> {
    /// `None` for anything but a report of this version.
    pub(super) fn new(form: Form, text: &'a str) -> Option<Self> {
        let report: Fields<'_> = serde_json::from_str(form.data(text)).ok()?;
        let number = |name: &str| report.get(name)?.get().parse::<u64>().ok();
        let mut lists = PerList::default();
        for list in form.lists() {
            lists[list] = report.get(list.name()).map_or(Vec::new(), |raw| items(list, raw.get()));
        }
        let errors = number("errors").unwrap_or(0);
        (number("version")? == u64::from(VERSION)).then_some(Self { errors, lists })
    }
}

/// The items of `array`, which is a list with its brackets.
pub(super) fn items(list: List, array: &str) -> Vec<Item<'_>> {
    let raws: Vec<&RawValue> = serde_json::from_str(array).unwrap_or_default();
    let items = raws.into_iter().map(RawValue::get).filter_map(|text| {
        let fields: Fields<'_> = serde_json::from_str(text).ok()?;
        let owner = serde_json::from_str(fields.get(list.owner_field())?.get()).ok()?;
        let start = text.as_ptr().addr() - array.as_ptr().addr();
        let place = array[1..start].trim_end().len() as u64..(start - 1 + text.len()) as u64;
        Some(Item { text, owner, place })
    });
    items.collect()
}
