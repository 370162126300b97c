//! Whichever form a range table has, with its key type.

use super::trie::{byte_of, code_in};
use super::{EliasFano, Sorted, Trie};
use crate::key::countable::{RangeKey, from_word, is_less, word};
use core::{marker::PhantomData, ops::RangeInclusive};

#[derive(Clone, Copy, Debug)]
enum Form {
    Trie(Trie),
    EliasFano(EliasFano),
    Sorted(Sorted),
}

/// With `SET`, the table has one value, and a byte of codes serves eight keys.
#[derive(Debug)]
pub struct Runs<K, const SET: bool> {
    /// The codes of the keys from 0 on, as a plain array. Most text is made of the first few characters.
    direct: &'static [u8],
    form: Form,
    /// The number of values, which is the code of a gap.
    pub(crate) values: u32,
    /// The runs that are no gaps, if the key type reaches the first and the last.
    count: u32,
    key: PhantomData<K>,
}

impl<K, const SET: bool> Clone for Runs<K, SET> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, const SET: bool> Copy for Runs<K, SET> {}

impl<K, const SET: bool> Runs<K, SET> {
    pub const EMPTY: Self =
        Self::of_trie(0, 0, 0, Trie { top: &[], middle: &[], leaves: &[], below: 0, above: 0 });

    /// The first `direct` bytes of the leaves are also a plain array.
    pub(crate) const fn of_trie(values: u32, count: u32, direct: usize, trie: Trie) -> Self {
        Self {
            direct: trie.leaves.split_at(direct).0,
            form: Form::Trie(trie),
            values,
            count,
            key: PhantomData,
        }
    }

    pub(crate) const fn of_elias_fano(
        values: u32,
        count: u32,
        direct: &'static [u8],
        list: EliasFano,
    ) -> Self {
        Self { direct, form: Form::EliasFano(list), values, count, key: PhantomData }
    }

    pub(crate) const fn of_sorted(values: u32, count: u32, list: Sorted) -> Self {
        Self { direct: &[], form: Form::Sorted(list), values, count, key: PhantomData }
    }
}

impl<K: RangeKey, const SET: bool> Runs<K, SET> {
    #[inline(always)]
    pub(crate) const fn code(&self, key: &K) -> u32 {
        let word = word(key);
        // A negative key is not small, since its high bits are ones.
        let (is_small, small) = (word <= u32::MAX as u128, word as u32);
        let byte = byte_of::<SET>(small);
        if is_small && (byte as u64) < self.direct.len() as u64 {
            return code_in::<SET>(self.direct[byte as usize], small);
        }
        less_likely();
        match &self.form {
            Form::Trie(trie) if is_small => trie.code::<SET>(small),
            Form::Trie(trie) => (if is_less::<K>(word, 0) { trie.below } else { trie.above }) as u32,
            Form::EliasFano(list) if is_less::<K>(word, list.origin) => list.below,
            Form::EliasFano(list) if size_of::<K>() <= 4 => list.code(small.wrapping_sub(list.origin as u32)),
            Form::EliasFano(list) => list.long_code(word.wrapping_sub(list.origin)),
            Form::Sorted(list) if is_less::<K>(word, list.origin) => list.below as u32,
            Form::Sorted(list) if size_of::<K>() <= 4 => {
                list.code_of(list.number(small.wrapping_sub(list.origin as u32) as u128))
            }
            Form::Sorted(list) => list.code_of(list.number(word.wrapping_sub(list.origin))),
        }
    }

    #[inline(always)]
    pub(crate) const fn contains(&self, key: &K) -> bool {
        self.code(key) < self.values
    }

    /// The run of `key`, which may be a gap.
    pub(crate) const fn run(&self, key: &K) -> RangeInclusive<K> {
        let (word, [least, most]) = (word(key), K::__LIMITS);
        let [first, last] = match &self.form {
            Form::Trie(trie) => Self::in_trie(trie, word),
            Form::EliasFano(list) => {
                let ends = list.ends_around(Self::offset(word, list.origin));
                Self::in_list(word, list.origin, list.below == list.code_of(0), ends)
            }
            Form::Sorted(list) => {
                let ends = list.ends_around(Self::offset(word, list.origin));
                Self::in_list(word, list.origin, list.below as u32 == list.code_of(0), ends)
            }
        };
        // Even forged bytes give a run that holds the key, so iteration ends.
        let first = match first {
            Some(first) if !is_less::<K>(first, least) && !is_less::<K>(word, first) => first,
            _ => least,
        };
        let last = match last {
            Some(last) if !is_less::<K>(most, last) && !is_less::<K>(last, word) => last,
            _ => most,
        };
        RangeInclusive::new(from_word(first, true), from_word(last, false))
    }

    const fn in_trie(trie: &Trie, word: u128) -> [Option<u128>; 2] {
        let key = match () {
            () if is_less::<K>(word, 0) => -1,
            () if word > u32::MAX as u128 => u32::MAX as i64,
            () => word as i64,
        };
        const fn widened(end: Option<i64>) -> Option<u128> {
            if let Some(end) = end { Some(end as u128) } else { None }
        }
        [widened(trie.end::<SET>(key, -1)), widened(trie.end::<SET>(key, 1))]
    }

    /// 0 for a key before the origin.
    const fn offset(word: u128, origin: u128) -> u128 {
        if is_less::<K>(word, origin) { 0 } else { word.wrapping_sub(origin) }
    }

    /// Takes the ends around the key's offset, and whether the first run `crosses` the origin.
    const fn in_list(
        word: u128,
        origin: u128,
        crosses: bool,
        [before, last]: [Option<u128>; 2],
    ) -> [Option<u128>; 2] {
        if is_less::<K>(word, origin) && !crosses {
            return [None, Some(origin.wrapping_sub(1))];
        }
        let first = match before {
            Some(before) => Some(origin.wrapping_add(before).wrapping_add(1)),
            None if crosses => None,
            None => Some(origin),
        };
        [first, if let Some(last) = last { Some(origin.wrapping_add(last)) } else { None }]
    }

    /// The number of runs that have a value.
    pub(crate) const fn len(&self) -> usize {
        let (below, above) = match &self.form {
            Form::Trie(trie) => (trie.below as u32, trie.above as u32),
            Form::EliasFano(list) => (list.below, list.code_of(list.ends)),
            Form::Sorted(list) => (list.below as u32, list.code_of(list.ends.len())),
        };
        // Neighbours have different codes, so an outer run that the key type does not reach shows by its code.
        let [least, most]: [K; 2] = [from_word(K::__LIMITS[0], true), from_word(K::__LIMITS[1], false)];
        let lacks_first = below < self.values && self.code(&least) != below;
        let lacks_last = above < self.values && self.code(&most) != above;
        self.count.saturating_sub(lacks_first as u32 + lacks_last as u32) as usize
    }
}

/// Tells the compiler to lay the other path out straight, which saves a quarter of the time on text.
#[cold]
#[inline(always)]
const fn less_likely() {}
