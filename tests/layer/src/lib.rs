//! Vulkan layers that support syncval's tests and benchmarks.
//!
//! [`queues`] sits below a checker and stands in for a GPU with several queues. [`mutate`] sits
//! above one and weakens a program's barriers.
//!
//! Put the folder that [`install`] returns on `VK_LAYER_PATH`, and name the layers in the
//! instance's create info, the one nearest the app first. Some loaders ignore the order of
//! `VK_INSTANCE_LAYERS`.

mod install;
mod loader;
pub mod mutate;
pub mod queues;
mod raw;

pub use install::install;
