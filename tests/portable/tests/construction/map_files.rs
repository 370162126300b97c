//! How the map files are made, for the build script and the tests.

use crate::keys;
use std::path::Path;

pub fn write(path: &Path, (name, len, bits, value_len): (&str, u16, Option<u32>, Option<usize>)) {
    let mut builder = recsplit_build::MapFileBuilder::new();
    bits.map(|bits| builder.fingerprint_bits(bits));
    let pair = |number: u16| {
        (keys::map_key(name, number, &mut [0; 20]).to_vec(), keys::map_value(number, value_len))
    };
    builder.__shard_keys(500).write((0..len).map(pair), path).unwrap();
}
