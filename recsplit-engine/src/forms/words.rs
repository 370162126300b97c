//! `words`: strings that are read as machine words, which serve both for the hash and for the comparison.

use super::kernel::{Records, optimised};
use crate::displace::{Load, MOST_KEYS_FOR_A_LEAF};
use crate::format::ends::DIRECT_LEAST;
use crate::format::words::{PAIR_LEN, SHORT_LEN};
use crate::index::{self, Function, Index, Job, hashes};
use crate::keys::{Strings, gather};
use crate::signatures::kernel::{Reading, read};
use crate::store::Pool;
use crate::{Buffer, Error};
use recsplit_core::__writer::Hash;
use std::collections::BTreeSet;

/// With 16 bytes a slot this is 8 KiB, a quarter of a processor's first cache.
const MOST_DIRECT_SLOTS: usize = 512;
/// To hash long keys by their ends, a table gets a second function, which makes it slower to compile. That pays if one
/// key in so many is long. Rarer ones are left to code that all tables share.
const KEYS_FOR_EACH_ONE_BY_ENDS: usize = 12;

#[derive(Debug)]
pub struct Words {
    pub index: Index,
    /// For iteration, and for the keys that are too long for a record.
    pub keys: Pool,
    pub long_keys: LongKeys,
    pub records: Records,
    /// The wide leaf's slots with the records in them, which spares a lookup one load.
    pub direct: Option<Buffer<u8>>,
}

/// How the keys that are too long for a record are hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LongKeys {
    None,
    ByEnds,
    Whole,
}

impl Words {
    /// Direct slots serve only 64-bit targets, so they are not for a table that `is_placed` in a link section on all.
    pub(crate) fn build(
        job: &Job<'_>,
        load: Load,
        by_ends: bool,
        is_placed: bool,
    ) -> Result<Option<(Self, Vec<u32>)>, Error> {
        let (fold, longest) = (job.ignores_case, job.keys.longest);
        let is_short = longest <= SHORT_LEN;
        let (reading, long_keys) = match longest {
            _ if is_short => (Reading::Short { fold }, LongKeys::None),
            ..=PAIR_LEN => (Reading::Pair { fold }, LongKeys::None),
            _ if by_ends => (Reading::Ends { fold }, LongKeys::ByEnds),
            _ => (Reading::Pair { fold }, LongKeys::Whole),
        };
        let Some((index, rows)) = index::displace(job, load, reading, &hashes::cheap())? else {
            return Ok(None);
        };
        let keys = gather(job.keys, &rows);
        let records = optimised::records(&keys, is_short, fold);
        let may_be_direct = is_short && records.shortest as usize >= DIRECT_LEAST && !fold && !is_placed;
        let direct = match (index.hash, &index.function) {
            (Hash::Sum(_), Function::WideLeaf(leaf))
                if may_be_direct && leaf.slots.len() <= MOST_DIRECT_SLOTS =>
            {
                Some(optimised::slots(&records, &leaf.slots))
            }
            _ => None,
        };
        Ok(Some((Self { index, keys: Pool::new(keys), long_keys, records, direct }, rows)))
    }

    /// Whether the keys are few, and enough are too long for a record, and those differ in what it would hold of them.
    pub(crate) fn hashes_by_ends(keys: &Strings, ignores_case: bool) -> bool {
        let mut seen = BTreeSet::new();
        let mut long = (0..keys.len()).map(|row| keys.get(row)).filter(|key| key.len() > PAIR_LEN);
        keys.len() <= MOST_KEYS_FOR_A_LEAF
            && long.all(|key| seen.insert(read(key, Reading::Ends { fold: ignores_case }, 0)))
            && seen.len() * KEYS_FOR_EACH_ONE_BY_ENDS >= keys.len()
    }

    /// On a 64-bit target.
    pub fn size(&self) -> usize {
        let Records { words, case_bits, long_keys, .. } = &self.records;
        let otherwise = self.index.size() + words.len() + case_bits.len() + long_keys.len();
        self.keys.size() + self.direct.as_ref().map_or(otherwise, |slots| slots.len())
    }
}
