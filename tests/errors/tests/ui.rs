//! The compile errors. `TRYBUILD=overwrite` rewrites the expected output.

#[test]
fn errors_point_at_the_cause() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
