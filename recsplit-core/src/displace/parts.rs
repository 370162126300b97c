//! The index with a byte for each bucket, in parts that each fit a processor's cache while they are built.

use super::pilots::steered;
use crate::bits::Filled;
use crate::format::part::{Record, fields};
use crate::format::pilot::scale;
use crate::index::Index;

/// Every part has equally many buckets, so a key's pilot and its part are loaded at once.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    pub(crate) records: Filled<'a, Record>,
    pub(crate) pilots: Filled<'a, u8>,
}

impl<'a> Parts<'a> {
    pub const fn new(records: &'a [u8], pilots: &'a [u8]) -> Self {
        Self { records: Filled::chunks(records), pilots: Filled::new(pilots) }
    }

    #[inline(always)]
    pub(crate) fn pilot(&self, hash: u64) -> &'a u8 {
        self.pilots.scaled(hash).0
    }
}

impl Index for Parts<'_> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        let [first, count, _] = fields(self.records.scaled(hash).0);
        scale(steered(hash, self.pilots), count as usize).0.wrapping_add(first as usize)
    }
}
