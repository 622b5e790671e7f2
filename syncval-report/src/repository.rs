//! Source paths as a code host knows them: from the top of the repository.

use std::path::{Path, PathBuf};

use crate::finding::{Call, Finding, Location};

/// The checkout that a report's source files are in.
#[derive(Clone, Debug)]
pub struct Repository {
    root: PathBuf,
    /// What a relative path may start from: a project need not be at the top. Innermost first.
    bases: Vec<PathBuf>,
}

/// A line that a finding points to.
pub(crate) struct Place {
    /// With `/` between its parts.
    pub path: String,
    /// If not, `path` is as the report has it.
    pub is_inside: bool,
    pub line: Option<u64>,
    pub column: Option<u64>,
}

/// A finding's lines.
pub(crate) struct Places {
    /// Where the later access is made.
    pub main: Option<Place>,
    /// Each with what stands there.
    pub related: Vec<(String, Place)>,
}

impl Repository {
    /// The Git checkout that holds the working directory, or else that directory.
    pub fn here() -> Self {
        let here = std::env::current_dir().unwrap_or_default();
        Self::at(here.ancestors().find(|folder| folder.join(".git").exists()).unwrap_or(&here))
    }

    /// The checkout whose top is `root`, which may have been on another machine.
    pub fn at(root: &Path) -> Self {
        let root = match is_absolute(&root.to_string_lossy()) {
            true => root.into(),
            false => root.canonicalize().unwrap_or_else(|_| root.into()),
        };
        let here = std::env::current_dir().unwrap_or_default();
        let bases = here.ancestors().take_while(|folder| folder.starts_with(&root));
        Self { bases: bases.map(Into::into).collect(), root }
    }

    pub(crate) fn places(&self, finding: &Finding) -> Places {
        let mut current = self.lines_of(&finding.current, "the later access").into_iter();
        let main = current.next().map(|(_, place)| place);
        let prior = finding.prior.iter().flat_map(|call| self.lines_of(call, "the earlier access"));
        let nearest = (finding.nearest.iter())
            .flat_map(|call| self.lines_of(call, "the dependency that falls short"));
        Places { main, related: prior.chain(nearest).chain(current).collect() }
    }

    /// The shader's line, and the innermost of the call's that is the repository's own.
    fn lines_of(&self, call: &Call, part: &str) -> Vec<(String, Place)> {
        let command = &call.command;
        let shader = (call.shader.as_ref())
            .map(|line| (format!("{part}, in the shader of {command}"), self.place(line)));
        let stack = call.stack.iter().map(|line| self.place(line));
        let caller = stack.min_by_key(|place| !place.is_inside);
        shader.into_iter().chain(caller.map(|it| (format!("{part}, in {command}"), it))).collect()
    }

    fn place(&self, Location { file, line, column }: &Location) -> Place {
        let inside = self.path_of(file);
        let is_inside = inside.is_some();
        let path = inside.unwrap_or_else(|| file.replace('\\', "/"));
        Place { path, is_inside, line: *line, column: *column }
    }

    fn path_of(&self, file: &str) -> Option<String> {
        let below = |root: &Path, file: &Path| {
            let (root, file) = (root.to_string_lossy(), file.to_string_lossy());
            Some(parts(&file).strip_prefix(&*parts(&root))?.join("/"))
        };
        if is_absolute(file) {
            // Either may have been reached through a symbolic link.
            let resolved =
                || below(&self.root.canonicalize().ok()?, &std::fs::canonicalize(file).ok()?);
            return below(&self.root, file.as_ref()).or_else(resolved);
        }
        let parts = parts(file);
        let relative = parts.join("/");
        match self.bases.iter().map(|base| base.join(&relative)).find(|path| path.is_file()) {
            Some(found) => below(&self.root, &found),
            None => (parts.first() != Some(&"..")).then_some(relative),
        }
    }
}

/// By the rules of any system, since a report may come from another.
pub(crate) fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/' | b'\\', ..] | [_, b':', b'/' | b'\\', ..])
}

/// The names in a path, with `.` and `..` worked out.
fn parts(path: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => _ = parts.pop(),
            name => parts.push(name),
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_path_below_the_root_is_the_repositorys() {
        let unix = Repository::at("/ci/game".as_ref());
        assert_eq!(unix.path_of("/ci/game/build/../src/./a.c").unwrap(), "src/a.c");
        assert_eq!(unix.path_of(r".\src\a.rs").unwrap(), "src/a.rs");
        assert_eq!(unix.path_of("/ci/games/src/a.c"), None);
        assert_eq!(unix.path_of("../other/a.c"), None);
        let windows = Repository::at(r"D:\a\game".as_ref());
        assert_eq!(windows.path_of(r"D:\a\game\src\a.cpp").unwrap(), "src/a.cpp");
    }
}
