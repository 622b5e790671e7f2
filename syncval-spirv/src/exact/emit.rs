//! Writes the code of each probe, which works out a key and a bit.

use spirv::{Dim, GlslStd450Op, Op};

use super::plan::{Position, Value};
use super::record::{Mark, Recorder};
use super::uses::{Grid, Texel};
use crate::edit::{Code, Editor, Id, Image, Type};
use crate::log::format::{Field, Key, PAGE_SHIFT, PAGE_WORDS, grid, high, sample, tile};

pub struct Emitter {
    recorder: Recorder,
    /// The number of the shader's first probe.
    first: u32,
    /// A private word for each 32 flags.
    flags: Vec<Id>,
}

/// A page, as far as a position tells it, and a word whose low bits number a bit of that page.
type Spot = (Key<Option<Id>>, Id);

impl Emitter {
    pub fn new(editor: &mut Editor, first: u32) -> Self {
        Self { recorder: Recorder::new(editor), first, flags: Vec::new() }
    }

    /// Flags are numbered in the order in which they are first set.
    pub fn flag(&mut self, editor: &mut Editor, at: usize, flag: u32) {
        let (uint, word) = (editor.uint_type(), flag as usize / 32);
        if word == self.flags.len() {
            self.flags.push(editor.private(uint));
        }
        editor.before(at, |code| {
            let flags = code.word(Op::Load, &[self.flags[word]]);
            let flags = code.by(Op::BitwiseOr, flags, 1 << (flag % 32));
            code.effect(Op::Store, &[self.flags[word], flags]);
        });
    }

    /// Has each invocation log its flags, as the probe with this index.
    pub fn log_flags(&mut self, editor: &mut Editor, probe: u32) {
        if self.flags.is_empty() {
            return;
        }
        let log = editor.procedure(|code| {
            for (&flags, index) in self.flags.iter().zip(0..) {
                let probe = Some(code.uint(self.first.wrapping_add(probe)));
                let mark = Mark {
                    key: Key { probe, page: Some(code.uint(index / PAGE_WORDS)), ..Key::default() },
                    word: code.uint(index % PAGE_WORDS),
                    mask: code.word(Op::Load, &[flags]),
                };
                self.recorder.record(code, mark);
            }
        });
        editor.at_end(log);
    }

    pub fn probe(&mut self, editor: &mut Editor, at: usize, probe: u32, value: &Value) {
        editor.before(at, |code| {
            let (mut key, bit) = spot(code, &value.position);
            let variable = value.variable.map(|variable| saturate(code, variable, high::VARIABLE));
            key.high = either(code, [key.high, variable]);
            key.element = value.element.as_ref().map(|element| code.sum(element));
            let word = code.by(Op::ShiftRightLogical, bit, 5);
            let word = code.by(Op::BitwiseAnd, word, PAGE_WORDS - 1);
            let (one, in_word) = (code.uint(1), code.by(Op::BitwiseAnd, bit, 31));
            let mask = code.word(Op::ShiftLeftLogical, &[one, in_word]);
            key.probe = Some(code.uint(self.first.wrapping_add(probe)));
            self.recorder.record(code, Mark { key, word, mask });
        });
    }
}

fn spot(code: &mut Code, position: &Position) -> Spot {
    let (high, value) = match *position {
        Position::Index(ref sum) => (None, code.sum(sum)),
        Position::Address { pointer, rotation } => {
            let address = code.address_of(pointer);
            let [low, high] = code.split(address);
            let down = code.by(Op::ShiftRightLogical, low, rotation);
            let around = code.by(Op::ShiftLeftLogical, low, (32 - rotation) % 32);
            (Some(high), code.word(Op::BitwiseOr, &[down, around]))
        }
        Position::Texel(texel, image) if image.dim == Dim::DimBuffer => {
            (None, coordinate(code, texel, 0, 1))
        }
        Position::Texel(texel, image) => return texel_spot(code, texel, image),
        Position::Grid(ref start, Grid { stride, lines, length }) => {
            let (key, bit) = spot(code, start);
            let fields = [(stride, grid::STRIDE), (lines, grid::LINES), (length, grid::LENGTH)];
            let fields = fields.map(|(value, field)| {
                let value = integer(code, value, 0);
                Some(saturate(code, value, field))
            });
            return (Key { grid: either(code, fields), ..key }, bit);
        }
        Position::Sample { layer, lod } => (None, sample_value(code, layer, lod)),
    };
    let page = Some(code.by(Op::ShiftRightLogical, value, PAGE_SHIFT));
    (Key { high, page, ..Key::default() }, value)
}

