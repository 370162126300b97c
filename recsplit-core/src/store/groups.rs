//! Strings that are grouped by length, and so need no offsets.

use super::compare::same;
use crate::format::group::Group;

#[derive(Clone, Copy, Debug)]
pub struct Groups<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) groups: &'a [Group],
}

impl<'a> Groups<'a> {
    #[inline(always)]
    pub const fn new(bytes: &'a [u8], groups: &'a [Group]) -> Self {
        Self { bytes, groups }
    }

    /// [`group`](Self::group) for the compiler to run.
    pub(crate) const fn group_in_constant(&self, len: usize) -> Option<(usize, &'a Group, u32)> {
        let mut number = 0;
        while number + 1 < self.groups.len() {
            let group = &self.groups[number];
            if group.len as u64 == len as u64 {
                return Some((number, group, self.groups[number + 1].first - group.first));
            }
            number += 1;
        }
        None
    }

    /// The number of the group with this length, that group, and its count of strings.
    #[inline(always)]
    pub(crate) fn group(&self, len: usize) -> Option<(usize, &'a Group, u32)> {
        let len = u32::try_from(len).ok()?;
        // Most tables have every length from their least on, and no group is later than that would put it.
        let mut number =
            (len.checked_sub(self.groups.first()?.len)? as usize).min(self.groups.len().checked_sub(2)?);
        if !cfg!(target_pointer_width = "64") {
            while self.groups.get(number)?.len > len {
                number = number.checked_sub(1)?;
            }
        } else if self.groups[number].len > len {
            number = self.groups[..number].partition_point(|group| group.len < len);
        }
        match self.groups.get(number..)? {
            [group, next, ..] if group.len == len => {
                Some((number, group, next.first.wrapping_sub(group.first)))
            }
            _ => None,
        }
    }

    /// Whether `key` is the string at `place` in its group.
    #[inline(always)]
    pub(crate) fn holds<const FOLD: bool>(&self, group: &Group, place: u32, key: &[u8]) -> bool {
        let start = place.wrapping_mul(group.len).wrapping_add(group.start) as usize;
        self.bytes
            .get(start..)
            .and_then(|rest| rest.get(..key.len()))
            .is_some_and(|stored| same::<FOLD>(stored, key))
    }
}
