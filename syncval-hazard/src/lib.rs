//! What syncval finds, as values and as text. Apps use the `syncval-ash` crate, which exports these.
//!
//! They are a crate of their own so that a program which names them still compiles, and quickly,
//! when the checker is left out of its build.

#![forbid(unsafe_code)]

mod constructors;
#[cfg(feature = "text")]
mod fingerprint;
#[cfg(feature = "text")]
mod group;
mod id;
mod key;
#[cfg(feature = "text")]
mod text;
mod tidy;
mod value;
#[cfg(not(feature = "text"))]
mod wordless;

#[cfg(feature = "text")]
pub use fingerprint::Fingerprints;
#[cfg(feature = "text")]
pub use group::Kinship;
pub use key::StableHash;
#[cfg(feature = "text")]
pub use text::{Names, Printable};
pub use value::{
    Access, Advice, AttachmentOp, Cause, CodeAddress, CommandRef, Dependency, DependencyForm,
    Description, Doubt, Extent, Fix, Frame, Hazard, HazardKind, Invocation, Lack, Language, Makeup,
    Masks, Object, ResourceRange, Role, SelfDependency, Shader, Shortfall, Side, SourceLocation,
    Storage, Submission,
};
