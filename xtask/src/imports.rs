//! A test that imports between each crate's top-level modules run one way.
//!
//! Source is read as tokens, so that paths inside macros count too. Test modules may import anything.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::workspace::{self, read};

const EXEMPT: &[&str] = &[
    // The tests' vocabulary: each file adds its own methods to `Gpu` and `Cmd`.
    "tests/src/lib.rs",
];

/// The names from the crate's root down to an item.
type ItemPath = Vec<String>;

#[derive(Default)]
struct Imports {
    /// What each name at the crate's root leads to: a module's own name, or the start of a `use`.
    at_root: BTreeMap<String, BTreeSet<String>>,
    /// The names at the root that each top-level module mentions.
    mentioned: BTreeMap<String, BTreeSet<String>>,
}

/// A module that is being read.
struct Module {
    path: ItemPath,
    /// Where the files of its children are.
    folder: PathBuf,
    /// What a `#[path]` in it starts from.
    base: PathBuf,
}

impl Imports {
    fn of_crate(root: &Path) -> Result<Self> {
        let mut imports = Self::default();
        imports.read_file(root, Vec::new())?;
        Ok(imports)
    }

    fn read_file(&mut self, file: &Path, path: ItemPath) -> Result<()> {
        let tokens = read(file)?.parse().map_err(|error| anyhow!("{}: {error}", file.display()))?;
        let base = file.with_file_name("");
        let owns_folder = path.is_empty() || file.ends_with("mod.rs");
        let folder = if owns_folder { base.clone() } else { file.with_extension("") };
        self.read_tokens(tokens, &Module { path, folder, base })
    }

    fn read_tokens(&mut self, tokens: TokenStream, module: &Module) -> Result<()> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        // Those of the item that is being read, without spaces.
        let mut attributes = Vec::new();
        while let [first, after @ ..] = rest {
            let word = if let TokenTree::Group(_) = first { "".into() } else { first.to_string() };
            rest = match (word.as_str(), first, after) {
                ("#", _, [TokenTree::Group(attribute), after @ ..]) => {
                    attributes.push(attribute.stream().to_string().replace(' ', ""));
                    after
                }
                ("mod", _, [TokenTree::Ident(name), body, after @ ..]) => {
                    self.read_child(module, name.to_string(), body, &attributes)?;
                    attributes.clear();
                    after
                }
                ("use", ..) if module.path.is_empty() => {
                    let (leaves, after) = use_tree(after, Vec::new());
                    for (path, name) in leaves {
                        let start = path.into_iter().find(|it| it != "crate" && it != "self");
                        self.at_root.entry(name).or_default().extend(start);
                    }
                    attributes.clear();
                    after
                }
                ("crate" | "super", ..) => {
                    let (leaves, after) = use_tree(rest, Vec::new());
                    leaves.into_iter().try_for_each(|(path, _)| self.mention(module, path))?;
                    after
                }
                (_, TokenTree::Group(group), _) => {
                    self.read_tokens(group.stream(), module)?;
                    if group.delimiter() == Delimiter::Brace {
                        attributes.clear();
                    }
                    after
                }
                (";", ..) => {
                    attributes.clear();
                    after
                }
                _ => after,
            };
        }
        Ok(())
    }

    fn read_child(
        &mut self,
        parent: &Module,
        name: String,
        body: &TokenTree,
        attributes: &[String],
    ) -> Result<()> {
        if attributes.iter().any(|it| it == "cfg(test)" || it.starts_with("cfg(all(test,")) {
            return Ok(());
        }
        if parent.path.is_empty() {
            self.at_root.entry(name.clone()).or_default().insert(name.clone());
        }
        let folder = parent.folder.join(&name);
        let path = [&parent.path[..], &[name]].concat();
        if let TokenTree::Group(body) = body {
            return self.read_tokens(body.stream(), &Module { path, base: folder.clone(), folder });
        }
        let given = attributes.iter().find_map(|it| it.strip_prefix("path="));
        let file = match given {
            Some(given) => parent.base.join(given.trim_matches('"')),
            None if folder.join("mod.rs").exists() => folder.join("mod.rs"),
            None => folder.with_extension("rs"),
        };
        self.read_file(&file, path)
    }

    /// Notes a path that starts with `crate` or `super`.
    fn mention(&mut self, module: &Module, written: ItemPath) -> Result<()> {
        let mut path = module.path.clone();
        for name in written {
            match name.as_str() {
                "crate" => path.clear(),
                "super" => _ = path.pop(),
                _ => path.push(name),
            }
        }
        if let (Some(from), Some(name)) = (module.path.first(), path.first()) {
            ensure!(name != "*", "`{from}` imports the whole root, which hides what it uses");
            self.mentioned.entry(from.clone()).or_default().insert(name.clone());
        }
        Ok(())
    }

    fn imported_by<'a>(&'a self, module: &'a str) -> impl Iterator<Item = &'a str> {
        let names = self.mentioned.get(module).into_iter().flatten();
        // A name that the root does not spell out may come from any of its globs.
        let targets = names.filter_map(|name| self.at_root.get(name).or(self.at_root.get("*")));
        targets.flatten().map(String::as_str).filter(move |&target| target != module)
    }

    /// Some modules that import one another, with the first again at the end.
    fn circle(&self) -> Option<Vec<&str>> {
        let mut cleared = BTreeSet::new();
        self.mentioned.keys().find_map(|start| self.search(start, &mut Vec::new(), &mut cleared))
    }

    fn search<'a>(
        &'a self,
        module: &'a str,
        trail: &mut Vec<&'a str>,
        cleared: &mut BTreeSet<&'a str>,
    ) -> Option<Vec<&'a str>> {
        if let Some(start) = trail.iter().position(|&it| it == module) {
            return Some([&trail[start..], &[module]].concat());
        }
        if !cleared.insert(module) {
            return None;
        }
        trail.push(module);
        let circle = self.imported_by(module).find_map(|next| self.search(next, trail, cleared));
        trail.pop();
        circle
    }
}

