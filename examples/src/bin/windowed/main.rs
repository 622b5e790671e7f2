//! A textured cube in a window, two frames in flight, checked by syncval as it runs.
//!
//! It is clean unless `--bug NAME` switches on a classic mistake. `--help` lists them.

mod gpu;
mod options;
mod pipeline;
mod render_pass;
mod renderer;
mod swapchain;
mod texture;

use std::process::ExitCode;

use anyhow::Result;
use syncval_ash::Hazard;
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::window::{Window, WindowId};

use crate::options::Options;
use crate::renderer::Renderer;

const SIZES: [PhysicalSize<u32>; 2] = [PhysicalSize::new(480, 360), PhysicalSize::new(400, 400)];

fn main() -> Result<ExitCode> {
    env_logger::Builder::from_env(env_logger::Env::default().default_filter_or("warn")).init();
    let Some(options) = Options::parse(std::env::args().skip(1))? else {
        println!("{}", options::usage());
        return Ok(ExitCode::SUCCESS);
    };
    let mut app = App { options, shown: None, outcome: Ok(()) };
    EventLoop::new()?.run_app(&mut app)?;
    app.outcome?;
    let Some((renderer, _window)) = app.shown else { return Ok(ExitCode::SUCCESS) };

    println!("drew {} frames on {} swapchains", renderer.frames_drawn, renderer.swapchains_made);
    let hazards = renderer.finish()?;
    for hazard in &hazards {
        let level = if hazard.is_error() { "error" } else { "warning" };
        println!("{level}: {}", hazard.id());
    }
    Ok(if hazards.iter().any(Hazard::is_error) { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}

struct App {
    options: Options,
    shown: Option<(Renderer, Window)>,
    outcome: Result<()>,
}

impl App {
    fn open(&mut self, event_loop: &ActiveEventLoop) -> Result<()> {
        let attributes = Window::default_attributes().with_title("syncval");
        let window = event_loop.create_window(attributes.with_inner_size(SIZES[0]))?;
        // SAFETY: the window is kept beside the renderer, and outlives it.
        let renderer = unsafe { Renderer::new(&window, self.options.bug) }?;
        window.request_redraw();
        self.shown = Some((renderer, window));
        Ok(())
    }

    fn redraw(&mut self, event_loop: &ActiveEventLoop) -> Result<()> {
        let Some((renderer, window)) = &mut self.shown else { return Ok(()) };
        if self.options.frames == Some(renderer.frames_drawn) {
            event_loop.exit();
            return Ok(());
        }
        if let Some(period) = self.options.resize_every {
            let size = SIZES[(renderer.frames_drawn / period) as usize % SIZES.len()];
            let _ = window.request_inner_size(size);
        }
        window.request_redraw();
        renderer.draw(window.inner_size())
    }

    fn stop_on_error(&mut self, event_loop: &ActiveEventLoop, outcome: Result<()>) {
        if outcome.is_err() {
            self.outcome = outcome;
            event_loop.exit();
        }
    }
}

impl ApplicationHandler for App {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.shown.is_none() {
            let outcome = self.open(event_loop);
            self.stop_on_error(event_loop, outcome);
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match event {
            WindowEvent::CloseRequested => event_loop.exit(),
            WindowEvent::RedrawRequested => {
                let outcome = self.redraw(event_loop);
                self.stop_on_error(event_loop, outcome);
            }
            _ => {}
        }
    }
}
