//! Broken and mended programs on lavapipe, a module for each topic.
//!
//! They share one binary, which is linked once.

mod buffers;
