//! Loads bytes, as they are and with their length and checksum forged, and queries what is accepted.
#![no_main]

use recsplit_core::{__writer::checksum, Mphf};

fn query(bytes: &[u8]) {
    let Ok(function) = Mphf::from_bytes(bytes) else { return };
    let keys: Vec<u32> = (0..24).collect();
    for (key, index) in keys.iter().zip(function.indices(&keys)) {
        assert!(index.max(function.index(key)) < function.range().max(1));
    }
    assert!(function.index(bytes) < function.range().max(1));
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    query(bytes);
    let prefix = if bytes.get(2) == Some(&1) { 7 } else { 11 };
    if bytes.len() >= prefix + 8 {
        let mut forged = bytes[..bytes.len() - 8].to_vec();
        forged[3..prefix].copy_from_slice(&(bytes.len() as u64).to_le_bytes()[..prefix - 3]);
        forged.extend(checksum(&forged));
        query(&forged);
    }
});
