//! Without the `text` feature, code that prints reports must still compile.

use std::fmt;

macro_rules! display_as_debug {
    ($($value:ident)*) => {$(
        impl fmt::Display for crate::$value {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(self, f)
            }
        }
    )*};
}

display_as_debug!(Advice CommandRef DependencyForm Doubt Fix Frame Hazard);
display_as_debug!(Makeup Object ResourceRange Role Shader SourceLocation);

impl crate::Hazard {
    /// The fix as `Debug` gives it.
    pub fn fix_code(&self) -> String {
        format!("{:?}", self.fix)
    }

    /// The language that a fix would be given in.
    pub fn language(&self) -> crate::Language {
        crate::Language::Rust
    }
}
