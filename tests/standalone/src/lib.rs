//! The lookup exists three times: in the core, in standalone Rust and in C. The build script writes seeded tables of every
//! form in all three ways, with members and near misses and what a plain map says of them.
//!
//! C is compiled only if `TEST_C` is set, so that the other tests need only Rust. `.ci/cross` sets it. On the host,
//! `tests/tools` compiles the C.
#![no_std]

mod case;
mod digest;

#[allow(clippy::all)]
mod tables {
    include!(concat!(env!("OUT_DIR"), "/cases.rs"));
    include!(concat!(env!("OUT_DIR"), "/cores.rs"));
    #[cfg(has_c)]
    include!(concat!(env!("OUT_DIR"), "/in_c.rs"));
}

pub use case::Case;
pub use tables::CASES;

pub fn check() {
    for (case, core) in CASES.iter().zip(tables::CORES) {
        case.check_answers("core", *core);
        let _trace = case.check();
        #[cfg(has_c)]
        if let Some((_, check_in_c)) = tables::IN_C.iter().find(|it| it.0 == case.name) {
            let mut trace = 0;
            assert_eq!((check_in_c(&mut trace), trace), (0, _trace), "{} in C", case.name);
        }
    }
}
