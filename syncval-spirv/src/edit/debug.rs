//! Names and source lines, from the core debug instructions and from
//! `NonSemantic.Shader.DebugInfo.100`.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use spirv::Op;

use super::{Id, Module};
use crate::footprint::SourceLine;

const DEBUG_GLOBAL_VARIABLE: u32 = 18;
const DEBUG_SOURCE: u32 = 35;
const DEBUG_LINE: u32 = 103;
const DEBUG_NO_LINE: u32 = 104;

/// Longer names and paths are cut, as each site has them.
const MOST_CHARS: usize = 400;

#[derive(Debug, Default)]
pub struct DebugInfo {
    /// By id, and by member if it is of one.
    names: FxHashMap<(Id, Option<u32>), String>,
    /// Each line, after the first instruction that it holds for.
    lines: Vec<(usize, Option<SourceLine>)>,
}

impl DebugInfo {
    /// A line is taken to hold past the end of its block, as older glslang does not repeat it.
    pub fn read(module: &Module) -> Self {
        let mut info = Self::default();
        // An `OpString`, or the file of a `DebugSource`.
        let mut strings: FxHashMap<Id, Arc<str>> = FxHashMap::default();
        let mut debug_set = None;
        for (at, instruction) in module.instructions().iter().enumerate() {
            let word = |index| instruction.word(index);
            let line = |file, line: Option<u32>| {
                let file = strings.get(&file)?.clone();
                Some(SourceLine { file, line: line.filter(|&line| line != 0)? })
            };
            match instruction.op() {
                Some(Op::String) => {
                    drop(strings.insert(word(0), cut(&instruction.string(1).0).into()))
                }
                Some(Op::Name) => info.add_name(word(0), None, &instruction.string(1).0),
                Some(Op::MemberName) => {
                    info.add_name(word(0), Some(word(1)), &instruction.string(2).0)
                }
                Some(Op::Line) => info.lines.push((at, line(word(0), Some(word(1))))),
                Some(Op::NoLine | Op::FunctionEnd) => info.lines.push((at, None)),
                Some(Op::ExtInstImport)
                    if instruction.string(1).0.starts_with("NonSemantic.Shader.DebugInfo.") =>
                {
                    debug_set = Some(word(0))
                }
                Some(Op::ExtInst) if Some(word(2)) == debug_set => match word(3) {
                    DEBUG_LINE => {
                        let number = module.constant(word(5)).map(|number| number as u32);
                        info.lines.push((at, line(word(4), number)));
                    }
                    DEBUG_NO_LINE => info.lines.push((at, None)),
                    DEBUG_SOURCE => {
                        strings.extend(strings.get(&word(4)).cloned().map(|file| (word(1), file)))
                    }
                    DEBUG_GLOBAL_VARIABLE => {
                        if let Some(name) = strings.get(&word(4)) {
                            info.add_name(word(11), None, name);
                        }
                    }
                    _ => {}
                },
                _ => {}
            }
        }
        info
    }

    fn add_name(&mut self, id: Id, member: Option<u32>, name: &str) {
        if !name.is_empty() {
            self.names.entry((id, member)).or_insert_with(|| cut(name));
        }
    }

    pub fn name(&self, id: Id, member: Option<u32>) -> Option<&str> {
        self.names.get(&(id, member)).map(String::as_str)
    }

    pub fn line(&self, at: usize) -> Option<&SourceLine> {
        let before = self.lines.partition_point(|&(from, _)| from <= at);
        self.lines[..before].last()?.1.as_ref()
    }
}

fn cut(text: &str) -> String {
    text.chars().take(MOST_CHARS).collect()
}
