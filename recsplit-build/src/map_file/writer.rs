//! From pairs to a finished file: takes the pairs as they arrive, and then tries one hash after another.

use super::options::Options;
use super::pairs::{MOST_BITS, Pair, Pairs};
use super::shards::{Job, Shards};
use crate::output::{Draft, TempPath};
use crate::{Error, ErrorKind};
use recsplit::__map_file::Hasher;
use recsplit_engine::format::shard::MAX_KEYS;
use recsplit_engine::signatures::{MAX_ATTEMPTS, no_seed};
use recsplit_engine::tasks::{self, Failure};
use std::path::Path;

/// Gives the place of a pair, such as "line 3".
type Place<'a> = &'a (dyn Fn(u64) -> String + Sync);

pub struct Writer<'a> {
    options: &'a Options,
    place: Place<'a>,
    pairs: Pairs,
    stored_bytes: u64,
    largest_pair: u64,
    directory: TempPath,
    draft: Draft,
}

impl<'a> Writer<'a> {
    /// Takes options that have been checked.
    pub fn new(options: &'a Options, draft: Draft, place: Place<'a>) -> Result<Self, Error> {
        let directory = TempPath::directory(options.settings.temp_dir.as_deref().unwrap_or(draft.folder()))?;
        let pairs = options.pairs(directory.path(), 0, 0..MOST_BITS);
        Ok(Self { options, place, pairs, stored_bytes: 0, largest_pair: 0, directory, draft })
    }

    pub fn push(&mut self, key: &[u8], value: &[u8], place: u64) -> Result<(), Error> {
        if u32::try_from(key.len().max(value.len())).is_err() {
            let error = Error::new(ErrorKind::TooLarge, "a key and a value must each be shorter than 4 GiB");
            return Err(error.at((self.place)(place)));
        }
        let pair = Pair { key, value, place };
        self.stored_bytes += self.options.stored(pair).iter().map(|it| it.len() as u64).sum::<u64>();
        self.largest_pair = self.largest_pair.max(key.len() as u64 + value.len() as u64);
        self.pairs.push(pair)
    }

    /// `name` is what messages call the output.
    pub fn finish(mut self, name: &Path) -> Result<(), Error> {
        let Self { options, place, stored_bytes, largest_pair, .. } = self;
        let (directory, entries) = (self.directory.path(), self.pairs.counts.iter().sum());
        if entries > MAX_KEYS {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("a map file can have at most {MAX_KEYS} entries"),
            ));
        }
        let job = Job { options, place, directory, entries, stored_bytes, largest_pair };
        let suits = |&attempt: &u32| entries <= tasks::MAX_KEYS.into() || !Hasher::new(attempt).is_quick;
        for attempt in (0..MAX_ATTEMPTS).filter(suits) {
            if attempt > 0 {
                self.pairs.piles.free_memory()?;
                let mut again = options.pairs(directory, attempt, 0..MOST_BITS);
                self.pairs.each(0..self.pairs.counts.len(), |pair| again.push(pair))?;
                std::mem::replace(&mut self.pairs, again).clear()?;
            }
            let shards = Shards::new(job, attempt, &self.draft.file, name)?;
            match shards.write_all(&self.pairs, 0) {
                Ok(()) => {
                    // First, so that the system need not put them on the disk.
                    self.pairs.clear()?;
                    shards.image.seal()?;
                    return self.draft.publish().map_err(Error::io("write", name));
                }
                Err(Failure::Fatal(error)) => return Err(error),
                Err(Failure::Collision(_) | Failure::Unlucky) => {}
            }
        }
        Err(no_seed())
    }
}
