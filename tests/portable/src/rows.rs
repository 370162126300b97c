//! The checks of what format 3 added: `rows`, and what small tables become on small processors.

macro_rules! rows {
    ($folder:expr) => {
        mod rows {
            include!(concat!($folder, "rows.rs"));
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
                    assert!(set.contains_const(key) == (number < count));
                    digest = digest.wrapping_mul(31).wrapping_add(set.get_index(key).unwrap_or(0) as u32);
                }
                buffer.make_ascii_uppercase();
                let (key, index) =
                    (core::str::from_utf8(&buffer[..len]).unwrap(), (number < MANY).then_some(number.into()));
                assert!([FASTEST_ORDERED.get_index(key), FAST_ORDERED.get_index(key)] == [index; 2]);
                assert!(FASTEST_ORDERED.contains_const(key) == index.is_some());
            }
            let rows = || ranges(6, RANGE_ISIZE.1);
            for key in (-310..-260).chain([isize::MIN, 0, isize::MAX]) {
                assert!(
                    FEW_RANGES.get(&key) == rows().find(|it| (it.0..=it.1).contains(&key)).map(|it| it.2)
                );
            }
            assert!(FEW_RANGES.iter().map(|(run, value)| (*run.start(), *run.end(), value)).eq(rows()));
            digest
        }
    };
}
