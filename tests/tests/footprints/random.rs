//! Seeded random programs whose shaders find in a buffer what to touch, against a literal model.
//!
//! `SYNCVAL_MODEL_SEEDS=0..10000` runs other seeds than the usual ones.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use syncval_ash::ResourceRange;
use syncval_tests::vk::DescriptorType as Type;
use syncval_tests::*;

use crate::{Op, Span, indexing};

const WORDS: u32 = 2048;
const BUFFERS: u32 = 3;

#[derive(Clone, Debug)]
enum Step {
    /// The span's element is the buffer.
    Dispatch {
        span: Span,
        is_by_address: bool,
    },
    Fill(Span),
    /// For all stages, and all accesses to these words or to any.
    Barrier(Option<Span>),
    /// For all stages, and no accesses.
    Order,
    /// What follows is in another submit.
    Submit {
        is_waited_for: bool,
    },
}

fn random_span(random: &mut Rng, op: Op, stride: u32) -> Span {
    let count = if random.bool() { random.u32(1..8) } else { random.u32(60..WORDS / 8) };
    let first = random.u32(0..WORDS - count * stride) >> random.u32(0..8);
    Span { op, first, count, stride, element: random.u32(0..BUFFERS) }
}

fn random_step(random: &mut Rng) -> Step {
    match random.u32(0..20) {
        0..12 => {
            let op = [Op::Load, Op::Load, Op::Store, Op::Atomic][random.usize(0..4)];
            let stride = [1, 2, 4, 4, 6][random.usize(0..5)];
            Step::Dispatch { span: random_span(random, op, stride), is_by_address: random.bool() }
        }
        12..14 => Step::Fill(random_span(random, Op::Store, 1)),
        14 => Step::Barrier(None),
        15..17 => Step::Barrier(Some(random_span(random, Op::Store, 1))),
        17..19 => Step::Order,
        _ => Step::Submit { is_waited_for: random.bool() },
    }
}

impl Span {
    fn words(self) -> impl Iterator<Item = u32> {
        (0..self.count).map(move |index| self.first + index * self.stride)
    }

    fn holds(self, (buffer, word): (u32, u32)) -> bool {
        let offset = word.checked_sub(self.first).filter(|_| buffer == self.element);
        offset.is_some_and(|it| it % self.stride == 0 && it / self.stride < self.count)
    }

    fn of_buffers(self, buffers: &[Buffer]) -> Buffer {
        let start = u64::from(self.first) * 4;
        buffers[self.element as usize].bytes(start..start + u64::from(self.count) * 4)
    }
}

impl Step {
    fn touches(&self) -> Option<Span> {
        match *self {
            Self::Dispatch { span, .. } | Self::Fill(span) => Some(span),
            Self::Barrier(_) | Self::Order | Self::Submit { .. } => None,
        }
    }

    /// Whether it puts an earlier `op` on a word before all later accesses.
    fn covers(&self, op: Op, word: (u32, u32)) -> bool {
        match *self {
            Self::Dispatch { .. } | Self::Fill(_) => false,
            Self::Barrier(span) => op == Op::Load || span.is_none_or(|span| span.holds(word)),
            Self::Order => op == Op::Load,
            Self::Submit { is_waited_for } => is_waited_for,
        }
    }
}

/// The words on which the last of `steps` races, found by looking at every pair.
fn racing_words(steps: &[Step]) -> BTreeSet<u32> {
    let Some(later) = steps.last().and_then(Step::touches) else { return BTreeSet::new() };
    let races = |&word: &u32| {
        let word = (later.element, word);
        steps[..steps.len() - 1].iter().enumerate().any(|(at, step)| {
            step.touches().is_some_and(|earlier| {
                earlier.holds(word)
                    && (earlier.op != later.op || later.op == Op::Store)
                    && !steps[at..].iter().any(|it| it.covers(earlier.op, word))
            })
        })
    };
    later.words().filter(races).collect()
}

