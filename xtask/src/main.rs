//! The project's own commands. `cargo xtask help` lists them.

mod codegen;
mod workspace;

fn main() -> anyhow::Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.split_first() {
        Some((command, rest)) if command == "codegen" => codegen::main(rest),
        _ => anyhow::bail!("usage: cargo xtask codegen [--check | --import VK_XML]"),
    }
}
