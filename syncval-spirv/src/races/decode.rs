//! Turns a recording into the judge's log, and that log's events back into the shader's terms.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use syncval_races::{Event, EventId, Invocation, InvocationId, Log, Place, Scope, Site, SiteId};

use super::align::align;
use super::format::{BEGIN, ELEMENT_BITS, FIELDS, Recording, UNEQUAL, field};
use super::program::{Home, Logged, Operand, Program, Variable};
use crate::footprint::{Descriptor, SourceLine};

/// What a command could reach when it ran. Only this can tell that two bindings are one buffer.
pub trait Memory {
    /// `None` if the descriptor is null, or is not known.
    fn descriptor(&mut self, descriptor: Descriptor) -> Option<Bound>;

    /// The buffer that holds an address, and the address of its start.
    fn address(&mut self, address: u64) -> Option<(Bound, u64)>;
}

/// What a descriptor refers to. Whatever lies outside it is out of bounds, and touches nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bound {
    /// Part of a buffer.
    Bytes {
        /// Any number that tells the memory behind it from other memory.
        memory: u64,
        /// Where it lies in that memory.
        range: Range<u64>,
        /// The size of a texel, if it is a texel buffer.
        texel_bytes: u32,
    },
    /// One level of an image.
    Texels {
        /// Any number that tells this level of this image from all others.
        level: u64,
        /// Its width and height.
        size: [u32; 2],
        /// Its layers or slices.
        layers: Range<u32>,
    },
}

/// A recording, ready to be judged.
#[derive(Debug)]
pub struct Decoded {
    recording: Arc<Recording>,
    log: Log,
    /// For each event, its record, and which of the instruction's spans it is.
    origins: Vec<(u32, u8)>,
    /// For each slot whose workgroup was seen, that workgroup's id.
    workgroups: FxHashMap<u32, [u32; 3]>,
}

/// One side of a race.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Side {
    /// What the instruction does.
    pub site: Site,
    /// Its place among the shader's logged instructions.
    pub number: SiteId,
    /// Where it is, if the module has debug information.
    pub line: Option<SourceLine>,
    /// The variable's name, and its block member's, if the module has names.
    pub variable: Option<String>,
    /// The same with the path to the part where the two meet, such as `tile[3][5]`.
    pub element: Option<String>,
    /// That part.
    pub reached: Reached,
    /// The workgroup's id.
    pub workgroup: [u32; 3],
    /// The local invocation id.
    pub local: [u32; 3],
    /// The subgroup's id within the workgroup.
    pub subgroup: u32,
}

/// Where two accesses meet, as one of them came there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reached {
    /// Bytes of a variable in workgroup memory.
    Workgroup(Range<u64>),
    /// Bytes from the start of a buffer's bound range.
    Bytes(Descriptor, Range<u64>),
    /// A texel of an image view or a buffer view.
    Texel(Descriptor, [u32; 3]),
    /// Device addresses.
    Addresses(Range<u64>),
}

/// One record, with its constant fields filled in.
struct Record<'p> {
    logged: &'p Logged,
    variable: Option<&'p Variable>,
    fields: [u32; FIELDS],
}

impl Record<'_> {
    fn descriptor(&self) -> Option<Descriptor> {
        let Home::Binding { set, binding, .. } = self.variable?.home else { return None };
        Some(Descriptor::new(set, binding, self.fields[field::BASE] & ((1 << ELEMENT_BITS) - 1)))
    }

    /// The bytes of one span, from the start of the variable, or as addresses.
    fn bytes(&self, span: u8) -> Option<Range<u64>> {
        let position = u64::from(self.fields[field::POSITION]);
        let (spans, start) = match &self.logged.operand {
            Operand::Bytes(spans) => (spans, position),
            Operand::Address(spans, _) => {
                (spans, u64::from(self.fields[field::BASE]) << 32 | position)
            }
            Operand::None | Operand::Texel => return None,
        };
        let span = spans.get(usize::from(span))?;
        Some(start.checked_add(span.start)?..start.checked_add(span.end)?)
    }

    fn spans(&self) -> u8 {
        match &self.logged.operand {
            Operand::Bytes(spans) | Operand::Address(spans, _) => spans.len() as u8,
            Operand::None | Operand::Texel => 1,
        }
    }

    fn texel(&self) -> [u32; 3] {
        [
            self.fields[field::POSITION],
            self.fields[field::ROW] & 0xFFFF,
            self.fields[field::ROW] >> 16,
        ]
    }
}