/// Reads a path or a tree of them. Gives each with the name that it binds, and the tokens after.
fn use_tree(
    mut tokens: &[TokenTree],
    mut path: ItemPath,
) -> (Vec<(ItemPath, String)>, &[TokenTree]) {
    let is = |token: &TokenTree, text: &str| token.to_string() == text;
    loop {
        match tokens {
            [TokenTree::Group(group), after @ ..] if group.delimiter() == Delimiter::Brace => {
                let inside: Vec<_> = group.stream().into_iter().collect();
                let trees = inside.split(|token| is(token, ",")).filter(|tree| !tree.is_empty());
                return (trees.flat_map(|tree| use_tree(tree, path.clone()).0).collect(), after);
            }
            [TokenTree::Ident(name), a, b, after @ ..] if is(a, ":") && is(b, ":") => {
                path.push(name.to_string());
                tokens = after;
            }
            [name, after @ ..] if matches!(name, TokenTree::Ident(_)) || is(name, "*") => {
                path.extend(Some(name.to_string()).filter(|name| name != "self"));
                let bound = match after {
                    [word, alias, ..] if is(word, "as") => alias.to_string(),
                    _ => path.last().cloned().unwrap_or_default(),
                };
                return (vec![(path, bound)], after);
            }
            _ => return (vec![(path, String::new())], tokens),
        }
    }
}

#[test]
fn imports_run_one_way() -> Result<()> {
    let mut circles = Vec::new();
    for root in workspace::crate_roots()? {
        if EXEMPT.iter().any(|exempt| root.ends_with(exempt)) {
            continue;
        }
        let imports = Imports::of_crate(&root)?;
        circles
            .extend(imports.circle().map(|it| format!("{}: {}", root.display(), it.join(" > "))));
    }
    ensure!(circles.is_empty(), "modules import one another:\n{}", circles.join("\n"));
    Ok(())
}

#[test]
fn a_planted_circle_is_found_however_it_is_spelled() -> Result<()> {
    let circle_with = |b_inner: &str| -> Result<Option<String>> {
        let folder = tempfile::tempdir()?;
        for (file, text) in [
            ("lib.rs", "mod a; mod b; mod c; pub use a::{A, A as Alias}; fn helper() {}"),
            ("a.rs", "use crate::b::B;"),
            ("b/mod.rs", "mod inner;"),
            ("b/inner.rs", b_inner),
            ("c.rs", ""),
        ] {
            workspace::write(&folder.path().join(file), text)?;
        }
        Ok(Imports::of_crate(&folder.path().join("lib.rs"))?.circle().map(|it| it.join(" > ")))
    };
    for planted in [
        "use crate::a::A;",
        "use crate::{c, a::{self, A}};",
        "use crate::A;",
        "use crate::{helper, Alias};",
        "use super::super::a::A;",
        "mod deeper { use super::super::super::A; }",
        "fn f() { crate::a::g::<u8>() }",
        "macro_rules! m { () => { $crate::a::A } }",
        "#[cfg(test)] mod tests {} mod real { use crate::A; }",
    ] {
        assert_eq!(circle_with(planted)?.as_deref(), Some("a > b > a"), "{planted}");
    }
    for innocent in [
        "use crate::{c, helper};",
        "use super::a;",
        "/// [`crate::A`]\npub(crate) const TEXT: &str = \"crate::a\";",
        "#[cfg(test)] mod tests { use crate::A; }",
    ] {
        assert_eq!(circle_with(innocent)?, None, "{innocent}");
    }
    Ok(())
}
