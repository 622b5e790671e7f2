//! What each pointer and handle refers to: a descriptor or a device address, and where in it.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use spirv::{Decoration, Op, StorageClass};

use super::carry::Carriers;
use super::{Editor, Id, Instruction, Layout, Module, Type};

/// The most indices that one place is followed through.
const MOST_TERMS: usize = 32;

/// A constant, plus integers of the running shader that are each multiplied by a constant.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sum {
    /// The constant.
    pub constant: i64,
    /// Each integer, and its factor.
    pub terms: SmallVec<[(Id, i64); 2]>,
}

impl Sum {
    /// One integer.
    pub fn of(value: Id) -> Self {
        Self { constant: 0, terms: [(value, 1)].into_iter().collect() }
    }

    /// Adds `value` times `factor`. `None` if that is too much to follow.
    pub fn add(&mut self, module: &Module, value: Id, factor: i64) -> Option<()> {
        match module.signed_constant(value) {
            Some(value) => self.constant = self.constant.checked_add(value.checked_mul(factor)?)?,
            None => self.terms.push((value, factor)),
        }
        (self.terms.len() <= MOST_TERMS && self.constant.unsigned_abs() < 1 << 48).then_some(())
    }
}

/// A variable that stands for a binding, or one of another class that is followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its id.
    pub id: Id,
    /// Its set and binding.
    pub binding: Option<(u32, u32)>,
}

/// Where a [`Place`] starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Root {
    /// At the variable with this index in [`Places::variables`].
    Variable(u32),
    /// At a variable that is chosen as the shader runs. This word holds one more than its index,
    /// or zero if it could not be followed.
    Chosen(Id),
    /// At the device address in this pointer.
    Address(Id),
}

/// What a pointer or handle refers to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Place {
    /// Where it starts.
    pub root: Root,
    /// The element of the binding.
    pub element: Sum,
    /// Bytes from the start of the bound range, or from the address.
    pub offset: Sum,
    /// What is there.
    pub layout: Layout,
    /// The outermost structure type that it lies in, and its member.
    pub member: Option<(Id, u32)>,
    /// The sampler that the shader has combined this image with.
    pub sampler: Option<Id>,
    /// The coordinate, if this is a pointer to one texel of an image.
    pub texel: Option<Id>,
}

/// The places of an entry point's pointers and handles.
pub struct Places {
    variables: Vec<Variable>,
    places: FxHashMap<Id, Place>,
}

impl Places {
    /// Follows every pointer to a buffer or image, and every handle. For those that pass through
    /// calls, choices and variables, it adds code that passes their places along with them.
    ///
    /// Pointers of the classes in `also` are followed too, as far as their types have a layout.
    pub fn follow(editor: &mut Editor, also: &[StorageClass]) -> Self {
        let followed =
            |ty: Type| refers_to_descriptor(ty) || ty.class().is_some_and(|it| also.contains(&it));
        let module = editor.module();
        let mut places = Self { variables: Vec::new(), places: FxHashMap::default() };
        for global in module.globals().iter().filter(|global| global.is(Op::Variable)) {
            let id = global.word(1);
            let decoration = |decoration| module.decoration(id, decoration);
            let set = decoration(Decoration::DescriptorSet).unwrap_or(0);
            let binding = decoration(Decoration::Binding).map(|binding| (set, binding));
            if followed(module.type_of(id)) {
                let root = Root::Variable(places.variables.len() as u32);
                places.places.insert(id, Place::at(module, root, id));
                places.variables.push(Variable { id, binding });
            }
        }
        let mut carriers = Carriers::new(module);
        // Outside of `OpPhi`, a value is defined before it is used.
        for (at, instruction) in module.code() {
            let Some(id) = module.result(at).filter(|_| !instruction.is(Op::Function)) else {
                continue;
            };
            let ty = module.type_of(id);
            let place = if ty.class() == Some(StorageClass::PhysicalStorageBuffer) {
                let own = || Place::at(module, Root::Address(id), id);
                Some(places.derive(module, instruction).unwrap_or_else(own))
            } else if followed(ty) {
                places.derive(module, instruction).or_else(|| carriers.receive(editor, at))
            } else {
                None
            };
            places.places.extend(place.map(|place| (id, place)));
        }
        carriers.send(editor, &places);
        places
    }

