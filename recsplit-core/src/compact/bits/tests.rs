use super::{Bits, Lookup, Native, dispatch, narrow::Narrow};
use crate::format::{PADDING, mix::salt};

const LEN: usize = 96;

/// Compares a reader with a bit-by-bit one, on an array whose density depends on the seed.
struct AgainstNaive;

impl Lookup for AgainstNaive {
    fn run<B: Bits>(&self, bits: B, seed: u64) -> u32 {
        let mut bytes = [0u8; LEN + PADDING];
        for bit in 0..LEN * 8 {
            let set = salt(seed << 16 | bit as u64).is_multiple_of(1 + seed * seed);
            bytes[bit / 8] |= (set as u8) << (bit % 8);
        }
        let bit = |at: u32| (bytes[at as usize / 8] >> (at % 8) & 1) as u32;
        let mut checked = 0;
        for position in 0..LEN as u32 * 8 - 32 {
            for width in 0..=32 {
                let expected = (0..width).map(|i| bit(position + i) << i).sum::<u32>();
                assert_eq!(bits.field(&bytes, position, width), expected);
            }
            let mut start = position;
            for (skip, one) in (0..).zip((position..LEN as u32 * 8).filter(|&at| bit(at) == 1)) {
                assert_eq!(bits.gap(&bytes, position, skip), (start, one));
                start = one + 1;
                checked += 1;
            }
        }
        checked
    }
}

#[test]
fn every_reader_agrees_with_the_naive_one() {
    for seed in [0, 1, 2, 4, 9] {
        assert!(AgainstNaive.run(Narrow, seed) > 0);
        assert!(AgainstNaive.run(Native, seed) > 0);
        assert!(dispatch(&AgainstNaive, seed) > 0);
    }
}
