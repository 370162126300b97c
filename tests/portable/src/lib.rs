//! Checks every kind of table and function, without `std`, on whatever target it is built for.
#![no_std]

#[macro_use]
mod checks;
pub mod keys;
mod macros;
#[macro_use]
mod ranges;
#[macro_use]
mod shallow;
#[macro_use]
mod parts;

/// What format 1 wrote.
mod golden_v1 {
    checks!(concat!(env!("CARGO_MANIFEST_DIR"), "/golden/v1/"));
}

/// What format 2 wrote.
mod golden_v2 {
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

/// What this checkout writes.
pub mod fresh {
    checks!(concat!(env!("OUT_DIR"), "/fresh/"));
    parts!(concat!(env!("OUT_DIR"), "/fresh/"));
    ranges!(concat!(env!("OUT_DIR"), "/fresh/"));
    shallow!(concat!(env!("OUT_DIR"), "/fresh/"));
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
    fresh::check();
    fresh::check_parts();
    #[cfg(not(target_os = "none"))]
    fresh::check_large_parts();
    golden_ranges::check_ranges();
    fresh::check_ranges();
    golden_shallow::check_shallow();
    fresh::check_shallow();
    macros::check();
}

#[test]
fn golden_and_fresh_tables_are_right() {
    check();
}

#[test]
fn recsplit_keeps_its_bytes_but_for_the_key_type() {
    assert!(fresh::FUNCTIONS.contains(&&include_bytes!("../golden/key-types/strings.rsp")[..]));
    for (fresh, golden) in fresh::FUNCTIONS.into_iter().zip(golden_v2::FUNCTIONS) {
        // The length and the padded attempt come before this, and the checksum after.
        let rest = &golden[8..golden.len() - 8];
        assert!(fresh[..3] == golden[..3] && fresh[..fresh.len() - 8].ends_with(rest));
        assert!(fresh.len() <= golden.len() + 2);
    }
}

#[test]
fn functions_that_record_their_key_type_give_the_same_indices() {
    let [strings, integers] = [
        &include_bytes!("../golden/key-types/strings.rsp")[..],
        include_bytes!("../golden/key-types/integers.rsp"),
    ];
    assert_eq!(
        checks::function(strings, 3000, 1),
        checks::function(include_bytes!("../golden/v1/default.rsp"), 3000, 1)
    );
    let [new, old] = [integers, include_bytes!("../golden/v1/hostile.rsp")]
        .map(|it| recsplit::Mphf::from_bytes(it).unwrap());
    assert!(new.indices(&keys::HOSTILE).eq(old.indices(&keys::HOSTILE)));
}

#[test]
fn format_1_answers_in_constants_unless_it_cannot_know() {
    mod tables {
        include!("../golden/v1/folded_short.rs");
    }
    const FOUND: [Option<&u16>; 2] = [tables::FAST_MAP.get_const("PUT"), tables::COMPACT_MAP.get_const("`")];
    assert_eq!(FOUND, [Some(&1), None]);
    extern crate std;
    assert!(std::panic::catch_unwind(|| tables::FAST_MAP.get_const("put")).is_err());
}
