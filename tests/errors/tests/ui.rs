//! The compile errors. `TRYBUILD=overwrite` rewrites the expected output.

#[test]
fn errors_point_at_the_cause() {
    // As `test-scratch` has it, with which this shares its build of the macros.
    // SAFETY: this is the program's only test, so no other thread reads the environment.
    unsafe { std::env::set_var("RECSPLIT_NO_PRECOMPILE", "1") };
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
