//! Commands at random.

use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageLayout};
use syncval_core::hazard::Masks;

use super::Generator;
use crate::program::{Stages as S, *};
use crate::world::{Area, Part, Resource, Texels, WORDS};

impl Generator {
    pub fn words(&mut self, len: Option<u32>) -> Part {
        let words = match len {
            Some(len) => {
                let start = self.random.below(WORDS - len + 1);
                start..start + len
            }
            None if self.random.percent(30) => 0..WORDS,
            None => self.random.range(WORDS),
        };
        Part::Words(self.random.pick(&self.buffers), words)
    }

    fn area(&mut self) -> Area {
        if self.random.percent(50) {
            return Area::ALL;
        }
        Area { x: self.random.range(2), y: self.random.range(2) }
    }

    /// A rectangle in one subresource.
    fn texels(&mut self, image: Resource) -> Texels {
        let [mip, layer] = [(); 2].map(|()| self.random.below(3) / 2 % image.levels());
        Texels { mips: mip..mip + 1, layers: layer..layer + 1, area: self.area() }
    }

    fn rectangle(&mut self) -> Part {
        let image = self.random.pick(&self.images);
        Part::Texels(image, self.texels(image))
    }

    /// Some words or some whole subresources.
    pub fn range_of(&mut self, resource: Resource) -> Part {
        if resource.is_buffer() {
            return Part::Words(resource, self.random.range(WORDS));
        }
        let [mips, layers] = [(); 2].map(|()| self.random.range(resource.levels()));
        Part::Texels(resource, Texels { mips, layers, area: Area::ALL })
    }

    fn subresources(&mut self) -> Part {
        let image = self.random.pick(&self.images);
        self.range_of(image)
    }

    pub fn commands(&mut self, most: u32) -> Vec<Command> {
        (0..=self.random.below(most)).map(|_| self.command()).collect()
    }

    fn command(&mut self) -> Command {
        let op = match self.random.below(100) {
            0..20 => self.copy(),
            20..24 => Op::Blit { src: self.rectangle(), dst: self.rectangle() },
            24..31 => Op::Clear(self.words(None)),
            31..35 => Op::Clear(self.subresources()),
            35..58 => Op::Dispatch(self.uses(&[S::COMPUTE_SHADER])),
            58..78 => {
                let list = (0..=self.random.below(2)).map(|_| self.barrier()).collect();
                Op::Barriers(self.random.call(list))
            }
            78..83 => Op::Execute(self.commands(3)),
            _ if self.passes => Op::Pass(self.pass()),
            _ => self.copy(),
        };
        self.program.command(op)
    }

    fn copy(&mut self) -> Op {
        let image = self.random.pick(&self.images);
        let texels = self.texels(image);
        let count = (texels.area.x.len() * texels.area.y.len()) as u32 * texels.unit().pow(2);
        let other = self.random.pick(&self.images);
        let (first, second) = match self.random.below(5) {
            0 if other.levels() >= image.levels() => {
                (Part::Texels(image, texels.clone()), Part::Texels(other, texels))
            }
            0..3 => (Part::Texels(image, texels), self.words(Some(count))),
            _ => {
                let len = Some(1 + self.random.below(8));
                (self.words(len), self.words(len))
            }
        };
        let (src, dst) = if self.random.percent(50) { (first, second) } else { (second, first) };
        Op::Copy { src, dst }
    }

    fn uses(&mut self, stages: &[S]) -> Vec<Use> {
        use How::*;
        let draws = stages != [S::COMPUTE_SHADER];
        let earlier = &self.bound[usize::from(draws)];
        if !earlier.is_empty() && self.random.percent(25) {
            return self.random.pick(earlier);
        }
        let mut uses = Vec::new();
        for _ in 0..self.random.below(2) + u32::from(!draws) {
            let (how, part) = if self.random.percent(30) {
                match self.random.pick(&[Sample, Sample, Load, Store]) {
                    Sample => (Sample, self.subresources()),
                    storage => (storage, self.rectangle().within(&Area::ALL)),
                }
            } else {
                let hows = [Uniform, Load, Store, LoadStore, Atomic, Atomic, MaybeLoad, MaybeStore];
                (self.random.pick(&hows), self.words(None))
            };
            uses.push(Use { stage: self.random.pick(stages), how, part });
        }
        if self.random.percent(12) {
            let part = self.words(Some(if draws { 4 } else { 3 }));
            uses.push(Use { stage: S::DRAW_INDIRECT, how: Indirect, part });
        } else if draws && self.random.percent(15) {
            uses.push(Use { stage: S::INDEX_INPUT, how: Indices, part: self.words(None) });
        }
        if draws && self.random.percent(25) {
            let part = self.words(None);
            // The same bytes are not both vertices and indices.
            uses.retain(|it| it.how != Indices || it.part.cells() & part.cells() == 0);
            uses.push(Use { stage: S::VERTEX_ATTRIBUTE_INPUT, how: Vertices, part });
        }
        self.bound[usize::from(draws)].push(uses.clone());
        uses
    }

