//! The numbers that a generated `match` switches on.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Beyond this, the spare numbers cost more to compile than a branch does to run.
const MOST_FILLED: usize = 256;

/// Fills a power of two, whose last number is the miss. The optimiser then has a place for a miss in its table of
/// values or of jumps, and needs no branch for it.
#[derive(Default)]
pub struct Filling {
    /// What follows `Found::number()`. Every number for a miss, or for an entry that a table lacks, ends in 16 ones.
    pub mask: TokenStream,
    /// What follows the pattern of any one arm. No key has these numbers.
    pub spare: TokenStream,
}

impl Filling {
    pub fn new(entries: usize) -> Self {
        if !(1..MOST_FILLED).contains(&entries) {
            return Self::default();
        }
        let miss = (entries + 1).next_power_of_two() - 1;
        let spare = (entries..miss).map(Literal::usize_unsuffixed);
        Self { mask: quote!(& #miss), spare: quote!(#(| #spare)*) }
    }
}

#[test]
fn leaves_only_the_last_number_for_a_miss() {
    let text = |entries: usize| {
        let Filling { mask, spare } = Filling::new(entries);
        format!("{mask}{spare}").replace(' ', "")
    };
    assert_eq!(
        [0, 1, 3, 4, 255, 256].map(text),
        ["", "&1usize", "&3usize", "&7usize|4|5|6", "&255usize", ""]
    );
}
