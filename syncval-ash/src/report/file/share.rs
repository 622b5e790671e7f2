//! One writer's items in a report file: where they stand, and bringing them up to date.

use std::io;

use serde_json::{Value, json};

use super::layout::{Form, PerList, totals_of};
use super::parsed;
use super::sheet::{Place, Sheet};
use crate::report::json::List;
use crate::report::ledger::Tally;

/// How many bytes of items are spelled out before they are written, which bounds the memory taken.
const BATCH_BYTES: usize = 1 << 20;
/// Enough for the counts in an item to grow.
const PADDING: u64 = 40;

/// What a writer has to say.
pub(in crate::report) trait Section {
    fn totals(&self) -> Tally;
    /// False if only new items are to be written, and changed ones left as they are.
    fn has_details(&self) -> bool;
    fn is_finished(&self) -> bool;
    /// `None` leaves the list as it is.
    fn len(&self, list: List) -> Option<usize>;
    /// Differs whenever the item does.
    fn revision(&self, list: List, index: usize) -> u64;
    fn item(&self, list: List, index: usize) -> Value;
}

pub(super) struct Share {
    writer: String,
    edition: String,
    totals: Tally,
    slots: PerList<Vec<Slot>>,
}

struct Slot {
    place: Place,
    /// `None` if it is not known which item stands there.
    revision: Option<u64>,
}

struct Change {
    list: List,
    index: usize,
    text: String,
    /// An item that ranks before it has moved to the end of the list, so it must too.
    follows_move: bool,
}

impl Share {
    pub(super) fn empty(sheet: &Sheet, writer: &str) -> Self {
        let (writer, edition) = (writer.into(), sheet.header.edition.clone());
        Self { writer, edition, totals: Tally::default(), slots: PerList::default() }
    }

    /// Looks for a writer's items, after another has laid the file out anew.
    pub(super) fn find(sheet: &mut Sheet, writer: &str) -> io::Result<Self> {
        let mut share = Self::empty(sheet, writer);
        for list in sheet.form.lists() {
            let text = sheet.read(list)?;
            for item in parsed::items(list, &text).into_iter().filter(|it| it.owner == writer) {
                if list == List::Writers {
                    share.totals = totals_of(&item.value());
                }
                share.slots[list].push(Slot { place: item.place, revision: None });
            }
        }
        Ok(share)
    }

    /// Whether the items still stand where they did.
    pub(super) fn is_of(&self, sheet: &Sheet) -> bool {
        self.edition == sheet.header.edition
    }

    pub(super) fn update(&mut self, mut sheet: Sheet, section: &impl Section) -> io::Result<()> {
        let (path, form) = (sheet.path.clone(), sheet.form);
        let mut stale = self.stale(form, section).into_iter().peekable();
        let mut has_moved = false;
        loop {
            let (mut changes, mut bytes) = (Vec::new(), 0);
            while let Some((list, index)) = stale.next_if(|_| bytes < BATCH_BYTES) {
                let mut item = section.item(list, index);
                item[list.owner_field()] = json!(self.writer);
                let text = form.spell(&item);
                bytes += text.len();
                let follows_move = list.is_ranked() && has_moved;
                let change = Change { list, index, text, follows_move };
                has_moved |= list.is_ranked() && self.new_size(&change).is_some();
                changes.push(change);
            }
            self.apply(sheet, section, &changes)?;
            if stale.peek().is_none() {
                return Ok(());
            }
            sheet = Sheet::open(&path, form).ok_or(io::ErrorKind::InvalidData)?;
        }
    }

    /// The items to write. The writer's own entry is last, since it may say that all are there.
    fn stale(&self, form: Form, section: &impl Section) -> Vec<(List, usize)> {
        let mut stale = Vec::new();
        for list in form.lists().filter(|&list| list != List::Writers) {
            let is_stale = |&index: &usize| {
                let saved = self.slots[list].get(index).and_then(|slot| slot.revision);
                saved.is_none_or(|it| section.has_details() && it != section.revision(list, index))
            };
            let all = 0..section.len(list).unwrap_or(0);
            match list.is_ranked() {
                true => stale.extend(all.skip_while(|it| !is_stale(it)).map(|it| (list, it))),
                false => stale.extend(all.filter(is_stale).map(|index| (list, index))),
            }
        }
        stale.push((List::Writers, 0));
        stale
    }

    fn apply(
        &mut self,
        sheet: Sheet,
        section: &impl Section,
        changes: &[Change],
    ) -> io::Result<()> {
        let mut extra = PerList::<u64>::default();
        for change in changes {
            extra[change.list] += self.new_size(change).map_or(0, |size| size + 1);
        }
        let (form, totals) =
            (sheet.form, sheet.header.totals.exchange(self.totals, section.totals()));
        self.totals = section.totals();
        let mut editor = sheet.edit(&self.writer, totals, &extra)?;
        for list in form.lists() {
            let slots = &mut self.slots[list];
            let kept = section.len(list).map_or(slots.len(), |len| len.min(slots.len()));
            slots.drain(kept..).rev().try_for_each(|slot| editor.remove(list, slot.place))?;
        }
        for change @ &Change { list, index, ref text, .. } in changes {
            let revision = Some(section.revision(list, index));
            let (new_size, slots) = (self.new_size(change), &mut self.slots[list]);
            match new_size {
                None => {
                    editor.replace(list, &slots[index].place, text)?;
                    slots[index].revision = revision;
                }
                Some(size) if index < slots.len() => {
                    editor.remove(list, slots[index].place.clone())?;
                    slots[index] = Slot { place: editor.append(list, text, size)?, revision };
                }
                Some(size) => {
                    slots.push(Slot { place: editor.append(list, text, size)?, revision })
                }
            }
        }
        editor.publish()
    }

    /// The size of the new place that an item needs, unless it fits the one that it has.
    fn new_size(&self, change: &Change) -> Option<u64> {
        let length = change.text.len() as u64;
        match self.slots[change.list].get(change.index) {
            None => Some(length + PADDING),
            Some(Slot { place, .. })
                if length <= place.end - place.start && !change.follows_move =>
            {
                None
            }
            // What has grown will grow again, and each move leaves a hole.
            Some(_) => Some(length + length / 4 + PADDING),
        }
    }
}