fn texel_spot(code: &mut Code, texel: Texel, image: Image) -> Spot {
    let dimensions = match image.dim {
        Dim::Dim1D => 1,
        Dim::Dim3D => 3,
        _ => 2,
    };
    let has_z = image.arrayed || matches!(image.dim, Dim::Dim3D | Dim::DimCube);
    let x = coordinate(code, texel, 0, dimensions);
    let y = if dimensions > 1 { coordinate(code, texel, 1, dimensions) } else { code.uint(0) };
    let z = has_z.then(|| coordinate(code, texel, dimensions.min(2), dimensions));
    let level = texel.level.map(|level| integer(code, level, 0));
    let fields =
        [z.map(|z| saturate(code, z, high::Z)), level.map(|it| saturate(code, it, high::LEVEL))];
    let high = either(code, fields);

    let [(column, x), (row, y)] =
        [(x, tile::X, tile::COLUMN), (y, tile::Y, tile::ROW)].map(|(at, inner, outer)| {
            let tile = code.by(Op::ShiftRightLogical, at, inner.bits);
            let within = code.by(Op::BitwiseAnd, at, inner.most());
            (saturate(code, tile, outer), code.by(Op::ShiftLeftLogical, within, inner.shift))
        });
    let page = Some(code.word(Op::BitwiseOr, &[column, row]));
    (Key { high, page, ..Key::default() }, code.word(Op::BitwiseOr, &[x, y]))
}

/// One component of a texel's coordinate. An offset has only `dimensions` of them.
fn coordinate(code: &mut Code, texel: Texel, index: u32, dimensions: u32) -> Id {
    let at = integer(code, texel.coordinate, index);
    let Some(offset) = texel.offset.filter(|_| index < dimensions) else { return at };
    let offset = integer(code, offset, index);
    code.word(Op::IAdd, &[at, offset])
}

fn sample_value(code: &mut Code, layer: Option<(Id, u32)>, lod: Option<Id>) -> Id {
    let float = code.editor.ty(Op::TypeFloat, &[32]);
    let constant =
        |code: &mut Code, value: f32| code.editor.constant(Op::Constant, float, &[value.to_bits()]);
    let clamped = |code: &mut Code, (value, index), least: f32, most: f32| {
        let (value, ty) = component(code, value, index);
        let value = if ty == float { value } else { code.op(Op::FConvert, float, &[value]) };
        let operands = [value, constant(code, least), constant(code, most)];
        code.glsl(GlslStd450Op::NClamp, float, &operands)
    };
    let mut value = code.uint(0);
    if let Some(lod) = lod {
        let lod = clamped(code, (lod, 0), sample::LEAST_LOD, sample::MOST_LOD);
        let ends =
            [GlslStd450Op::Floor, GlslStd450Op::Ceil].map(|end| code.glsl(end, float, &[lod]));
        let operands = [code.op(Op::FAdd, float, &ends), constant(code, 2.0 * sample::LEAST_LOD)];
        let halves = code.op(Op::FSub, float, &operands);
        value = code.word(Op::ConvertFToU, &[halves]);
    }
    if let Some(layer) = layer {
        let layer = clamped(code, layer, 0.0, sample::LAYER.most() as f32);
        let layer = code.glsl(GlslStd450Op::RoundEven, float, &[layer]);
        let layer = code.word(Op::ConvertFToU, &[layer]);
        let layer = code.by(Op::ShiftLeftLogical, layer, sample::LAYER.shift);
        value = code.word(Op::BitwiseOr, &[value, layer]);
    }
    value
}

/// A component of a vector of the app's, or else the scalar itself, and its type.
fn component(code: &mut Code, value: Id, index: u32) -> (Id, Id) {
    let module = code.editor.module();
    match module.type_of(value) {
        Type::Vector { element, .. } => {
            (code.op(Op::CompositeExtract, element, &[value, index]), element)
        }
        _ => (value, module.type_id(value)),
    }
}

fn integer(code: &mut Code, value: Id, index: u32) -> Id {
    let (value, ty) = component(code, value, index);
    code.to_word(value, ty)
}

/// A word in the place of a field, or the largest value if it does not fit.
fn saturate(code: &mut Code, value: Id, field: Field) -> Id {
    let (uint, most) = (code.editor.uint_type(), code.uint(field.most()));
    let value = code.glsl(GlslStd450Op::UMin, uint, &[value, most]);
    code.by(Op::ShiftLeftLogical, value, field.shift)
}

/// The bits of those words that are there.
fn either<const N: usize>(code: &mut Code, words: [Option<Id>; N]) -> Option<Id> {
    words.into_iter().flatten().reduce(|a, b| code.word(Op::BitwiseOr, &[a, b]))
}
