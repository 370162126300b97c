//! Opens bytes as a map file without its checksum, with their length forged, and reads all that it offers.
#![no_main]

use recsplit_build::MapFile;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = (MapFile::from_bytes(bytes), MapFile::trim(bytes));
    let (len, mut bytes) = (bytes.len() as u64, bytes.to_vec());
    bytes.iter_mut().skip(3).zip(len.to_le_bytes()).for_each(|(to, byte)| *to = byte);
    let Ok(map) = MapFile::from_bytes_without_checksum(&bytes) else { return };

    // A file's own keys pass its filter.
    let own = map.entries().into_iter().flatten().take(100).filter_map(|(key, _)| map.get(key));
    let foreign = (0..50_u8).filter_map(|key| map.get([key]));
    for value in own.chain(foreign).chain(map.values()) {
        let (value, file) = (value.as_ptr_range(), bytes.as_ptr_range());
        assert!(file.start <= value.start && value.end <= file.end);
    }
    assert!(map.values().count() <= map.len());
});
