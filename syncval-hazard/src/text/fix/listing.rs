//! Lines of code in Rust or in C. The C is also C++, so it has no designated initializers.

use ash::vk;

use crate::Language;
use crate::text::flags::{Spelled, screaming};

/// A field under the name of ash's setter, and its value.
pub(super) type Field = (&'static str, String);

pub(super) struct Listing {
    language: Language,
    lines: Vec<String>,
}

impl Listing {
    pub(super) fn new(language: Language) -> Self {
        Self { language, lines: Vec::new() }
    }

    pub(super) fn finish(self) -> String {
        self.lines.join("\n")
    }

    pub(super) fn pick<T>(&self, rust: T, c: T) -> T {
        match self.language {
            Language::Rust => rust,
            Language::C => c,
        }
    }

    pub(super) fn line(&mut self, rust: &str, c: &str) {
        self.lines.push(self.pick(rust, c).into());
    }

    pub(super) fn comment(&mut self, text: &str) {
        self.lines.push(format!("// {text}"));
    }

    /// Changes fields of the app's structure.
    pub(super) fn set(&mut self, variable: &str, fields: impl IntoIterator<Item = Field>) {
        self.assign(variable, variable, fields);
    }

    /// Makes a structure. `ty` is ash's name for its type.
    pub(super) fn make(
        &mut self,
        variable: &str,
        ty: &str,
        fields: impl IntoIterator<Item = Field>,
    ) {
        if self.language == Language::C {
            let first = match ty {
                "SubpassDependency" => "0".into(),
                _ => format!("VK_STRUCTURE_TYPE_{}", screaming(ty)),
            };
            self.lines.push(format!("Vk{ty} {} = {{{first}}};", camel(variable)));
        }
        self.assign(variable, &format!("vk::{ty}::default()"), fields);
    }

    fn assign(&mut self, variable: &str, start: &str, fields: impl IntoIterator<Item = Field>) {
        let fields = fields.into_iter();
        match self.language {
            Language::Rust => {
                let calls = fields.map(|(field, value)| format!("\n    .{field}({value})"));
                self.lines.push(format!("let {variable} = {start}{};", calls.collect::<String>()));
            }
            Language::C => {
                self.lines.extend(fields.map(|(field, value)| {
                    format!("{}.{} = {value};", camel(variable), camel(field))
                }))
            }
        }
    }

    pub(super) fn mask(&self, mask: &Spelled) -> String {
        mask.code(self.language)
    }

    /// A name of ash's, such as `cmd_set_event`, or a variable's.
    pub(super) fn name(&self, name: &str) -> String {
        match self.language {
            Language::Rust => name.into(),
            Language::C if name.starts_with("cmd_") || name.starts_with("queue_") => {
                camel(&format!("vk_{name}"))
            }
            Language::C => camel(name),
        }
    }

    pub(super) fn subpass(&self, index: u32) -> String {
        match index {
            vk::SUBPASS_EXTERNAL => self.pick("vk::SUBPASS_EXTERNAL", "VK_SUBPASS_EXTERNAL").into(),
            _ => index.to_string(),
        }
    }
}

fn camel(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |all, word| all + &word[..1].to_uppercase() + &word[1..])
}
