//! Two dispatches pick their buffers from one descriptor array, with no barrier between them.
//!
//! The second reads what the first writes, unless `--mended` sends it to another buffer. Only the
//! shader knows that, so both versions draw the same warning until `SYNCVAL_SHADERS=exact` is set.

#[allow(dead_code, reason = "the headless example needs more of it")]
#[path = "../headless/gpu.rs"]
mod gpu;
mod particles;

use std::process::ExitCode;

use anyhow::{Result, bail};

use gpu::Gpu;
use particles::Particles;

fn main() -> Result<ExitCode> {
    env_logger::init_from_env(env_logger::Env::new().default_filter_or("warn"));
    let second_source = match std::env::args().nth(1).as_deref() {
        None => 1,
        Some("--mended") => 2,
        Some(_) => bail!("usage: bindless [--mended]"),
    };

    // SAFETY: each object outlives its uses, and is destroyed after the device has gone idle.
    let hazards = unsafe {
        let gpu = Gpu::new()?;
        let particles = Particles::new(&gpu)?;
        gpu.run(|commands| {
            particles.bind(&gpu.device, commands);
            particles.choose(&gpu.device, commands, [0, 1]);
            gpu.device.cmd_dispatch(commands, 1, 1, 1);
            particles.choose(&gpu.device, commands, [second_source, 3]);
            gpu.device.cmd_dispatch(commands, 1, 1, 1);
        })?;
        let hazards = gpu.device.take_hazards();
        particles.destroy(&gpu.device);
        gpu.destroy();
        hazards
    };

    let errors = hazards.iter().filter(|hazard| hazard.is_error()).count();
    println!("errors: {errors}, warnings: {}", hazards.len() - errors);
    Ok(if errors > 0 { ExitCode::from(2) } else { ExitCode::SUCCESS })
}
