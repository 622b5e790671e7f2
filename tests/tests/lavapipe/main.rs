//! Broken and mended programs on lavapipe, a module for each topic.
//!
//! They share one binary, which is linked once.

mod addresses;
mod aliasing;
mod atomics;
mod bad_input;
mod barriers;
mod buffers;
mod by_address;
mod components;
mod crowds;
mod descriptor_arrays;
mod descriptor_sets;
mod draws;
mod failed_submits;
mod forgetting;
mod frames;
mod host;
mod images;
mod in_flight;
mod lifetimes;
mod load_store;
mod logging;
mod masks;
mod mip_levels;
mod ownership;
mod races;
mod repeats;
mod routes;
mod shader_order;
mod shaders;
mod sparse;
mod submits;
mod transfers;
mod transitions;
mod values;
mod watched_memory;
