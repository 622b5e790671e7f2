//! Asserting all that a command does to a resource: where, in which stage and as which access.

use std::ops::Range;

use crate::{
    Access, Buffer, COPY_WRITE, Cmd, Expect, Image, ImageDesc, READ_AFTER_WRITE, SIZE, Scope,
    Setup, WRITE_AFTER_WRITE,
};

/// What a command should do to a resource.
///
/// Each assertion runs the command after a copy into the footprint, which must be a race that a
/// barrier to exactly this scope mends, and after copies into everything else, which must be clean.
pub struct Footprint {
    setup: Setup,
    command: &'static str,
    scope: Scope,
}

impl Footprint {
    /// An access that `command` makes in `scope`.
    pub fn of(command: &'static str, scope: Scope) -> Self {
        Self { setup: Setup::default(), command, scope }
    }

    /// On this device.
    pub fn on(self, setup: Setup) -> Self {
        Self { setup, ..self }
    }

    /// Asserts that `record` touches exactly these bytes of the buffer that it is given.
    #[track_caller]
    pub fn bytes(&self, bytes: Range<u64>, record: impl Fn(Cmd, Buffer)) {
        self.runs(&[bytes], record);
    }

    /// Like [`bytes`](Self::bytes), for several ranges in rising order.
    #[track_caller]
    pub fn runs(&self, runs: &[Range<u64>], record: impl Fn(Cmd, Buffer)) {
        for run in runs {
            self.setup.pair(self.race().bytes(run.clone()), |gpu, mended| {
                let (cmd, subject) = (gpu.begin(), gpu.buffer("subject"));
                cmd.write(subject.bytes(run.clone()));
                self.mend(cmd, mended);
                record(cmd, subject);
                cmd.run();
            });
        }
        self.setup.clean(|gpu| {
            let (cmd, subject) = (gpu.begin(), gpu.buffer("subject"));
            let starts = [0].into_iter().chain(runs.iter().map(|run| run.end));
            let ends = runs.iter().map(|run| run.start).chain([SIZE]);
            for (start, end) in starts.zip(ends).filter(|(start, end)| start < end) {
                cmd.write(subject.bytes(start..end));
            }
            record(cmd, subject);
            cmd.run();
        });
    }

    /// Asserts that `record` touches exactly the part that it is given: the middle layer of the
    /// second mip level of an image in the format of `desc`.
    #[track_caller]
    pub fn subresource(&self, desc: ImageDesc, record: impl Fn(Cmd, Image)) {
        self.part(desc, 0..16, 0..16, record);
    }

    /// Like [`subresource`](Self::subresource), for a rectangle of 8 by 4 texels in it.
    #[track_caller]
    pub fn texels(&self, desc: ImageDesc, record: impl Fn(Cmd, Image)) {
        self.part(desc, 4..12, 8..12, record);
    }

    #[track_caller]
    fn part(&self, desc: ImageDesc, x: Range<u32>, y: Range<u32>, record: impl Fn(Cmd, Image)) {
        let desc = ImageDesc { extent: [32, 32, 1], mips: 2, layers: 3, ..desc };
        let part = |image: Image| image.mip(1).layers(1..2).rect(x.clone(), y.clone());
        self.setup.pair(self.race().subresources(1..2, 1..2), |gpu, mended| {
            let (cmd, subject) = (gpu.begin(), part(gpu.image_with("subject", desc)));
            cmd.write_image(subject.rect(x.end - 4..x.end, y.end - 4..y.end));
            self.mend(cmd, mended);
            record(cmd, subject);
            cmd.run();
        });
        self.setup.clean(|gpu| {
            let (cmd, subject) = (gpu.begin(), gpu.image_with("subject", desc));
            let others = [
                subject.mip(0),
                subject.mip(1).layers(0..1),
                subject.mip(1).layers(2..3),
                part(subject).rect(0..16, 0..y.start),
                part(subject).rect(0..16, y.end..16),
                part(subject).rect(0..x.start, y.clone()),
                part(subject).rect(x.end..16, y.clone()),
            ];
            for other in others.into_iter().filter(|it| it.extent.width * it.extent.height > 0) {
                cmd.write_image(other);
            }
            record(cmd, part(subject));
            cmd.run();
        });
    }

    fn race(&self) -> Expect {
        let writes = Access::TRANSFER_WRITE
            | Access::SHADER_STORAGE_WRITE
            | Access::COLOR_ATTACHMENT_WRITE
            | Access::DEPTH_STENCIL_ATTACHMENT_WRITE;
        let id = if self.scope.1.intersects(writes) { WRITE_AFTER_WRITE } else { READ_AFTER_WRITE };
        Expect::error(id).on("subject").by(self.command).scope(self.scope).prior_scope(COPY_WRITE)
    }

    fn mend(&self, cmd: Cmd, mended: bool) {
        if mended {
            cmd.barrier(COPY_WRITE, self.scope);
        }
    }
}
