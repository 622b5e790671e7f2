//! Hooks for the commands of command buffers.

pub(super) mod barriers;
pub(super) mod bind;
pub(super) mod by_address;
pub(super) mod draw;
pub(super) mod passes;
pub(super) mod queries;
pub(super) mod ray_tracing;
pub(super) mod state;
pub(super) mod transfer;
pub(super) mod video;
