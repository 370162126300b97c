//! A byte at a time: the least code, for microcontrollers.

use super::Scan;

#[derive(Clone, Copy)]
pub struct ByByte;

/// The bytes from the one that has bit `position` on.
#[inline(always)]
const fn from(bytes: &[u8], position: u32) -> &[u8] {
    if (position / 8) as u64 <= bytes.len() as u64 { bytes.split_at((position / 8) as usize).1 } else { &[] }
}

/// `Scan::field`, for constants too.
#[inline(never)]
pub const fn field(bytes: &[u8], position: u32, width: u32) -> u32 {
    let (&[first, a, b, c, d, ..], 1..) = (from(bytes, position), width) else { return 0 };
    let value = first as u32 >> (position % 8) | u32::from_le_bytes([a, b, c, d]) << (8 - position % 8);
    value & u32::MAX.wrapping_shr(width.wrapping_neg())
}

impl Scan for ByByte {
    #[inline(always)]
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32 {
        field(bytes, position, width)
    }

    #[inline(never)]
    fn find_one(self, bytes: &[u8], mut position: u32, mut rank: u32) -> u32 {
        for &byte in from(bytes, position) {
            let mut ones = u32::from(byte) >> (position % 8);
            while ones != 0 {
                if rank == 0 {
                    while ones & 1 == 0 {
                        (ones, position) = (ones >> 1, position.wrapping_add(1));
                    }
                    return position;
                }
                (ones, rank) = (ones & (ones - 1), rank - 1);
            }
            position = (position | 7).wrapping_add(1);
        }
        position
    }
}
