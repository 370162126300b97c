//! Many keys, in parts that each fit the processor's cache.

use super::kernel::optimised::{order_part, search_part};
use super::pilots::{Load, SECONDS_A_KEY, SPARE_BUCKETS, more_buckets};
use crate::format::part::Record;
use crate::parts::{self, PartSolver, SolvePart};
use crate::tasks::{Resources, each_of, solve_in_order};
use crate::{Buffer, Error};

/// A search keeps a fraction, a size and an owner for each key. Beyond this, those 13 bytes pass 1.6 MiB, and outgrow
/// the processor's cache.
pub const MOST_KEYS_FOR_ONE_PART: usize = 1 << 17;
/// A part has 8,192 to 16,384 keys on average. The byte a slot that trials read then fits the first cache, and the
/// part's record of 96 bits adds about 0.01 bits a key.
const LEAST_PART: u32 = 1 << 13;

struct Search {
    parts: u32,
    buckets: u32,
}

pub fn solver(keys: u32, load: Load, resources: &Resources) -> PartSolver {
    let parts = parts::count(keys, LEAST_PART);
    let search = Search { parts, buckets: load.buckets((keys / parts) as usize).max(1) };
    PartSolver::new(Box::new(search), keys, parts, f64::from(keys) * SECONDS_A_KEY, resources)
}

impl SolvePart for Search {
    fn solve(&self, _: u32, signatures: &[u64], order: Option<&mut Buffer<u64>>) -> Option<Buffer<u8>> {
        let (mut pilots, mut buckets) = (Buffer::new(), self.buckets);
        while !search_part(signatures, self.parts, buckets, &mut pilots) {
            // All parts have equally many buckets, so only a lone one can take more. Few keys may need them.
            if self.parts > 1 || buckets > self.buckets + SPARE_BUCKETS {
                return None;
            }
            buckets = more_buckets(buckets);
        }
        if let Some(order) = order {
            order_part(signatures, self.parts, &pilots, order);
        }
        Some(pilots)
    }
}

/// A record for each part, and the pilots of all.
#[derive(Debug)]
pub struct Parts {
    pub records: Vec<Record>,
    pub pilots: Vec<u8>,
}

impl Parts {
    /// Also gives the hashes' numbers by slot. `None` if the hashes do not suit it.
    pub(crate) fn solve(
        hashes: &[u64],
        load: Load,
        resources: &Resources,
    ) -> Result<Option<(Self, Vec<u32>)>, Error> {
        let Some((tasks, rows)) = solve_in_order(&solver(hashes.len() as u32, load, resources), hashes)?
        else {
            return Ok(None);
        };
        let (records, _) = PartSolver::records(&each_of(&tasks))?;
        let pilots = tasks.iter().map(|task| &task.bytes[..]).collect::<Vec<&[u8]>>().concat();
        Ok(Some((Self { records, pilots }, rows)))
    }
}
