//! Strings end to end, and the two ways to tell where each starts.

use super::Column;
use crate::Buffer;
use crate::format::group::Group;
use crate::keys::Strings;

/// String `i` lies between offsets `i` and `i + 1`.
#[derive(Debug)]
pub struct Pool {
    pub bytes: Buffer<u8>,
    pub offsets: Column,
}

impl Pool {
    pub fn new(strings: Strings) -> Self {
        Self { offsets: Column::up_to(&strings.offsets, strings.bytes.len()), bytes: strings.bytes }
    }

    pub fn in_whole_bytes(strings: Strings) -> Self {
        let width = (usize::BITS - strings.bytes.len().leading_zeros()).max(1).next_multiple_of(u8::BITS);
        Self { offsets: Column::new(&strings.offsets, width), bytes: strings.bytes }
    }

    pub fn strings(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.offsets.len - 1)
            .map(|at| &self.bytes[self.offsets.get(at) as usize..self.offsets.get(at + 1) as usize])
    }

    pub fn size(&self) -> usize {
        self.bytes.len() + self.offsets.size()
    }
}

/// Strings that are sorted by length, and so need no offsets.
#[derive(Debug)]
pub struct Groups {
    pub bytes: Buffer<u8>,
    /// With the one that ends them.
    pub groups: Buffer<Group>,
}

impl Groups {
    /// Puts so many zeros before and after the strings.
    pub(crate) fn new(strings: &Strings, mut groups: Buffer<Group>, [before, after]: [usize; 2]) -> Self {
        let mut bytes = Buffer::zeros(before);
        bytes.extend_from_slice(&strings.bytes);
        bytes.extend_to(bytes.len() + after, 0);
        groups.iter_mut().for_each(|group| group.start += before as u32);
        Self { bytes, groups }
    }

    pub fn size(&self) -> usize {
        self.bytes.len() + size_of_val(&self.groups[..])
    }
}
