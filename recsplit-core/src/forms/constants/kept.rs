//! Drops the entries whose constants repeat, before the search sees them.

use super::pilots::NONE;
use super::reading::{Reading, hash, record};
use crate::format::mix::salt;
use crate::format::words::{Raw, halves};
use crate::store::const_key::{ConstKey, are_equal, raw};

/// A constant cannot drop a value, so the entries that lose only move to the end.
#[allow(missing_debug_implementations)]
pub struct Kept<K, V, const N: usize> {
    keys: [K; N],
    values: [V; N],
    len: usize,
}

impl<K: ConstKey, const N: usize> Kept<K, (), N> {
    pub const fn of_keys(keys: [K; N], ignores_case: bool, keeps_last: bool) -> Self {
        Self::new(keys, [(); N], ignores_case, keeps_last)
    }
}

impl<K: ConstKey, V, const N: usize> Kept<K, V, N> {
    pub const fn new(mut keys: [K; N], mut values: [V; N], ignores_case: bool, keeps_last: bool) -> Self {
        let (wins, mut len, mut entry) = (winners(&keys, ignores_case, keeps_last), 0, 0);
        while entry < N {
            if wins[entry] && len < entry {
                keys.swap(len, entry);
                values.swap(len, entry);
            }
            (len, entry) = (len + wins[entry] as usize, entry + 1);
        }
        Self { keys, values, len }
    }

    pub const fn keys(&'static self) -> &'static [K] {
        self.keys.split_at(self.len).0
    }

    pub(crate) const fn values(&'static self) -> &'static [V] {
        self.values.split_at(self.len).0
    }
}

/// Each key that wins joins the list of its bucket.
const fn winners<K: ConstKey, const N: usize>(
    keys: &[K; N],
    ignores_case: bool,
    keeps_last: bool,
) -> [bool; N] {
    let reading = Reading { salt: [salt(0), salt(1)], ignores_case, is_short: false };
    let (mut wins, mut firsts, mut nexts, mut step) = ([false; N], [NONE; N], [NONE; N], 0);
    while step < N {
        let entry = if keeps_last { N - 1 - step } else { step };
        let key = raw(&keys[entry]);
        let words = match key {
            Raw::Word(word) => halves(word),
            Raw::Bytes(bytes) => record(bytes, reading),
        };
        let first = &mut firsts[(hash(words, reading.salt) % N as u64) as usize];
        let mut other = *first;
        while other != NONE && !are_equal(&keys[other as usize], key, ignores_case) {
            other = nexts[other as usize];
        }
        if other == NONE {
            (wins[entry], nexts[entry], *first) = (true, *first, entry as u16);
        }
        step += 1;
    }
    wins
}

#[test]
fn it_keeps_what_a_plain_search_would() {
    let mut state = 1u64;
    for keeps_last in [false, true].into_iter().cycle().take(200) {
        let keys: [i8; 40] = core::array::from_fn(|_| {
            state = salt(state);
            state as i8 / 8
        });
        let kept = Kept::new(keys, core::array::from_fn(|entry| entry), false, keeps_last);
        let wins = |&entry: &usize| {
            !(if keeps_last { &keys[entry + 1..] } else { &keys[..entry] }).contains(&keys[entry])
        };
        let entries = kept.keys.into_iter().zip(kept.values).take(kept.len);
        assert!(entries.eq((0..keys.len()).filter(wins).map(|entry| (keys[entry], entry))));
    }
}
