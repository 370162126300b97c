//! `key_array`: any index, and the keys as an array of their own type.

use crate::Error;
use crate::index::{self, Index, Job};

/// The emitter adds the array, since only it can spell the keys' type.
#[derive(Debug)]
pub struct KeyArray {
    pub index: Index,
}

impl KeyArray {
    /// `tried` is the number of attempts that a cheaper form has failed.
    pub(crate) fn build(job: &Job<'_>, tried: u32) -> Result<(Self, Vec<u32>), Error> {
        index::search(job, tried).map(|(index, rows)| (Self { index }, rows))
    }

    pub fn size(&self) -> usize {
        self.index.size()
    }
}
