//! The hashes that need no other crate, and the slot formulas of the `fast` layout.
//!
//! Most take a key as two words. A string of up to 15 bytes or an integer fits them exactly, and a longer string is
//! mixed down to them. The mixing is a 128-bit product with its halves XORed, since a product's low half alone depends
//! only on the low bits of its factors.

use super::words::{PAIR_LEN, chunk_words, pair};

// Fractional digits of the golden ratio and of the square roots of 2, 3 and 5, made odd.
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
const ROOT_2: u64 = 0x6a09_e667_f3bc_c909;
pub const ROOT_3: u64 = 0xbb67_ae85_84ca_a73b;
const ROOT_5: u64 = 0x3c6e_f372_fe94_f82b;

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub const fn multiply(a: u64, b: u64) -> [u64; 2] {
    let product = a as u128 * b as u128;
    [product as u64, (product >> 64) as u64]
}

#[inline(always)]
pub const fn folded_multiply(a: u64, b: u64) -> u64 {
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

#[cfg_attr(target_pointer_width = "64", inline)]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub const fn long_words<const FOLD: bool>(key: &[u8], salt: u64) -> [u64; 2] {
    let mut state = (key.len() as u64).wrapping_mul(salt | 1);
    let mut rest = key;
    while let Some((chunk, after @ [_, ..])) = rest.split_first_chunk() {
        let [low, high] = chunk_words::<FOLD>(chunk);
        state = product([low, high ^ state], salt);
        rest = after;
    }
    let [low, high] = if let Some(last) = key.last_chunk() { chunk_words::<FOLD>(last) } else { [0; 2] };
    [low, high ^ state]
}

/// Keeps distinct pairs apart more often than not, and mixes nothing.
#[inline(always)]
pub const fn sum([low, high]: [u64; 2]) -> u64 {
    low.wrapping_add(high)
}

/// What a salt is for each of two words.
#[inline(always)]
pub const fn salts(salt: u64) -> [u64; 2] {
    [salt, salt.rotate_left(32) ^ GOLDEN]
}

#[inline(always)]
const fn salted_multiply([low, high]: [u64; 2], salts: [u64; 2]) -> [u64; 2] {
    multiply(low ^ salts[0], high ^ salts[1])
}

/// One round of mixing.
#[inline(always)]
pub const fn product(words: [u64; 2], salt: u64) -> u64 {
    let [low, high] = salted_multiply(words, salts(salt));
    low ^ high
}

/// Two rounds of mixing: random enough for a signature.
#[inline(always)]
pub const fn quick(words: [u64; 2], salt: u64) -> u64 {
    quick_with(words, salts(salt))
}

/// The same, for a caller that keeps the [`salts`].
#[inline(always)]
pub const fn quick_with(words: [u64; 2], salts: [u64; 2]) -> u64 {
    let [low, high] = salted_multiply(words, salts);
    folded_multiply(low ^ ROOT_3, high ^ ROOT_5)
}

/// One step of the tiny hash, which needs only 32-bit multiplication and some fifty bytes of code.
#[inline(always)]
const fn tiny_step(state: u32, input: u32) -> u32 {
    let spread = (state ^ input).wrapping_mul((GOLDEN >> 32) as u32);
    spread ^ spread >> 15
}

/// A signature of 32 bits, for a string.
#[inline(never)]
pub fn tiny_bytes<const FOLD: bool>(key: &[u8], salt: u32) -> u32 {
    let step =
        |state: u32, &byte: &u8| tiny_step(state, if FOLD { byte.to_ascii_lowercase() } else { byte } as u32);
    tiny_step(tiny_step(key.iter().fold(salt, step), key.len() as u32), salt)
}

/// A signature of 32 bits, for two words.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub fn tiny_pair([low, high]: [u64; 2], salt: u32) -> u32 {
    let quarters = [low as u32, (low >> 32) as u32, high as u32, (high >> 32) as u32];
    // A second step for each, since a whole word could cancel what one step did to the last.
    quarters.iter().fold(salt, |state, &quarter| tiny_step(tiny_step(state, quarter), salt))
}

/// The signature for a tiny hash, which is its top half.
#[inline(always)]
pub const fn tiny_signature(hash: u32) -> u64 {
    (hash as u64) << 32
}

/// Maps the top half of `hash` onto `0..range` by fixed-point multiplication.
#[inline(always)]
pub const fn reduce(hash: u64, range: u32) -> u32 {
    (((hash >> 32) * range as u64) >> 32) as u32
}

/// A key's slot in a wide leaf, or its bucket, among `2^(64 - shift)`.
#[inline(always)]
pub const fn wide_slot(hash: u64, multiplier: u64, shift: u32) -> usize {
    hash.wrapping_mul(multiplier).wrapping_shr(shift) as usize
}
