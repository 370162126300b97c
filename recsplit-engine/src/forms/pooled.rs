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
    pub(crate) fn build(job: &Job<'_>) -> Result<(Self, Vec<u32>), Error> {
        let (index, rows) = index::search(job, 0)?;
        Ok((Self { index, keys: Pool::new(gather(job.keys, &rows)) }, rows))
    }

    pub fn size(&self) -> usize {
        self.index.size() + self.keys.size()
    }
}
