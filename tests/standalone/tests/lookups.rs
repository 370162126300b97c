//! The core, standalone Rust and, where it is compiled, C give the same answers.

#[test]
fn all_lookups_agree() {
    test_standalone::check();
}
