//! Decides what is logged where, and what it will mean.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use spirv::{Dim, Op};

use super::uses::{Grid, Kind, SampledLod, Texel, Use, uses};
use super::values::Values;
use crate::analysis::SamplerSource;
use crate::edit::{Id, Image, Layout, Module, Place, Places, Reason, Root, Sum, Type};
use crate::footprint::{Cause, Lod, Site};
use crate::log::sites::{Element, Part, Probe, Resource, Shape};
use crate::ranges::normalize;

/// The most accesses in one shader, counting each piece of a value with padding.
const MOST_PIECES: usize = 1 << 18;

/// A probe, and the instruction that it goes before.
pub struct Plan {
    pub at: usize,
    pub logged: Logged,
    pub parts: Probe,
}

/// What a probe logs. Accesses of one run that log the same share a probe.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Logged {
    /// Only that it ran.
    Flag,
    Value(Value),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Value {
    /// The word that says which variable was chosen.
    pub variable: Option<Id>,
    /// The element, if it is neither constant nor the position.
    pub element: Option<Sum>,
    pub position: Position,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Position {
    Index(Sum),
    Address {
        pointer: Id,
        rotation: u32,
    },
    /// Where a cooperative matrix starts, and how it goes on.
    Grid(Box<Position>, Grid),
    Texel(Texel, Image),
    /// A coordinate with the component of it that is the layer, and a level of detail.
    Sample {
        layer: Option<(Id, u32)>,
        lod: Option<Id>,
    },
}

/// What must be logged to know which part of a resource is touched, and what that means.
type Extent = (Option<Position>, Shape);

pub fn plan(module: &Module, places: &Places) -> Result<Vec<Plan>, Reason> {
    let mut imports = module.globals().iter().filter(|global| global.is(Op::ExtInstImport));
    let glsl = imports.find(|import| import.string(1).0 == "GLSL.std.450").map(|it| it.word(0));
    let mut planner = Planner {
        module,
        places,
        values: Values::new(module),
        layouts: FxHashMap::default(),
        run: Run::default(),
        plans: Vec::new(),
    };
    let mut pieces = 0;
    for (at, instruction) in module.code() {
        for used in uses(module, at, glsl) {
            pieces += planner.add(at, used);
            Reason::check_size(pieces, MOST_PIECES, "accesses")?;
        }
        planner.values.see(instruction);
        let calls = matches!(
            instruction.op(),
            Some(Op::FunctionCall | Op::TraceRayKHR | Op::ExecuteCallableKHR)
        );
        if instruction.is(Op::Label) || calls || instruction.may_end() {
            planner.values.end_run();
            planner.run = Run::default();
        }
    }
    for part in planner.plans.iter_mut().flat_map(|plan| &mut plan.parts) {
        if let Shape::Bytes { pieces, .. } | Shape::Addressed { pieces, .. } = &mut part.shape {
            normalize(pieces);
        }
    }
    Ok(planner.plans)
}

/// What has been planned for a straight run of code, which runs whole or not at all.
#[derive(Default)]
struct Run {
    plans: FxHashMap<Logged, usize>,
    /// By plan, site and resource, the part that was added last.
    parts: FxHashMap<(usize, Arc<Site>, Resource), usize>,
    /// By a base pointer, a stride and a count of strides: the pointer that is logged for them, its
    /// rotation and its constant offset.
    addresses: FxHashMap<(Id, u32, Sum), (Id, u32, i64)>,
}

struct Planner<'m> {
    module: &'m Module,
    places: &'m Places,
    values: Values<'m>,
    layouts: FxHashMap<Layout, Option<Rc<[Range<u64>]>>>,
    run: Run,
    plans: Vec<Plan>,
}

