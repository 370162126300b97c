//! The hashes that work on two words, and the slot formulas of the `fast` layout.

use super::words::{PAIR_LEN, first_word, fold, last_word, pair};

// Fractional digits of the golden ratio and of the square roots of 2, 3 and 5, made odd.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
const ROOT_2: u64 = 0x6a09_e667_f3bc_c909;
const ROOT_3: u64 = 0xbb67_ae85_84ca_a73b;
const ROOT_5: u64 = 0x3c6e_f372_fe94_f82b;

#[inline(always)]
const fn multiply(a: u64, b: u64) -> [u64; 2] {
    let product = a as u128 * b as u128;
    [product as u64, (product >> 64) as u64]
}

#[inline(always)]
const fn folded_multiply(a: u64, b: u64) -> u64 {
    let [low, high] = multiply(a, b);
    low ^ high
}

/// Spreads a counter over 64 bits.
#[inline(always)]
pub const fn salt(seed: u64) -> u64 {
    let once = folded_multiply(seed ^ ROOT_2, GOLDEN);
    folded_multiply(once, ROOT_3)
}

/// Any key as two words: exactly up to [`PAIR_LEN`] bytes, and hashed beyond.
#[inline(always)]
pub fn words<const FOLD: bool>(key: &[u8], salt: u64) -> [u64; 2] {
    if key.len() <= PAIR_LEN { pair::<FOLD>(key) } else { long_words::<FOLD>(key, salt) }
}

#[inline]
pub fn long_words<const FOLD: bool>(key: &[u8], salt: u64) -> [u64; 2] {
    let read = |block: &[u8; 16]| [first_word(block), last_word(block)].map(fold::<FOLD>);
    let mut state = (key.len() as u64).wrapping_mul(salt | 1);
    let mut rest = key;
    while let Some((block, after @ [_, ..])) = rest.split_first_chunk() {
        let [low, high] = read(block);
        state = quick([low, high ^ state], salt);
        rest = after;
    }
    let [low, high] = key.last_chunk().map_or([0; 2], read);
    [low, high ^ state]
}

/// Keeps distinct pairs apart more often than not, and mixes nothing.
#[inline(always)]
pub const fn sum([low, high]: [u64; 2]) -> u64 {
    low.wrapping_add(high)
}

#[inline(always)]
const fn salted_multiply([low, high]: [u64; 2], salt: u64) -> [u64; 2] {
    multiply(low ^ salt, high ^ salt.rotate_left(32) ^ GOLDEN)
}

/// One round of mixing.
#[inline(always)]
pub const fn product(words: [u64; 2], salt: u64) -> u64 {
    let [low, high] = salted_multiply(words, salt);
    low ^ high
}

/// Two rounds of mixing: random enough for a signature.
#[inline(always)]
pub const fn quick(words: [u64; 2], salt: u64) -> u64 {
    let [low, high] = salted_multiply(words, salt);
    folded_multiply(low ^ ROOT_3, high ^ ROOT_5)
}

/// Maps the top half of `hash` onto `0..range` by fixed-point multiplication.
#[inline(always)]
pub const fn reduce(hash: u64, range: u32) -> u32 {
    (((hash >> 32) * range as u64) >> 32) as u32
}

/// A key's slot in a wide leaf of `2^(64 - shift)` slots.
#[inline(always)]
pub const fn wide_slot(hash: u64, multiplier: u64, shift: u32) -> usize {
    hash.wrapping_mul(multiplier).wrapping_shr(shift) as usize
}

/// A key's slot among `len`, given its bucket's multiplier.
#[inline(always)]
pub const fn bucket_slot(hash: u64, multiplier: u32, len: u32) -> u32 {
    reduce(hash.wrapping_mul(multiplier as u64), len)
}
