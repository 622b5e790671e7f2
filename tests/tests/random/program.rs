//! Ordering each piece of work after the earlier ones, soundly or not.

use std::fmt::Arguments;
use std::mem;

use fastrand::Rng;
use syncval_ash::ResourceRange;
use syncval_tests::*;

use crate::mends::{Mends, Site, label};
use crate::scene::{BUFFERS, DEPTH, RESOURCES, Scene};
use crate::scopes::{any_scope, any_stage, coarse};
use crate::work::{Draw, Use, Work};

const ALL: Stage = Stage::ALL_COMMANDS;

/// A call that can draw a report.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    Command,
    Submit,
}

/// What one use of a resource has to wait for.
#[derive(Clone, Copy, Debug)]
struct Need {
    resource: usize,
    src: Scope,
    dst: Scope,
    /// The old and new layouts, if they differ.
    transition: Option<[Layout; 2]>,
}

/// A program that is being made up as it is recorded.
pub struct Program<'a, 'b> {
    scene: &'b mut Scene<'a>,
    random: Rng,
    sound: bool,
    /// What the next use of each resource has to come after.
    pending: [Scope; RESOURCES],
    cmd: Cmd<'a>,
    /// The batch that `cmd` is to end.
    batch: Batch<'a>,
    calls: u32,
    after_call: &'b mut dyn FnMut(Call),
    /// With these, each site gets a label.
    mends: Option<&'b Mends>,
    sites: Site,
    submits: u32,
    has_label: bool,
    /// One for each that the mends add.
    semaphores: Vec<vk::Semaphore>,
}

impl<'a, 'b> Program<'a, 'b> {
    /// Runs a program to its end, with `after_call` after each call that can draw a report.
    pub fn run(
        scene: &'b mut Scene<'a>,
        seed: u64,
        sound: bool,
        mends: Option<&'b Mends>,
        after_call: &'b mut dyn FnMut(Call),
    ) {
        eprintln!("program {seed}");
        let gpu = scene.gpu;
        let (cmd, batch) = (gpu.begin(), gpu.batch(gpu.queue));
        let (random, pending) = (Rng::with_seed(seed), [NOTHING; RESOURCES]);
        let added = mends.iter().flat_map(|it| &it.semaphores);
        let semaphores = added.map(|(site, _)| gpu.semaphore(&site.to_string())).collect();
        let mut program = Self {
            scene,
            random,
            sound,
            pending,
            cmd,
            batch,
            calls: 0,
            after_call,
            mends,
            sites: 0,
            submits: 0,
            has_label: false,
            semaphores,
        };
        for _ in 0..program.random.u32(4..12) {
            program.step();
        }
        program.submit(gpu.queue, |batch| batch);
        gpu.idle();
    }

    fn recorded(&mut self, what: Arguments) {
        self.called(Call::Command, what);
    }

    fn called(&mut self, call: Call, what: Arguments) {
        self.calls += 1;
        eprintln!("  ^ {}: {what}", self.calls);
        (self.after_call)(call);
    }

    fn next_site(&mut self) -> Site {
        self.sites += 1;
        self.sites
    }

    /// Comes just before the commands of a site.
    fn enter(&mut self, site: Site) {
        let Some(mends) = self.mends else { return };
        self.leave();
        for &(_, own, given) in mends.barriers.iter().filter(|it| it.0 == site) {
            let [src, dst] = self.scopes(own, 0, given);
            self.cmd.begin_label(&label(self.submits, own));
            self.cmd.barrier(src, dst);
            self.cmd.end_label();
        }
        self.cmd.begin_label(&label(self.submits, site));
        self.has_label = true;
    }

    fn leave(&mut self) {
        if mem::take(&mut self.has_label) {
            self.cmd.end_label();
        }
    }

    /// The scopes of a site's dependency, which are `given` unless they have been mended.
    fn scopes(&self, site: Site, index: u32, given: [Scope; 2]) -> [Scope; 2] {
        self.mends.and_then(|mends| mends.masks(site, index)).unwrap_or(given)
    }

    fn one_in(&mut self, cases: u32) -> bool {
        self.random.u32(..cases) == 0
    }

    fn errs(&mut self) -> bool {
        self.one_in(3) && !self.sound
    }

    fn step(&mut self) {
        match self.random.u32(..12) {
            0 => self.next_command_buffer(),
            1 => self.submit(self.cmd.queue, |batch| batch),
            2 | 3 => self.semaphore(),
            4 => self.fence(),
            _ => {}
        }
        let work = Work::any(&mut self.random);
        let mut in_pass = Vec::new();
        for it in work.uses() {
            let Some(need) = self.need(it) else { continue };
            match work {
                Work::Draw(Draw { pass: Some(_), .. }) if it.writes && self.one_in(2) => {
                    in_pass.push(need)
                }
                _ => self.depend(need),
            }
        }
        let site = self.next_site();
        self.enter(site);
        match work {
            Work::Draw(draw) => self.draw(site, draw, &in_pass),
            _ if self.one_in(5) => {
                let secondary = self.cmd.gpu.secondary(|cmd| work.record(self.scene, cmd));
                self.cmd.execute(&[secondary]);
                self.recorded(format_args!("in a secondary, {work:?}"));
            }
            _ => {
                work.record(self.scene, self.cmd);
                self.recorded(format_args!("{work:?}"));
            }
        }
    }

