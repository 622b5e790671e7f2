//! `SyncDevice`'s twin of each `ash::Device` method, which notes the caller's line.

use std::fmt::Write;

use anyhow::{Context, Result, ensure};

pub fn generate(ash_device: &str) -> Result<String> {
    let mut methods = String::new();
    for item in ash_device.split("\n    pub unsafe fn ").skip(1) {
        let (signature, _) = item.split_once(" {\n").context("an ash method has no body")?;
        // The rest are constructors.
        let Some((head, parameters)) = signature.split_once("&self") else { continue };
        let name = head.split(['(', '<']).next().unwrap_or(head);
        let arguments: String = parameters
            .split(',')
            .filter_map(|parameter| Some(format!(", {}", parameter.split_once(": ")?.0.trim())))
            .collect();
        write!(
            methods,
            "
    /// [`ash::Device::{name}`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn {signature} {{
        let _caller = crate::caller::Caller::enter();
        unsafe {{ ash::Device::{name}(self{arguments}) }}
    }}
"
        )?;
    }
    ensure!(!methods.is_empty(), "found no methods in ash's device.rs");
    let methods = methods.replace("ffi::", "std::ffi::");
    Ok(format!(
        "//! Every Vulkan method of `ash::Device`, on `SyncDevice`.

// SAFETY: each method has the contract of the one that it forwards to.
#![allow(clippy::missing_safety_doc, clippy::undocumented_unsafe_blocks)]
#![allow(clippy::too_many_arguments)]

use ash::prelude::VkResult;
use ash::vk;

#[rustfmt::skip]
impl crate::SyncDevice {{{methods}}}
"
    ))
}
