//! A byte at a time: the least code, for microcontrollers.

use super::Scan;

#[derive(Clone, Copy)]
pub struct ByByte;

#[inline(always)]
const fn byte(bytes: &[u8], position: u32) -> Option<u32> {
    if ((position / 8) as u64) < bytes.len() as u64 {
        Some(bytes[(position / 8) as usize] as u32)
    } else {
        None
    }
}

/// `Scan::field`, for constants too.
#[inline(never)]
pub const fn field(bytes: &[u8], position: u32, width: u32) -> u32 {
    let (mut value, mut read) = (0, 0);
    while read < width && read < u32::BITS {
        let at = position.wrapping_add(read);
        if let Some(byte) = byte(bytes, at) {
            value |= byte >> (at % 8) << read;
        }
        read += 8 - at % 8;
    }
    value & u32::MAX.wrapping_shr(width.wrapping_neg())
}

impl Scan for ByByte {
    #[inline(always)]
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32 {
        field(bytes, position, width)
    }

    #[inline(never)]
    fn gap(self, bytes: &[u8], mut position: u32, mut skip: u32) -> [u32; 2] {
        // The bits left of the current byte, below a one that marks their end.
        let (mut start, mut rest) = (position, 1);
        while let Some(next) = position.checked_add(1) {
            if rest == 1 {
                let Some(byte) = byte(bytes, position) else { break };
                rest = (byte | 0x100) >> (position % 8);
            }
            if rest & 1 == 1 {
                if skip == 0 {
                    break;
                }
                (skip, start) = (skip - 1, next);
            }
            (rest, position) = (rest >> 1, next);
        }
        [start, position]
    }
}
