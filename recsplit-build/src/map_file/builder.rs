//! The public interface.

use super::{options::Options, writer::Writer};
use crate::{Error, output::Draft};
use std::path::{Path, PathBuf};
use std::{fmt, sync::Arc};

/// Writes a map from bytes to bytes as a file, to be read by `recsplit::MapFile::from_bytes`.
///
/// The bytes depend only on the set of pairs and on [`fingerprint_bits`](Self::fingerprint_bits): not on the order of the
/// pairs, the processor, the threads or the memory.
///
/// ```
/// use recsplit_build::{MapFile, MapFileBuilder};
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("users.rsm");
///
/// MapFileBuilder::new().write([("ada", "Ada Lovelace"), ("alan", "Alan Turing")], &path)?;
/// let bytes = std::fs::read(&path)?;
/// assert_eq!(MapFile::from_bytes(&bytes)?.get("ada"), Some(&b"Ada Lovelace"[..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default)]
pub struct MapFileBuilder {
    options: Options,
}

impl MapFileBuilder {
    /// A builder for an exact map, which stores its keys.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Stores so many bits of a hash, from 0 to 32, in place of each key. A foreign key then gets some other key's value
    /// once in 2<sup>bits</sup> times.
    pub fn fingerprint_bits(&mut self, bits: u32) -> &mut Self {
        self.options.fingerprint_bits = Some(bits);
        self
    }

    /// The bytes that it may use besides the largest pair: at least 8 MiB, and 256 MiB by default.
    pub fn memory(&mut self, bytes: usize) -> &mut Self {
        self.options.settings.memory = bytes;
        self
    }

    /// Where it keeps the pairs that do not fit in memory, in place of the output's own directory.
    pub fn temp_dir(&mut self, directory: impl Into<PathBuf>) -> &mut Self {
        self.options.settings.temp_dir = Some(directory.into());
        self
    }

    /// The most threads to use, at least 1. The default is every core, or in a build script those that Cargo has free.
    pub fn threads(&mut self, threads: usize) -> &mut Self {
        self.options.settings.threads = Some(threads);
        self
    }

    /// Once all pairs are read, tells `report` now and then how many are written, and of how many. In the rare case that
    /// the keys need another hash, the count starts again.
    pub fn progress(&mut self, report: impl Fn(u64, u64) + Send + Sync + 'static) -> &mut Self {
        self.options.progress = Some(Arc::new(report));
        self
    }

    /// For tests: keeps the mean shard within so many entries.
    #[doc(hidden)]
    pub fn __shard_keys(&mut self, keys: u32) -> &mut Self {
        self.options.settings.request.shard_keys = Some(keys.max(1));
        self
    }

    /// Reads the pairs of a key and a value once, and replaces the file at `path` in one step.
    ///
    /// # Errors
    ///
    /// If a key occurs twice, a key or a value has 4 GiB or more, an option is out of range or a file cannot be written. Any old file
    /// then stays as it was.
    pub fn write(
        &self,
        pairs: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
        path: impl AsRef<Path>,
    ) -> Result<(), Error> {
        self.try_write(pairs.into_iter().map(Ok), path)
    }

    /// Like [`write`](Self::write), for pairs whose source can fail.
    ///
    /// ```no_run
    /// use std::io::{self, BufRead};
    ///
    /// let lengths = io::stdin().lock().lines().map(|line| line.map(|line| (line.clone(), line.len().to_string())));
    /// recsplit_build::MapFileBuilder::new().try_write(lengths, "lengths.rsm")?;
    /// # Ok::<(), io::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The first among the pairs, or as for `write`.
    pub fn try_write<E: From<Error>>(
        &self,
        pairs: impl IntoIterator<Item = Result<(impl AsRef<[u8]>, impl AsRef<[u8]>), E>>,
        path: impl AsRef<Path>,
    ) -> Result<(), E> {
        let path = path.as_ref();
        self.options.check()?;
        let draft =
            Draft::new(path, &self.options.settings.spare_folder()).map_err(Error::io("write", path))?;
        let mut writer = Writer::new(&self.options, draft, &|index| format!("index {index}"))?;
        for (index, pair) in (0..).zip(pairs) {
            let (key, value) = pair?;
            writer.push(key.as_ref(), value.as_ref(), index)?;
        }
        Ok(writer.finish(path)?)
    }
}

impl fmt::Debug for MapFileBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Options { settings, fingerprint_bits, .. } = &self.options;
        f.debug_struct("MapFileBuilder")
            .field("fingerprint_bits", fingerprint_bits)
            .field("threads", &settings.threads)
            .field("memory", &settings.memory)
            .field("temp_dir", &settings.temp_dir)
            .finish_non_exhaustive()
    }
}
