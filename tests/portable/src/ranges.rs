//! The checks of range tables.

use crate::keys;
use recsplit::{PackedRangeMap, RangeKey, RangeMap, RangeSet};

pub struct Tables<K: 'static> {
    pub maps: [&'static RangeMap<K, u8>; 2],
    pub sets: [&'static RangeSet<K>; 2],
    pub packed: &'static PackedRangeMap<K, i8>,
}

impl<K: RangeKey> Tables<K> {
    pub fn check(&self, (len, key): (u32, fn(u32) -> K)) {
        let rows = || keys::ranges(len, key);
        let numbers = keys::ranges(len, |number| number);
        for (first, last, value) in numbers {
            for number in first - 1..=last + 1 {
                let (key, value) = (&key(number), (first..=last).contains(&number).then_some(value));
                assert!(self.maps.map(|map| map.get(key).copied()) == [value; 2]);
                assert!(self.sets.map(|set| set.contains(key)) == [value.is_some(); 2]);
                assert!(self.packed.get(key) == value.map(|value| -(value as i8)));
            }
        }
        for (map, set) in self.maps.into_iter().zip(self.sets) {
            assert!(map.iter().map(|(run, value)| (*run.start(), *run.end(), *value)).eq(rows()));
            assert!(set.iter().eq(rows().map(|(first, last, _)| first..=last)));
        }
    }
}

macro_rules! ranges {
    ($folder:expr) => {
        ranges!($folder, char_ranges RANGE_CHAR, int_ranges RANGE_U32, wide_ranges RANGE_I128, size_ranges RANGE_ISIZE);
    };
    ($folder:expr, $($file:ident $rows:ident),*) => {
        $(pub mod $file {
            include!(concat!($folder, stringify!($file), ".rs"));
        })*

        pub fn check_ranges() {
            $({
                use $file::*;
                let (maps, sets) = ([&FAST_MAP, &COMPACT_MAP], [&FAST_SET, &COMPACT_SET]);
                crate::ranges::Tables { maps, sets, packed: &PACKED }.check(crate::keys::$rows);
            })*
        }
    };
}
