//! The choice of hash function for one table.

use crate::format::{mix, words};
use xxhash_rust::{xxh3::xxh3_64_with_seed, xxh32::xxh32};

/// A hash function and its salt.
///
/// Generated code holds one as a constant and every method is inlined, so only that one is linked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hash {
    /// For a wide leaf, whose multiplier does the mixing.
    Sum(u64),
    /// For the buckets of the `fast` layout.
    Product(u64),
    /// The usual signature.
    Quick(u64),
    /// The signature with the least code, for small tables.
    Xxh32(u32),
    /// The signature for keys that the others cannot tell apart.
    Xxh3(u64),
}

impl Hash {
    /// The salt, for reducing a long key to two words.
    #[inline(always)]
    pub const fn salt(self) -> u64 {
        match self {
            Self::Sum(salt) | Self::Product(salt) | Self::Quick(salt) | Self::Xxh3(salt) => salt,
            Self::Xxh32(salt) => salt as u64,
        }
    }

    /// Hashes a byte string, lowering A to Z first if `FOLD`.
    #[inline(always)]
    pub fn bytes<const FOLD: bool>(self, key: &[u8]) -> u64 {
        match self {
            Self::Xxh32(salt) if FOLD => (fold_blocks(key, salt, small) as u64) << 32,
            Self::Xxh32(salt) => (small(key, salt) as u64) << 32,
            Self::Xxh3(salt) if FOLD => fold_blocks(key, salt, strong),
            Self::Xxh3(salt) => strong(key, salt),
            _ => self.pair(mix::words::<FOLD>(key, self.salt())),
        }
    }

    /// Hashes an integer, extended to 128 bits.
    #[inline(always)]
    pub fn word(self, word: u128) -> u64 {
        self.pair(words::halves(word))
    }

    /// Hashes two words.
    #[inline(always)]
    pub fn pair(self, pair: [u64; 2]) -> u64 {
        let bytes = || (pair[0] as u128 | (pair[1] as u128) << 64).to_le_bytes();
        match self {
            Self::Sum(_) => mix::sum(pair),
            Self::Product(salt) => mix::product(pair, salt),
            Self::Quick(salt) => mix::quick(pair, salt),
            Self::Xxh32(salt) => (small(&bytes(), salt) as u64) << 32,
            Self::Xxh3(salt) => strong(&bytes(), salt),
        }
    }
}

#[inline(never)]
fn small(bytes: &[u8], salt: u32) -> u32 {
    xxh32(bytes, salt)
}

#[inline(never)]
pub(crate) fn strong(bytes: &[u8], salt: u64) -> u64 {
    xxh3_64_with_seed(bytes, salt)
}

/// Hashes lowered copies of 32 bytes at a time, each salted with the hash so far.
#[inline(never)]
fn fold_blocks<T>(key: &[u8], salt: T, hash: impl Fn(&[u8], T) -> T) -> T {
    let mut buffer = [0; 32];
    let mut state = salt;
    let mut rest = key.iter();
    loop {
        let mut len = 0;
        for (to, from) in buffer.iter_mut().zip(&mut rest) {
            *to = from.to_ascii_lowercase();
            len += 1;
        }
        state = hash(buffer.get(..len).unwrap_or(&[]), state);
        if rest.len() == 0 {
            return state;
        }
    }
}
