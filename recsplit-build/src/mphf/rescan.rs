//! Construction in bounded memory and without files, from keys that can be read again.
//!
//! The first scan counts the keys, which fixes the plan. Each later one hashes every key again, and `sieving` keeps the
//! signatures of the next few tasks. A source that changed between scans would give a wrong function, so every scan
//! must have the same count and the same sum of long signatures.

use super::attempts::{self, Construction, Naming, Visit};
use super::settings::Settings;
use super::sieving::{Sieve, Sieving};
use crate::Error;
use recsplit_core::__writer::{KeyType, long_signature};
use recsplit_engine::format::{mix::salt, words::Raw};
use recsplit_engine::function::{Joined, Plan, Signer, check_count};
use recsplit_engine::tasks::Failure;

/// The salt of a sharded function's first attempt, so that one hash of each key serves both the tally and the sieve.
const TALLY_SALT: u64 = salt(0);

/// Pushes every key.
pub type Source<'a> = &'a mut dyn FnMut(&mut Scan<'_, '_>) -> Result<(), Error>;

/// Tells sets of keys apart, whatever their order.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Tally {
    keys: u64,
    sum: u128,
}

enum Purpose<'a, 'r> {
    Count,
    Keep(Signer, &'a mut Sieve<'r>),
    Replay(Visit<'a>),
}

/// One pass over the keys.
pub struct Scan<'a, 'r> {
    purpose: Purpose<'a, 'r>,
    tally: Tally,
    /// How many keys the first scan had.
    expected: u64,
}

impl Scan<'_, '_> {
    #[inline(always)]
    pub fn push(&mut self, key: Raw<'_>, place: u64) -> Result<(), Error> {
        if self.tally.keys == self.expected {
            return Err(changed(&format!("more than the {} keys of the first", self.expected)));
        }
        let signature = long_signature(key, TALLY_SALT);
        self.tally = Tally { keys: self.tally.keys + 1, sum: self.tally.sum.wrapping_add(signature) };
        match &mut self.purpose {
            Purpose::Count => check_count(self.tally.keys)?,
            Purpose::Keep(Signer::Long(TALLY_SALT), sieve) => sieve.offer(signature),
            Purpose::Keep(signer, sieve) => sieve.offer(signer.sign(key)),
            Purpose::Replay(visit) => visit(key, place)?,
        }
        Ok(())
    }
}

#[cold]
fn changed(how: &str) -> Error {
    Error::input(format!("the keys changed between scans: a later one has {how}"))
}

/// Keys that have been counted.
pub struct Rescan<'a> {
    settings: &'a Settings,
    source: Source<'a>,
    tally: Tally,
}

impl<'a> Rescan<'a> {
    pub fn count(settings: &'a Settings, source: Source<'a>) -> Result<Self, Error> {
        settings.check_with_memory()?;
        let mut scan = Scan { purpose: Purpose::Count, tally: Tally::default(), expected: u64::MAX };
        source(&mut scan)?;
        Ok(Self { settings, source, tally: scan.tally })
    }

    pub fn build(self, naming: Naming<'_>) -> Result<Vec<u8>, Error> {
        let Settings { memory, ref progress, .. } = *self.settings;
        let plan = self.settings.plan(self.tally.keys, Some(memory))?;
        let sieving = Sieving::new(&plan, memory, progress)?;
        attempts::build(&mut Planned { keys: self, plan: &plan, sieving }, &plan, naming)
    }

    fn scan(&mut self, purpose: Purpose<'_, '_>) -> Result<(), Error> {
        let mut scan = Scan { purpose, tally: Tally::default(), expected: self.tally.keys };
        (self.source)(&mut scan)?;
        match scan.tally.keys {
            _ if scan.tally == self.tally => Ok(()),
            keys if keys == self.tally.keys => Err(changed("as many keys as the first, but not the same")),
            keys => Err(changed(&format!("{keys} keys, and the first had {}", self.tally.keys))),
        }
    }
}

struct Planned<'a, 'p> {
    keys: Rescan<'a>,
    plan: &'p Plan,
    sieving: Sieving<'p>,
}

impl Construction for Planned<'_, '_> {
    fn solve(&mut self, attempt: u32, key_type: KeyType) -> Result<Vec<u8>, Failure> {
        let (signer, mut joined) = (self.plan.signer(attempt), Joined::new(self.plan, attempt, key_type));
        self.sieving.solve(
            0..self.plan.shards,
            &mut |sieve| self.keys.scan(Purpose::Keep(signer, sieve)),
            &mut |number, attempt, shard| joined.insert(number, attempt, shard),
        )?;
        Ok(joined.finish())
    }

    fn replay(&mut self, visit: Visit<'_>) -> Result<(), Error> {
        self.keys.scan(Purpose::Replay(visit))
    }
}
