//! A byte at a time: the least code, for microcontrollers.

use super::Bits;

#[derive(Clone, Copy)]
pub struct Narrow;

#[inline(always)]
fn byte(bytes: &[u8], position: u32) -> Option<u32> {
    bytes.get((position / 8) as usize).map(|&byte| byte as u32)
}

impl Bits for Narrow {
    const PIPELINED: bool = false;

    #[inline(never)]
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32 {
        let (mut value, mut read) = (0, 0);
        while read < width.min(32) {
            let at = position.wrapping_add(read);
            value |= byte(bytes, at).unwrap_or(0) >> (at % 8) << read;
            read += 8 - at % 8;
        }
        value & u32::MAX.wrapping_shr(width.wrapping_neg())
    }

    #[inline(never)]
    fn gap(self, bytes: &[u8], mut position: u32, mut skip: u32) -> (u32, u32) {
        let mut start = position;
        while let (Some(byte), Some(next)) = (byte(bytes, position), position.checked_add(1)) {
            if byte >> (position % 8) & 1 == 1 {
                if skip == 0 {
                    break;
                }
                skip -= 1;
                start = next;
            }
            position = next;
        }
        (start, position)
    }
}
