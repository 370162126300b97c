//! For each key type, seeded ranges in every kind of range table, and a test that puts those through `check`.

use recsplit_build::{Duplicates, Error, Layout, RangeKey, Table, TableKey};
use test_support::Random;

/// How many ranges, where they lie, the bits of their spread, and how many values they have.
const SHAPES: [(usize, Place, u32, usize); 9] = [
    (1, Place::Zero, 3, 1),
    (12, Place::Zero, 7, 3),
    (300, Place::Zero, 14, 255),
    (400, Place::Clusters, 20, 5),
    (600, Place::Zero, 11, 600),
    (9, Place::Around, 5, 2),
    (9, Place::Ends, 3, 3),
    (40, Place::Around, 128, 40),
    (500, Place::Clusters, 128, 9),
];

#[derive(Clone, Copy)]
enum Place {
    Zero,
    /// On both sides of zero, or of the surrogates.
    Around,
    Ends,
    Clusters,
}

/// `key` gives a key for every number. It keeps the order of the small ones, and -1 is the greatest of an unsigned type.
fn tests<K: RangeKey + TableKey>(
    name: &str,
    limits: [K; 2],
    around: u128,
    key: fn(u128) -> K,
) -> Result<String, Error> {
    let (mut source, mut random) = (String::new(), Random(name.len() as u64 + size_of::<K>() as u64));
    for (number, (count, place, bits, values)) in SHAPES.into_iter().enumerate() {
        let mut word = || (u128::from(random.word()) << 64 | u128::from(random.word())) >> (128 - bits);
        let centres = [word(), word(), word()];
        let mut ends: Vec<K> = (0..2 * count)
            .map(|at| match place {
                Place::Zero => key(word()),
                Place::Around => key(around.wrapping_add(word()).wrapping_sub(1 << (bits - 1))),
                Place::Ends if at < 2 => limits[at],
                Place::Ends => key(word().wrapping_sub(4) ^ (at as u128 % 2) << (8 * size_of::<K>() - 1)),
                Place::Clusters => key(centres[at % 3].wrapping_add(word() % 900)),
            })
            .collect();
        ends.sort();
        // Some ranges reach over others, and some touch the next.
        let mut rows: Vec<(K, K, u16)> = Vec::new();
        for at in (0..ends.len()).step_by(2) {
            let last = ends[(at + *random.pick(&[0, 1, 1, 1, 2, 2, 7])).min(ends.len() - 1)];
            rows.insert(random.below(rows.len() + 1), (ends[at], last, random.below(values) as u16));
        }
        for layout in [Layout::Fast, Layout::Compact] {
            let (mut map, mut packed, mut set) =
                (Table::map("MAP", "u16"), Table::packed::<u16>("PACKED"), Table::set("SET"));
            for &(first, last, value) in &rows {
                map.range(first..=last, value.to_string());
                set.range(first..=last);
            }
            rows.iter().rev().for_each(|&(first, last, value)| _ = packed.range(first..=last, value));
            let tables = [
                map.layout(layout).duplicates(Duplicates::KeepFirst).to_source()?,
                packed.layout(layout).duplicates(Duplicates::KeepLast).to_source()?,
                set.layout(layout).duplicates(Duplicates::KeepFirst).to_source()?,
            ];
            let test = format!("{name}_{number}_{layout:?}").to_lowercase();
            source += &format!(
                "#[test] fn {test}() {{ {} check::<{name}>(&{rows:?}, &MAP, &PACKED, &SET) }}\n",
                tables.concat()
            );
        }
    }
    Ok(source)
}

pub fn write() -> Result<(), Error> {
    let char = |word: u128| {
        char::from_u32((word as i32).rem_euclid(0x11_0000) as u32)
            .unwrap_or(['\u{d7ff}', '\u{e000}'][word as usize % 2])
    };
    let mut source = tests("char", [char::MIN, char::MAX], 0xd800, char)?;
    macro_rules! integers {
        ($($key:ty)*) => { $(source += &tests(stringify!($key), [<$key>::MIN, <$key>::MAX], 0, |word| word as $key)?;)* };
    }
    integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    crate::write("ranges.rs", &source);
    Ok(())
}
