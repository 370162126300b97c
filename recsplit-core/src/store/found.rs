//! The result of a lookup.

use crate::format::hint::{cold_path, select_unpredictable};

/// The only entry that a key can be, and whether it is.
///
/// With the two apart, the load of a value does not wait for the comparison of the key. Released files have
/// functions that make one, so its fields never change.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub entry: usize,
    pub hit: bool,
}

impl Found {
    pub const MISS: Self = Self { entry: 0, hit: false };

    /// The entry, or for a miss a number that no table has.
    #[inline(always)]
    pub fn number(self) -> usize {
        select_unpredictable(self.hit, self.entry, usize::MAX)
    }

    /// [`pick`](Self::pick) for a lookup that is inlined, and whose entry is always in range.
    #[inline(always)]
    pub(crate) fn pick_in_range<T>(self, items: &[T]) -> Option<&T> {
        let Some(item) = items.get(self.entry) else {
            cold_path();
            return None;
        };
        select_unpredictable(self.hit, Some(item), None)
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) fn pick<T>(self, items: &[T]) -> Option<&T> {
        // LLVM merges `items.get` with the choice and then branches on both, which triples the time
        // of a lookup when half the keys miss.
        let take = self.hit & (self.entry < items.len());
        let item = select_unpredictable(take, items.as_ptr().wrapping_add(self.entry), core::ptr::null());
        // SAFETY: `item` is null, or else points to an element of `items`.
        unsafe { item.as_ref() }
    }
}