    /// Notes the use, and gives its dependency, which may have been weakened or dropped.
    fn need(&mut self, Use { resource, scope, writes, layout }: Use) -> Option<Need> {
        let transition = (!BUFFERS.contains(&resource))
            .then(|| [self.scene.image(resource).layout, layout])
            .filter(|&[old, new]| old != new && (old != Layout::GENERAL || self.one_in(2)))
            .map(|[old, new]| match old != Layout::GENERAL && self.one_in(2) {
                true => [old, Layout::GENERAL],
                false => [old, new],
            });
        let src = self.pending[resource];
        let mut need = Need { resource, src, dst: scope, transition };
        self.pending[resource] = if writes { scope } else { src | scope.execution() };
        if let Some([_, new]) = transition {
            self.scene.set_layout(resource, new);
        } else if src == NOTHING {
            return None;
        }
        if self.errs() {
            match self.random.u32(..6) {
                0 => need.src = need.src.execution(),
                1 => need.dst = need.dst.execution(),
                2 => need.src = any_scope(&mut self.random),
                3 => need.dst = any_scope(&mut self.random),
                _ if transition.is_some() => {}
                4 => need.resource = self.random.usize(..RESOURCES),
                _ => return None,
            }
        }
        Some(need)
    }

    /// Makes a dependency with a barrier, a chain of two, or an event.
    fn depend(&mut self, mut need: Need) {
        let sync2 = self.one_in(2);
        if !sync2 || self.one_in(4) {
            (need.src, need.dst) = (coarse(need.src), coarse(need.dst));
        }
        match self.random.u32(..6) {
            0 => {
                let link = Scope(any_stage(&mut self.random), Access::NONE);
                // The ends of the pipe chain nothing.
                let ends = Stage::TOP_OF_PIPE | Stage::BOTTOM_OF_PIPE;
                let link = if link.0.intersects(ends) { EVERYTHING.execution() } else { link };
                self.pipeline_barrier(Need { dst: link, ..need }, sync2);
                self.pipeline_barrier(Need { src: link, transition: None, ..need }, sync2);
            }
            // The Khronos layer is late with hazards against a wait's transition of a fresh image.
            1 if need.transition.is_none() || need.src != NOTHING => {
                let (event, site) = (self.cmd.gpu.event("event", sync2), self.next_site());
                let barrier = self.barrier(site, need);
                self.cmd.set_event(event, barrier);
                if self.one_in(4) {
                    self.next_command_buffer();
                }
                self.enter(site);
                self.cmd.wait_event(event, barrier);
                self.recorded(format_args!("event, sync2 {sync2}, {barrier:?}"));
            }
            _ => self.pipeline_barrier(need, sync2),
        }
    }

    fn pipeline_barrier(&mut self, need: Need, sync2: bool) {
        let site = self.next_site();
        let barriers = [self.barrier(site, need)];
        self.enter(site);
        if sync2 {
            self.cmd.barriers(&barriers)
        } else {
            self.cmd.barriers1(&barriers)
        }
        self.recorded(format_args!("sync2 {sync2}, {barriers:?}"));
    }

    fn barrier(&mut self, site: Site, Need { resource, src, dst, transition }: Need) -> Barrier {
        let [src, dst] = self.scopes(site, 0, [src, dst]);
        let barrier = Barrier::new(src, dst);
        let barrier = match transition {
            Some([old, new]) => barrier.transition(self.scene.image(resource), old, new),
            None if self.one_in(3) => barrier,
            None if !BUFFERS.contains(&resource) => barrier.image(self.scene.image(resource)),
            None if self.errs() => barrier.buffer(self.scene.buffer(resource).bytes(0..SIZE / 2)),
            None => barrier.buffer(self.scene.buffer(resource)),
        };
        match self.mends.and_then(|mends| mends.ranges.get(&site)) {
            Some(ResourceRange::Bytes(bytes)) => {
                barrier.buffer(self.scene.buffer(resource).bytes(bytes.clone()))
            }
            Some(ResourceRange::Image { mip_levels, .. }) => {
                let mut image = self.scene.image(resource);
                image.range.base_mip_level = mip_levels.start;
                image.range.level_count = mip_levels.len() as u32;
                barrier.image(image)
            }
            _ => barrier,
        }
    }

