//! What the checker finds, as values and as text.

pub use syncval_hazard::{
    Access, Advice, AttachmentOp, Cause, CodeAddress, CommandRef, Dependency, DependencyForm,
    Description, Doubt, Extent, Fix, Frame, Hazard, HazardKind, Invocation, Lack, Language, Makeup,
    Masks, Object, ResourceRange, Role, SelfDependency, Shader, Shortfall, Side, SourceLocation,
    Storage, Submission,
};
#[doc(hidden)]
pub use syncval_hazard::{Fingerprints, Kinship, Names, Printable, StableHash};
