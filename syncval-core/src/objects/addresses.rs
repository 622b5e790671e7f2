//! The buffers under the device addresses that a shader was seen to use.

use std::ops::Range;

use super::{Backing, Buffer, Objects};
use crate::base::{encloses, sized};

impl Buffer {
    /// Empty until the app asks for its address.
    pub fn addresses(&self) -> Range<u64> {
        sized(self.address, if self.address == 0 { 0 } else { self.size })
    }
}

impl Objects {
    fn buffers_at(&self, addresses: Range<u64>) -> impl Iterator<Item = &Buffer> {
        let found = self.addresses.meeting((), addresses).filter_map(|(_, id)| self.buffer(id));
        found.filter(|buffer| !matches!(buffer.backing, Backing::Unbound))
    }

    /// Of several, the largest, which mostly outlives those that are placed inside it.
    pub fn buffer_at(&self, address: u64) -> Option<&Buffer> {
        self.buffers_at(sized(address, 1)).max_by_key(|buffer| (buffer.size, buffer.created))
    }

    pub fn last_buffer_in(&self, addresses: Range<u64>) -> Option<&Buffer> {
        self.buffers_at(addresses).max_by_key(|buffer| buffer.addresses().end)
    }

    /// Cuts sorted `ranges` at the ends of buffers. Shows `each` every part, with its buffer if any.
    pub fn split_addresses<'a>(
        &'a self,
        ranges: &[Range<u64>],
        mut each: impl FnMut(Option<&'a Buffer>, Range<u64>),
    ) {
        let mut latest: Option<&Buffer> = None;
        for Range { mut start, end } in ranges.iter().cloned() {
            while start < end {
                latest = latest.filter(|it| it.addresses().contains(&start));
                latest = latest.or_else(|| self.buffer_at(start));
                let limit = match latest {
                    Some(buffer) => Some(buffer.addresses().end),
                    None => self.buffers_at(start..end).map(|next| next.address).min(),
                };
                let part = start..limit.map_or(end, |limit| limit.min(end));
                start = part.end;
                each(latest, part);
            }
        }
    }

    /// Whether the addresses of some `bytes` of `buffer` stay valid without it. An address that
    /// several buffers have belongs to whichever makes its use valid.
    pub fn has_other_buffer_at(&self, buffer: &Buffer, bytes: Range<u64>) -> bool {
        let addresses = sized(buffer.address.saturating_add(bytes.start), bytes.end - bytes.start);
        let mut others = self.buffers_at(addresses.clone()).filter(|it| it.id != buffer.id);
        others.any(|other| encloses(&other.addresses(), &addresses))
    }
}
