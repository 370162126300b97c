use recsplit::{Map, OrderedSet, Set, recsplit_map, recsplit_ordered_set, recsplit_set};

/// Checks in both layouts that the keys are all there, in order, and that the others are not.
macro_rules! check {
    ($type:ty, [$($key:expr),*], [$($other:expr),*]) => {
        check!(fast, $type, [$($key),*], [$($other),*]);
        check!(compact, $type, [$($key),*], [$($other),*]);
    };
    ($layout:ident, $type:ty, [$($key:expr),*], [$($other:expr),*]) => {{
        static SET: OrderedSet<$type> = recsplit_ordered_set! { #![recsplit(layout = $layout)] $($key),* };
        let (keys, others): (&[$type], &[$type]) = (&[$($key),*], &[$($other),*]);
        assert_eq!(SET.len(), keys.len());
        for (index, key) in keys.iter().enumerate() {
            assert_eq!(SET.get_index(key), Some(index));
            assert_eq!(format!("{:?}", SET.index(index).unwrap()), format!("{key:?}"));
        }
        assert!(others.iter().all(|other| !SET.contains(other)));
    }};
}

#[test]
fn integers() {
    check!(u8, [0, 2, 0xff, b'a'], [1, 254]);
    check!(i8, [-128, -1, 0, 127], [1, -127]);
    check!(u16, [1u16, 0o17, 0b11, 65_535], [0]);
    check!(i16, [-0x8000, 5], [-5]);
    check!(u32, [0xffff_ffff, 100], [0]);
    check!(i32, [-2_147_483_648, 7], [-7]);
    check!(u64, [0xffff_ffff_ffff_ffff, 0x1_0000_0000], [0, 0xffff_ffff]);
    check!(i64, [-1, 0xffff_ffff], [1]);
    check!(
        u128,
        [1, 0x1_0000_0000_0000_0000, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff],
        [0, 0x1_0000_0000_0000_0001]
    );
    check!(i128, [-170_141_183_460_469_231_731_687_303_715_884_105_728, -1], [0xffff_ffff_ffff_ffff]);
    check!(usize, [1usize, 2], [0]);
    check!(isize, [-1isize, 1], [0]);
}

#[test]
fn unsuffixed_integers_take_the_declared_type() {
    static M: Map<u8, char> = recsplit_map! { 2 => 'a', 30 => 'c' };
    static WIDE: Map<u64, char> = recsplit_map! { 2 => 'a', 30 => 'c' };
    assert_eq!((M.get(&2), M.get(&30), M.get(&3)), (Some(&'a'), Some(&'c'), None));
    assert_eq!((WIDE.get(&30), WIDE.get(&(30 + (1 << 32)))), (Some(&'c'), None));
}

#[test]
fn chars_and_bools() {
    check!(char, ['a', '\0', '\u{10ffff}', 'é'], ['A', 'e']);
    check!(bool, [true], [false]);
    check!(bool, [false, true], []);
}

#[test]
fn strings() {
    check!(
        &str,
        ["", "\0", "a", r#"q"q"#, "é", "a key that is far longer than one record"],
        ["\0\0", "A", "e"]
    );
    check!(&str, [""], ["a"]);
    check!(&str, [], ["", "a"]);
    check!(&[u8], [b"", b"\xff\0", &[1, 2, 3], b"cast" as &[u8]], [b"\xff", b"\0"]);
    check!([u8; 2], [*b"ab", [0, 1], [7; 2]], [*b"ba"]);
    static BORROWED: Set<&[u8; 2]> = recsplit_set! { b"ab", &[0, 1] };
    assert!(BORROWED.contains(b"ab") && BORROWED.contains(&[0, 1]) && !BORROWED.contains(b"abc"));
}

#[test]
fn tuples() {
    check!((&str, &str), [("ab", "c"), ("a", "bc"), ("", "abc")], [("abc", ""), ("c", "ab")]);
    check!((u8, u8), [(1, 2), (2, 1), (0, 0)], [(1, 1)]);
    check!((i32,), [(-1,), (1,)], [(0,)]);
    check!(
        (&[u8], (char, bool), [u8; 1]),
        [(b"x", ('a', true), [1]), (b"", ('a', false), *b"z")],
        [(b"x", ('a', false), [1])]
    );
}

#[test]
#[rustfmt::skip]
fn concat_and_stringify_give_what_the_compiler_gives() {
    check!(
        &str,
        [
            concat!("a", 1, 'c', true, -2, 0x10, 1_0u8, 2.50, 1E3, 1_0.5f32),
            stringify!(word),
            stringify!("q"),
            stringify!(-1),
            stringify!(- 2),
            std::concat!(stringify!(0x1f), concat!())
        ],
        ["a"]
    );
}

#[test]
fn only_ascii_letters_fold() {
    static FAST: Set<&str> = recsplit_set! { #![recsplit(ignore_ascii_case)] "Select", "[", "é", "@" };
    static BOTH: Set<&[u8]> = recsplit_set! { #![recsplit(ignore_ascii_case)] b"[", b"{", b"\xc1" };
    assert_eq!(FAST.get_key("sELECT"), Some("Select"));
    assert!(["{", "É", "`"].iter().all(|other| !FAST.contains(other)));
    assert_eq!((BOTH.get_key(b"["), BOTH.get_key(b"{")), (Some(&b"["[..]), Some(&b"{"[..])));
    assert!(!BOTH.contains(b"\xe1"));
}

#[test]
#[allow(clippy::useless_asref)]
fn a_result_outlives_the_borrow_of_its_key() {
    static WORDS: Map<&str, u8> = recsplit_map! { "a" => 1 };
    static PAIRS: Map<(&str, u8), u8> = recsplit_map! { ("a", 1) => 2 };
    let found: (&'static u8, &'static u8, (&'static str, &'static u8), &'static u8) = {
        let string = String::from("a");
        let pair = PAIRS.get(&(string.as_str(), 1));
        (
            WORDS.get(&string).unwrap(),
            WORDS.get(string.as_ref()).unwrap(),
            WORDS.get_key_value(&string).unwrap(),
            pair.unwrap(),
        )
    };
    assert_eq!(found, (&1, &1, ("a", &1), &2));
}

#[test]
fn dense_keys_are_exact_in_every_type() {
    static SIGNED: recsplit::Map<i8, u8> = recsplit::recsplit_map! { -2 => 0, -1 => 1, 1 => 2 };
    static TOP: recsplit::Set<u64> = recsplit::recsplit_set! { 0xffff_ffff_ffff_ffff, 0xffff_ffff_ffff_fffd };
    static WIDE: recsplit::Map<u128, u8> = recsplit::recsplit_map! { 1 => 1, 2 => 2 };
    static ALIKE: recsplit::Set<u128> = recsplit::recsplit_set! { 7, 0x1_0000_0000_0000_0007 };
    let members: Vec<(i8, u8)> =
        (i8::MIN..=i8::MAX).filter_map(|key| Some((key, *SIGNED.get(&key)?))).collect();
    assert_eq!(members, [(-2, 0), (-1, 1), (1, 2)]);
    assert_eq!(
        [0, u64::MAX, u64::MAX - 1, u64::MAX - 2].map(|key| TOP.contains(&key)),
        [false, true, false, true]
    );
    assert_eq!(
        [1, 1 << 64 | 1].map(|key| (WIDE.get(&key), WIDE.contains_key(&key))),
        [(Some(&1), true), (None, false)]
    );
    assert_eq!([0, 1, 2].map(|high| ALIKE.contains(&(high << 64 | 7))), [true, true, false]);
}
