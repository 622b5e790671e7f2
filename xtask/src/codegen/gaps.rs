//! What the checker says and forgets on meeting each unchecked command or structure.

use std::fmt::Write;

use anyhow::Result;

use super::marks::{Mark, Marks, grouped};
use super::registry::Registry;

pub fn generate(registry: &Registry, marks: &Marks) -> Result<String> {
    let mut calls = String::new();
    for (mark, names) in grouped(&marks.commands) {
        if let Some(gap) = gap(mark) {
            let variants: Vec<_> = names.iter().map(|name| format!("Call::{name}")).collect();
            writeln!(calls, "        {}\n            => {gap},", variants.join("\n        | "))?;
        }
    }
    let (mut structures, mut others) = (String::new(), Vec::new());
    for (name, mark) in &marks.structures {
        let number = registry.structure_type(name)?;
        match gap(mark) {
            Some(gap) => writeln!(structures, "        {number} => ({name:?}, {gap}),")?,
            None => others.push(number),
        }
    }
    others.sort_unstable();
    let others: String = (others.chunks(8))
        .map(|row| row.iter().map(|number| format!(" {number},")).collect::<String>())
        .map(|row| format!("   {row}\n"))
        .collect();
    Ok(format!(
        "//! What is not modelled.

use crate::input::{{BoundState, Call, Gap}};

#[rustfmt::skip]
pub fn of_call(call: Call) -> Option<Gap> {{
    Some(match call {{
{calls}        _ => return None,
    }})
}}

/// With its name, by its `sType`.
#[rustfmt::skip]
pub fn of_structure(number: i32) -> Option<(&'static str, Gap)> {{
    Some(match number {{
{structures}        _ => return None,
    }})
}}

/// The `sType` of each structure that is modelled or harmless, in order.
#[rustfmt::skip]
pub static COVERED_STRUCTURES: &[i32] = &[
{others}];
"
    ))
}

fn gap(mark: &Mark) -> Option<String> {
    let Mark::Unchecked { missed, forgets } = mark else { return None };
    let states: Vec<_> = forgets.iter().map(|state| format!("BoundState::{state}")).collect();
    Some(format!("Gap {{ missed: {missed:?}, forgets: &[{}] }}", states.join(", ")))
}
