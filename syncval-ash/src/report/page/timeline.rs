//! A timeline as the compact JSON that `device.js` reads.
//!
//! The report holds it as one string, so that other writers pass it on without parsing it.

use std::collections::BTreeMap;
use std::fmt::{self, Write};
use std::hash::Hash;
use std::panic::Location;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;
use serde_json::json;
use syncval_core::hazard::{Masks, Names, Object};
use syncval_core::input::{BacktraceId, Barrier, BarrierTarget, Site};
use syncval_core::timeline::{Kind, Step, TAGS_PER_COMMAND, Timeline, Use};

use crate::backtraces::Tracing;

/// Numbers values in the order that they are first seen.
struct Numbering<T> {
    numbers: FxHashMap<T, usize>,
    values: Vec<T>,
}

impl<T: Copy + Eq + Hash> Numbering<T> {
    fn new() -> Self {
        Self { numbers: FxHashMap::default(), values: Vec::new() }
    }

    fn of(&mut self, value: T) -> usize {
        *self.numbers.entry(value).or_insert_with(|| {
            self.values.push(value);
            self.values.len() - 1
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Text<'a> {
    Plain(&'a str),
    Place(&'static Location<'static>),
    /// The first line in a stack.
    Stack(BacktraceId),
    /// What a barrier orders, and the layouts of its transition.
    Barrier(Masks, Option<[vk::ImageLayout; 2]>),
}

impl Text<'_> {
    fn place(site: &Site) -> Self {
        let stack = site.backtrace.map(Self::Stack);
        site.location.map(Self::Place).or(stack).unwrap_or(Self::Plain(""))
    }

    fn barrier(barrier: &Barrier) -> Self {
        let layouts = match barrier.target {
            BarrierTarget::Image { old_layout, new_layout, .. } => Some([old_layout, new_layout]),
            BarrierTarget::Global | BarrierTarget::Buffer { .. } => None,
        };
        Self::Barrier(barrier.masks, layouts.filter(|[old, new]| old != new))
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Plain(text) => f.write_str(text),
            Self::Place(place) => write!(f, "{place}"),
            Self::Stack(stack) => {
                let frames = Tracing::Lines.frames()(stack);
                let place = frames.into_iter().find_map(|frame| frame.location);
                place.map_or(Ok(()), |place| write!(f, "{place}"))
            }
            Self::Barrier(masks, layouts) => {
                write!(f, "from {} ({}) to ", Names(masks.src_stages), Names(masks.src_access))?;
                write!(f, "{} ({})", Names(masks.dst_stages), Names(masks.dst_access))?;
                layouts.map_or(Ok(()), |[old, new]| write!(f, ", layout {old:?} to {new:?}"))
            }
        }
    }
}

/// A handle may be used again, so the name is part of what tells two objects apart.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Identity<'a>(&'a Object);

impl Hash for Identity<'_> {
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        (self.0.handle, &self.0.name).hash(hasher);
    }
}

