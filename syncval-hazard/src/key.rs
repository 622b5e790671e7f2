//! A name for a hazard that is the same from run to run and from machine to machine.
//!
//! Suppression files hold these keys, so what goes into one is part of the file format.

use crate::value::{Access, Role};

/// Sixteen hexadecimal digits that hang on no handle, line number, directory or frame number.
pub(crate) fn key(id: &str, current: &Access, prior: Option<&Access>) -> String {
    let mut hash = StableHash::default();
    hash.text(id);
    for access in in_stable_order(current, prior) {
        hash.access(access);
    }
    hash.to_string()
}

/// Which of two invocations comes first is luck, so their accesses go by their instructions.
pub(crate) fn in_stable_order<'a>(
    current: &'a Access,
    prior: Option<&'a Access>,
) -> impl Iterator<Item = &'a Access> {
    let mut both = [Some(current), prior];
    both.sort_by_key(|access| access.and_then(Access::invocation).map(|it| it.instruction));
    both.into_iter().flatten()
}

/// 64-bit FNV-1a. The standard library's hashers may change between releases.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StableHash(u64);

impl Default for StableHash {
    fn default() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }
}

impl std::fmt::Display for StableHash {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl StableHash {
    /// Adds a text, closed by a byte that UTF-8 never holds.
    pub fn text(&mut self, text: &str) {
        self.bytes(text.bytes().chain([0xff]));
    }

    pub(crate) fn number(&mut self, number: impl Into<i128>) {
        self.bytes(number.into().to_le_bytes());
    }

    fn bytes(&mut self, bytes: impl IntoIterator<Item = u8>) {
        for byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn access(&mut self, access: &Access) {
        let command = &access.command;
        self.text(command.name);
        self.number(access.stage.as_raw());
        self.number(access.access.as_raw());
        self.role(access.role);
        self.number(access.resource.object_type.as_raw());
        self.text(&without_addresses(access.resource.name.as_deref().unwrap_or_default()));
        let labels = without_addresses(&command.labels.join("::"));
        self.text(&labels.replace(|c: char| c.is_ascii_digit(), ""));
        // Whether a stack gives a line hangs on the build and on the settings.
        let given = command.location.as_ref().filter(|_| !command.from_stack);
        let path = given.map_or("", |location| &location.file);
        self.file_name(path);
        if let Some(shader) = access.shader.as_ref().filter(|it| it.invocation.is_some()) {
            self.text(shader.variable.as_deref().unwrap_or_default());
            self.file_name(shader.location.as_ref().map_or("", |location| &location.file));
        }
    }

    fn file_name(&mut self, path: &str) {
        self.text(path.rsplit(['/', '\\']).next().unwrap_or(path));
    }

    /// Indices of regions, barriers and array elements follow the app's data, and are left out.
    fn role(&mut self, role: Role) {
        let debug = format!("{role:?}");
        self.text(debug.split(['(', ' ']).next().unwrap_or_default());
        match role {
            Role::Descriptor { set, binding, .. } => {
                self.number(set);
                self.number(binding);
            }
            Role::VertexBuffer(binding)
            | Role::TransformFeedback(binding)
            | Role::Updated { binding, .. } => self.number(binding),
            Role::Attachment { op, index, aspect } => {
                self.text(&format!("{op:?}"));
                self.number(index);
                self.number(aspect.as_raw());
            }
            Role::Transition { from, to, .. } | Role::AttachmentTransition { from, to, .. } => {
                self.number(from.as_raw());
                self.number(to.as_raw());
            }
            _ => {}
        }
    }
}

/// Engines often put a handle or a pointer in a debug name.
pub(crate) fn without_addresses(name: &str) -> String {
    let mut parts = name.split("0x");
    let first = parts.next().into_iter();
    first
        .chain(parts.map(|part| part.trim_start_matches(|c: char| c.is_ascii_hexdigit())))
        .collect()
}