    fn barrier(&mut self) -> Barrier {
        let global = Barrier::global(self.random.masks());
        match self.random.below(4) {
            0 => global,
            1 => Barrier { part: Some(self.words(None)), ..global },
            _ => {
                let new_layout = self.random.percent(80).then_some(ImageLayout::READ_ONLY_OPTIMAL);
                Barrier { part: Some(self.subresources()), new_layout, ..global }
            }
        }
    }

    fn layout(&mut self, dynamic: bool) -> ImageLayout {
        let general = dynamic || self.random.percent(75);
        if general { ImageLayout::GENERAL } else { ImageLayout::ATTACHMENT_OPTIMAL }
    }

    fn attachment(&mut self, image: Resource, dynamic: bool) -> Attachment {
        let texels = Texels { mips: 0..1, area: Area::ALL, ..self.texels(image) };
        Attachment {
            view: Part::Texels(image, texels),
            load: self.random.pick(&[Load::LOAD, Load::CLEAR, Load::DONT_CARE, Load::NONE_KHR]),
            store: self.random.pick(&[Store::STORE, Store::DONT_CARE, Store::NONE]),
            initial_layout: self.layout(dynamic),
            final_layout: self.layout(dynamic),
        }
    }

    fn pass(&mut self) -> Pass {
        let dynamic = self.random.percent(30);
        let count = if dynamic { 1 } else { 1 + self.random.below(3) };
        let colors = [(); 2].map(|()| self.random.pick(&self.images));
        let mut attachments: Vec<Attachment> = Vec::new();
        let mut subpasses = Vec::new();
        for _ in 0..count {
            let color = self.random.index(2);
            let mut references: Vec<Reference> = Vec::new();
            for (slot, image, chance) in [
                (Slot::Color, colors[color], 75),
                (Slot::Depth, Resource::Depth, 30),
                (Slot::Input, colors[1 - color], if dynamic { 0 } else { 35 }),
            ] {
                let known = attachments.iter().position(|it| it.view.resource() == image);
                if self.random.percent(chance)
                    && references.iter().all(|it| Some(it.attachment) != known)
                {
                    let attachment = known.unwrap_or(attachments.len());
                    attachments.extend(known.is_none().then(|| self.attachment(image, dynamic)));
                    references.push(Reference { slot, attachment, layout: self.layout(dynamic) });
                }
            }
            subpasses.push(Subpass { references, commands: self.subpass_commands(dynamic) });
        }
        let dependencies = (0..if dynamic { 0 } else { self.random.below(3) })
            .map(|_| {
                let ends = self.random.range(count + 1);
                let src = ends.start.wrapping_sub(1);
                let last = if src == EXTERNAL { count - 1 } else { EXTERNAL };
                let dst = if ends.end > count { last } else { ends.end - 1 };
                let mut masks = self.random.masks();
                if src != EXTERNAL {
                    masks.src_stages = self.random.graphics_stage();
                }
                if dst != EXTERNAL {
                    masks.dst_stages = self.random.graphics_stage();
                }
                SubpassDependency { src, dst, masks }
            })
            .collect();
        Pass { dynamic, area: self.area(), attachments, subpasses, dependencies }
    }

    fn subpass_commands(&mut self, dynamic: bool) -> Vec<Command> {
        let mut commands = Vec::new();
        for _ in 0..self.random.pick(&[0, 1, 1, 1, 2, 3]) {
            let op = if !dynamic && self.random.percent(12) {
                let [src, dst] = [(); 2].map(|()| self.random.framebuffer_stage());
                let masks = Masks::new(src, self.random.accesses(), dst, self.random.accesses());
                Op::Barriers(Barrier::global(masks).alone())
            } else {
                let uses = self.uses(&[S::VERTEX_SHADER, S::FRAGMENT_SHADER, S::FRAGMENT_SHADER]);
                Op::Draw { uses, writes_depth: self.random.percent(60) }
            };
            commands.push(self.program.command(op));
        }
        if self.random.percent(15) {
            commands = vec![self.program.command(Op::Execute(commands))];
        }
        commands
    }
}
