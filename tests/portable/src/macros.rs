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

/// The compiler searches for these, with the target's byte order and pointer width.
fn constants() {
    const LONG: &str = "A Key Of Over Sixteen Bytes";
    static TEXTS: Set<&str> = recsplit_set! { #![recsplit(ignore_ascii_case)] LONG, "a", "key", "Nine long" };
    static SHORT: Set<&[u8]> = recsplit_set! { b"if", "while".as_bytes(), b"continue" };
    assert!(
        [&b"while"[..], b"if", b"", b"i"].map(|key| SHORT.get_index(key)) == [Some(1), Some(0), None, None]
    );
    static CLOSE: Set<isize> = recsplit_set! { 1 - 3, 1 };
    static APART: Set<i32> = recsplit_set! { i32::MIN, 1 << 8, -1 };
    let queries = ["a key of over sixteen bytes", "A", "KEY", "nine long", "nine", &LONG[1..]];
    assert!(queries.map(|key| TEXTS.get_index(key)) == [Some(0), Some(1), Some(2), Some(3), None, None]);
    assert!([-2, 1, 0].map(|key| CLOSE.get_index(&key)) == [Some(0), Some(1), None]);
    assert!([i32::MIN, 256, -1, 1].map(|key| APART.get_index(&key)) == [Some(0), Some(1), Some(2), None]);
    const { assert!(SHORT.contains_const(b"if") && !SHORT.contains_const(b"IF")) };
    const { assert!(TEXTS.contains_const("kEy") && APART.contains_const(&256) && CLOSE.contains_const(&-2)) };
}

pub fn check() {
    constants();
    in_layout!(fast);
    in_layout!(compact);
}