/// Only its last step may race, so that no race hides another.
fn generate(seed: u64) -> Vec<Step> {
    let (mut random, mut steps) = (Rng::with_seed(seed), Vec::new());
    let length = random.usize(4..24);
    while steps.len() < length {
        steps.push(random_step(&mut random));
        if !racing_words(&steps).is_empty() {
            if seed % 2 == 1 && steps.len() > length / 2 {
                break;
            }
            steps.pop();
        }
    }
    steps
}

fn run(gpu: &Gpu, (program, plan, buffers): (Program, Buffer, &[Buffer]), steps: &[Step]) {
    let record = |step: &Step| match *step {
        Step::Dispatch { span, is_by_address } => {
            let address = gpu.address(buffers[span.element as usize]);
            let [op, first, count, stride, element] = span.fields();
            let [low, high] = [address as u32, (address >> 32) as u32];
            [low, high, op, first, count, stride, element, is_by_address.into()]
        }
        _ => [0; 8],
    };
    gpu.write(plan, &steps.iter().flat_map(record).collect::<Vec<_>>());

    let mut cmd = gpu.begin();
    for (index, step) in (0_u32..).zip(steps) {
        match *step {
            Step::Dispatch { .. } => {
                cmd.bind(program);
                cmd.push(program, 0, &index.to_ne_bytes());
                // SAFETY: the command buffer is recording, and a pipeline is bound.
                unsafe { gpu.cmd_dispatch(cmd.raw, WORDS / 8 / 64, 1, 1) };
            }
            Step::Fill(span) => cmd.fill(span.of_buffers(buffers)),
            Step::Barrier(None) => cmd.barrier(EVERYTHING, EVERYTHING),
            Step::Barrier(Some(span)) => {
                cmd.buffer_barrier(span.of_buffers(buffers), EVERYTHING, EVERYTHING)
            }
            Step::Order => cmd.barrier(EVERYTHING.execution(), EVERYTHING.execution()),
            Step::Submit { is_waited_for } => {
                let fence = std::mem::replace(&mut cmd, gpu.begin()).submit();
                if is_waited_for {
                    gpu.wait(fence);
                }
            }
        }
    }
    cmd.run();
}

fn seeds() -> Range<u64> {
    let given = std::env::var("SYNCVAL_MODEL_SEEDS").ok().and_then(|text| {
        let (first, end) = text.split_once("..")?;
        Some(first.parse().ok()?..end.parse().ok()?)
    });
    given.unwrap_or(0..150)
}

#[test]
fn the_verdicts_are_the_models() {
    let setup = indexing().config(crate::config().repeats(true));
    setup.run(Mode::Background, |gpu| {
        let desc = BufferDesc { size: u64::from(WORDS) * 4, ..Default::default() };
        let buffers = ["0", "1", "2"].map(|name| gpu.buffer_with(name, desc));
        let [plan, sink] = gpu.buffers(["plan", "sink"]);
        let bindings = [Binding::array(Type::STORAGE_BUFFER, buffers), storage(plan), storage(sink)];
        let program = gpu.compute(shader!("footprints/planned.comp"), &bindings);

        let mut racy = 0;
        for seed in seeds() {
            let steps = generate(seed);
            run(gpu, (program, plan, &buffers), &steps);
            let (expected, hazards) = (racing_words(&steps), gpu.take_hazards());
            let buffer = steps.last().and_then(Step::touches).map(|it| it.element.to_string());
            let agrees = match &hazards[..] {
                [] => expected.is_empty(),
                [only] if only.is_error() && only.resource().name == buffer => matches!(
                    only.range(),
                    ResourceRange::Bytes(all) if all.clone().all(|it| expected.contains(&(it as u32 / 4)))
                ),
                _ => false,
            };
            let found: Vec<_> = hazards.iter().map(Hazard::to_string).collect();
            assert!(agrees, "seed {seed}: {steps:#?}\nraces on {expected:?}\n{}", found.join("\n"));
            racy += hazards.len();
        }
        assert!(racy > seeds().count() / 5, "only {racy} programs race");
    });
}
