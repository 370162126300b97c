//! The work for each key: signatures, to buckets, to a chain of seeds for each level.

mod buckets;
mod chain;
mod part;

pub use part::Job;

use crate::boundary::{Buffer, entry_points};
use part::search_chains;

entry_points! {
    fn search_chains(job: &Job, signatures: &[u64], bytes: &mut Buffer<u8>) -> bool;
}
