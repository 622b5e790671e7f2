//! Reports as plain values.

mod access;
mod command;
mod dependency;
mod fix;
mod hazard;
mod kind;
mod object;
mod race;
mod shader;

pub use access::{Access, AttachmentOp, Role};
pub use command::{CodeAddress, CommandRef, Frame, SourceLocation};
pub use dependency::{Advice, Cause, Dependency, DependencyForm, Masks, Shortfall};
pub use fix::{Fix, Language, SelfDependency, Side, Submission};
pub use hazard::Hazard;
pub use kind::{Doubt, HazardKind};
pub use object::{Description, Makeup, Object, ResourceRange};
pub use race::{Invocation, Lack, Storage};
pub use shader::{Extent, Shader};
