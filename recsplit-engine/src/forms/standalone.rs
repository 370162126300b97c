//! `standalone`: a table for a file that carries its own lookup, in Rust or in C.
//!
//! Someone has to review that lookup, so this one form serves every table of single keys that `rows` does not, and has only the plainest
//! parts of the others:
//!
//! ```text
//! key ──► Pieces ──► a wide leaf, pilots or RecSplit's trees ──► the stored key, or a fingerprint
//! ```
//!
//! The trees keep their codes, but their directory is two plain columns. That takes about 0.1 bits a key more than the
//! Elias-Fano lists, and spares the file their code. The core has no twin of this form, as it never reads one.

use crate::Error;
use crate::displace::{Load, MOST_KEYS_FOR_ONE_PART, Parts, Pilots, WideLeaf};
use crate::format::{bits::PADDING, directory::Directory, part, shape::Shape};
use crate::index::{Job, Method, Pieces};
use crate::keys::{KeyKind, KeyList, all_rows, gather};
use crate::recsplit::{self, Plan, Solver};
use crate::signatures::{MAX_ATTEMPTS, no_seed};
use crate::store::{Column, Numbers, Pool};
use recsplit_core::__writer::bucket_start;

/// A wide leaf is quicker than pilots, but its slots grow with the square of the keys. These take 1 KiB, which
/// is as much as firmware should pay.
const MOST_KEYS_FOR_A_LEAF: usize = 128;

#[derive(Debug)]
pub struct Standalone {
    pub hash: Pieces,
    pub slots: Slots,
    /// The entry of each slot, if the table keeps its order and the slots do not.
    pub entries: Option<Column>,
    /// The least and the greatest length of a string.
    pub lens: [usize; 2],
    pub check: Check,
}

/// What gives each key its slot. `firsts` has the first slot of each part or bucket, and then the number of keys.
#[derive(Debug)]
pub enum Slots {
    WideLeaf(WideLeaf),
    Pilots(Vec<u8>),
    Parts {
        pilots: Vec<u8>,
        parts: usize,
        firsts: Column,
    },
    /// `starts` has the bit at which each bucket's codes start, and then their end.
    Trees {
        codes: Vec<u8>,
        shape: Box<Shape>,
        buckets: u32,
        firsts: Column,
        starts: Column,
    },
}

#[derive(Debug)]
pub enum Check {
    Strings(Pool),
    Integers(Numbers),
    /// The top bits of a second hash, which has this salt.
    Fingerprints(u64, Column),
}

impl Standalone {
    /// The keys are strings, integers or `char`s, and there may be none.
    pub(crate) fn build(
        job: &Job<'_>,
        keys: &KeyList,
        fingerprint_bits: Option<u32>,
    ) -> Result<(Self, Vec<u32>), Error> {
        let int = keys.kind().as_int();
        let hash_of = Pieces::new(job, int.map(|int| int.bits as usize / 8), fingerprint_bits.is_none());
        let (hash, slots, by_slot) = search(job, &hash_of)?;
        let (rows, entries) = match job.is_ordered && !by_slot.is_sorted() {
            true => (all_rows(job.keys).into(), Some(Column::up_to(&by_slot, by_slot.len() - 1))),
            false => (by_slot, None),
        };
        let check = match (fingerprint_bits, keys.kind()) {
            (Some(width), _) => {
                // No attempt has this salt.
                let second = Pieces { salt: hash_of(MAX_ATTEMPTS).salt, ..hash };
                let hashes = second.sign(job);
                let top = |&row: &u32| (hashes[row as usize] >> u32::BITS >> (u32::BITS - width)) as u32;
                Check::Fingerprints(
                    second.salt,
                    Column::new(&rows.iter().map(top).collect::<Vec<u32>>(), width),
                )
            }
            (None, KeyKind::Text | KeyKind::Bytes) => Check::Strings(pool(job, &rows)),
            (None, _) => {
                let words: Vec<u128> = (0..keys.len()).map(|row| keys.word(row)).collect();
                Check::Integers(Numbers::new(&words, &rows, int.is_some_and(|int| int.signed)))
            }
        };
        Ok((Self { hash, slots, entries, lens: [job.keys.shortest(), job.keys.longest], check }, rows))
    }

