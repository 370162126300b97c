//! The checks of map files.

use crate::keys;
use recsplit::MapFile;

macro_rules! map_files {
    ($folder:expr) => {
        /// Those of `keys::MAP_FILES`.
        pub const MAP_FILES: [&[u8]; 6] = [
            include_bytes!(concat!($folder, "empty.rsm")),
            include_bytes!(concat!($folder, "exact.rsm")),
            include_bytes!(concat!($folder, "fixed_values.rsm")),
            include_bytes!(concat!($folder, "fingerprints.rsm")),
            include_bytes!(concat!($folder, "only_values.rsm")),
            include_bytes!(concat!($folder, "long_hash.rsm")),
        ];
    };
}

pub fn check(files: [&[u8]; 6]) {
    for (bytes, (name, len, bits, value_len)) in files.into_iter().zip(keys::MAP_FILES) {
        let map = MapFile::from_bytes(bytes).unwrap();
        assert!(
            map.len() == len.into() && map.values().count() == map.len() && map.fingerprint_bits() == bits
        );
        for number in 0..len + 100 {
            let value = map.get(keys::map_key(name, number, &mut [0; 20]));
            let expected = (number < len).then(|| keys::map_value(number, value_len));
            assert!(value == expected || number >= len && bits == Some(0));
        }
        assert!(map.entries().into_iter().flatten().all(|(key, value)| map.get(key) == Some(value)));
    }
}
