//! Under `.ci/cross`, this compares a 32-bit, big-endian builder with the host's.

#[path = "../build/sample.rs"]
mod sample;

#[test]
fn this_target_writes_what_the_host_does() {
    assert!(sample::files() == include_str!(concat!(env!("OUT_DIR"), "/sample.txt")));
}
