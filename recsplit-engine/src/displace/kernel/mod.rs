//! The searches of hash and displace. Each gives up after a bounded number of trials.

mod leaf;
mod pilots;
mod wide;

pub use leaf::Leaf;
pub use wide::{Placed, search_wide};

use crate::boundary::{Buffer, entry_points};
use leaf::search_leaf;
use pilots::{order_part, search_part, search_pilots};
use wide::search_wide_pilots;

entry_points! {
    fn search_leaf(hashes: &[u64], keep_order: bool, leaf: &mut Leaf) -> bool;
    fn search_pilots(hashes: &[u64], multiplier: u64, rows: &mut [u32], buckets: u32, pilots: &mut Buffer<u8>) -> bool;
    fn search_wide_pilots(hashes: &[u64], bucket_bits: u32, placed: &mut Placed) -> bool;
    fn search_part(signatures: &[u64], parts: u32, buckets: u32, pilots: &mut Buffer<u8>) -> bool;
    fn order_part(signatures: &[u64], parts: u32, pilots: &[u8], order: &mut Buffer<u64>);
}