    pub fn size(&self) -> usize {
        let slots = match &self.slots {
            Slots::WideLeaf(leaf) => leaf.slots.len(),
            Slots::Pilots(pilots) => pilots.len(),
            Slots::Parts { pilots, firsts, .. } => pilots.len() + firsts.size(),
            Slots::Trees { codes, firsts, starts, .. } => codes.len() + firsts.size() + starts.size(),
        };
        let check = match &self.check {
            Check::Strings(pool) => pool.size(),
            Check::Integers(numbers) => numbers.size(),
            Check::Fingerprints(_, column) => column.size(),
        };
        slots + check + self.entries.as_ref().map_or(0, Column::size)
    }
}

/// The slots and the rows by slot, or `None` if the hash does not suit the keys.
type Attempt = Result<Option<(Slots, Vec<u32>)>, Error>;

/// Also gives the rows by slot.
fn search(job: &Job<'_>, hash_of: &dyn Fn(u32) -> Pieces) -> Result<(Pieces, Slots, Vec<u32>), Error> {
    let attempts = |solve: &dyn Fn(&[u64]) -> Attempt| {
        for hash in (0..MAX_ATTEMPTS).map(hash_of) {
            if let Some((slots, rows)) = solve(&hash.sign(job))? {
                return Ok((hash, slots, rows));
            }
        }
        Err(no_seed())
    };
    match job.method {
        _ if job.keys.is_empty() => Ok((hash_of(0), Slots::Pilots(vec![0]), Vec::new())),
        Method::Displace(load) => attempts(&|signatures| displace(job, signatures, load)),
        Method::RecSplit(parameters) => {
            let solver = Solver::new(Plan::new(parameters, job.keys.len())?, &job.resources)?;
            attempts(&|signatures| Ok(solver.solve_in_order(signatures)?.map(|(it, rows)| (trees(it), rows))))
        }
    }
}

fn displace(job: &Job<'_>, signatures: &[u64], load: Load) -> Attempt {
    if signatures.len() <= MOST_KEYS_FOR_A_LEAF {
        // Its slots name the entries, so it can keep any order.
        let solved = WideLeaf::solve(signatures, job.is_ordered);
        return Ok(solved
            .map(|(leaf, rows)| (Slots::WideLeaf(leaf), rows.unwrap_or_else(|| all_rows(job.keys).into()))));
    }
    if signatures.len() <= MOST_KEYS_FOR_ONE_PART {
        let mut rows = all_rows(job.keys);
        let solved = Pilots::solve(signatures, 1, &mut rows, load);
        return Ok(solved.map(|it| (Slots::Pilots(it.pilots.into()), rows.into())));
    }
    Ok(Parts::solve(signatures, load, &job.resources)?.map(|(Parts { records, pilots }, rows)| {
        let firsts = records.iter().map(|record| part::fields(record)[0]).chain([rows.len() as u32]);
        let firsts = Column::up_to(&firsts.collect::<Vec<u32>>(), rows.len());
        (Slots::Parts { pilots, parts: records.len(), firsts }, rows)
    }))
}

fn trees(recsplit::Function { range, shape, directory, bytes }: recsplit::Function) -> Slots {
    let bounds = (0..=directory.buckets).map(|bucket| bucket_start(&bytes, &directory, bucket));
    let (firsts, starts): (Vec<u32>, Vec<u32>) =
        bounds.map(|[first, start]| (first, start - Directory::CODES)).unzip();
    let end = starts[directory.buckets as usize] as usize;
    let codes = [&bytes[Directory::CODES as usize / 8..][..end.div_ceil(8)], &[0; PADDING]].concat();
    let (firsts, starts) = (Column::up_to(&firsts, range as usize), Column::up_to(&starts, end));
    Slots::Trees { codes, shape: Box::new(shape), buckets: directory.buckets, firsts, starts }
}

/// `fast` has its offsets in whole bytes, which spares a lookup a dozen instructions.
fn pool(job: &Job<'_>, rows: &[u32]) -> Pool {
    let keys = gather(job.keys, rows);
    match job.method {
        Method::Displace(_) => Pool::in_whole_bytes(keys),
        Method::RecSplit(_) => Pool::new(keys),
    }
}
