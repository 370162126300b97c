//! How the form `rows` reads and hashes a key. The templates of standalone files have the same steps.
//!
//! A row of `n` bytes holds a key of up to `n - 1`, and its length. A longer key is a *long* one.

use super::ends::{self, as_record, as_short_record, with_branches};
use super::hint::select_unpredictable;
use super::mix::{GOLDEN, ROOT_3};
use super::words::{CASE_BITS, PAIR_RECORD, SHORT_RECORD, first_word, last_word};

/// The lengths of a row. The first two are those of a record.
pub const NARROW: usize = SHORT_RECORD;
pub const MEDIUM: usize = PAIR_RECORD;
pub const WIDE: usize = 32;

/// A key as its row holds it. What a row has no room for is 0.
pub type Words = [u64; 4];

/// The row of a long key. No other key has so large a length on top.
pub const BLANK: Words = [u64::MAX; 4];

/// What a long key's state is rotated by for each chunk, and what the chunk's halves are multiplied by.
pub const LONG_ROTATION: u32 = 23;
pub const LONG_FACTORS: [u64; 2] = [GOLDEN, ROOT_3];

/// Reads a key for rows of `LEN` bytes, with no branch. One of less than `LEAST` bytes may read as zeros and its length.
#[inline(always)]
pub fn words<const LEN: usize, const LEAST: usize>(key: &[u8]) -> Words {
    let [first, last] =
        if LEN == NARROW { ends::short_record::<LEAST>(key) } else { ends::record::<LEAST>(key) };
    let [second, third] =
        if LEN == WIDE { middle(select_unpredictable(key.len() >= 16, key, &[0; 16])) } else { [0; 2] };
    [first, last, second, third]
}

/// [`words`] for a builder or a constant.
pub const fn words_with_branches(key: &[u8], row_len: usize) -> Words {
    let [first, last] = match row_len {
        NARROW => as_short_record(with_branches(key, 4), key.len()),
        _ => as_record(with_branches(key, 8), key.len()),
    };
    let [second, third] = if row_len == WIDE { middle(key) } else { [0; 2] };
    [first, last, second, third]
}

/// The eight bytes after the first eight, and the eight before the last seven. Zeros for a key of under 16.
#[inline(always)]
const fn middle(key: &[u8]) -> [u64; 2] {
    match (key.first_chunk::<16>(), key.last_chunk::<15>()) {
        (Some(head), Some(tail)) => [last_word(head), first_word(tail)],
        _ => [0; 2],
    }
}

/// The hash of a key that fits its row. The multipliers of words that the row lacks are 0.
#[inline(always)]
pub const fn hash([a, b, c, d]: Words, [w, x, y, z]: Words, ignores_case: bool) -> u64 {
    let blur = if ignores_case { CASE_BITS } else { 0 };
    let ends = (a | blur).wrapping_mul(w).wrapping_add((b | blur).wrapping_mul(x));
    ends.wrapping_add((c | blur).wrapping_mul(y).wrapping_add((d | blur).wrapping_mul(z)))
}

/// The hash of a long key, which has at least 16 bytes: each whole chunk of 16, and then its last 16.
#[inline(always)]
pub const fn hash_long(key: &[u8], salt: u64, multiplier: u64, ignores_case: bool) -> u64 {
    #[inline(always)]
    const fn step(state: u64, chunk: &[u8; 16], blur: u64) -> u64 {
        let low =
            (state.rotate_left(LONG_ROTATION) ^ (first_word(chunk) | blur)).wrapping_mul(LONG_FACTORS[0]);
        low.wrapping_add((last_word(chunk) | blur).wrapping_mul(LONG_FACTORS[1]))
    }
    let blur = if ignores_case { CASE_BITS } else { 0 };
    let (mut state, mut rest) = (salt ^ key.len() as u64, key);
    while let Some((chunk, after)) = rest.split_first_chunk() {
        (state, rest) = (step(state, chunk, blur), after);
    }
    if let Some(last) = key.last_chunk() { step(state, last, blur).wrapping_mul(multiplier) } else { 0 }
}

/// The hash of any key, for a builder or a constant.
pub const fn hash_with_branches(
    key: &[u8],
    row_len: usize,
    salt: u64,
    multipliers: Words,
    ignores_case: bool,
) -> u64 {
    match key.len() < row_len {
        true => hash(words_with_branches(key, row_len), multipliers, ignores_case),
        false => hash_long(key, salt, multipliers[0], ignores_case),
    }
}

#[test]
fn the_words_tell_every_byte_of_a_key_that_fits() {
    fn check<const LEN: usize>() {
        let key: [u8; LEN] = core::array::from_fn(|at| 0xf0 - at as u8);
        for len in 0..LEN {
            let own = words::<LEN, 0>(&key[..len]);
            assert!(own == words_with_branches(&key[..len], LEN) && own[1] != BLANK[1]);
            for at in 0..len {
                let mut other = key;
                other[at] ^= 0x81;
                assert_ne!(words::<LEN, 0>(&other[..len]), own, "byte {at} of {len}");
            }
        }
    }
    [check::<NARROW>, check::<MEDIUM>, check::<WIDE>].iter().for_each(|check| check());
}
