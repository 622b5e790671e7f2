//! What is known of one cell. Knowledge only ever widens, and only so far, so the analysis ends.

use smallvec::{SmallVec, smallvec};

use super::types::{Part, TypeIndex};
use super::{Element, Limit, SpirvError};

/// One thing that a cell may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// Something that is not followed.
    Unknown,
    /// Zero or an undefined value, through which nothing may be accessed.
    Null,
    /// A descriptor's handle, or a pointer to or into it. While `ty` is an array, `element` counts
    /// such arrays; inside a buffer, `ty` is [`TypeIndex::OTHER`].
    Descriptor { set: u32, binding: u32, ty: TypeIndex, element: Element },
    /// A pointer to a function's or a private variable.
    Local(Part),
    /// A pointer to an input or output.
    Locations { first: u32, ty: TypeIndex },
    /// A pointer to an element of an input or output, whose index is computed.
    AnyLocation { first: u32, count: u32 },
    /// A pointer into the push constants.
    PushPointer { offset: u32, ty: TypeIndex },
    /// The push constant at this offset, perhaps with something added: so, perhaps, an address.
    Pushed(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Int(u64),
    /// Empty until something that can run gives it a value.
    OneOf(SmallVec<[Source; 1]>),
}

impl Default for Value {
    fn default() -> Self {
        Self::OneOf(SmallVec::new())
    }
}

impl From<Source> for Value {
    fn from(source: Source) -> Self {
        Self::OneOf(smallvec![source])
    }
}

impl Value {
    pub fn is_unset(&self) -> bool {
        self.sources().is_empty()
    }

    pub fn tells_nothing(&self) -> bool {
        matches!(self, Self::OneOf(sources) if matches!(sources[..], [] | [Source::Unknown]))
    }

    pub fn int(&self) -> Option<u64> {
        if let Self::Int(value) = *self { Some(value) } else { None }
    }

    pub fn index(&self) -> Option<u32> {
        self.int()?.try_into().ok()
    }

    pub fn sources(&self) -> &[Source] {
        match self {
            Self::Int(0) => &[Source::Null],
            Self::Int(_) => &[Source::Unknown],
            Self::OneOf(sources) => sources,
        }
    }

    /// Widens this to take in `other`, and says whether that changed it.
    pub fn join(&mut self, other: &Value) -> Result<bool, SpirvError> {
        if other.is_unset() || self == other {
            return Ok(false);
        }
        if self.is_unset() && other.int().is_some() {
            *self = other.clone();
            return Ok(true);
        }
        let mut sources = SmallVec::from_slice(self.sources());
        for &source in other.sources() {
            add(&mut sources, source)?;
        }
        let joined = Self::OneOf(sources);
        Ok(std::mem::replace(self, joined) != *self)
    }
}

fn add(sources: &mut SmallVec<[Source; 1]>, source: Source) -> Result<(), SpirvError> {
    if sources.contains(&source) {
        return Ok(());
    }
    if let Source::Descriptor { set, binding, ty, .. } = source {
        // An index that seemed constant at first must leave no trace once it proves not to be.
        let same = |other: &&mut Source| match **other {
            Source::Descriptor { set: s, binding: b, ty: t, .. } => (s, b, t) == (set, binding, ty),
            _ => false,
        };
        if let Some(other) = sources.iter_mut().find(same) {
            *other = Source::Descriptor { set, binding, ty, element: Element::Computed };
            return Ok(());
        }
    }
    match source {
        Source::Unknown | Source::Null => {}
        Source::Pushed(_) | Source::PushPointer { .. }
            if sources.len() >= Limit::Targets.most() / 2 =>
        {
            return add(sources, Source::Unknown);
        }
        _ => Limit::Targets.check(sources.len() + 1)?,
    }
    sources.push(source);
    Ok(())
}
