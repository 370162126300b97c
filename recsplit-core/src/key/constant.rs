//! Lookup in constants, which cannot call a table's function.
//!
//! The forms of large `fast` tables are data that the compiler can read too: `dense`, `integers`, `by_length` and
//! `constants`. In any other, the keys are compared one by one.
#![allow(unsafe_code)]

use super::Key;
use crate::format::{group::Group, words::Raw};
use crate::forms::{Case, Keys};
use crate::store::const_key::{ConstKey, are_equal, bytes_of, raw};
use crate::store::{Column, Places};

impl<K: Key + ConstKey> Keys<K> {
    pub(crate) const fn entry_const(&self, key: &K::Borrowed<'_>) -> Option<usize> {
        // SAFETY: a `ConstKey` has no padding when it is borrowed.
        let bytes = unsafe { bytes_of(key) };
        // SAFETY: unless it is a string, it is borrowed as itself.
        let key = if K::IS_STRING { Raw::Bytes(bytes) } else { raw(unsafe { &*bytes.as_ptr().cast::<K>() }) };
        match (key, self.constants, self.by_length) {
            (_, Some(constants), _) => constants.entry_const(key),
            (Raw::Bytes(key), _, Some((table, salt))) => {
                table.entry_const(salt, matches!(self.case, Case::Ignored), key)
            }
            (Raw::Bytes(_), ..) if !self.typed.is_empty() => self.direct_entry(key),
            (Raw::Bytes(key), ..) => self.pooled_entry(key),
            (Raw::Word(word), ..) => self.scalar_entry(word, bytes),
        }
    }

    /// For constants in direct slots, which are few.
    const fn direct_entry(&self, key: Raw<'_>) -> Option<usize> {
        let mut entry = self.typed.len();
        while entry > 0 {
            entry -= 1;
            if are_equal(&self.typed[entry], key, false) {
                return Some(entry);
            }
        }
        None
    }

    const fn scalar_entry(&self, word: u128, bytes: &[u8]) -> Option<usize> {
        let entry = match (&self.scalars.dense, self.scalars.integers) {
            (Some(dense), _) => dense.find(word as u64).entry,
            (_, Some(integers)) => integers.candidate(word as u64).0,
            // SAFETY: keys that are no strings have no padding.
            _ => return position(unsafe { bytes_of(self.typed) }, bytes),
        };
        if entry < self.typed.len() && are_equal(&self.typed[entry], Raw::Word(word), false) {
            Some(entry)
        } else {
            None
        }
    }

    // The compiler counts each call and each turn of a loop against a limit. So most keys cost one turn and no call.
    const fn pooled_entry(&self, key: &[u8]) -> Option<usize> {
        let (bytes, len, mut in_another_case) = (self.strings.blob.bytes(), key.len(), None);
        let (offsets, [mut entry, after, mut start]) = match self.strings.places {
            Places::Offsets(offsets) => (Some(offsets), [0, self.len, 0]),
            Places::Groups(groups) => (None, group(groups, len)),
        };
        while entry < after {
            let mut end = start + len;
            if let Some(&Column { bytes: offsets, width }) = offsets {
                let bit = (entry as u64 + 1) * width as u64;
                let at = (bit / 8) as usize;
                let word = offsets[at] as u64
                    | (offsets[at + 1] as u64) << 8
                    | (offsets[at + 2] as u64) << 16
                    | (offsets[at + 3] as u64) << 24
                    | (offsets[at + 4] as u64) << 32;
                end = (word >> (bit % 8) & ((1 << width) - 1)) as usize;
            }
            let may_be = end - start == len
                && (len == 0 || (bytes[start] ^ key[0] | bytes[end - 1] ^ key[len - 1]) & !0x20 == 0);
            if may_be {
                match compare(bytes, start, key) {
                    Likeness::Same => return Some(entry),
                    Likeness::ButForCase => in_another_case = Some(entry),
                    Likeness::Different => {}
                }
            }
            (entry, start) = (entry + 1, end);
        }
        match (in_another_case, self.case) {
            (None, _) | (_, Case::Exact) => None,
            (_, Case::Ignored) => in_another_case,
            (_, Case::Unknown) => panic!(
                "this table is in format 1, which does not tell whether it ignores case: generate it again"
            ),
        }
    }
}

/// The first entry of this length, the one after the last, and where the first starts.
const fn group(mut groups: &[Group], len: usize) -> [usize; 3] {
    while let [group, rest @ ..] = groups {
        if let (true, [next, ..]) = (group.len as u64 == len as u64, rest) {
            return [group.first as usize, next.first as usize, group.start as usize];
        }
        groups = rest;
    }
    [0; 3]
}

/// The place of `key` among keys of its length.
const fn position(keys: &[u8], key: &[u8]) -> Option<usize> {
    let (total, len, mut start) = (keys.len(), key.len(), 0);
    while start < total {
        let may_be = keys[start] == key[0] && keys[start + len - 1] == key[len - 1];
        if may_be && matches!(compare(keys, start, key), Likeness::Same) {
            return Some(start / len);
        }
        start += len;
    }
    None
}

enum Likeness {
    Same,
    ButForCase,
    Different,
}

/// Compares `key` with the bytes from `start` on.
const fn compare(bytes: &[u8], start: usize, key: &[u8]) -> Likeness {
    let (len, mut at, mut likeness) = (key.len(), 0, Likeness::Same);
    while at < len {
        match (bytes[start + at] ^ key[at], key[at]) {
            (0, _) => {}
            (0x20, b'A'..=b'Z' | b'a'..=b'z') => likeness = Likeness::ButForCase,
            _ => return Likeness::Different,
        }
        at += 1;
    }
    likeness
}