/// Numbers the regions of a log, and remembers what [`Memory`] has said.
struct Regions<'a, M> {
    memory: &'a mut M,
    /// Those below this are in workgroup memory.
    first: u32,
    numbers: FxHashMap<(bool, u64), u32>,
    descriptors: FxHashMap<Descriptor, Option<(u32, Bound)>>,
    /// The buffer that the last address was in.
    buffer: Option<(u32, Bound, Range<u64>)>,
}

impl<M: Memory> Regions<'_, M> {
    fn number(&mut self, bound: &Bound) -> u32 {
        let key = match *bound {
            Bound::Bytes { memory, .. } => (false, memory),
            Bound::Texels { level, .. } => (true, level),
        };
        let next = self.first + self.numbers.len() as u32;
        *self.numbers.entry(key).or_insert(next)
    }

    fn descriptor(&mut self, descriptor: Descriptor) -> Option<&(u32, Bound)> {
        if !self.descriptors.contains_key(&descriptor) {
            let bound = self.memory.descriptor(descriptor).map(|it| (self.number(&it), it));
            self.descriptors.insert(descriptor, bound);
        }
        self.descriptors[&descriptor].as_ref()
    }

    fn address(&mut self, bytes: Range<u64>) -> Option<Place> {
        if !self.buffer.as_ref().is_some_and(|(.., held)| held.contains(&bytes.start)) {
            let (bound, start) = self.memory.address(bytes.start)?;
            let Bound::Bytes { range, .. } = &bound else { return None };
            let held = start..start.saturating_add(range.end.saturating_sub(range.start));
            self.buffer = Some((self.number(&bound), bound, held));
        }
        let (region, bound, held) = self.buffer.as_ref()?;
        within(*region, bound, bytes.start.checked_sub(held.start)?..bytes.end - held.start)
    }

    fn place(&mut self, record: &Record<'_>, span: u8, slot: u32) -> Option<Place> {
        match (&record.logged.operand, record.variable.map(|variable| variable.home)) {
            (Operand::None, _) => None,
            (Operand::Address(..), _) => self.address(record.bytes(span)?),
            (Operand::Bytes(_), Some(Home::Workgroup { region, size })) => {
                let Range { start, end } = record.bytes(span).filter(|bytes| bytes.end <= size)?;
                Some(Place::new(region, u64::from(slot) << 32 | start, (end - start) as u32))
            }
            (Operand::Bytes(_), _) => {
                let (region, bound) = self.descriptor(record.descriptor()?)?;
                within(*region, bound, record.bytes(span)?)
            }
            (Operand::Texel, _) => {
                let [x, y, z] = record.texel().map(u64::from);
                match self.descriptor(record.descriptor()?)? {
                    (region, bound @ Bound::Bytes { texel_bytes, .. }) => {
                        let size = u64::from(*texel_bytes);
                        within(*region, bound, x * size..(x + 1) * size)
                    }
                    (region, Bound::Texels { size: [width, height], layers, .. }) => {
                        let z = z + u64::from(layers.start);
                        (x < (*width).into() && y < (*height).into() && z < layers.end.into())
                            .then(|| Place::new(*region, z << 48 | y << 32 | x, 1))
                    }
                }
            }
        }
    }
}

/// `None` for an access that is partly out of bounds, as robustness may drop all of it.
fn within(region: u32, bound: &Bound, bytes: Range<u64>) -> Option<Place> {
    let Bound::Bytes { range, .. } = bound else { return None };
    (range.start.checked_add(bytes.end)? <= range.end)
        .then(|| Place::new(region, range.start + bytes.start, (bytes.end - bytes.start) as u32))
}

