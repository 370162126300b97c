//! All work that is done once for each key or bucket.
//!
//! Under Cargo's default profiles, `build.rs` compiles this folder alone with optimisation
//! (`export`), and the crate links to it (`import`). So it names only `std` and `crate::format`, its
//! interface is not generic, and the types that cross are `repr(C)`.
// The interface is the same for every set of features.
#![cfg_attr(not(feature = "files"), allow(dead_code))]

#[cfg_attr(recsplit_kernel = "import", allow(dead_code))] // Some are made only across the boundary.
mod types;
pub use types::*;

#[cfg(not(recsplit_kernel = "import"))]
mod bits;
#[cfg(not(recsplit_kernel = "import"))]
mod compact;
#[cfg(not(recsplit_kernel = "import"))]
mod fast;
#[cfg(not(recsplit_kernel = "import"))]
mod pack;
#[cfg(not(recsplit_kernel = "import"))]
mod search;
#[cfg(not(recsplit_kernel = "import"))]
mod sign;

use crate::format::{directory::Directory, words::Raw};

macro_rules! interface {
    ($(fn $module:ident::$name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(
            // Never inlined, since a Rust dylib does not pass the imported symbols on.
            #[inline(never)]
            #[cfg_attr(recsplit_kernel = "import", allow(unsafe_code))]
            #[cfg_attr(
                recsplit_kernel = "export",
                unsafe(export_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name)))
            )]
            pub fn $name($($argument: $type),*) $(-> $result)? {
                // SAFETY: `build.rs` compiles this same declaration as the definition, with the same
                // compiler, for the same target.
                #[cfg(recsplit_kernel = "import")]
                unsafe extern "Rust" {
                    #[link_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name))]
                    safe fn $name($($argument: $type),*) $(-> $result)?;
                }
                #[cfg(not(recsplit_kernel = "import"))]
                use $module::$name;
                $name($($argument),*)
            }
        )*
    };
}

interface! {
    fn sign::sign_raw(keys: &[Raw<'_>], salt: u64, signatures: &mut [u64]);
    fn sign::sign_strings(keys: &Strings, reading: Reading, mixer: Mixer, salt: u64) -> Vec<u64>;
    fn sign::first_occurrences(keys: &Strings, fold: bool) -> Vec<u32>;
    fn sign::positions(wanted: &[u64], signatures: &[u64]) -> Vec<u32>;
    fn compact::scatter(signatures: &[u64], partitions: &mut [Vec<u64>]);
    fn compact::solve(job: &Job<'_>, signatures: &[&[u64]], solved: &mut Solved) -> Outcome;
    fn compact::survey(totals: &mut Survey, solved: &Solved);
    fn compact::start_merge(survey: &Survey, merge: &mut Merge) -> bool;
    fn compact::append(merge: &mut Merge, solved: &Solved);
    fn compact::finish_merge(merge: &mut Merge) -> Directory;
    fn fast::search_wide(hashes: &[u64], keep_order: bool, leaf: &mut FastIndex) -> bool;
    fn fast::search_buckets(hashes: &mut [u64], multiplier: u64, buckets: &mut FastIndex) -> bool;
    fn pack::gather(strings: &Strings, rows: &[u32]) -> Strings;
    fn pack::records(keys: &Strings, short: bool, fold: bool) -> Records;
    fn pack::pack(values: &[u32], width: u32) -> Vec<u8>;
    fn pack::pack_numbers(numbers: &[u128], rows: &[u32], signed: bool) -> Numbers;
}
