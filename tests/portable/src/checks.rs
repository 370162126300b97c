//! The checks of one folder of generated files.

use crate::keys;
use recsplit::{ApproxMap, ApproxSet, Key, Map, Mphf, OrderedMap, OrderedSet, Set};

type Tables<K> = (
    &'static Map<K, u16>,
    &'static Set<K>,
    &'static OrderedMap<K, u16>,
    &'static OrderedSet<K>,
    &'static ApproxMap<K, u16>,
    &'static ApproxSet<K>,
);

/// Checks one key, which has `value` if it is a member.
pub fn key<K: Key<Borrowed<'static>: PartialEq>>(
    tables: &Tables<K>,
    key: &K::Borrowed<'static>,
    value: Option<u16>,
) {
    let (map, set, ordered_map, ordered_set, approx_map, approx_set) = tables;
    assert!([map.get(key), ordered_map.get(key), approx_map.get(key)] == [value.as_ref(); 3]);
    assert!([set.contains(key), approx_set.contains(key)] == [value.is_some(); 2]);
    assert!([ordered_map.get_index(key), ordered_set.get_index(key)] == [value.map(usize::from); 2]);
    assert!(set.get_key(key) == value.and_then(|value| ordered_set.index(value.into())));
}

/// Compares two keys in the form that the tables borrow.
pub fn same<K: Key<Borrowed<'static>: PartialEq>>(
    _: &Tables<K>,
    a: &K::Borrowed<'static>,
    b: &K::Borrowed<'static>,
) -> bool {
    a == b
}

/// Checks that no index has too many keys, and gives a digest of which key has which.
pub fn function(bytes: &[u8], len: u16, k: usize) -> u32 {
    let function = Mphf::from_bytes(bytes).unwrap();
    assert!(function.len() == len.into() && function.keys_per_index() == k);
    let (mut counts, mut digest) = ([0u8; 3000], 0u32);
    for number in 0..len {
        let index = function.index(keys::text(number, &mut [0; 20]));
        counts[..function.range()][index] += 1;
        assert!(usize::from(counts[index]) <= k);
        digest = digest.wrapping_mul(31).wrapping_add(index as u32);
    }
    digest
}

/// Checks that each number below `len` comes exactly once. `BYTES` has a bit for each.
pub fn bijection<const BYTES: usize>(indices: impl Iterator<Item = usize>, len: u32) {
    let (mut seen, mut count) = ([0u8; BYTES], 0);
    for index in indices {
        let bit = 1 << (index % 8);
        assert!((index as u64) < len.into() && seen[index / 8] & bit == 0);
        seen[index / 8] |= bit;
        count += 1;
    }
    assert!(count == len);
}

macro_rules! kind {
    ($folder:expr, $name:literal, $keys:ident $(, $also:expr)?) => {{
        mod tables {
            include!(concat!($folder, $name, ".rs"));
        }
        use tables::*;
        let fast = (&FAST_MAP, &FAST_SET, &FAST_ORDERED_MAP, &FAST_ORDERED_SET, &FAST_APPROX_MAP, &FAST_APPROX_SET);
        let compact = (&COMPACT_MAP, &COMPACT_SET, &COMPACT_ORDERED_MAP, &COMPACT_ORDERED_SET, &COMPACT_APPROX_MAP, &COMPACT_APPROX_SET);
        for tables in [fast, compact] {
            for (value, key) in (0..).zip(&keys::$keys) {
                let member = usize::from(value) + 1 < keys::$keys.len();
                checks::key(&tables, key, member.then_some(value));
                assert!(tables.3.index(value.into()).is_some_and(|stored| checks::same(&tables, stored, key)) == member);
            }
            $(checks::key(&tables, $also.0, Some($also.1));)?
        }
    }};
}

