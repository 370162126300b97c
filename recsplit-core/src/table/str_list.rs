//! `StrList`.

use core::hash::{Hash, Hasher};
use core::{fmt, iter::FusedIterator, ops::Range};

/// A list of strings, as a packed table gives it. It is a view of the table's bytes, and cheap to copy.
///
/// A packed list of numbers or `char`s is a plain slice. A slice of strings would take two words and a relocation for each.
#[derive(Clone, Copy)]
pub struct StrList {
    /// Gives a string of any of the table's lists.
    item: fn(usize) -> &'static str,
    start: u32,
    len: u32,
}

/// The `len` strings from `start` on.
#[inline(always)]
pub const fn new(item: fn(usize) -> &'static str, start: u32, len: u32) -> StrList {
    StrList { item, start, len }
}

impl StrList {
    /// The number of strings.
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len as usize
    }

    /// Whether there are none.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The string at `index`, or `None` from [`len`](Self::len) on.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<&'static str> {
        self.iter().nth(index)
    }

    /// The strings, in their order.
    #[inline]
    pub fn iter(&self) -> Iter {
        Iter { item: self.item, places: self.start as usize..self.start.wrapping_add(self.len) as usize }
    }
}

impl fmt::Debug for StrList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl PartialEq for StrList {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl Eq for StrList {}

impl Hash for StrList {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len.hash(state);
        self.iter().for_each(|item| item.hash(state));
    }
}

impl IntoIterator for StrList {
    type Item = &'static str;
    type IntoIter = Iter;

    fn into_iter(self) -> Iter {
        self.iter()
    }
}

impl IntoIterator for &StrList {
    type Item = &'static str;
    type IntoIter = Iter;

    fn into_iter(self) -> Iter {
        self.iter()
    }
}

/// The strings of a [`StrList`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Iter {
    item: fn(usize) -> &'static str,
    places: Range<usize>,
}

impl Iterator for Iter {
    type Item = &'static str;

    #[inline]
    fn next(&mut self) -> Option<&'static str> {
        self.places.next().map(self.item)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<&'static str> {
        self.places.nth(skipped).map(self.item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl DoubleEndedIterator for Iter {
    #[inline]
    fn next_back(&mut self) -> Option<&'static str> {
        self.places.next_back().map(self.item)
    }
}

impl ExactSizeIterator for Iter {}
impl FusedIterator for Iter {}

#[test]
fn it_is_a_window_on_the_items() {
    extern crate std;
    let list = |start: u32, len: u32| new(|at| ["a", "b", "a", "b", "c"][at], start, len);
    assert_eq!([0, 1, 2, usize::MAX].map(|index| list(1, 2).get(index)), [Some("b"), Some("a"), None, None]);
    assert!(
        list(2, 3).iter().rev().eq(["c", "b", "a"]) && list(2, 3).iter().len() == 3 && list(5, 0).is_empty()
    );
    assert!(list(0, 2) == list(2, 2) && list(0, 2) != list(0, 3));
    assert_eq!(std::format!("{:?}", list(3, 2)), r#"["b", "c"]"#);
}
