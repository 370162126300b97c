//! The reader for the common case: every read is one 64-bit load, or else the lookup starts over and scans.

use super::by_word::{select, window};
use super::{Bits, Lookup, scan};

/// The part of the reader that depends on the instruction set.
pub trait Select: Copy {
    /// The positions of the one that has `rank` ones below it, and of the next. `rank` is below 64.
    fn two_ones(self, word: u64, rank: u32) -> Option<[u32; 2]>;

    #[inline(always)]
    fn prefetch(self, _address: *const u8) {}

    #[inline(always)]
    fn low_bits(self, word: u64, width: u32) -> u32 {
        (word & !u64::MAX.wrapping_shl(width)) as u32
    }
}

#[derive(Clone, Copy)]
pub struct OneWord<S>(pub S);

#[inline(always)]
pub fn run<L: Lookup>(select: impl Select, lookup: &L, input: L::Input) -> L::Output {
    lookup.run(OneWord(select), input).unwrap_or_else(|| {
        crate::format::hint::cold_path();
        scan(lookup, input)
    })
}

#[inline(never)]
pub fn portable<L: Lookup>(lookup: &L, input: L::Input) -> L::Output {
    run(Broadword, lookup, input)
}

#[derive(Clone, Copy)]
pub struct Unary {
    /// The codes, after a one that makes the first like any other.
    word: u64,
    position: u32,
    passed: u32,
}

impl<S: Select> Bits for OneWord<S> {
    const ONE_WORD: bool = true;

    type Unary = Unary;

    #[inline(always)]
    fn fields<const N: usize>(self, bytes: &[u8], position: u32, mut widths: [u32; N]) -> Option<[u32; N]> {
        let mut word = window(bytes, position)?;
        for field in &mut widths {
            (*field, word) = (self.0.low_bits(word, *field), word.wrapping_shr(*field));
        }
        Some(widths)
    }

    // It loads the 32 bits before `end` whatever the width, so the load need not wait until that is known.
    #[inline(always)]
    fn field_before(self, bytes: &[u8], end: u32, width: u32) -> Option<u32> {
        let word = window(bytes, end.wrapping_sub(32))? as u32;
        Some(((word as u64).wrapping_shl(width) >> 32) as u32)
    }

    #[inline(always)]
    fn ones(self, bytes: &[u8], position: u32, rank: u32) -> Option<[u32; 2]> {
        let [first, second] = self.0.two_ones(window(bytes, position)?, rank % 64)?;
        Some([position.wrapping_add(first), position.wrapping_add(second)])
    }

    #[inline(always)]
    fn unary(self, bytes: &[u8], position: u32) -> Option<Unary> {
        Some(Unary { word: window(bytes, position)? << 1 | 1, position, passed: 0 })
    }

    #[inline(always)]
    fn prefetch_byte(self, bytes: &[u8], at: usize) {
        self.0.prefetch(bytes.as_ptr().wrapping_add(at));
    }

    #[inline(always)]
    fn advance(self, _: &[u8], unary: &mut Unary, skip: u32) -> Option<[u32; 2]> {
        unary.passed = unary.passed.wrapping_add(skip);
        if unary.passed >= 64 {
            return None;
        }
        let [start, after] = self.0.two_ones(unary.word, unary.passed)?;
        Some([unary.position.wrapping_add(start), after.wrapping_sub(start).wrapping_sub(1)])
    }
}

/// Selects with plain arithmetic.
#[derive(Clone, Copy)]
pub struct Broadword;

impl Select for Broadword {
    #[inline(always)]
    fn two_ones(self, word: u64, rank: u32) -> Option<[u32; 2]> {
        let first = select(word, rank)?;
        let rest = core::num::NonZero::new(word >> first & !1)?;
        Some([first, first + rest.trailing_zeros()])
    }
}
