//! A table's strings, by their number.

use super::{Blob, Column};
use crate::format::group::Group;
use core::ops::Range;

#[derive(Clone, Copy, Debug)]
pub enum Places {
    /// String `i` lies between offsets `i` and `i + 1`.
    Offsets(Column<'static>),
    Groups(&'static [Group]),
}

#[derive(Clone, Copy, Debug)]
pub struct Strings {
    pub(crate) blob: Blob,
    pub(crate) places: Places,
}

/// The group of the last string that was read, where the next most likely is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cursor(usize);

impl Strings {
    #[inline(always)]
    pub const fn in_pool(blob: Blob, offsets: Column<'static>) -> Self {
        Self { blob, places: Places::Offsets(offsets) }
    }

    #[inline(always)]
    pub const fn in_groups(blob: Blob, groups: &'static [Group]) -> Self {
        Self { blob, places: Places::Groups(groups) }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn text(&self, number: usize) -> &'static str {
        self.text_near(number, &mut Cursor::default())
    }

    #[inline(always)]
    pub(crate) fn text_near(&self, number: usize, cursor: &mut Cursor) -> &'static str {
        self.blob.text_in(self.range(number, cursor))
    }

    #[inline(always)]
    pub(crate) fn bytes_near(&self, number: usize, cursor: &mut Cursor) -> &'static [u8] {
        self.blob.bytes_in(self.range(number, cursor))
    }

    #[inline(always)]
    fn range(&self, number: usize, Cursor(at): &mut Cursor) -> Range<usize> {
        let groups = match self.places {
            Places::Offsets(offsets) => return offsets.range(number),
            Places::Groups(groups) => groups,
        };
        let number = number as u32;
        if !matches!(groups.get(*at..), Some([group, next, ..]) if group.first <= number && number < next.first)
        {
            *at = group_of(groups, number);
        }
        groups.get(*at).map_or(0..0, |group| {
            let start = number.wrapping_sub(group.first).wrapping_mul(group.len).wrapping_add(group.start);
            start as usize..start.wrapping_add(group.len) as usize
        })
    }
}

fn group_of(groups: &[Group], number: u32) -> usize {
    groups.partition_point(|group| group.first <= number).saturating_sub(1)
}
