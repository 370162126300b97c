use recsplit::{Map, OrderedMap, Set, recsplit_map, recsplit_ordered_map, recsplit_set};

const fn size<A, B>() -> usize {
    size_of::<(A, B)>()
}

struct Pair<A, B>(A, B);

trait Size {
    const SIZE: usize = 7;
}

impl<A, B> Size for Pair<A, B> {}

#[test]
#[allow(clippy::all)]
fn commas_inside_a_value_do_not_end_it() {
    static SIZES: OrderedMap<u8, usize> = recsplit_ordered_map! {
        0 => size::<u8, u8>(),
        1 => <Pair<u8, Pair<u8, u8>> as Size>::SIZE,
        2 => 1 << 3,
        3 => if 1 < size::<u8, u8>() { 4 } else { 5 },
        4 => 1 | 2,
        5 => match 1 { 1 => 9, _ => 0 },
        6 => size::<fn() -> u8, u8>() / size::<usize, u8>(),
        7 => (2 as usize) << 1,
        8 => 3u8 as usize * 2 << 1,
        9 => if 1u8 as usize == 1 && 2 < 3 { 7u8 as usize & 1 << 2 } else { 0 },
        12 => if 1u8 as usize <= 2 && size::<fn() -> u8, u8>() < 99 { 6 } else { 0 },
        #[allow(unused_braces)]
        #[cfg_attr(not(any()), cfg(not(any())))]
        10 => { (std::ptr::null::<u8>() as *const Pair<u8, u8>).is_null() as usize },
        11 => match &Pair(1u8, 2u8) as &'static Pair<u8, u8> { Pair(one, _) => *one as usize },
    };
    assert!(SIZES.values().eq(&[2, 7, 8, 4, 3, 9, 1, 4, 12, 4, 6, 1, 1]));

    static FUNCTIONS: Map<&str, fn(u8, u8) -> u8> = recsplit_map! {
        "or" => |a, b| a | b,
        "less" => |a: u8, b: u8| -> u8 { u8::from(a < b) },
        "either" => |a, b| u8::from(a > 0 || b > 0),
        "max" => u8::max
    };
    assert_eq!(["or", "less", "either", "max"].map(|name| FUNCTIONS[name](1, 4)), [5, 1, 1, 4]);
}

#[test]
fn tables_nest() {
    static NESTED: Map<&str, Map<u8, &Set<char>>> = recsplit_map! {
        "a" => recsplit_map! { 1 => &recsplit_set! { 'x' } },
        "b" => recsplit_map! {},
    };
    assert!(NESTED["a"][&1].contains(&'x') && NESTED["b"].is_empty());
}

#[test]
fn values_may_have_destructors() {
    static STRINGS: Map<&str, Option<String>> = recsplit_map! { "a" | "b" => Some(String::new()) };
    assert_eq!(STRINGS["b"].as_deref(), Some(""));
}

#[test]
#[allow(non_camel_case_types)]
fn the_names_in_an_expansion_hide_none_of_the_users() {
    const HASH: u8 = 1;
    const INDEX: u8 = 2;
    static BYTES_1: u8 = 3;
    struct rt;
    impl rt {
        const POOL: u8 = 4;
    }
    static MAP: OrderedMap<&str, u8> =
        recsplit_ordered_map! { "a" => HASH, "b" => INDEX, "c" => BYTES_1, "d" => rt::POOL };
    assert!(MAP.values().eq(&[1, 2, 3, 4]));
}

#[test]
fn tables_stand_in_consts_lets_and_other_macros() {
    macro_rules! table {
        ($($(#[$gate:meta])* $name:ident $($alias:literal)* = $value:expr;)*) => {
            recsplit_map! { $($(#[$gate])* stringify!($name) $(| $alias)* => $value * 2),* }
        };
    }
    const MAP: Map<&str, u8> = table! { one "1" = 1; two = 1 + 1; };
    const GATED: Map<&str, u8> = table! { #[cfg(any())] one = 1; #[cfg(not(any()))] two "2" = 1 + 1; };
    const LEN: usize = MAP.len();
    let local = recsplit_map! { 1u8 => recsplit_set! { "x" } };
    assert_eq!((MAP["1"], MAP["two"], LEN, GATED["2"], GATED.len()), (2, 4, 3, 4, 2));
    assert!(local[&1].contains("x"));
}