impl Planner<'_> {
    /// Gives the number of its pieces.
    fn add(&mut self, at: usize, used: Use) -> usize {
        let place = self.places.of(used.through);
        let (logged, resource, shape) = match place {
            Some(place) => {
                let unknown = Cause::Instruction(self.module.instructions()[at].opcode());
                let (position, shape) =
                    self.extent(place, used).unwrap_or((None, Shape::Unknown(unknown)));
                let (logged, resource) = self.locate(place, position);
                (logged, resource, shape)
            }
            None if self.module.type_of(used.through) == Type::AccelerationStructure => {
                (Logged::Flag, Resource::Addresses, Shape::Unknown(Cause::Untraced))
            }
            None => (Logged::Flag, Resource::Untraced, Shape::Whole),
        };
        let site = Arc::new(Site {
            variable: place.and_then(|place| self.places.name(self.module, place)),
            line: self.module.line(at).cloned(),
            ..Site::new(self.module.stage(), used.ops)
        });
        let count = shape.pieces().len().max(1);

        let plan = *self.run.plans.entry(logged).or_insert_with_key(|logged| {
            self.plans.push(Plan { at, logged: logged.clone(), parts: Vec::new() });
            self.plans.len() - 1
        });
        let parts = &mut self.plans[plan].parts;
        let last = self.run.parts.entry((plan, site.clone(), resource)).or_insert(parts.len());
        if !parts.get_mut(*last).is_some_and(|last| absorb(&mut last.shape, &shape)) {
            *last = parts.len();
            parts.push(Part { site, resource, shape });
        }
        count
    }

    /// Adds to a position what says which resource it is in.
    fn locate(&self, place: &Place, position: Option<Position>) -> (Logged, Resource) {
        let (variable, chosen) = match place.root {
            Root::Variable(index) => (Some(index), None),
            Root::Chosen(word) => (None, Some(word)),
            Root::Address(_) => {
                let value =
                    position.map(|position| Value { variable: None, element: None, position });
                return (value.map_or(Logged::Flag, Logged::Value), Resource::Addresses);
            }
        };
        let sum = self.values.expand(&place.element);
        let value =
            |element, position| Logged::Value(Value { variable: chosen, element, position });
        let constant = (sum.terms.is_empty() && chosen.is_none()).then_some(sum.constant as u32);
        let (logged, element) = match (constant, position) {
            (Some(element), None) => (Logged::Flag, Element::Constant(element)),
            (Some(element), Some(position)) => (value(None, position), Element::Constant(element)),
            (None, None) => (value(None, Position::Index(sum)), Element::Value),
            (None, Some(position)) => (value(Some(sum), position), Element::Key),
        };
        (logged, Resource::Descriptor { variable, element })
    }

    /// `None` if it is not worked out for this instruction.
    fn extent(&mut self, place: &Place, used: Use) -> Option<Extent> {
        let image = match self.module.ty(place.layout.ty) {
            Type::Image(image) | Type::SampledImage(image) => Some(image),
            _ => None,
        };
        Some(match (used.kind, place.texel) {
            (Kind::Pointee, Some(coordinate)) => {
                self.texel(Texel { coordinate, offset: None, level: None }, image?)
            }
            (Kind::Pointee, None) => {
                self.pointee(place, used.through).unwrap_or((None, Shape::Unknown(Cause::Layout)))
            }
            (Kind::Grid(grid, component), _) => {
                let size = |ty| u32::try_from(Layout::of(ty).bytes(self.module)?.last()?.end).ok();
                let (unit, component) = (size(place.layout.ty)?, size(component)?);
                let (start, shape) = self.pointee(place, used.through)?;
                let start = Box::new(start.unwrap_or(Position::Index(Sum::default())));
                (
                    Some(Position::Grid(start, grid)),
                    Shape::Grid { start: Box::new(shape), unit, component },
                )
            }
            (Kind::Whole, _) => (None, Shape::Whole),
            (Kind::Texel(texel), _) => self.texel(texel, image?),
            (Kind::Sample { coordinate, lod }, _) => self.sampled(place, image?, coordinate, lod),
            (Kind::Unknown, _) => return None,
        })
    }

    /// `None` if the bytes of what a pointer points to cannot be listed.
    fn pointee(&mut self, place: &Place, pointer: Id) -> Option<Extent> {
        let bytes = self.layouts.entry(place.layout).or_insert_with(|| {
            let bytes = place.layout.bytes(self.module)?;
            (bytes.last()?.end < 1 << 48).then(|| bytes.into())
        });
        let bytes = bytes.clone()?;
        Some(match place.root {
            Root::Address(base) => self.addressed(pointer, base, place, &bytes),
            Root::Variable(_) | Root::Chosen(_) => self.indexed(place, &bytes),
        })
    }

    /// A place's offset as a stride, a count of such strides, and constant bytes.
    fn strides(&self, place: &Place) -> (u32, Sum, i64) {
        let mut count = place.offset.clone();
        let stride = divide(&mut count);
        let mut count = self.values.expand(&count);
        let constant =
            place.offset.constant + std::mem::take(&mut count.constant) * i64::from(stride);
        (stride, count, constant)
    }

    fn indexed(&self, place: &Place, bytes: &[Range<u64>]) -> Extent {
        let (stride, mut count, constant) = self.strides(place);
        let scale = divide(&mut count);
        let position = (!count.terms.is_empty()).then_some(Position::Index(count));
        (position, Shape::Bytes { scale, stride, pieces: moved(bytes, constant) })
    }

    fn addressed(&mut self, pointer: Id, base: Id, place: &Place, bytes: &[Range<u64>]) -> Extent {
        let (stride, count, constant) = self.strides(place);
        let spacing = match count.terms.is_empty() {
            true => bytes.last().map_or(1, |last| last.end),
            false => u64::from(stride) * u64::from(divide(&mut count.clone())),
        };
        let rotation = spacing.trailing_zeros().min(12);
        let first = self.run.addresses.entry((self.values.first(base), stride, count));
        let (pointer, rotation, origin) = *first.or_insert((pointer, rotation, constant));
        let pieces = moved(bytes, constant - origin);
        (Some(Position::Address { pointer, rotation }), Shape::Addressed { rotation, pieces })
    }

    fn texel(&self, Texel { coordinate, offset, level }: Texel, image: Image) -> Extent {
        let first = |value| self.values.first(value);
        let texel = Texel {
            coordinate: first(coordinate),
            offset: offset.map(first),
            level: level.map(first),
        };
        let shape = match image.dim {
            Dim::DimBuffer => Shape::Texel,
            _ => Shape::Tiled { exact: !image.multisampled },
        };
        (Some(Position::Texel(texel, image)), shape)
    }

    fn sampled(&self, place: &Place, image: Image, coordinate: Id, lod: SampledLod) -> Extent {
        let (component, each) = match image.dim {
            Dim::Dim1D => (1, 1),
            Dim::DimCube => (3, 6),
            _ => (2, 1),
        };
        let layer = image.arrayed.then(|| (self.values.first(coordinate), component));
        let (known, logged) = match lod {
            SampledLod::Implicit => (Some(Lod::Implicit), None),
            SampledLod::First => (Some(Lod::First), None),
            SampledLod::Explicit(lod) => {
                let is_single = self.module.type_of(lod) == Type::Float { bits: 32 };
                let constant = self.module.constant(lod).map(|bits| f32::from_bits(bits as u32));
                match constant.filter(|lod| is_single && !lod.is_nan()) {
                    Some(lod) => (Some(Lod::Explicit(lod, lod)), None),
                    None => (None, Some(self.values.first(lod))),
                }
            }
        };
        let position = (layer.is_some() || logged.is_some())
            .then_some(Position::Sample { layer, lod: logged });
        let layers = image.arrayed.then_some(each);
        (position, Shape::Sampled { layers, lod: known, sampler: self.sampler(place) })
    }

    fn sampler(&self, image: &Place) -> Option<SamplerSource> {
        let Some(sampler) = image.sampler else {
            return matches!(image.root, Root::Variable(_)).then_some(SamplerSource::Combined);
        };
        let sampler = self.places.of(sampler).filter(|it| it.element.terms.is_empty())?;
        let Root::Variable(index) = sampler.root else { return None };
        let (set, binding) = self.places.variables()[index as usize].binding?;
        Some(SamplerSource::Separate { set, binding, element: sampler.element.constant as u32 })
    }
}

