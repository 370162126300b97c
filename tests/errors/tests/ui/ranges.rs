use recsplit::{RangeMap, RangeSet, recsplit_range_map, recsplit_range_set};

static OVERLAP: RangeMap<char, u8> = recsplit_range_map! {
    'a'..='z' => 1,
    '0'..='9' => 2,
    'x'.. => 3,
};
static GATED_OVERLAP: RangeSet<u8> = recsplit_range_set! { #[cfg(all())] 1..5, 4 };
static BACKWARD: RangeSet<u8> = recsplit_range_set! { 9..=1 };
static EMPTY: RangeSet<u8> = recsplit_range_set! { 1..1 };
static BELOW_ZERO: RangeSet<u8> = recsplit_range_set! { ..0 };
static TOO_LARGE: RangeSet<u8> = recsplit_range_set! { 1..=256 };
static NO_END: RangeSet<u8> = recsplit_range_set! { 1..= };
static TEXT: RangeSet<u8> = recsplit_range_set! { "a"..="z" };
static MIXED: RangeSet<u8> = recsplit_range_set! { 1, 'a'..='z' };
static TWO_RESTS: RangeMap<u8, u8> = recsplit_range_map! { _ => 1, _ => 2 };
static OTHER_LIMIT: RangeSet<u128> = recsplit_range_set! { 1..=usize::MAX };
static UNKNOWN_WIDTH: RangeSet<usize> = recsplit_range_set! { 1..usize::MAX };
static OPTION: RangeSet<char> = recsplit_range_set! { #![recsplit(ignore_ascii_case)] 'a' };

mod own {
    pub mod u8 {
        pub const MAX: u8 = 9;
    }
}
static SHADOWED: RangeSet<u8> = recsplit_range_set! { 1..=own::u8::MAX };

const LIMIT: u8 = 9;
static CONSTANT_END: RangeSet<u8> = recsplit_range_set! { 1..=LIMIT };

fn main() {}
