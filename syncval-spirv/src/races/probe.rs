//! Works out the fields of one instruction's records, as the shader runs.

use spirv::{Dim, GlslStd450Op, Op};

use super::digest::digest;
use super::format::{ELEMENT_BITS, FIELDS, field};
use crate::edit::{Code, Id, Image, Place, Root, Sum, Type};

const LAST_ELEMENT: u32 = (1 << ELEMENT_BITS) - 1;

/// An instruction that is logged, in terms of the module's ids.
#[derive(Clone)]
pub struct Probe<'a> {
    /// Its index in the module.
    pub at: usize,
    pub target: Option<Target<'a>>,
    /// What it stores.
    pub value: Option<Id>,
    /// Whether it stands for the compare-and-exchange before it, when that writes nothing.
    pub is_unequal: bool,
    /// Whether an invocation logs only its first runs of it.
    pub is_rationed: bool,
}

#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub place: &'a Place,
    /// The pointer, if it is a device address.
    pub address: Option<Id>,
    pub coordinate: Option<(Id, Image)>,
}

fn constant(sum: &Sum) -> Option<u32> {
    sum.terms.is_empty().then_some(sum.constant as u32)
}

impl Probe<'_> {
    /// The fields that are the same in all of its records.
    pub fn known_fields(&self) -> [Option<u32>; FIELDS] {
        let mut known = [Some(0); FIELDS];
        let Some(Target { place, address, coordinate }) = self.target else { return known };
        known[field::POSITION] =
            constant(&place.offset).filter(|_| address.is_none() && coordinate.is_none());
        known[field::BASE] = match (place.root, constant(&place.element)) {
            (Root::Variable(index), Some(element)) => {
                Some((index + 1) << ELEMENT_BITS | element.min(LAST_ELEMENT))
            }
            _ => None,
        };
        known[field::VALUE] = self.value.is_none().then_some(0);
        known[field::ROW] = coordinate.is_none().then_some(0);
        known
    }

    /// The others.
    pub fn fields(&self, code: &mut Code<'_, '_>) -> [Option<Id>; FIELDS] {
        let mut fields = [None; FIELDS];
        let Some(Target { place, address, coordinate }) = self.target else { return fields };
        fields[field::VALUE] = self.value.map(|value| digest(code, value));
        if let Some(pointer) = address {
            let words = code.address_of(pointer);
            [fields[field::POSITION], fields[field::BASE]] = code.split(words).map(Some);
            return fields;
        }
        let known = self.known_fields();
        if known[field::BASE].is_none() {
            let variable = match place.root {
                Root::Variable(index) => code.uint(index + 1),
                Root::Chosen(variable) => variable,
                Root::Address(_) => code.uint(0),
            };
            let element = code.sum(&place.element);
            fields[field::BASE] = Some(pack(code, variable, element, ELEMENT_BITS));
        }
        if let Some((coordinate, image)) = coordinate {
            [fields[field::POSITION], fields[field::ROW]] =
                texel(code, coordinate, image).map(Some);
        } else if known[field::POSITION].is_none() {
            fields[field::POSITION] = Some(code.sum(&place.offset));
        }
        fields
    }
}

/// A `value` that is too large, or negative, becomes the largest, which is out of bounds too.
fn saturate(code: &mut Code<'_, '_>, value: Id, bits: u32) -> Id {
    let (uint, largest) = (code.editor.uint_type(), code.uint((1 << bits) - 1));
    code.glsl(GlslStd450Op::UMin, uint, &[value, largest])
}

fn pack(code: &mut Code<'_, '_>, high: Id, low: Id, bits: u32) -> Id {
    let (high, low) = (code.by(Op::ShiftLeftLogical, high, bits), saturate(code, low, bits));
    code.word(Op::BitwiseOr, &[high, low])
}

fn texel(code: &mut Code<'_, '_>, coordinate: Id, image: Image) -> [Id; 2] {
    let (module, zero) = (code.editor.module(), code.uint(0));
    let mut axis = |index: u32| match module.type_of(coordinate) {
        Type::Vector { element, count } if index < count => {
            let component = code.op(Op::CompositeExtract, element, &[coordinate, index]);
            code.to_word(component, element)
        }
        Type::Int { .. } if index == 0 => code.to_word(coordinate, module.type_id(coordinate)),
        _ => zero,
    };
    let [x, y, z] = match (image.dim, image.arrayed) {
        (Dim::Dim1D | Dim::DimBuffer, false) => [axis(0), zero, zero],
        (Dim::Dim1D, true) => [axis(0), zero, axis(1)],
        (Dim::Dim3D | Dim::DimCube, _) | (_, true) => [axis(0), axis(1), axis(2)],
        (_, false) => [axis(0), axis(1), zero],
    };
    let z = saturate(code, z, 16);
    [x, pack(code, z, y, 16)]
}
