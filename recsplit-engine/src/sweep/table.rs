//! A sweep as the index of a table, or of a shard of a map file.

use super::{kernel::optimised, plan::Plan, search::solver};
use crate::format::{bits::PADDING, part::Record, sweep};
use crate::parts::PartSolver;
use crate::tasks::{Goal, Resources, each_of, solve_all};
use crate::{Buffer, Error};
use recsplit_core::__writer::{self as reader, Index as _};

#[derive(Debug)]
pub struct Sweep {
    pub records: Vec<Record>,
    /// With padding.
    pub bytes: Vec<u8>,
}

impl Sweep {
    pub fn size(&self) -> usize {
        size_of_val(&self.records[..]) + self.bytes.len()
    }

    /// Also gives the hashes' numbers by slot. `None` if the hashes do not suit it.
    pub fn solve(hashes: &[u64], resources: &Resources) -> Result<Option<(Self, Vec<u32>)>, Error> {
        let keys = hashes.len() as u32;
        let plan = Plan::for_a_table(keys);
        let Some(tasks) = solve_all(&solver(plan, resources), hashes, Goal::Codes)? else { return Ok(None) };
        let (mut records, _) = PartSolver::records(&each_of(&tasks))?;
        let mut bytes = Vec::new();
        tasks.iter().for_each(|task| bytes.extend_from_slice(&task.bytes));
        plan.join(keys, &mut records, &mut bytes);
        bytes.extend_from_slice(&[0; PADDING]);

        let (mut rows, mut moved) = (vec![0; hashes.len()], Buffer::new());
        let seeds = &bytes[sweep::Counts::LEN..][..(plan.parts * plan.buckets) as usize];
        optimised::order_swept(hashes, seeds, plan.slots, &mut rows, &mut moved);
        let function = reader::Sweep::new(records.as_flattened(), &bytes, keys);
        moved.iter().for_each(|&row| rows[function.index(hashes[row as usize])] = row);
        Ok(Some((Self { records, bytes }, rows)))
    }
}
