//! What the checker finds, as values and as text.

pub use syncval_hazard::{
    Access, Advice, AttachmentOp, Cause, CodeAddress, CommandRef, Dependency, DependencyForm,
    Description, Doubt, Fix, Frame, Hazard, HazardKind, Makeup, Masks, Object, ResourceRange, Role,
    Shortfall, Side, SourceLocation, Submission,
};
#[doc(hidden)]
pub use syncval_hazard::{Fingerprints, Kinship, Names, Printable, StableHash};
