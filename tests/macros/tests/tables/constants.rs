//! Keys that only the compiler can evaluate.

use recsplit::{
    Map, OrderedMap, OrderedSet, Set, recsplit_map, recsplit_ordered_map, recsplit_ordered_set, recsplit_set,
};
use std::sync::Mutex;

const STATUS: u16 = 0x101;
const HOST: &str = "host";
const LONG: &str = "Access-Control-Allow-Credentials";

enum Op {
    Halt = 9,
}

const fn size<A, B>() -> usize {
    size_of::<(A, B)>()
}

#[test]
fn any_constant_expression_is_a_key() {
    static IDS: Map<u16, &str> =
        recsplit_map! { STATUS => "status", STATUS + 1 => "next", Op::Halt as u16 => "halt", 7 => "seven" };
    let found = [0x101, 0x102, 9, 7, 8].map(|key| IDS.get(&key).copied());
    assert_eq!(found, [Some("status"), Some("next"), Some("halt"), Some("seven"), None]);
    assert!(IDS.keys().eq(&[0x101, 0x102, 9, 7]));

    static SIZES: OrderedSet<usize> = recsplit_ordered_set! {
        size::<u8, u8>(), 1 << 4, size::<u32, u32>() | (1 | 4), if STATUS < 1 { 0 } else { 3 }, <usize>::MAX
    };
    assert!(SIZES.iter().eq(&[2, 16, 8, 5, 3, usize::MAX]));
    static TEXTS: Set<&str> =
        recsplit_set! { env!("CARGO_PKG_NAME"), stringify!(a + b), HOST.trim_ascii(), "" };
    assert_eq!(
        ["test-macros", "a + b", "host", "", "h"].map(|key| TEXTS.contains(key)),
        [true, true, true, true, false]
    );
}

#[test]
fn numbers_take_the_type_of_the_table() {
    static UNSIGNED: Set<u64> = recsplit_set! { !0, 1 << 31, 1 << 63 };
    static SIGNED: Set<i8> = recsplit_set! { !0, 1 << 7, 2 + 3 };
    static WIDE: Set<u128> = recsplit_set! { 1 << 64, 1 << 65, 1 + 1, (1 << 64) + 2 };
    assert!(UNSIGNED.iter().eq(&[u64::MAX, 1 << 31, 1 << 63]) && !UNSIGNED.contains(&u32::MAX.into()));
    assert!((i8::MIN..=i8::MAX).filter(|key| SIGNED.contains(key)).eq([-128, -1, 5]));
    assert_eq!([0, 2, 1 << 64, 3 << 64].map(|key| WIDE.get_index(&key)), [None, Some(2), Some(0), None]);
}

#[test]
fn close_numbers_are_found_at_the_ends_of_their_type() {
    static AROUND: Set<i16> = recsplit_set! { -(1 + 1), 0, 3 };
    static TOP: Set<u64> = recsplit_set! { u64::MAX, u64::MAX - 2 };
    static BOTH: Set<i64> = recsplit_set! { i64::MAX, i64::MIN };
    static LETTERS: Set<char> = recsplit_set! { b'a' as char, 'c' };
    assert!((i16::MIN..=i16::MAX).filter(|key| AROUND.contains(key)).eq([-2, 0, 3]));
    assert_eq!(
        [u64::MAX, u64::MAX - 1, u64::MAX - 2, 0].map(|key| TOP.get_index(&key)),
        [Some(0), None, Some(1), None]
    );
    assert_eq!([i64::MAX, i64::MIN, 0].map(|key| BOTH.get_index(&key)), [Some(0), Some(1), None]);
    assert!(('\0'..=char::MAX).filter(|key| LETTERS.contains(key)).eq(['a', 'c']));
}

#[test]
fn every_type_of_byte_string() {
    const TAG: [u8; 2] = *b"ab";
    static SLICES: Set<&[u8]> = recsplit_set! { b"a", HOST.as_bytes(), b"abc", &TAG };
    static ARRAYS: Set<[u8; 2]> = recsplit_set! { TAG, [TAG[1], 0], *b"cd" };
    static REFERENCES: Set<&[u8; 2]> = recsplit_set! { &TAG, b"cd" };
    assert!(
        SLICES.iter().eq([&b"a"[..], b"host", b"abc", b"ab"])
            && SLICES.iter().all(|key| SLICES.contains(key))
    );
    assert_eq!([&b"ab"[..], b"b\0", b"b"].map(|key| ARRAYS.get_index(key)), [Some(0), Some(1), None]);
    assert_eq!([&b"cd"[..], b"cde"].map(|key| REFERENCES.get_key(key)), [Some(&b"cd"[..]), None]);
}

#[test]
fn options_gates_and_alternatives_work() {
    static HEADERS: OrderedMap<&str, u8> = recsplit_ordered_map! {
        #![recsplit(ignore_ascii_case, layout = fast)]
        HOST | "via" => 1,
        #[cfg(any())]
        UNDEFINED | HOST => 2,
        #[cfg(test)]
        LONG => 3,
    };
    let found = ["HOST", "Via", &LONG.to_uppercase(), &LONG[1..], "hos"].map(|key| HEADERS.get(key).copied());
    assert_eq!(found, [Some(1), Some(1), Some(3), None, None]);
    assert_eq!(
        (HEADERS.get_key("HOST"), HEADERS.index(2), HEADERS.get_bytes(b"VIA")),
        (Some(HOST), Some((LONG, &3)), Some(&1))
    );
    const FOUND: [Option<&u8>; 3] = [
        HEADERS.get_const("hOst"),
        HEADERS.get_const("access-control-allow-credentials"),
        HEADERS.get_const("hos"),
    ];
    assert_eq!(FOUND, [Some(&1), Some(&3), None]);

    static NO_TEXT: Set<&str> = recsplit_set! { #[cfg(any())] HOST };
    static NO_NUMBER: Set<u16> = recsplit_set! { #[cfg(any())] STATUS + 1 };
    assert!(NO_TEXT.is_empty() && !NO_TEXT.contains("") && !NO_TEXT.contains_const(""));
    assert!(NO_NUMBER.is_empty() && !NO_NUMBER.contains(&0) && !NO_NUMBER.contains_const(&0));
}

#[test]
fn values_need_not_be_copy_and_the_table_equals_one_of_literals() {
    static LOCK: Mutex<u8> = Mutex::new(0);
    static OWNED: Map<&str, (String, &Mutex<u8>)> = recsplit_map! { HOST => (String::new(), &LOCK) };
    assert!(OWNED[HOST].0.is_empty());
    let [constants, literals]: [Set<&str>; 2] = [recsplit_set! { HOST, "a" }, recsplit_set! { "a", "host" }];
    assert_eq!(constants, literals);
}

#[test]
fn keys_may_depend_on_a_type() {
    struct Register<const BASE: u32>;
    impl<const BASE: u32> Register<BASE> {
        const DATA: u32 = BASE + 0x1000;
        const NAMES: Map<u32, &str> = recsplit_map! { BASE => "control", Self::DATA => "data" };
    }
    assert_eq!([Register::<1>::NAMES.get(&0x1001), Register::<2>::NAMES.get(&0x1001)], [Some(&"data"), None]);
}

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! doubled {
        ($($key:expr),*) => { recsplit_ordered_set! { $($key * 2, $key),* } };
    }
    static KEYS: OrderedSet<u16> = doubled!(STATUS + 1, (1 | 2));
    assert!(KEYS.iter().eq(&[0x204, 0x102, 6, 3]));
}