impl Recording {
    fn record(&self, index: u32) -> Option<Record<'_>> {
        let [tag, written @ ..] = self.records[index as usize];
        let logged = self.program.instructions.get((tag >> 16) as usize)?;
        let fields: [_; FIELDS] = std::array::from_fn(|at| logged.known[at].unwrap_or(written[at]));
        let variable = (fields[field::BASE] >> ELEMENT_BITS).checked_sub(1);
        let variable = variable.filter(|_| !matches!(logged.operand, Operand::Address(..)));
        let variable = variable.and_then(|index| self.program.variables.get(index as usize));
        Some(Record { logged, variable, fields })
    }

    /// `None` if it is not the log of one run of its shader, as when the app has written over it.
    pub fn decode(self: &Arc<Self>, memory: &mut impl Memory) -> Option<Decoded> {
        let mut decoded = Decoded {
            recording: self.clone(),
            log: Log::new(self.program.model),
            origins: Vec::with_capacity(self.records.len()),
            workgroups: FxHashMap::default(),
        };
        decoded.log.sites = self.program.instructions.iter().map(|logged| logged.site).collect();
        decoded.log.sampled = self.workgroups > self.quota.workgroups;
        let late = decoded.read_invocations()?;
        decoded.read_events(memory, late)?;
        if let Some(order) = align(&decoded.log, self.is_cut_short) {
            decoded.log.events = order.iter().map(|&at| decoded.log.events[at]).collect();
            decoded.origins = order.iter().map(|&at| decoded.origins[at]).collect();
        }
        Some(decoded)
    }
}

impl Decoded {
    /// Gives the invocations of the workgroup that joined late, in the order that they did.
    fn read_invocations(&mut self) -> Option<Vec<InvocationId>> {
        let Recording { program, quota, records, .. } = &*self.recording;
        let (mut invocations, mut late) = (Vec::new(), Vec::new());
        for &[tag, subgroup, x, y, z] in records.iter().filter(|record| record[0] >> 16 == BEGIN) {
            let (number, slot) = (tag as u16, (tag & 0xFFFF) / program.invocations());
            invocations.resize(invocations.len().max(usize::from(number) + 1), None);
            let twin = invocations[usize::from(number)].replace(Invocation::new(slot, subgroup));
            if twin.is_some() || *self.workgroups.entry(slot).or_insert([x, y, z]) != [x, y, z] {
                return None;
            }
            late.extend((slot == quota.workgroups).then_some(InvocationId(number)));
        }
        let absent = Invocation::new(u32::MAX, 0);
        self.log.invocations = invocations.into_iter().map(|it| it.unwrap_or(absent)).collect();
        Some(late)
    }

    fn read_events(&mut self, memory: &mut impl Memory, mut late: Vec<InvocationId>) -> Option<()> {
        let (recording, first) =
            (&*self.recording, self.recording.program.variables.len() as u32 + 2);
        let (numbers, descriptors) = Default::default();
        let mut regions = Regions { memory, first, numbers, descriptors, buffer: None };
        let mut latest: Vec<Option<usize>> = vec![None; self.log.invocations.len()];
        self.log.events.reserve(recording.records.len());
        for (index, &[tag, ..]) in (0..).zip(&recording.records) {
            let (who, site) = (InvocationId(tag as u16), SiteId((tag >> 16) as u16));
            let slot = self.log.invocations.get(usize::from(who.0))?.workgroup;
            let latest = &mut latest[usize::from(who.0)];
            match tag >> 16 {
                _ if slot == u32::MAX => return None,
                BEGIN => continue,
                UNEQUAL => {
                    let event = &mut self.log.events[latest.take()?];
                    event.site.0 += 1;
                    self.log.sites.get(usize::from(event.site.0))?;
                    continue;
                }
                _ => *latest = Some(self.log.events.len()),
            }
            let record = recording.record(index)?;
            for span in 0..record.spans() {
                let place = regions.place(&record, span, slot).unwrap_or_default();
                let mut event = Event::new(who, site, place);
                // What was stored unseen is taken to differ from all else.
                let is_seen = record.logged.known[field::VALUE].is_none();
                event.value =
                    if is_seen { record.fields[field::VALUE] } else { !index ^ 0x5555_5555 };
                self.log.events.push(event);
                self.origins.push((index, span));
            }
            // Those who follow the leader of a late workgroup were at this barrier too.
            if record.logged.site.control == Some(Scope::Workgroup) && late.first() == Some(&who) {
                for follower in late.drain(..).skip(1) {
                    self.log.events.push(Event::new(follower, site, Place::default()));
                    self.origins.push((index, 0));
                }
            }
        }
        Some(())
    }