    /// A pass with one draw. Its external dependencies meet `needs`.
    fn draw(&mut self, site: Site, draw: Draw, needs: &[Need]) {
        let (cmd, attachments) = (self.cmd, draw.attachments(self.scene));
        let pass = draw.pass.map(|version| {
            let subpass = Subpass { depth: draw.depth.then_some(1), ..Subpass::colors(&[0]) };
            let mut desc = PassDesc::new(&attachments, [subpass]);
            let own = needs.iter().map(|it| ([EXTERNAL, 0], [coarse(it.src), for_subpass(it.dst)]));
            let added = self.mends.iter().flat_map(|it| &it.dependencies).filter(|it| it.0 == site);
            for (index, ([from, to], given)) in (0..).zip(own.chain(added.map(|it| (it.1, it.2)))) {
                let [src, dst] = self.scopes(site, index, given);
                desc = desc.dependency(from, to, src, dst);
            }
            for need in needs {
                if let Some([old, new]) = need.transition {
                    desc = desc.layouts(usize::from(need.resource == DEPTH), old, new);
                }
            }
            desc.build(cmd.gpu, version)
        });
        match &pass {
            Some(pass) => cmd.begin_pass(pass),
            None => cmd.begin_rendering(&attachments),
        }
        self.recorded(format_args!("begin {draw:?} after {needs:?}"));
        draw.record(self.scene, cmd, pass.as_ref());
        self.recorded(format_args!("draw"));
        match &pass {
            Some(pass) => cmd.end_pass(pass),
            None => cmd.end_rendering(),
        }
        self.recorded(format_args!("end"));
    }

    /// Ends the command buffer, and gives the batch that it ends. The next is for `queue`.
    fn end_batch(&mut self, queue: Queue) -> Batch<'a> {
        self.leave();
        let gpu = self.scene.gpu;
        let ended = mem::replace(&mut self.cmd, gpu.begin_on(queue)).end();
        mem::replace(&mut self.batch, gpu.batch(queue)).commands(ended)
    }

    fn next_command_buffer(&mut self) {
        self.batch = self.end_batch(self.cmd.queue);
        self.recorded(format_args!("next command buffer"));
    }

    /// Submits what has been recorded, and goes on recording for `next`.
    fn submit(&mut self, next: Queue, signal: impl FnOnce(Batch<'a>) -> Batch<'a>) {
        let (mut batch, sync2) = (signal(self.end_batch(next)), self.one_in(2));
        let added = self.mends.iter().flat_map(|mends| &mends.semaphores);
        for (&(site, [from, to]), &semaphore) in added.zip(&self.semaphores) {
            let [signal, wait] = self.scopes(site, 0, [NOTHING; 2]);
            if from == self.submits {
                batch = batch.signal(semaphore, signal.0);
            } else if to == self.submits {
                batch = batch.wait(semaphore, wait.0);
            }
        }
        self.submits += 1;
        if sync2 {
            batch.submit()
        } else {
            batch.submit1()
        }
        self.called(
            Call::Submit,
            format_args!("submit, sync2 {sync2}, and go on to {:?}", next.raw),
        );
    }

    fn any_queue(&mut self) -> Queue {
        let gpu = self.scene.gpu;
        let has_two = gpu.vulkan.families()[0].queue_count > 1;
        if has_two && self.one_in(2) { gpu.second_queue() } else { gpu.queue }
    }

    fn semaphore(&mut self) {
        let (gpu, queue, value) = (self.scene.gpu, self.any_queue(), self.random.u64(..2));
        let (site, make) =
            (self.next_site(), if value == 0 { Gpu::semaphore } else { Gpu::timeline });
        let semaphore = make(gpu, &site.to_string());
        let stages = [(); 2].map(|()| if self.errs() { any_stage(&mut self.random) } else { ALL });
        let [signal, wait] =
            self.scopes(site, 0, stages.map(|it| Scope(it, Access::NONE))).map(|it| it.0);
        eprintln!("  signal {value} at {signal:?}");
        self.submit(queue, |batch| batch.signal_value(semaphore, value, signal));
        if !self.errs() {
            eprintln!("  wait at {wait:?}");
            self.batch = gpu.batch(queue).wait_value(semaphore, value, wait);
        }
        self.pending = [NOTHING; RESOURCES];
    }

    fn fence(&mut self) {
        let (fence, queue) = (self.scene.gpu.fence(), self.any_queue());
        self.submit(queue, |batch| batch.fence(fence));
        if !self.errs() {
            eprintln!("  wait for the fence");
            self.scene.gpu.wait(fence);
        }
        self.pending = [NOTHING; RESOURCES];
    }
}

/// A subpass's side of a dependency may name only graphics stages.
fn for_subpass(scope: Scope) -> Scope {
    let others = Stage::TRANSFER | Stage::COMPUTE_SHADER | ALL;
    Some(coarse(scope)).filter(|scope| !scope.0.intersects(others)).unwrap_or(NOTHING)
}
