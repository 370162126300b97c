//! `pooled`: any index, and the strings end to end with an offset each.

use crate::Error;
use crate::index::{self, Index, Job};
use crate::keys::gather;
use crate::store::Pool;

#[derive(Debug)]
pub struct Pooled {
    pub index: Index,
    pub keys: Pool,
}

impl Pooled {
    /// `tried` is the number of attempts that a cheaper form has failed.
    pub(crate) fn build(job: &Job<'_>, tried: u32) -> Result<(Self, Vec<u32>), Error> {
        let (index, rows) = index::search(job, tried)?;
        Ok((Self { index, keys: Pool::new(gather(job.keys, &rows)) }, rows))
    }

    pub fn size(&self) -> usize {
        self.index.size() + self.keys.size()
    }
}
