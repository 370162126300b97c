//! The choice of hash function for one table.
//!
//! The builder knows the keys, so a hash need only work on those. It tries the cheapest first, and the table records
//! which one worked. The formulas are in `format`, except for XXH3, which comes from another crate.

use crate::format::{ends, mix, quarters, words};
use xxhash_rust::xxh3::{xxh3_64_with_seed, xxh3_128_with_seed};

/// A hash function and its salt.
///
/// Generated code holds one as a constant and every method is inlined, so only that one is linked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hash {
    /// For the `fast` layout, whose multiplier does the mixing.
    Sum(u64),
    /// For the `fast` layout, where a multiplier is not enough.
    Product(u64),
    /// For strings that need only be told from those of their length.
    Ends(u64),
    /// The usual signature.
    Quick(u64),
    /// A signature that is cheap on a microcontroller too, for small tables.
    Quarters(u32),
    /// The signature with the least code, for a few short strings.
    Tiny(u32),
    /// The signature for keys that the others cannot tell apart.
    Xxh3(u64),
}

impl Hash {
    /// The salt, for reducing a long key to two words.
    #[inline(always)]
    pub const fn salt(self) -> u64 {
        match self {
            Self::Sum(salt)
            | Self::Product(salt)
            | Self::Ends(salt)
            | Self::Quick(salt)
            | Self::Xxh3(salt) => salt,
            Self::Quarters(salt) | Self::Tiny(salt) => salt as u64,
        }
    }

    /// Hashes a byte string, lowering A to Z first if `FOLD`.
    #[inline(always)]
    pub fn bytes<const FOLD: bool>(self, key: &[u8]) -> u64 {
        match self {
            Self::Quarters(salt) => mix::tiny_signature(quarters::of_bytes::<FOLD>(key, salt)),
            Self::Tiny(salt) => mix::tiny_signature(mix::tiny_bytes::<FOLD>(key, salt)),
            Self::Ends(salt) => ends::hash::<FOLD>(key, salt),
            Self::Xxh3(salt) if FOLD => strong_folded(key, salt),
            Self::Xxh3(salt) => strong(key, salt),
            _ => self.pair(mix::words::<FOLD>(key, self.salt())),
        }
    }

    /// Hashes an integer, extended to 128 bits.
    #[inline(always)]
    pub fn word(self, word: u128) -> u64 {
        self.pair(words::halves(word))
    }

    /// [`pair`](Self::pair) for the two hashes that records have, so that no other is linked.
    #[inline(always)]
    pub(crate) fn cheap(self, pair: [u64; 2]) -> u64 {
        if let Self::Sum(_) = self { mix::sum(pair) } else { mix::product(pair, self.salt()) }
    }

    /// Hashes two words.
    #[inline(always)]
    pub fn pair(self, pair: [u64; 2]) -> u64 {
        match self {
            Self::Sum(_) => mix::sum(pair),
            Self::Product(salt) => mix::product(pair, salt),
            Self::Ends(salt) => ends::hash_ends::<false>(pair, salt),
            Self::Quick(salt) => mix::quick(pair, salt),
            Self::Quarters(salt) => mix::tiny_signature(quarters::of_pair(pair, salt)),
            Self::Tiny(salt) => mix::tiny_signature(mix::tiny_pair(pair, salt)),
            Self::Xxh3(salt) => strong(&(pair[0] as u128 | (pair[1] as u128) << 64).to_le_bytes(), salt),
        }
    }
}

#[inline(never)]
pub(crate) fn strong(bytes: &[u8], salt: u64) -> u64 {
    xxh3_64_with_seed(bytes, salt)
}

/// The long signature of a key of a function in shards.
#[inline]
pub fn long_signature(key: words::Raw<'_>, salt: u64) -> u128 {
    match key {
        words::Raw::Bytes(bytes) => xxh3_128_with_seed(bytes, salt),
        words::Raw::Word(word) => xxh3_128_with_seed(&word.to_le_bytes(), salt),
    }
}

/// Hashes lowered copies of 32 bytes at a time, each salted with the hash so far.
#[inline(never)]
fn strong_folded(key: &[u8], salt: u64) -> u64 {
    let mut buffer = [0; 32];
    let mut state = salt;
    let mut rest = key.iter();
    loop {
        let mut len = 0;
        for (to, from) in buffer.iter_mut().zip(&mut rest) {
            *to = from.to_ascii_lowercase();
            len += 1;
        }
        state = strong(buffer.get(..len).unwrap_or(&[]), state);
        if rest.len() == 0 {
            return state;
        }
    }
}
