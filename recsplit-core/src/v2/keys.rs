//! The constructors of a table's keys.

use super::forms::ByLength;
use super::indexes::{Hash, Pilots};
use super::store::Strings;
use crate::forms::scalars::ScalarKeys;
use crate::forms::strings::{Find, InConstant, Stored, StringKeys};
use crate::forms::{Keys, filter::Filter, integers::Integers, rows::Direct};
use crate::ranges::Runs;
use crate::store::Found;
use crate::v3::{self, fingerprints};

impl<K> Keys<K> {
    pub const fn strings(
        len: usize,
        find: Find,
        strings: Strings,
        ignores_case: bool,
        samples: &[K],
    ) -> Self {
        v3::pooled::new(len, find, strings.today(), ignores_case, samples)
    }

    /// Only on 64-bit targets are the slots worth their room.
    pub const fn direct(direct: Direct, len: usize, find: Find, strings: Strings, samples: &[K]) -> Self {
        if !cfg!(target_pointer_width = "64") {
            return Self::strings(len, find, strings, false, samples);
        }
        let stored = Stored::strings(strings.today(), false, InConstant::Scan);
        Self::of_strings(len, StringKeys { direct: Some(direct), stored, ..StringKeys::EMPTY })
    }

    pub const fn by_length(
        index: &'static ByLength,
        hash: Hash,
        len: usize,
        find: Find,
        strings: Strings,
        ignores_case: bool,
        samples: &[K],
    ) -> Self {
        v3::by_length::new(&index.0, hash.today(), len, find, strings.today(), ignores_case, samples)
    }

    pub const fn typed(find: fn(u128) -> Found, keys: &'static [K]) -> Self {
        v3::key_array::new(find, keys)
    }

    pub const fn hashed(Pilots { multiplier, pilots, .. }: Pilots, keys: &'static [K]) -> Self {
        Self::of_scalars(
            keys.len(),
            ScalarKeys {
                integers: Some(Integers::new(multiplier, pilots, keys)),
                array: keys,
                ..ScalarKeys::EMPTY
            },
        )
    }

    pub const fn dense(least: u64, entries: &'static [u8], keys: &'static [K]) -> Self {
        v3::dense::new(least, entries, keys)
    }

    pub const fn unstored_bytes(len: usize, find: Find, _samples: &[K]) -> Self {
        fingerprints::new(len, fingerprints::of_strings(find), &[])
    }

    pub const fn unstored_words(len: usize, find: fn(u128) -> Found, _samples: &[K]) -> Self {
        fingerprints::new(len, fingerprints::of_scalars(find), &[])
    }

    pub const fn unstored_custom(len: usize, find: fn(u128) -> Found, first: &'static [K]) -> Self {
        fingerprints::new(len, fingerprints::of_custom(find), first)
    }

    pub const fn filtered(len: usize, filter: &'static Filter, _samples: &[K]) -> Self {
        Self::of_scalars(len, ScalarKeys { filter: Some(filter), ..ScalarKeys::EMPTY })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Trie {
    pub top: &'static [u8],
    pub middle: &'static [u8],
    pub leaves: &'static [u8],
    pub below: u8,
    pub above: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct EliasFano {
    pub origin: u128,
    pub below: u32,
    pub ends: u32,
    pub buckets: u32,
    pub low_width: u8,
    pub code_width: u8,
    pub samples: u32,
    pub strides: u32,
    pub bytes: &'static [u8],
}

impl<K, const SET: bool> Runs<K, SET> {
    pub const fn trie(values: u32, count: u32, direct: usize, trie: Trie, samples: &[K]) -> Self {
        v3::trie::new(
            values,
            count,
            direct,
            [trie.top, trie.middle, trie.leaves],
            [trie.below, trie.above],
            samples,
        )
    }

    pub const fn elias_fano(
        values: u32,
        count: u32,
        direct: &'static [u8],
        list: EliasFano,
        samples: &[K],
    ) -> Self {
        let numbers = [list.below, list.ends, list.buckets, list.samples, list.strides];
        v3::elias_fano::new(
            values,
            count,
            [direct, list.bytes],
            list.origin,
            numbers,
            [list.low_width, list.code_width],
            samples,
        )
    }
}
