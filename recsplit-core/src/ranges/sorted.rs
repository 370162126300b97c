//! `sorted`: what a few ranges become where pointers have under 64 bits.
//!
//! There the code that reads another form would be many times their size. This is only the runs' last keys in order, and
//! a lookup walks them until one is not below its key.

use crate::format::ranges::MOST_SORTED_ENDS;

#[derive(Clone, Copy, Debug)]
pub struct Sorted {
    /// The ends count from this key, in two's complement.
    pub origin: u128,
    /// The code of the keys before it.
    pub below: u8,
    pub ends: &'static [u32],
    /// There is one more, for the keys after the last end.
    pub codes: &'static [u8],
}

impl Sorted {
    /// How many ends lie before `offset`.
    #[inline(always)]
    pub const fn number(&self, offset: u128) -> usize {
        // Written out, since a build for size keeps a loop, where this becomes a comparison with each constant.
        macro_rules! walk {
            ($($number:literal)*) => {{
                const _: () = assert!([$($number),*].len() == MOST_SORTED_ENDS);
                $(if $number >= self.ends.len() || self.ends[$number] as u128 >= offset {
                    return $number;
                })*
            }};
        }
        walk!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
        MOST_SORTED_ENDS
    }

    #[inline(always)]
    pub const fn code_of(&self, number: usize) -> u32 {
        if number < self.codes.len() { self.codes[number] as u32 } else { u32::MAX }
    }

    /// The offsets of the last key before the run of `offset`, and of the run's own last, where there are such.
    pub const fn ends_around(&self, offset: u128) -> [Option<u128>; 2] {
        let number = self.number(offset);
        [self.end(number.wrapping_sub(1)), self.end(number)]
    }

    const fn end(&self, number: usize) -> Option<u128> {
        if number < self.ends.len() { Some(self.ends[number] as u128) } else { None }
    }
}
