//! The public interface.

use super::Naming;
use super::memory::{self, Keys};
use super::rescan::{Rescan, Scan};
use super::settings::Settings;
use super::spill::Spill;
use crate::{Algorithm, Error};
use recsplit_core::{__writer::Notation, MphfKey};
use recsplit_engine::device::Device;
use recsplit_engine::signatures::Key;
use recsplit_engine::vector::Backend;
use std::{cell::Cell, fmt, path::PathBuf, sync::Arc};

/// Builds a perfect hash function, to be read by `recsplit::Mphf::from_bytes`.
///
/// The bytes depend only on the set of keys and on the parameters that shape the function: not on
/// the order of the keys, the processor, the threads, the memory or Cargo's profile.
///
/// ```
/// use recsplit_build::{Mphf, MphfBuilder};
///
/// let keys = ["ohm", "volt", "watt"];
/// let bytes = MphfBuilder::new().leaf_size(8).bucket_size(100).build(&keys)?;
/// let mphf = Mphf::from_bytes(&bytes)?;
/// let mut indices = keys.map(|key| mphf.index(key));
/// indices.sort();
/// assert_eq!(indices, [0, 1, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct MphfBuilder {
    pub(crate) settings: Settings,
}

impl MphfBuilder {
    /// A builder for RecSplit with leaves of 8 and buckets of 100, for 1.8 bits a key.
    #[must_use]
    pub fn new() -> Self {
        Self { settings: Settings::default() }
    }

    /// The algorithm. [`bits_per_key`](Self::bits_per_key) belongs to `Consensus`, and the four options that shape
    /// trees to `RecSplit`; with another algorithm they are an error.
    ///
    /// ```
    /// use recsplit_build::{Algorithm, MphfBuilder};
    ///
    /// let keys: Vec<u32> = (0..10_000).collect();
    /// let bytes = MphfBuilder::new().algorithm(Algorithm::Consensus).bits_per_key(1.5).build(&keys)?;
    /// assert!(bytes.len() <= 10_000 * 3 / 16 + 100);
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn algorithm(&mut self, algorithm: Algorithm) -> &mut Self {
        self.settings.request.algorithm = algorithm;
        self
    }

    /// The most bits a key that a `Consensus` function takes, besides a header of at most 100 bytes: at least 1.45, and
    /// 1.5 by default. The time to build it doubles as the bits above 1.45 halve.
    pub fn bits_per_key(&mut self, bits: f64) -> &mut Self {
        self.settings.request.bits_per_key = Some(bits);
        self
    }

    /// The keys in a leaf, from 2 to 24. Each one more makes the function a little smaller and
    /// quicker, and from about 10 on takes nearly three times as long to build.
    pub fn leaf_size(&mut self, keys: usize) -> &mut Self {
        self.settings.request.leaf_size = Some(keys);
        self
    }

    /// The average keys in a bucket, from 1 to 2,000. More make the function smaller and slower.
    pub fn bucket_size(&mut self, keys: usize) -> &mut Self {
        self.settings.request.bucket_size = Some(keys);
        self
    }

    /// Makes the function non-minimal and smaller: its range is about `keys / load`, for a load
    /// from 0.7 to 1. Above about 0.9 it saves nothing.
    pub fn load_factor(&mut self, load: f64) -> &mut Self {
        self.settings.request.load_factor = Some(load);
        self
    }

    /// Makes the function k-perfect and smaller: up to `k` keys, from 1 to 128, share an index.
    ///
    /// The range is `keys / k` plus about half an index for each bucket, so choose a
    /// [`bucket_size`](Self::bucket_size) of many times `k`.
    pub fn keys_per_index(&mut self, k: usize) -> &mut Self {
        self.settings.request.keys_per_index = Some(k);
        self
    }

    /// The threads to use, at least 1. The default is every core, or in a build script those that
    /// Cargo has free.
    pub fn threads(&mut self, threads: usize) -> &mut Self {
        self.settings.threads = Some(threads);
        self
    }

    /// Allows a search of over two minutes. Its estimate is then printed, not returned as an error.
    pub fn allow_slow(&mut self, allow: bool) -> &mut Self {
        self.settings.allow_slow = allow;
        self
    }

    /// The bytes that [`build_streaming`](Self::build_streaming) and [`build_rescanning`](Self::build_rescanning) may use
    /// besides their result: at least 8 MiB, and 256 MiB by default.
    pub fn memory(&mut self, bytes: usize) -> &mut Self {
        self.settings.memory = bytes;
        self
    }

