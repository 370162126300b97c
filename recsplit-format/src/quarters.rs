//! A hash of 32 bits that needs only 32-bit multiplication, for RecSplit tables of few keys.
//!
//! It takes a key as four *quarters*: those of an integer, or of a string's ends, which the comparison of the key reads
//! anyway. Each is scrambled alone, and multiplied by its own power of the salt. The hash is the sum, whose top bits are
//! its best. A microcontroller does that in one short loop, and a larger
//! processor does all four at once, with no branch. A string of over 16 bytes adds its middle, four bytes at a time.

use super::ends::{ENDS_LEN, ends};
use super::mix::GOLDEN;
use super::words::fold;

const FACTOR: u32 = (GOLDEN >> 32) as u32;

#[derive(Clone, Copy)]
struct Sum {
    total: u32,
    power: u32,
    salt: u32,
}

impl Sum {
    #[inline(always)]
    fn add(self, quarter: u32) -> Self {
        // Keys that differ only in the top bits of their quarters would otherwise share few sums.
        let spread = quarter.wrapping_mul(FACTOR);
        let power = self.power.wrapping_mul(self.salt);
        Self { total: self.total.wrapping_add((spread ^ spread >> 15).wrapping_mul(power)), power, ..self }
    }

    #[inline(always)]
    fn of([low, high]: [u64; 2], len: u32, salt: u32) -> Self {
        // It is 5 modulo 8, so that its powers repeat as late as they can, in their low bits too.
        let salt = salt & !7 | 5;
        let start = Self { total: len.wrapping_mul(salt), power: salt, salt };
        [low as u32, (low >> 32) as u32, high as u32, (high >> 32) as u32].into_iter().fold(start, Self::add)
    }
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub fn of_bytes<const FOLD: bool>(key: &[u8], salt: u32) -> u32 {
    let [head, tail] = ends::<0, 8>(key);
    let mut sum = Sum::of([fold::<FOLD>(head), fold::<FOLD>(tail)], key.len() as u32, salt);
    let mut rest = key;
    while let (true, [_, _, _, _, after @ ..]) = (rest.len() > ENDS_LEN, rest) {
        let quarter = rest[8..].first_chunk().map_or(0, |&bytes| u32::from_le_bytes(bytes));
        (sum, rest) = (sum.add(fold::<FOLD>(quarter.into()) as u32), after);
    }
    sum.total
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
pub fn of_pair(pair: [u64; 2], salt: u32) -> u32 {
    Sum::of(pair, 0, salt).total
}
