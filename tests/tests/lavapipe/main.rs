//! Broken and mended programs on lavapipe, a module for each topic.
//!
//! They share one binary, which is linked once.

mod barriers;
mod buffers;
mod descriptor_sets;
mod draws;
mod frames;
mod images;
mod load_store;
mod masks;
mod shaders;
mod submits;
mod transfers;
mod transitions;