    /// What the judge takes.
    pub fn log(&self) -> &Log {
        &self.log
    }

    /// The shader that wrote it.
    pub fn program(&self) -> &Arc<Program> {
        &self.recording.program
    }

    /// The two accesses of a race. `None` if they are not two that overlap.
    pub fn sides(&self, events: [EventId; 2]) -> Option<[Side; 2]> {
        let [a, b] = events.map(|id| self.log.event(id).place);
        let end = |place: Place| place.start + u64::from(place.size);
        let met = Some(a.start.max(b.start)..end(a).min(end(b))).filter(|met| !met.is_empty())?;
        Some([self.side(events[0], &met)?, self.side(events[1], &met)?])
    }

    fn side(&self, id: EventId, met: &Range<u64>) -> Option<Side> {
        let (event, (index, span)) = (self.log.event(id), self.origins[id.0 as usize]);
        let record = self.recording.record(index)?;
        let bytes = record.bytes(span).map(|own| {
            let start = own.start + (met.start - event.place.start);
            start..start + (met.end - met.start)
        });
        let reached = match (&record.logged.operand, record.descriptor()) {
            (Operand::Address(..), _) => Reached::Addresses(bytes.clone()?),
            (Operand::Texel, descriptor) => Reached::Texel(descriptor?, record.texel()),
            (Operand::Bytes(_), Some(descriptor)) => Reached::Bytes(descriptor, bytes.clone()?),
            (Operand::Bytes(_), None) => Reached::Workgroup(bytes.clone()?),
            (Operand::None, _) => return None,
        };
        let element = match &record.logged.operand {
            Operand::Address(_, name) => name.as_deref().map(String::from),
            _ => record.variable.and_then(|variable| spell(variable, &record, bytes)),
        };
        let variable = element.as_deref().map(without_indices);

        let program = &self.recording.program;
        let Invocation { workgroup: slot, subgroup, .. } =
            self.log.invocations[usize::from(event.invocation.0)];
        let (local, [width, height, _]) =
            (u32::from(event.invocation.0) % program.invocations(), program.workgroup_size);
        Some(Side {
            site: self.log.sites[usize::from(event.site.0)],
            number: event.site,
            line: record.logged.line.clone(),
            variable,
            element,
            reached,
            workgroup: *self.workgroups.get(&slot)?,
            local: [local % width, local / width % height, local / width / height],
            subgroup,
        })
    }
}

/// `None` if neither the variable nor the member has a name.
fn spell(variable: &Variable, record: &Record<'_>, bytes: Option<Range<u64>>) -> Option<String> {
    let mut name = variable.name.as_ref().map_or(String::new(), Arc::to_string);
    if let (Home::Binding { is_array: true, .. }, Some(descriptor)) =
        (variable.home, record.descriptor())
    {
        name += &format!("[{}]", descriptor.element);
    }
    bytes.into_iter().for_each(|bytes| variable.shape.spell(bytes, &mut name));
    (!name.is_empty() && !name.starts_with(['[', '.'])).then_some(name)
}

/// `data.cells` of `data[2].cells[7].x`: as far as the path is the same for all invocations.
fn without_indices(element: &str) -> String {
    let mut names = element.split('.').map(|part| part.split('[').next().unwrap_or(part));
    let is_component = |name: &&str| matches!(*name, "x" | "y" | "z" | "w");
    let (first, second) = (names.next(), names.next().filter(|name| !is_component(name)));
    first.into_iter().chain(second).collect::<Vec<_>>().join(".")
}