/// An entry is `[order, lane, kind, call, place, label, [[object, how], ..], [[object, masks], ..]]`,
/// where all but the first are indices into `lanes`, `texts` or `objects`. The last list has its
/// barriers, with -1 for the object of a global one. A repeat is `[serial, order, earlier order]`.
pub(in crate::report) fn encode(timeline: &Timeline) -> String {
    let (mut texts, mut objects, mut lanes) =
        (Numbering::new(), Numbering::new(), Numbering::new());
    let none = texts.of(Text::Plain(""));
    lanes.of(vk::Queue::null());
    let mut entries = String::new();
    let mut order = 0;
    for step in timeline.steps_with_barriers() {
        let Some((step, barriers)) = step else {
            // It stands for the orders from the next command's on.
            let gap = texts.of(Text::Plain("gap"));
            let _ = write!(entries, "[{order},-1,{gap},{none},{none},{none},[],[]],");
            continue;
        };
        let place = texts.of(Text::place(&step.site));
        let [kind, call, label] =
            [kind_name(step.kind), step.site.call.name(), step.label.as_deref().unwrap_or("")]
                .map(|text| texts.of(Text::Plain(text)));
        let uses: Vec<_> = (step.uses.iter())
            .map(|(subject, how)| {
                [objects.of(Identity(subject)), texts.of(Text::Plain(use_name(*how, step)))]
            })
            .collect();
        let barriers: Vec<_> = (barriers.iter())
            .filter_map(|barrier| {
                let object = match subject(barrier) {
                    Some(handle) => {
                        let mut used = step.uses.iter().map(|(object, _)| object);
                        let object = used.find(|it| (it.object_type, it.handle) == handle)?;
                        objects.of(Identity(object)) as isize
                    }
                    None => -1,
                };
                Some([object, texts.of(Text::barrier(barrier)) as isize])
            })
            .collect();
        let (at, lane) = (step.order, lanes.of(step.queue));
        let _ =
            write!(entries, "[{at},{lane},{kind},{call},{place},{label},{uses:?},{barriers:?}],");
        order = step.order + TAGS_PER_COMMAND;
    }

    let texts = texts.values.iter().map(Text::to_string);
    let lanes = lanes.values.iter().map(|&queue| match timeline.queue(queue) {
        Some(Object { name: Some(name), .. }) => format!("queue\n{name}"),
        Some(_) => format!("queue\n{:#x}", queue.as_raw()),
        None => "host".into(),
    });
    let objects = objects
        .values
        .iter()
        .map(|Identity(it)| json!([it.kind(), format!("{:#x}", it.handle), it.name]));
    let repeats = timeline.repeats().map(|it| json!([it.serial.0, it.current, it.prior]));
    format!(
        r#"{{"texts":{},"lanes":{},"objects":{},"repeats":{},"links":{:?},"entries":[{}]}}"#,
        serde_json::Value::from_iter(texts),
        serde_json::Value::from_iter(lanes),
        serde_json::Value::from_iter(objects),
        serde_json::Value::from_iter(repeats),
        links(timeline),
        entries.trim_end_matches(',')
    )
}

/// `None` for a global barrier.
fn subject(barrier: &Barrier) -> Option<(vk::ObjectType, u64)> {
    match barrier.target {
        BarrierTarget::Global => None,
        BarrierTarget::Buffer { buffer, .. } => Some((vk::Buffer::TYPE, buffer.as_raw())),
        BarrierTarget::Image { image, .. } => Some((vk::Image::TYPE, image.as_raw())),
    }
}

/// Pairs each wait with the latest signal of the lowest value that is enough for it.
fn links(timeline: &Timeline) -> Vec<[usize; 2]> {
    let mut signals = FxHashMap::<_, BTreeMap<u64, usize>>::default();
    let mut links = Vec::new();
    for (index, step) in timeline.steps().enumerate() {
        let Some(step) = step else {
            signals.clear();
            continue;
        };
        let Some((Object { object_type, handle, .. }, _)) = step.uses.first() else { continue };
        let object = (*object_type, *handle);
        match step.kind {
            Kind::Signal(value) => drop(signals.entry(object).or_default().insert(value, index)),
            Kind::Wait(value) => {
                let signal = signals.get(&object).and_then(|values| values.range(value..).next());
                links.extend(signal.map(|(_, &signal)| [signal, index]));
            }
            Kind::Submit | Kind::Command | Kind::Barrier | Kind::BeginPass | Kind::EndPass => {}
        }
    }
    links
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Submit => "submit",
        Kind::Command => "command",
        Kind::Barrier => "barrier",
        Kind::BeginPass => "begin pass",
        Kind::EndPass => "end pass",
        Kind::Signal(_) => "signal",
        Kind::Wait(_) => "wait",
    }
}

fn use_name(how: Use, step: &Step) -> &'static str {
    match (how, step.kind) {
        (Use::Read, _) => "reads",
        (Use::Write, Kind::Barrier | Kind::Wait(_)) => "transitions",
        (Use::Write, _) => "writes",
        (Use::Barrier, _) => "guards",
        (Use::Operand, Kind::Signal(_)) => "signals",
        (Use::Operand, Kind::Wait(_)) => "waits on",
        (Use::Operand, _) => "acts on",
    }
}