    /// The variables that are followed.
    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// `None` if the value refers to no resource, or cannot be followed.
    pub fn of(&self, value: Id) -> Option<&Place> {
        self.places.get(&value)
    }

    /// What the source calls a place. One at an address goes by the name of its type.
    pub fn name(&self, module: &Module, place: &Place) -> Option<Arc<str>> {
        match place.root {
            Root::Variable(index) => {
                module.variable_name(self.variables[index as usize].id, place.member)
            }
            Root::Address(_) => module.variable_name(place.member?.0, place.member),
            Root::Chosen(_) => None,
        }
    }

    /// The place of an instruction's result, where it follows from that of one operand.
    fn derive(&self, module: &Module, instruction: &Instruction) -> Option<Place> {
        let source = instruction.word(2);
        let mut place = self.of(source)?.clone();
        match instruction.op()? {
            Op::CopyObject | Op::Image => {}
            Op::Load if module.type_of(source).class() == Some(StorageClass::UniformConstant) => {}
            Op::SampledImage => place.sampler = Some(instruction.word(3)),
            Op::ImageTexelPointer => place.texel = Some(instruction.word(3)),
            Op::AccessChain | Op::InBoundsAccessChain => {
                place.descend(module, instruction.rest(3))?
            }
            Op::PtrAccessChain | Op::InBoundsPtrAccessChain => {
                if place.is_whole_descriptor(module) {
                    place.element.add(module, instruction.word(3), 1)?;
                } else {
                    let stride = module.decoration(module.type_id(source), Decoration::ArrayStride);
                    place.offset.add(module, instruction.word(3), stride?.into())?;
                }
                place.descend(module, instruction.rest(4))?;
            }
            _ => return None,
        }
        Some(place)
    }
}

impl Place {
    /// The start of what `value` refers to.
    pub(super) fn at(module: &Module, root: Root, value: Id) -> Self {
        let ty = match module.type_of(value) {
            Type::Pointer { pointee, .. } => pointee,
            _ => module.type_id(value),
        };
        Self {
            root,
            element: Sum::default(),
            offset: Sum::default(),
            layout: Layout::of(ty),
            member: None,
            sampler: None,
            texel: None,
        }
    }

    fn descend(&mut self, module: &Module, indices: &[Id]) -> Option<()> {
        for &index in indices {
            self.layout = match module.ty(self.layout.ty) {
                Type::Struct(_) => {
                    let member = u32::try_from(module.constant(index)?).ok()?;
                    let (offset, layout) = self.layout.member(module, member)?;
                    self.member.get_or_insert((self.layout.ty, member));
                    self.offset.constant += i64::from(offset);
                    layout
                }
                Type::Array { element, .. } if self.is_whole_descriptor(module) => {
                    self.element.add(module, index, descriptors_in(module, element)?.into())?;
                    Layout::of(element)
                }
                _ => {
                    let (stride, layout) = self.layout.element(module)?;
                    self.offset.add(module, index, stride.into())?;
                    layout
                }
            };
        }
        Some(())
    }

    /// Whether it is a descriptor or an array of them, and not something inside a buffer.
    fn is_whole_descriptor(&self, module: &Module) -> bool {
        let inner = |&ty: &Id| match module.ty(ty) {
            Type::Array { element, .. } => Some(element),
            _ => None,
        };
        let is_descriptor = |ty| {
            let blocks = [Decoration::Block, Decoration::BufferBlock];
            module.ty(ty).is_handle()
                || blocks.iter().any(|&it| module.decoration(ty, it).is_some())
        };
        !matches!(self.root, Root::Address(_))
            && std::iter::successors(Some(self.layout.ty), inner)
                .take(MOST_TERMS)
                .any(is_descriptor)
    }
}

/// How many descriptors an element of an array of them holds.
fn descriptors_in(module: &Module, mut ty: Id) -> Option<u32> {
    let mut count = 1u32;
    for _ in 0..MOST_TERMS {
        let Type::Array { element, length } = module.ty(ty) else { return Some(count) };
        count = count.checked_mul(u32::try_from(module.constant(length?)?).ok()?)?;
        ty = element;
    }
    None
}

/// Whether values of a type are handles, or point to descriptors or what lies behind them.
pub(crate) fn refers_to_descriptor(ty: Type) -> bool {
    use StorageClass::*;
    ty.is_handle() || matches!(ty.class(), Some(Uniform | StorageBuffer | UniformConstant | Image))
}
