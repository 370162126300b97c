use super::{Bits, Lookup, Native, by_byte::ByByte, dispatch};
use crate::format::{bits::PADDING, mix::salt};

const BITS: u32 = 512;

/// Compares a reader with a bit-by-bit one, on an array whose density depends on the seed. Its
/// result is the number of selections that the reader answered.
struct AgainstNaive;

impl Lookup for AgainstNaive {
    type Input = u64;
    type Output = u32;

    fn run<B: Bits>(&self, bits: B, seed: u64) -> Option<u32> {
        let mut bytes = [0u8; BITS as usize / 8 + PADDING];
        for at in 0..BITS as usize {
            bytes[at / 8] |= u8::from(salt(seed << 16 | at as u64) % (1 + seed * seed) == 0) << (at % 8);
        }
        let bit = |at: u32| u32::from(bytes[at as usize / 8] >> (at % 8) & 1);
        let field = |at: u32, width: u32| (0..width).map(|i| bit(at + i) << i).sum::<u32>();
        let mut answered = 0;
        let mut check = |found: Option<[u32; 2]>, expected: [u32; 2]| {
            assert!(found == Some(expected) || B::ONE_WORD && found.is_none(), "{found:?} for {expected:?}");
            answered += u32::from(found.is_some());
        };
        for at in (32..BITS - 64).step_by(3) {
            for width in 0..32 {
                assert_eq!(bits.field_before(&bytes, at, width), Some(field(at - width, width)));
                assert_eq!(
                    bits.fields(&bytes, at, [width, 25]),
                    Some([field(at, width), field(at + width, 25)])
                );
            }
            let (mut start, mut running) = (at, bits.unary(&bytes, at)?);
            for (rank, one) in (0..).zip((at..BITS).filter(|&at| bit(at) == 1)) {
                check(bits.advance(&bytes, &mut bits.unary(&bytes, at)?, rank), [start, one - start]);
                check(bits.advance(&bytes, &mut running, rank.min(1)), [start, one - start]);
                if (1..=16).contains(&rank) {
                    check(bits.ones(&bytes, at, rank - 1), [start - 1, one]);
                }
                start = one + 1;
            }
        }
        Some(answered)
    }
}

#[test]
fn every_reader_agrees_with_the_naive_one() {
    for seed in [0, 1, 2, 4, 9] {
        assert!(AgainstNaive.run(ByByte, seed) > Some(0));
        assert!(AgainstNaive.run(Native, seed) > Some(0));
        assert!(dispatch(&AgainstNaive, seed) > 0);
        #[cfg(target_pointer_width = "64")]
        assert!(super::one_word::portable(&AgainstNaive, seed) > 0);
    }
}
