//! What the user asked of a map file.

use super::pairs::{MOST_BITS, Pair, Pairs};
use crate::Error;
use crate::mphf::Settings;
use recsplit_engine::table;
use std::{ops::Range, path::Path, sync::Arc};

#[derive(Clone, Default)]
pub struct Options {
    pub settings: Settings,
    pub fingerprint_bits: Option<u32>,
    pub progress: Option<Arc<dyn Fn(u64, u64) + Send + Sync>>,
}

impl Options {
    pub fn check(&self) -> Result<(), Error> {
        table::Options::check_fingerprint_bits(self.fingerprint_bits)?;
        self.settings.check_with_memory()
    }

    /// The key and the value as the file has them.
    pub fn stored<'a>(&self, pair: Pair<'a>) -> [&'a [u8]; 2] {
        [if self.fingerprint_bits.is_some() { &[] } else { pair.key }, pair.value]
    }

    /// Makes piles. The first get a quarter of the budget, and each further sharing out half as much as the one before.
    pub fn pairs(&self, directory: &Path, attempt: u32, bits: Range<u32>) -> Pairs {
        let memory = self.settings.memory >> (2 + bits.start / MOST_BITS);
        Pairs::new(directory, attempt, bits, memory)
    }
}
