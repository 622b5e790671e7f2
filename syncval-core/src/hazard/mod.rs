//! What the checker finds, as values and as text.

pub use syncval_hazard::{
    Access, Advice, AttachmentOp, Cause, CommandRef, Dependency, DependencyForm, Doubt, Fix, Frame,
    Hazard, HazardKind, Masks, Object, ResourceRange, Role, Shortfall, Side, SourceLocation,
    Submission,
};
#[doc(hidden)]
pub use syncval_hazard::{Fingerprints, Kinship, Names, Printable, StableHash};
