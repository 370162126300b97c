//! Reads a byte string as machine words, with no branch on its length.

use super::hint::select_unpredictable;

/// The longest key that has a short record.
pub const SHORT_LEN: usize = 8;
/// The longest key that [`pair`] tells from every other key.
pub const PAIR_LEN: usize = 15;
/// Bytes in the record of a short key: its word and its length.
pub const SHORT_RECORD: usize = 9;
/// Bytes in the record of a pair.
pub const PAIR_RECORD: usize = 16;

/// A key as it is hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Raw<'a> {
    /// A string.
    Bytes(&'a [u8]),
    /// A scalar, in 128-bit two's complement.
    Word(u128),
}

const ONES: u64 = u64::MAX / 255;
/// The bit of each byte that tells a from A.
pub const CASE_BITS: u64 = 0x20 * ONES;

#[inline(always)]
pub const fn first_word(bytes: &[u8]) -> u64 {
    if let Some(&word) = bytes.first_chunk() { u64::from_le_bytes(word) } else { 0 }
}

#[inline(always)]
pub const fn last_word(bytes: &[u8]) -> u64 {
    if let Some(&word) = bytes.last_chunk() { u64::from_le_bytes(word) } else { 0 }
}

/// The two words of a chunk, with A to Z lowered if `FOLD`.
#[inline(always)]
pub const fn chunk_words<const FOLD: bool>(chunk: &[u8; 16]) -> [u64; 2] {
    // Not as one `u128`: a comparison would share that load, and move its halves back from eight registers.
    [fold::<FOLD>(first_word(chunk)), fold::<FOLD>(last_word(chunk))]
}

/// Chunk `number`, of those of `N` bytes.
#[inline(always)]
pub fn chunk<const N: usize>(bytes: &[u8], number: usize) -> Option<&[u8; N]> {
    // Not `chunks_exact`, which links a panic when it is not inlined.
    if number < bytes.len() / N { bytes.get(number * N..)?.first_chunk() } else { None }
}

/// Lowers the bytes A to Z if `FOLD`, and leaves all others.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub const fn fold<const FOLD: bool>(word: u64) -> u64 {
    if !FOLD {
        return word;
    }
    let ascii = word & (0x7f * ONES);
    let from_a = ascii + (0x80 - b'A' as u64) * ONES;
    let past_z = ascii + (0x7f - b'Z' as u64) * ONES;
    word | ((from_a ^ past_z) & !word & (0x80 * ONES)) >> 2
}

/// Gives the two cases of a letter the same bits, more quickly than [`fold`], and some other
/// bytes too.
#[inline(always)]
pub fn blur([low, high]: [u64; 2]) -> [u64; 2] {
    [low | CASE_BITS, high | CASE_BITS]
}

/// The first and last four bytes; of a shorter key, its first, middle and last byte.
#[inline(always)]
pub fn ends(key: &[u8]) -> u64 {
    let (Some(&first), Some(&middle), Some(&last)) = (key.first(), key.get(key.len() / 2), key.last()) else {
        return 0;
    };
    let tiny = first as u64 | (middle as u64) << 8 | (last as u64) << 16;
    let four = select_unpredictable(key.len() >= 4, key, &[0; 4]);
    let head = four.first_chunk().map_or(0, |&b| u32::from_le_bytes(b));
    let tail = four.last_chunk().map_or(0, |&b| u32::from_le_bytes(b));
    select_unpredictable(key.len() >= 4, head as u64 | (tail as u64) << 32, tiny)
}

/// A key as its ends, and its middle with the low byte of its length on top.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub fn pair<const FOLD: bool>(key: &[u8]) -> [u64; 2] {
    let eight = select_unpredictable(key.len() >= 8, key, &[0; 8]);
    let middle = first_word(eight) >> 32 | (last_word(eight) & 0xffff_ff00) << 24;
    [fold::<FOLD>(ends(key)), fold::<FOLD>(middle) | (key.len() as u64) << 56]
}

/// An integer as its low and high halves.
#[inline(always)]
pub const fn halves(word: u128) -> [u64; 2] {
    [word as u64, (word >> 64) as u64]
}
