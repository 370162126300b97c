//! Checks every kind of table, function and map file, without `std`, on whatever target it is built for.
#![no_std]

#[macro_use]
pub mod checks;
pub mod keys;
mod macros;
#[macro_use]
mod ranges;
#[macro_use]
mod shallow;
#[macro_use]
mod parts;
#[macro_use]
mod rows;
#[macro_use]
mod sweeps;
#[macro_use]
mod map_files;

/// What format 1 wrote.
mod golden_v1 {
    checks!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v1/"));
}

/// What format 2 wrote.
pub mod golden_v2 {
    checks!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v2/"));
    parts!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v2/"));
}

/// The first range tables.
mod golden_ranges {
    ranges!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/ranges/"));
}

/// The first shallow trees.
mod golden_shallow {
    shallow!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/shallow/"));
}

/// What format 3 wrote.
pub mod golden_v3 {
    checks!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    parts!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    ranges!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    shallow!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    rows!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    sweeps!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
    map_files!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v3/"));
}

#[cfg(fresh_is_golden)]
pub use golden_v3 as fresh;

/// What this checkout writes, unless that is the same.
#[cfg(not(fresh_is_golden))]
pub mod fresh {
    checks!(concat!(env!("OUT_DIR"), "/fresh/"));
    parts!(concat!(env!("OUT_DIR"), "/fresh/"));
    ranges!(concat!(env!("OUT_DIR"), "/fresh/"));
    shallow!(concat!(env!("OUT_DIR"), "/fresh/"));
    rows!(concat!(env!("OUT_DIR"), "/fresh/"));
    sweeps!(concat!(env!("OUT_DIR"), "/fresh/"));
    map_files!(concat!(env!("OUT_DIR"), "/fresh/"));
}

/// Panics at the first wrong answer.
pub fn check() {
    // Users keep arrays by index, so a stored function must give the very same ones.
    assert_eq!(golden_v1::check(), 3_823_887_838);
    assert_eq!([golden_v2::check(), golden_v2::check_parts()], [974_885_237, 442_028_704]);
    #[cfg(not(target_os = "none"))]
    assert_eq!(golden_v2::check_large_parts(), 3_556_258_590);
    // No keys are known that drive a table which ignores case to this hash.
    let folded = recsplit::__v1::Hash::Xxh3(1).bytes::<true>(b"Two Blocks, Since It Has Over 32 Bytes");
    assert_eq!(folded, 0xc2d5_6faa_e1e1_a5f9);
    golden_ranges::check_ranges();
    golden_shallow::check_shallow();
    assert_eq!(
        [golden_v3::check(), golden_v3::check_parts(), golden_v3::check_rows(), golden_v3::check_sweeps()],
        [974_885_237, 442_028_704, 779_213_056, 2_528_764_698]
    );
    #[cfg(not(target_os = "none"))]
    assert_eq!(
        [golden_v3::check_large_parts(), golden_v3::check_large_sweep()],
        [3_556_258_590, 1_412_933_160]
    );
    golden_v3::check_ranges();
    golden_v3::check_shallow();
    map_files::check(golden_v3::MAP_FILES);
    if !cfg!(fresh_is_golden) {
        fresh::check();
        fresh::check_parts();
        #[cfg(not(target_os = "none"))]
        fresh::check_large_parts();
        fresh::check_ranges();
        fresh::check_shallow();
        fresh::check_rows();
        fresh::check_sweeps();
        map_files::check(fresh::MAP_FILES);
        #[cfg(not(target_os = "none"))]
        fresh::check_large_sweep();
    }
    macros::check();
}
