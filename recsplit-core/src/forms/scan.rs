//! Lookup in constants for the forms whose index only a function can read: the keys are compared one by one.
//!
//! The compiler counts each call and each turn of a loop against a limit. So most keys cost one turn and no call.

use crate::format::{group::Group, words::Raw};
use crate::store::const_key::{ConstKey, are_equal, scalar_bytes};
use crate::store::{Groups, Places, Strings};

/// What a table's function makes of A to Z.
#[derive(Clone, Copy, Debug)]
pub enum Case {
    Exact,
    Ignored,
    /// Format 1 does not say.
    Unknown,
}

impl Case {
    pub const fn of(is_ignored: bool) -> Self {
        if is_ignored { Self::Ignored } else { Self::Exact }
    }
}

/// For a few keys of any type.
pub const fn array<K: ConstKey>(keys: &[K], key: Raw<'_>) -> Option<usize> {
    let mut entry = keys.len();
    while entry > 0 {
        entry -= 1;
        if are_equal(&keys[entry], key, false) {
            return Some(entry);
        }
    }
    None
}

/// For many keys that are no strings.
pub const fn scalars<K: ConstKey>(keys: &[K], key: &K) -> Option<usize> {
    let (keys, key) = (scalar_bytes(keys), scalar_bytes(core::slice::from_ref(key)));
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

/// For `count` strings that lie end to end.
pub const fn strings(strings: Strings, count: usize, case: Case, key: &[u8]) -> Option<usize> {
    let (bytes, len, mut in_another_case) = (strings.blob.bytes(), key.len(), None);
    let (offsets, [mut entry, after, mut start]) = match strings.places {
        Places::Offsets(offsets) => (Some(offsets.bytes_and_width()), [0, count, 0]),
        Places::Groups(groups) => match Groups::new(bytes, groups).group_in_constant(len) {
            Some((_, &Group { first, start, .. }, count)) => {
                (None, [first as usize, (first + count) as usize, start as usize])
            }
            None => return None,
        },
    };
    while entry < after {
        let mut end = start + len;
        if let Some((offsets, width)) = offsets {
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
    match (in_another_case, case) {
        (None, _) | (_, Case::Exact) => None,
        (_, Case::Ignored) => in_another_case,
        (_, Case::Unknown) => panic!(
            "this table is in format 1, which does not tell whether it ignores case: generate it again"
        ),
    }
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
