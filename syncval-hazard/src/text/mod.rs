//! Reports as words. Nothing here decides anything: it only spells out the values.

mod advice;
mod diagnostic;
mod fix;
mod flags;
mod nouns;
mod race;
mod shader;
mod source;
mod statement;
#[cfg(test)]
mod tests;
mod why;

pub use flags::Names;
pub use nouns::Printable;
pub(crate) use statement::statement_of;
