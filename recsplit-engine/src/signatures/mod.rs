//! From keys to signatures, and finding equal keys.
//!
//! A key is hashed once, to a signature of 64 bits, and the algorithms see only that. Their work then does not depend
//! on a key's type or length. But no seed can separate two equal signatures. Either their keys are equal, which is the
//! user's error, or the next *attempt* hashes all keys again with another salt.

pub(crate) mod kernel;

pub use kernel::Key;
pub use kernel::optimised::find_collision;
pub use kernel::optimised::first_occurrences as first_equal_strings;

use crate::format::words::{Raw, first_word, last_word};
use crate::keys::{KeyList, Strings};
use crate::{Buffer, Error, ErrorKind};
use kernel::{Mixer, Reading, optimised};
use recsplit_core::__writer::Hash;

/// The attempts that a construction makes before it gives up. If signatures collide once in 32, all fail once in
/// `2^80`.
pub const MAX_ATTEMPTS: u32 = 16;

pub fn no_seed() -> Error {
    let cause = "each gave two keys the same signature, or too many keys one bucket";
    Error::new(ErrorKind::NoSeed, format!("none of {MAX_ATTEMPTS} seeds worked: {cause}"))
}

pub(crate) fn sign(keys: &Strings, reading: Reading, hash: Hash) -> Vec<u64> {
    let mixer = match hash {
        Hash::Sum(_) => Mixer::Sum,
        Hash::Product(_) => Mixer::Product,
        Hash::Ends(_) => Mixer::Ends,
        Hash::Quick(_) => Mixer::Quick,
        Hash::Quarters(_) => Mixer::Quarters,
        Hash::Tiny(_) => Mixer::Tiny,
        // The kernel cannot reach the crate that has it.
        Hash::Xxh3(_) => {
            let sign = |key: &[u8]| match reading {
                Reading::Word => hash.pair([first_word(key), last_word(key)]),
                Reading::Whole { fold: true } => hash.bytes::<true>(key),
                Reading::Whole { fold: false } => hash.bytes::<false>(key),
                Reading::LowWord => unreachable!("only a cheap hash reads part of a key"),
            };
            return (0..keys.len()).map(|row| sign(keys.get(row))).collect();
        }
    };
    optimised::sign_strings(keys, reading, mixer, hash.salt()).into()
}

/// The signature of a key of a bare function.
#[inline]
pub fn sign_one(hash: Hash, key: Raw<'_>) -> u64 {
    match (hash, key) {
        (Hash::Quick(salt), _) => optimised::sign_one(&Key::new(key), salt),
        (_, Raw::Bytes(bytes)) => hash.bytes::<false>(bytes),
        (_, Raw::Word(word)) => hash.word(word),
    }
}

/// Those of several.
pub fn sign_raw(hash: Hash, keys: &[Key<'_>], signatures: &mut [u64]) {
    if let Hash::Quick(salt) = hash {
        return optimised::sign_raw(keys, salt, signatures);
    }
    for (key, signature) in keys.iter().zip(signatures) {
        *signature = sign_one(hash, key.raw());
    }
}

/// For each row, the first one with the same key.
pub fn first_occurrences(keys: &KeyList, ignore_ascii_case: bool) -> Buffer<u32> {
    first_equal_strings(&keys.strings, ignore_ascii_case && keys.kind().is_string())
}
