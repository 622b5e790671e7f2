//! `cargo xtask shaders`: compiles each GLSL source in a `shaders/` folder to `FILE.spv`.
//!
//! A source that needs more arguments names them in a comment: `// glslang: --target-env vulkan1.2`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::packages;
use crate::process::stdout_of;
use crate::workspace::{entries, read, root, write};

const COMPILER: &str = "glslangValidator";
/// The version that made the committed files. Another may give other bytes for the same source.
const COMPILER_VERSION: &str = "11:12.0.0";
const STAGES: &str = "vert tesc tese geom frag comp task mesh rgen rint rahit rchit rmiss rcall";

pub fn compile() -> Result<()> {
    for (path, spirv) in changed_outputs()? {
        write(&path, spirv)?;
        eprintln!("wrote {}", path.display());
    }
    Ok(())
}

pub fn check() -> Result<()> {
    let mut stale: Vec<_> = changed_outputs()?.into_iter().map(|(path, _)| path).collect();
    if !stdout_of(Command::new(COMPILER).arg("--version"))?.contains(COMPILER_VERSION) {
        eprintln!(
            "glslang is not {COMPILER_VERSION}: checking only that each shader has its SPIR-V"
        );
        stale.retain(|path| !path.exists());
    }
    ensure!(stale.is_empty(), "run `cargo xtask shaders` to bring up to date: {stale:#?}");
    Ok(())
}

/// The SPIR-V files that differ from what the compiler gives, each with its new contents.
fn changed_outputs() -> Result<Vec<(PathBuf, Vec<u8>)>> {
    packages::require(&[packages::GLSLANG])?;
    let scratch = tempfile::NamedTempFile::new()?;
    let mut changed = Vec::new();
    for source in sources(&root(), false) {
        let text = read(&source)?;
        let extra = text.lines().find_map(|line| line.strip_prefix("// glslang:")).unwrap_or("");
        // Debug information holds the path, which must not depend on where the checkout is.
        let mut command = Command::new(COMPILER);
        command.current_dir(source.with_file_name("")).arg("-V").args(extra.split_whitespace());
        stdout_of(command.args(source.file_name()).arg("-o").arg(scratch.path()))?;

        let spirv = fs::read(scratch.path())?;
        let mut path = source.into_os_string();
        path.push(".spv");
        if fs::read(&path).ok().as_ref() != Some(&spirv) {
            changed.push((path.into(), spirv));
        }
    }
    Ok(changed)
}

fn sources(folder: &Path, in_shaders: bool) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in entries(folder) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if path.is_dir() && name != "target" && !name.starts_with('.') {
            found.extend(sources(&path, in_shaders || name == "shaders"));
        } else if in_shaders
            && STAGES.split(' ').any(|stage| path.extension() == Some(stage.as_ref()))
        {
            found.push(path);
        }
    }
    found
}
