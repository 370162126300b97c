//! Generated code under the strictest lints, in each edition, with `recsplit` under other names.
// In edition 2015, only a `no_std` crate has `::core`.
#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code, dead_code, deprecated, long_running_const_eval, non_camel_case_types, non_snake_case)]
#![forbid(non_upper_case_globals, private_interfaces, unreachable_pub, unreachable_patterns, unused_imports)]
#![forbid(unused_mut, unused_parens, unused_qualifications, unused_variables)]
#![deny(warnings, missing_docs, elided_lifetimes_in_paths, clippy::pedantic)]

extern crate renamed;
extern crate test_reexport;

use renamed::{ApproxMap, Map, OrderedSet};

include!(concat!(env!("OUT_DIR"), "/services.rs"));
include!(concat!(env!("OUT_DIR"), "/numbers.rs"));

struct Private;

/// Names `Private`, which older compilers would otherwise find dead.
#[must_use]
pub fn hidden() -> usize {
    HIDDEN.len()
}

/// An expression.
pub static OWN: Map<&str, renamed::Set<u8>> = include!(concat!(env!("OUT_DIR"), "/own.rs"));

include!(concat!(env!("OUT_DIR"), "/hidden.rs"));

mod private {
    include!(concat!(env!("OUT_DIR"), "/unused.rs"));
}

/// Strings, one of them long.
pub static MAP: Map<&str, u8> = renamed::recsplit_map! {
    #![recsplit(ignore_ascii_case)]
    "a" | "a key of more than sixteen bytes" => 1,
};

/// Gated entries.
pub const GATED: OrderedSet<(i8, &str)> = renamed::recsplit_ordered_set! {
    #![recsplit(layout = compact)]
    #[cfg(any())] (1, "a"),
    #[cfg(not(any()))] (-1, "b"),
};

const STATUS: u16 = 0x101;

/// Constants.
pub static IDS: Map<u16, u8> =
    renamed::recsplit_map! { STATUS | 7 => 1, #[cfg(not(any()))] (STATUS | 2) => 2 };

/// Gated values.
pub static APPROX: ApproxMap<u64, i8> = renamed::recsplit_approx_map! { #[cfg(not(any()))] 1 => -1, 2 => 2 };

/// Ranges.
pub static RANGES: renamed::RangeMap<i64, u8> = renamed::recsplit_range_map! { i64::MIN..0 | 7 => 1, _ => 2 };

/// Gated ranges.
pub static GATED_RANGES: renamed::RangeSet<usize> =
    renamed::recsplit_range_set! { #[cfg(any())] 1, #[cfg(not(any()))] 5..=usize::MAX };

/// Through another crate.
pub static SET: test_reexport::recsplit::Set<&[u8]> = test_reexport::set! { b"a", b"bc" };

/// Keywords.
#[derive(renamed::Keywords, Debug)]
#[recsplit(crate = test_reexport::recsplit, derive(FromStr, Display, AsRef, TryFromBytes, TryFromStr, IntoStaticStr))]
pub enum Keyword {
    /// An old one.
    #[deprecated]
    Goto,
    /// With an alias.
    #[recsplit(alias = "when")]
    If,
}

#[derive(renamed::Keywords)]
#[recsplit(crate = renamed, items(from_keyword, from_keyword_bytes), visibility = pub(crate))]
enum PartlyUsed {
    Only,
}

/// Uses only one of the derived items.
#[must_use]
pub fn is_only(word: &str) -> bool {
    PartlyUsed::from_keyword(word).is_some()
}

/// A match.
#[must_use]
pub fn code(word: &str, number: u8) -> usize {
    renamed::recsplit_match!(match word {
        "a" | "b" if number > 0 => renamed::recsplit_match!(match number {
            1 => 10,
            _ => 20,
        }),
        other => other.len(),
    })
}

#[test]
fn the_tables_work() {
    assert_eq!((SERVICES.get("ssh").map(|it| it.port), numbers.get(&-1)), (Some(22), Some(&1_000_000)));
    assert_eq!((MAP.get("A"), GATED.get_index(&(-1, "b")), APPROX.get(&1)), (Some(&1), Some(0), Some(&-1)));
    assert_eq!(SERVICES.get_bytes(b"ssh").map(|it| it.port), Some(22));
    assert!(IDS[&0x103] == 2 && SET.contains(b"bc") && RANGES[&7] == 1 && GATED_RANGES.contains(&5));
    assert_eq!((code("b", 1), code("b", 0)), (10, 1));
    assert!(matches!("when".parse(), Ok(Keyword::If)) && OWN["a"].contains(&7));
}
