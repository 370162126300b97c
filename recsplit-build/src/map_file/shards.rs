//! Writes the shards of one attempt. The piles take half of the budget, and the threads, with a shard each, the other half.

use super::image::Image;
use super::layout::{Layout, Survey};
use super::options::Options;
use super::pairs::{MOST_BITS, Pairs};
use crate::Error;
use crate::mphf::{Naming, refuse_duplicate};
use recsplit::__map_file::{Header, Record};
use recsplit_core::__writer::Notation;
use recsplit_engine::format::words::Raw;
use recsplit_engine::tasks::{Failure, Resources};
use recsplit_engine::threads::{Pool, Threads};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Mutex, PoisonError};
use std::{fs::File, ops::Range, path::Path};

/// The shards are doubled until their mean has no more entries. Fewer would cost bits, and more would not fit the least budget.
const SHARD_ENTRIES: u32 = 1 << 16;
/// What a thread takes for each entry of its shard: to lay it out, and then besides the entry itself.
const BYTES_TO_LAY_OUT: u64 = 52;
const BYTES_TO_PLACE: u64 = 16;
/// About what one core takes.
const SECONDS_A_PAIR: f64 = 1e-7;

/// What all attempts share.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub options: &'a Options,
    pub place: &'a (dyn Fn(u64) -> String + Sync),
    pub directory: &'a Path,
    pub entries: u64,
    pub stored_bytes: u64,
    pub largest_pair: u64,
}

pub struct Shards<'a> {
    job: Job<'a>,
    pub image: Image<'a>,
    /// Chance never gives a shard more. Duplicates or keys that crowd the hash do.
    most_entries: u64,
    threads: Pool,
    /// A larger shard is written an entry at a time.
    most_bytes_at_once: u64,
    /// For the function of one shard.
    resources: Resources,
    written: Mutex<u64>,
}

impl<'a> Shards<'a> {
    pub fn new(job: Job<'a>, attempt: u32, file: &'a File, name: &'a Path) -> Result<Self, Error> {
        let Job { options: Options { settings, fingerprint_bits, .. }, entries, largest_pair, .. } = job;
        let shard_entries = u64::from(settings.request.shard_keys.unwrap_or(SHARD_ENTRIES));
        let shards = entries.div_ceil(shard_entries).next_power_of_two();
        let header = Header {
            entries,
            attempt,
            shards: shards as u32,
            fingerprint_bits: fingerprint_bits.unwrap_or(0),
            has_keys: fingerprint_bits.is_none(),
        };

        let with_room = |mean: u64| mean + mean / 8 + 64;
        let (most_entries, bytes) = (with_room(shard_entries), with_room(job.stored_bytes / shards));
        let (to_lay_out, to_place) = (most_entries * BYTES_TO_LAY_OUT, most_entries * BYTES_TO_PLACE);
        // Each thread may hold a pair, and one of them is beyond the budget.
        let memory = settings.memory as u64 / 2 + largest_pair;
        let mut resources = settings.resources(None);
        let threads = std::mem::replace(&mut resources.threads, Threads::Exactly(1));
        let mut threads = threads.pool(entries as f64 * SECONDS_A_PAIR);
        let fitting = memory / (to_lay_out.max(to_place + bytes) + largest_pair);
        threads.most = fitting.clamp(1, threads.most as u64) as usize;
        let most_bytes_at_once = memory / threads.most as u64 - largest_pair - to_place / 2;

        let image = Image::new(header, file, name)?;
        Ok(Self { job, image, most_entries, threads, most_bytes_at_once, resources, written: Mutex::new(0) })
    }

    /// Writes the shards that `pairs` make, from the number `first` on.
    pub fn write_all(&self, pairs: &Pairs, first: u32) -> Result<(), Failure> {
        let (shard_bits, used) = (self.image.header.shards.ilog2(), pairs.bits.end);
        if shard_bits <= used {
            let piles = 1 << (used - shard_bits);
            let write =
                |shard: usize| self.write(first + shard as u32, pairs, shard * piles..(shard + 1) * piles);
            return self.threads.run(pairs.counts.len() / piles, write).map(drop);
        }
        let bits = used..shard_bits.min(used + MOST_BITS);
        let mut finer = self.job.options.pairs(self.job.directory, pairs.attempt, bits);
        for pile in 0..pairs.counts.len() {
            pairs.each(pile..pile + 1, |pair| finer.push(pair))?;
            self.write_all(&finer, first + ((pile as u32) << (shard_bits - used)))?;
            finer.clear()?;
        }
        Ok(())
    }

    fn write(&self, shard: u32, pairs: &Pairs, piles: Range<usize>) -> Result<(), Failure> {
        // Even a panic must not keep the turn from later shards.
        let layout = catch_unwind(AssertUnwindSafe(|| self.lay_out(pairs, piles.clone())));
        let start = self.image.claim(shard, if let Ok(Ok(layout)) = &layout { layout.len } else { 0 });
        let Layout { record, front: mut bytes, starts, len } =
            layout.unwrap_or_else(|it| resume_unwind(it))?;
        let at_once = len <= self.most_bytes_at_once;
        if at_once {
            bytes.reserve_exact(len as usize - bytes.len());
            bytes.resize(len as usize, 0);
        }
        let mut starts = starts.into_iter();
        pairs.each(piles, |pair| {
            let (mut at, entry) = (starts.next().unwrap_or(0), self.job.options.stored(pair));
            for piece in entry {
                match at_once {
                    true => bytes[at as usize..][..piece.len()].copy_from_slice(piece),
                    false => self.image.write(start + at, piece)?,
                }
                at += piece.len() as u64;
            }
            Ok(())
        })?;
        self.image.write(start, &bytes)?;
        self.image
            .write_record(shard, &Record { start, origin: record.origin.wrapping_add(start), ..record })?;

        if let Some(progress) = &self.job.options.progress {
            let mut written = self.written.lock().unwrap_or_else(PoisonError::into_inner);
            *written += u64::from(record.entries);
            progress(*written, self.job.entries);
        }
        Ok(())
    }

    fn lay_out(&self, pairs: &Pairs, piles: Range<usize>) -> Result<Layout, Failure> {
        let count: u64 = pairs.counts[piles.clone()].iter().sum();
        let entries = count.min(self.most_entries) as u32;
        let mut survey = Survey::new(entries, &self.image.header);
        pairs.each(piles.clone(), |pair| {
            survey.push(pairs.hasher.hash(pair.key), self.job.options.stored(pair));
            Ok(())
        })?;
        let layout =
            if count <= self.most_entries { survey.lay_out(&self.resources) } else { Err(survey.failure()) };
        if let Err(Failure::Collision(signature)) = layout {
            refuse_duplicate(
                |visit| pairs.each(piles, |pair| visit(Raw::Bytes(pair.key), pair.place)),
                |key| matches!(key, Raw::Bytes(key) if signature == pairs.hasher.hash(key).signature(entries).into()),
                Naming { notation: Notation::String, place: self.job.place },
            )?;
        }
        layout
    }
}