    /// Where [`build_streaming`](Self::build_streaming) keeps its files, in place of the system's
    /// temporary directory.
    pub fn temp_dir(&mut self, directory: impl Into<PathBuf>) -> &mut Self {
        self.settings.temp_dir = Some(directory.into());
        self
    }

    /// For tests and benchmarks.
    #[doc(hidden)]
    pub fn __backend(&mut self, backend: Backend) -> &mut Self {
        self.settings.backend = Some(backend);
        self
    }

    /// For `recsplit-gpu`: leaves the search for seeds to `device`.
    #[doc(hidden)]
    pub fn __device(&mut self, device: Arc<dyn Device>) -> &mut Self {
        self.settings.device = Some(device);
        self
    }

    /// For tests: cuts more keys than this into shards of this size.
    #[doc(hidden)]
    pub fn __shard_keys(&mut self, keys: u32) -> &mut Self {
        self.settings.request.shard_keys = Some(keys.max(1));
        self
    }

    /// Builds the function of `keys`, which are strings, bytes or integers, with about 9 bytes of
    /// memory a key.
    ///
    /// # Errors
    ///
    /// If a key occurs twice, a parameter is out of range, there are more than 2<sup>40</sup> keys
    /// or the search would take minutes.
    pub fn build<'k, Form, K: MphfKey<Form> + Sync>(&self, keys: &'k [K]) -> Result<Vec<u8>, Error> {
        // The only code that runs unoptimised for every key: hence no iterators.
        let read = |first: usize, batch: &mut [Key<'k>]| {
            let (mut at, len) = (0, batch.len());
            while at < len {
                batch[at] = Key::new(keys[first + at].__raw());
                at += 1;
            }
        };
        memory::build(
            &self.settings,
            &Keys { len: keys.len(), read: &read, naming: by_index(keys.first().map(K::__notation)) },
        )
    }

    /// Builds the same bytes as [`build`](Self::build) within a [`memory`](Self::memory) budget.
    ///
    /// It reads `keys` once. Temporary files take the keys' own size and about 11 bytes a key, or 18 beyond 2<sup>30</sup> keys, and
    /// are removed whether it succeeds or not.
    ///
    /// # Errors
    ///
    /// As for `build`, or if the temporary files cannot be written.
    pub fn build_streaming<Form, K: MphfKey<Form>>(
        &self,
        keys: impl IntoIterator<Item = K>,
    ) -> Result<Vec<u8>, Error> {
        let mut spill = Spill::new(&self.settings)?;
        let mut notation = None;
        for (index, key) in keys.into_iter().enumerate() {
            if index == 0 {
                notation = Some(key.__notation());
            }
            spill.push(key.__raw(), index as u64)?;
        }
        spill.finish(by_index(notation))
    }

    /// Builds the same bytes as [`build`](Self::build) within a [`memory`](Self::memory) budget, and touches no disk.
    ///
    /// It calls `keys` for each scan: once to count them, and then about once for each time that 9 bytes a key fill the
    /// budget. Every scan must give the same keys, in any order.
    ///
    /// ```
    /// use recsplit_build::{Mphf, MphfBuilder};
    ///
    /// let users = || (0..100_000u64).map(|number| number * 7);
    /// let bytes = MphfBuilder::new().memory(450 << 20).build_rescanning(|| users())?;
    /// assert!(Mphf::from_bytes(&bytes)?.index(&700) < 100_000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for `build`; if the keys change between scans; or if the budget is under 8 bytes for each of RecSplit's buckets,
    /// which the error then names.
    pub fn build_rescanning<Form, K: MphfKey<Form>, I: IntoIterator<Item = K>>(
        &self,
        mut keys: impl FnMut() -> I,
    ) -> Result<Vec<u8>, Error> {
        let notation = Cell::new(None);
        let mut source = |scan: &mut Scan<'_, '_>| {
            for (index, key) in (0..).zip(keys()) {
                if index == 0 {
                    notation.set(Some(key.__notation()));
                }
                scan.push(key.__raw(), index)?;
            }
            Ok(())
        };
        Rescan::count(&self.settings, &mut source)?.build(by_index(notation.get()))
    }
}

fn by_index(notation: Option<Notation>) -> Naming<'static> {
    Naming { notation: notation.unwrap_or(Notation::String), place: &|index| format!("index {index}") }
}

impl Default for MphfBuilder {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for MphfBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MphfBuilder")
            .field("request", &self.settings.request)
            .field("threads", &self.settings.threads)
            .field("allow_slow", &self.settings.allow_slow)
            .field("memory", &self.settings.memory)
            .field("temp_dir", &self.settings.temp_dir)
            .finish()
    }
}
