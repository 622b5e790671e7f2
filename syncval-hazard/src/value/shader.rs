//! The shader behind an access.

use ash::vk;

use super::{Invocation, Object, SourceLocation};

/// The shader that makes an access, and the place in it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shader {
    /// The pipeline that holds it, or its shader object.
    pub pipeline: Object,
    /// Its module, if that had a debug name when the pipeline was made.
    pub module: Option<Object>,
    /// Its stage.
    pub stage: vk::ShaderStageFlags,
    /// The name of its entry point.
    pub entry_point: String,
    /// What it calls the resource, unless its names were stripped.
    pub variable: Option<String>,
    /// The line that makes the access. Known if that was observed, and has debug information.
    pub location: Option<SourceLocation>,
    /// How the checker knows what is touched.
    pub extent: Extent,
    /// Which of its invocations makes the access, if that races with another.
    pub invocation: Option<Invocation>,
}

/// How the checker knows which part of a resource a shader touches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Extent {
    /// It is taken to touch all that is bound. `SYNCVAL_SHADERS=exact` would show what it does.
    Assumed,
    /// The same, because its accesses could not be observed.
    Unobserved,
    /// It was seen to touch just this part.
    Exact,
    /// It was seen to touch something within this part.
    Coarse,
    /// The calls say it, as of an input attachment or a declared access.
    Given,
}
