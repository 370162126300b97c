//! Hashing a table's keys.

use crate::format::mix::salt;
use crate::format::words::{first_word, last_word};
use crate::function::MAX_ATTEMPTS;
use crate::kernel::{self, Mixer, Reading, Strings};
use recsplit_core::__v1::Hash;
use recsplit_core::__writer::Header;

/// Among this many keys, a seed gives two the same 32 bits once in thirty times.
const MOST_KEYS_FOR_TINY: usize = 16_384;

/// The hash for an attempt at the `compact` layout. Hashes with different `stream`s are independent.
pub fn signature_hash(keys: usize, attempt: u32, stream: u32) -> Hash {
    let salt = salt((attempt + stream).into());
    match Header::hash(attempt) {
        _ if keys <= MOST_KEYS_FOR_TINY && attempt < MAX_ATTEMPTS / 2 => Hash::Tiny(salt as u32),
        Hash::Quick(_) => Hash::Quick(salt),
        _ => Hash::Xxh3(salt),
    }
}

pub fn sign(keys: &Strings, reading: Reading, hash: Hash) -> Vec<u64> {
    let mixer = match hash {
        Hash::Sum(_) => Mixer::Sum,
        Hash::Product(_) => Mixer::Product,
        Hash::Quick(_) => Mixer::Quick,
        Hash::Tiny(_) | Hash::Xxh3(_) => {
            let sign = |key: &[u8]| match reading {
                Reading::Word => hash.pair([first_word(key), last_word(key)]),
                Reading::Whole { fold: true } => hash.bytes::<true>(key),
                _ => hash.bytes::<false>(key),
            };
            return (0..keys.len()).map(|row| sign(keys.get(row))).collect();
        }
    };
    kernel::sign_strings(keys, reading, mixer, hash.salt())
}
