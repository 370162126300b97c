//! The checks of what format 3 added: `rows`, lists, and what small tables become on small processors.

macro_rules! rows {
    ($folder:expr) => {
        mod rows {
            include!(concat!($folder, "rows.rs"));
            include!(concat!($folder, "lists.rs"));
        }

        /// Gives a digest of the indices, which are the same on every target.
        pub fn check_rows() -> u32 {
            use crate::keys::{MANY, RANGE_ISIZE, ROWS, ranges, text};
            use rows::*;

            let mut digest = 0u32;
            for number in 0..2 * MANY {
                let buffer = &mut [0; 20];
                let len = text(number, buffer).len();
                for (set, (_, count, longest, ..)) in [&NARROW, &MEDIUM, &WIDE].into_iter().zip(ROWS) {
                    let key = core::str::from_utf8(&buffer[..len.min(longest)]).unwrap();
                    assert!(set.get_key(key) == (number < count).then_some(key));
                    assert!(set.get_index_const(key) == set.get_index(key));
                    digest = digest.wrapping_mul(31).wrapping_add(set.get_index(key).unwrap_or(0) as u32);
                }
                buffer.make_ascii_uppercase();
                let (key, index) =
                    (core::str::from_utf8(&buffer[..len]).unwrap(), (number < MANY).then_some(number.into()));
                assert!([FASTEST_ORDERED.get_index(key), FAST_ORDERED.get_index(key)] == [index; 2]);
                assert!(FASTEST_ORDERED.get_index_const(key) == index);
            }
            let rows = || ranges(6, RANGE_ISIZE.1);
            for key in (-310..-260).chain([isize::MIN, 0, isize::MAX]) {
                assert!(
                    FEW_RANGES.get(&key) == rows().find(|it| (it.0..=it.1).contains(&key)).map(|it| it.2)
                );
            }
            assert!(FEW_RANGES.iter().map(|(run, value)| (*run.start(), *run.end(), value)).eq(rows()));
            for (key, (chars, texts, sizes, doubles, bools)) in crate::keys::LISTS {
                let found = LISTS.get(&key).unwrap();
                assert!((found.0, found.2, found.3, found.4) == (chars, sizes, doubles, bools));
                assert!(
                    found.1.is_some() == texts.is_some()
                        && found.1.into_iter().flatten().eq(texts.unwrap_or(&[]).iter().copied())
                );
            }
            digest
        }
    };
}
