//! Broken and mended programs on lavapipe, a module for each topic.
//!
//! They share one binary, which is linked once.

mod addresses;
mod aliasing;
mod atomics;
mod bad_input;
mod barriers;
mod buffers;
mod components;
mod crowds;
mod descriptor_arrays;
mod descriptor_sets;
mod draws;
mod frames;
mod host;
mod images;
mod in_flight;
mod lifetimes;
mod load_store;
mod masks;
mod ownership;
mod repeats;
mod routes;
mod shaders;
mod sparse;
mod submits;
mod transfers;
mod transitions;
mod values;
mod watched_memory;
