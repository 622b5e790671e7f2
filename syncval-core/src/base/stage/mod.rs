//! Pipeline stages, stage/access kinds, and the scopes that masks stand for.
//!
//! Everything is in synchronization2's terms; old-style masks use the same bits.

macro_rules! bit_set {
    ($set:ident) => {
        impl $set {
            pub const NONE: Self = Self(0);

            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            pub const fn without(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            pub const fn includes(self, other: Self) -> bool {
                other.0 & !self.0 == 0
            }
        }

        impl std::ops::BitOr for $set {
            type Output = Self;
            fn bitor(self, other: Self) -> Self {
                self.union(other)
            }
        }

        impl std::ops::BitOrAssign for $set {
            fn bitor_assign(&mut self, other: Self) {
                *self = self.union(other);
            }
        }

        impl std::ops::BitAnd for $set {
            type Output = Self;
            fn bitand(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }
        }
    };
}

mod kind;
mod scope;
mod stages;

pub use kind::{Kind, Kinds};
pub use scope::{Scope, ScopeCache, Scopes};
pub use stages::{Stage, Stages};