macro_rules! checks {
    ($folder:expr) => {
        use crate::{checks, keys};

        include!(concat!($folder, "large.rs"));
        include!(concat!($folder, "packed.rs"));

        pub const FUNCTIONS: [&[u8]; 8] = [
            include_bytes!(concat!($folder, "empty.rsp")),
            include_bytes!(concat!($folder, "one.rsp")),
            include_bytes!(concat!($folder, "default.rsp")),
            include_bytes!(concat!($folder, "small_buckets.rsp")),
            include_bytes!(concat!($folder, "large_leaves.rsp")),
            include_bytes!(concat!($folder, "large_buckets.rsp")),
            include_bytes!(concat!($folder, "non_minimal.rsp")),
            include_bytes!(concat!($folder, "k_perfect.rsp")),
        ];

        /// Gives a digest of the indices of the bare functions.
        pub fn check() -> u32 {
            kinds();
            large();
            packed();
            let hostile =
                recsplit::Mphf::from_bytes(include_bytes!(concat!($folder, "hostile.rsp"))).unwrap();
            let taken = hostile.indices(&keys::HOSTILE).fold(0u32, |taken, index| taken | 1 << index);
            assert!(taken == (1 << keys::HOSTILE.len()) - 1);
            let functions = FUNCTIONS.iter().zip(keys::FUNCTIONS);
            functions.fold(0, |digest, (bytes, (.., k, len))| digest ^ checks::function(bytes, len, k))
        }

        fn kinds() {
            kind!($folder, "short", SHORT);
            kind!($folder, "pair", PAIR);
            kind!($folder, "long", LONG);
            kind!($folder, "folded_short", FOLDED_SHORT, ("gET", 0));
            kind!($folder, "folded_long", FOLDED_LONG, ("a key that TAKES three blocks of sixteeN", 2));
            kind!($folder, "folded_alike", FOLDED_ALIKE, ("wORD", 2));
            kind!($folder, "bytes", BYTES);
            kind!($folder, "byte", U8);
            kind!($folder, "int", I32);
            kind!($folder, "long_int", U64);
            kind!($folder, "wide_int", U128);
            kind!($folder, "size", USIZE);
            kind!($folder, "signed_size", ISIZE);
            kind!($folder, "chars", CHAR);
            kind!($folder, "bools", BOOL);
            kind!($folder, "tuple", TUPLE);
            kind!($folder, "custom", CUSTOM);
            kind!($folder, "hostile", HOSTILE);
        }

        fn large() {
            for number in 0..2 * keys::MANY {
                let (member, buffer) = (number < keys::MANY, &mut [0; 20]);
                let text = keys::text(number, buffer);
                assert!(SHALLOW.contains(text) == member);
                assert!(FEW_LONG.contains(text) == (member && !(10..20).contains(&text.len())));
                assert!(
                    [FAST_TEXT.get_index(text), COMPACT_TEXT.get_index(text)]
                        == [member.then_some(number.into()); 2]
                );
                assert!(
                    [FAST_NUMBERS.contains(&(number * 7)), COMPACT_NUMBERS.contains(&(number * 7))]
                        == [member; 2]
                );
            }
            let indices = (0..keys::VERY_MANY).map(|key| HUGE.get_index(&key).unwrap());
            checks::bijection::<{ keys::VERY_MANY as usize / 8 }>(indices, keys::VERY_MANY.into());
            assert!((60..200).contains(&(20_000..24_000).filter(|key| HUGE.contains(key)).count()));
        }

        fn packed() {
            let text = Some("a repeated string");
            let a =
                RowsRow { int: Some(-5), wide: u128::MAX, float: 1.5, flag: true, char: 'é', text, size: 1 };
            let b =
                RowsRow { int: None, wide: 0, float: -2.0, flag: false, char: 'x', text: None, size: 65_535 };
            assert!([ROWS.get("a"), ROWS.get("b"), ROWS.get("e")] == [Some(a), Some(b), None]);
            assert!(GUESSES.get(&'z') == Some(0.25));
        }
    };
}
