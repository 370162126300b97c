//! Sharing signatures out, and what comes back.

use crate::boundary::{Buffer, entry_points};
use crate::format::mix::reduce;

entry_points! {
    fn scatter(signatures: &[u64], buckets: u32, first: u32, lists: &mut [Buffer<u64>]);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Goal {
    /// Only look for what would make the search fail.
    Check,
    Codes,
    /// Also list the signatures by slot. Only for a minimal function.
    CodesAndOrder,
}

/// What a task gives.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Solved {
    /// For each bucket, its slots and the length of its codes or its bytes.
    pub sizes: Buffer<[u32; 2]>,
    pub codes: Buffer<u64>,
    pub bytes: Buffer<u8>,
    pub order: Buffer<u64>,
}

/// Appends each signature to the list of its bucket. `lists` are those from `first` on, and other buckets are left out.
fn scatter(signatures: &[u64], buckets: u32, first: u32, lists: &mut [Buffer<u64>]) {
    for &signature in signatures {
        if let Some(list) = lists.get_mut(reduce(signature, buckets).wrapping_sub(first) as usize) {
            list.push(signature);
        }
    }
}
