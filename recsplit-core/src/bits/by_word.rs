//! A 64-bit word at a time.

use super::Scan;

/// Bits of a [`window`] that are there at any alignment.
const STRIDE: u32 = 56;

#[inline(always)]
pub const fn window(bytes: &[u8], position: u32) -> Option<u64> {
    let at = (position / 8) as usize;
    if at + 8 > bytes.len() {
        return None;
    }
    let Some(&word) = bytes.split_at(at).1.first_chunk() else { return None };
    Some(u64::from_le_bytes(word) >> (position % 8))
}

/// `Scan::field`, for constants too.
#[inline(always)]
pub const fn field(bytes: &[u8], position: u32, width: u32) -> u32 {
    let window = if let Some(window) = window(bytes, position) { window } else { 0 };
    (window & !u64::MAX.wrapping_shl(width)) as u32
}

#[derive(Clone, Copy)]
pub struct ByWord;

impl Scan for ByWord {
    #[inline(always)]
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32 {
        field(bytes, position, width)
    }

    #[inline]
    fn find_one(self, bytes: &[u8], mut position: u32, mut rank: u32) -> u32 {
        while let (Some(word), Some(next)) = (window(bytes, position), position.checked_add(STRIDE)) {
            let ones = (word << (64 - STRIDE)).count_ones();
            if rank < ones {
                return position
                    + if rank == 0 { word.trailing_zeros() } else { select(word, rank).unwrap_or(0) };
            }
            rank -= ones;
            position = next;
        }
        position
    }
}

static SELECT_IN_BYTE: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 0usize;
    while byte < 256 {
        let (mut rest, mut rank) = (byte, 0);
        while rest != 0 {
            table[byte][rank] = rest.trailing_zeros() as u8;
            rest &= rest - 1;
            rank += 1;
        }
        byte += 1;
    }
    table
};

/// The position of the one that has `rank` ones below it, by running totals of the ones in each
/// byte. `rank` is below 64.
#[inline(always)]
pub fn select(word: u64, rank: u32) -> Option<u32> {
    const ONES: u64 = u64::MAX / 255;
    let pairs = word - (word >> 1 & (0x55 * ONES));
    let nibbles = (pairs & (0x33 * ONES)) + (pairs >> 2 & (0x33 * ONES));
    let totals = ((nibbles + (nibbles >> 4)) & (0x0f * ONES)).wrapping_mul(ONES);
    let beyond = core::num::NonZero::new((totals + (0x7f - rank as u64) * ONES) & (0x80 * ONES))?;
    let shift = beyond.trailing_zeros() - 7;
    let before = (totals << 8 >> shift) as u8 as u32;
    let row = &SELECT_IN_BYTE[(word >> shift) as u8 as usize];
    Some(shift + row[(rank - before) as usize % 8] as u32)
}