/// Drops a sum's constant, and takes out the greatest common divisor of its factors.
fn divide(sum: &mut Sum) -> u32 {
    let divisor = sum.terms.iter().fold(0, |mut a, &(_, factor)| {
        let mut b = factor.unsigned_abs();
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    });
    let divisor = u32::try_from(divisor).unwrap_or(1).max(1);
    sum.terms.iter_mut().for_each(|(_, factor)| *factor /= i64::from(divisor));
    sum.constant = 0;
    divisor
}

fn moved(bytes: &[Range<u64>], by: i64) -> Vec<Range<i64>> {
    bytes.iter().map(|bytes| bytes.start as i64 + by..bytes.end as i64 + by).collect()
}

/// Makes `shape` cover `other` too, if it can.
fn absorb(shape: &mut Shape, other: &Shape) -> bool {
    match (shape, other) {
        (
            Shape::Bytes { scale, stride, pieces },
            Shape::Bytes { scale: by, stride: apart, pieces: more },
        ) if (*scale, *stride) == (*by, *apart) => pieces.extend_from_slice(more),
        (Shape::Addressed { pieces, .. }, Shape::Addressed { pieces: more, .. }) => {
            pieces.extend_from_slice(more)
        }
        (shape, other) => return shape == other,
    }
    true
}
