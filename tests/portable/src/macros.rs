//! The macros, whose keys the compiler lays out for the target.

use recsplit::{Map, RangeSet, Set, recsplit_map, recsplit_match, recsplit_range_set, recsplit_set};

macro_rules! in_layout {
    ($layout:ident) => {{
        static SIZES: Map<usize, u8> = recsplit_map! { #![recsplit(layout = $layout)] 1usize => 1, 256 => 2 };
        static SIGNED: Map<isize, u8> = recsplit_map! { #![recsplit(layout = $layout)] -1isize => 1, 1 => 2 };
        static WIDE: Set<u128> = recsplit_set! { #![recsplit(layout = $layout)] 1, 0x1_0000_0000_0000_0000 };
        static ARRAYS: Set<[u8; 2]> = recsplit_set! { #![recsplit(layout = $layout)] [0, 1], *b"ab" };
        assert!([SIZES.get(&1), SIZES.get(&256), SIZES.get(&0)] == [Some(&1), Some(&2), None]);
        assert!([SIGNED.get(&-1), SIGNED.get(&isize::MAX)] == [Some(&1), None]);
        assert!(WIDE.contains(&(1 << 64)) && !WIDE.contains(&(1 << 32)));
        assert!(ARRAYS.contains(&[0, 1]) && !ARRAYS.contains(&[1, 0]));
        static ENDS: RangeSet<isize> =
            recsplit_range_set! { #![recsplit(layout = $layout)] ..-7, 9..=isize::MAX };
        assert!(ENDS.iter().eq([isize::MIN..=-8, 9..=isize::MAX]) && !ENDS.contains(&0));
        let find = |word| {
            recsplit_match!(
                match word {
                    #![recsplit(layout = $layout)]
                    "get" => 1,
                    "options" => 2,
                    _ => 0,
                }
            )
        };
        assert!(["get", "options", "option"].map(find) == [1, 2, 0]);
    }};
}

pub fn check() {
    in_layout!(fast);
    in_layout!(compact);
}
