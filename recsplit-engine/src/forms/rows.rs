//! `rows`: strings that are read as machine words, which serve both for the hash and for the comparison.

pub use super::kernel::RowHash;
use super::kernel::optimised::{fill_rows, hash_rows};
use crate::Buffer;
use crate::displace::{Load, MOST_KEYS_FOR_A_LEAF, Pilots, WideLeaf, WidePilots};
use crate::format::ends::DIRECT_LEAST;
use crate::format::mix::salt;
use crate::format::rows::{MEDIUM, NARROW, WIDE};
use crate::index::{Function, Job, hashes::CHEAP_ATTEMPTS};
use crate::keys::{Strings, all_rows, gather};
use crate::signatures::find_collision;
use crate::store::{Column, Pool};
use std::ops::Range;

/// Wide pilots fail for two keys of one bucket and one slot. With the most buckets that is two in five attempts.
const ATTEMPTS: u32 = 48;
/// With 16 bytes a slot this is 8 KiB, a quarter of a processor's first cache.
const MOST_DIRECT_SLOTS: usize = 512;
/// A long key costs a misprediction, and wide rows a few instructions for every key. They pay if they hold one key in so
/// many that would be long.
const KEYS_FOR_EACH_WIDE_ONE: usize = 8;

/// What gives each key its slot.
#[derive(Clone, Copy, Debug)]
pub enum RowIndex {
    /// A leaf for a few keys, and wide pilots for more.
    Quickest,
    WidePilots,
    /// A leaf for a few keys, and plain pilots of this load for more. The rows are then never wide.
    Lean(Load),
}

#[derive(Debug)]
pub struct Rows {
    /// If the function has a multiplier, these have taken it up, and it is 1.
    pub hash: RowHash,
    pub function: Function,
    /// The entry of each slot, if the table keeps its order and the function cannot.
    pub entries: Option<Column>,
    pub rows: Buffer<u8>,
    /// Empty unless case is ignored.
    pub case_bits: Buffer<u8>,
    /// For iteration, and for the keys that are too long for a row.
    pub keys: Pool,
    pub shortest: usize,
    /// How many keys are too long for a row.
    pub long_keys: usize,
}

impl Rows {
    /// `None` if the keys defeat the hash.
    pub(crate) fn build(job: &Job<'_>, index: RowIndex) -> Option<(Self, Vec<u32>)> {
        let is_lean = matches!(index, RowIndex::Lean(_));
        let row_len = row_len(job.keys, !is_lean);
        let (hash, function, by_slot) = (0..ATTEMPTS).find_map(|attempt| {
            let mut hash = hash_of(job, row_len, attempt);
            let (mut function, by_slot) = solve(&hash_rows(job.keys, &hash), attempt, index, job.is_ordered)?;
            if let Function::WideLeaf(WideLeaf { multiplier, .. }) = &mut function {
                hash.multipliers = hash.multipliers.map(|it| it.wrapping_mul(*multiplier));
                *multiplier = 1;
            }
            Some((hash, function, by_slot))
        })?;
        let (order, entries) = match by_slot {
            Some(by_slot) if !job.is_ordered => (by_slot, None),
            by_slot => (all_rows(job.keys).into(), by_slot.map(|it| Column::up_to(&it, it.len() - 1))),
        };
        let (keys, mut rows, mut case_bits) = (gather(job.keys, &order), Buffer::new(), Buffer::new());
        fill_rows(&keys, &hash, &mut rows, &mut case_bits);
        let (shortest, long_keys) = (keys.shortest(), count(&keys, row_len..usize::MAX));
        let keys = if is_lean { Pool::new(keys) } else { Pool::in_whole_bytes(keys) };
        Some((Self { hash, function, entries, rows, case_bits, keys, shortest, long_keys }, order))
    }

    /// A few keys, whose entries are to be these rows.
    pub(crate) fn in_order(job: &Job<'_>, order: &[u32]) -> Option<(Self, Vec<u32>)> {
        let job = Job {
            keys: &gather(job.keys, order),
            is_ordered: true,
            resources: job.resources.clone(),
            ..*job
        };
        Self::build(&job, RowIndex::Quickest).map(|(rows, _)| (rows, order.into()))
    }

    /// The shift of the index, and its slots with the rows in them, if they are few and narrow and have one multiplier.
    pub fn direct(&self) -> Option<(u32, Vec<u8>)> {
        let RowHash { row_len, ignores_case, multipliers, .. } = self.hash;
        let Function::WideLeaf(WideLeaf { shift, slots, .. }) = &self.function else { return None };
        let is_plain = row_len == NARROW && !ignores_case && multipliers[0] == multipliers[1];
        (is_plain && self.shortest >= DIRECT_LEAST && slots.len() <= MOST_DIRECT_SLOTS).then(|| {
            let mut filled = Vec::new();
            for &entry in slots.iter() {
                filled.extend_from_slice(&self.rows[usize::from(entry) * NARROW..][..NARROW]);
                filled.extend_from_slice(&[0, 0, 0, entry, 0, 0, 0]);
            }
            (*shift, filled)
        })
    }

    /// With the crate.
    pub fn size(&self) -> usize {
        let index = self.function.size() + self.entries.as_ref().map_or(0, Column::size);
        self.keys.size()
            + self.direct().map_or(index + self.rows.len() + self.case_bits.len(), |it| it.1.len())
    }
}

/// The keys that have one of these lengths.
fn count(keys: &Strings, lens: Range<usize>) -> usize {
    let mut count = 0;
    for row in 0..keys.len() {
        count += usize::from(lens.contains(&keys.get(row).len()));
    }
    count
}

fn row_len(keys: &Strings, may_be_wide: bool) -> usize {
    match keys.longest {
        ..NARROW => NARROW,
        _ if may_be_wide && count(keys, MEDIUM..WIDE) * KEYS_FOR_EACH_WIDE_ONE > keys.len() => WIDE,
        _ => MEDIUM,
    }
}

/// At first all words have one multiplier, and a lookup needs only one multiplication.
fn hash_of(job: &Job<'_>, row_len: usize, attempt: u32) -> RowHash {
    let multiplier = |word: u64| match word {
        2.. if row_len < WIDE => 0,
        _ => salt(u64::from(attempt) << 8 | if attempt == 0 { 0 } else { word }) | 1,
    };
    RowHash {
        row_len,
        ignores_case: job.ignores_case,
        salt: salt(!u64::from(attempt)),
        multipliers: [0, 1, 2, 3].map(multiplier),
    }
}

/// Also gives the keys' rows by slot, unless the function has kept their order.
fn solve(
    hashes: &[u64],
    attempt: u32,
    index: RowIndex,
    is_ordered: bool,
) -> Option<(Function, Option<Vec<u32>>)> {
    match index {
        _ if find_collision(hashes, &mut 0) => None,
        RowIndex::Quickest | RowIndex::Lean(_) if hashes.len() <= MOST_KEYS_FOR_A_LEAF => {
            WideLeaf::solve(hashes, is_ordered).map(|(leaf, rows)| (Function::WideLeaf(leaf), rows))
        }
        RowIndex::Lean(load) if attempt < CHEAP_ATTEMPTS => {
            let mut rows: Vec<u32> = (0..hashes.len() as u32).collect();
            Pilots::solve(hashes, 1, &mut rows, load).map(|pilots| (Function::Pilots(pilots), Some(rows)))
        }
        _ => WidePilots::solve(hashes, attempt)
            .map(|(pilots, rows)| (Function::WidePilots(pilots), Some(rows))),
    }
}
