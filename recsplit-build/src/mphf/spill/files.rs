//! Numbered files of little-endian signatures, of `N` bytes each.

use crate::Error;
use recsplit_engine::tasks::MAX_PREFIXES;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

/// The most signatures in one file's buffer. All buffers together also keep to a quarter of the budget.
const MOST_BUFFERED: usize = 1 << 14;
/// A multiple of 16, so that a chunk holds whole signatures of either length.
const CHUNK_BYTES: u64 = 1 << 16;

/// Their paths are this one, with a dot and a number after it.
#[derive(Clone)]
pub struct Files<const N: usize>(pub PathBuf);

impl<const N: usize> Files<N> {
    pub fn path(&self, number: usize) -> PathBuf {
        let mut path = self.0.clone().into_os_string();
        path.push(format!(".{number}"));
        path.into()
    }

    /// Creates `count` empty files.
    pub fn writer(self, count: usize, memory: usize) -> Result<Writer<N>, Error> {
        let room = (memory / 4 / N / MAX_PREFIXES as usize).min(MOST_BUFFERED);
        for path in (0..count).map(|number| self.path(number)) {
            File::create(&path).map_err(Error::io("create", &path))?;
        }
        Ok(Writer { files: self, buffers: (0..count).map(|_| Vec::with_capacity(room)).collect() })
    }

    pub fn remove(&self, number: usize) -> Result<(), Error> {
        let path = self.path(number);
        fs::remove_file(&path).map_err(Error::io("remove", &path))
    }
}

/// Shows a file in chunks of whole signatures, for as long as `visit` asks for more.
pub fn read(path: &Path, mut visit: impl FnMut(&[u8]) -> Result<bool, Error>) -> Result<(), Error> {
    let (mut file, mut chunk) = (File::open(path).map_err(Error::io("read", path))?, Vec::new());
    while (&mut file).take(CHUNK_BYTES).read_to_end(&mut chunk).map_err(Error::io("read", path))? > 0
        && visit(&chunk)?
    {
        chunk.clear();
    }
    Ok(())
}

pub struct Writer<const N: usize> {
    files: Files<N>,
    buffers: Vec<Vec<[u8; N]>>,
}

impl<const N: usize> Writer<N> {
    #[inline]
    pub fn push(&mut self, number: usize, signature: [u8; N]) -> Result<(), Error> {
        let buffer = &mut self.buffers[number];
        buffer.push(signature);
        if buffer.len() == buffer.capacity() { self.flush(number) } else { Ok(()) }
    }

    // Files are not kept open, since some systems allow only 256.
    fn flush(&mut self, number: usize) -> Result<(), Error> {
        let path = self.files.path(number);
        let file = fs::OpenOptions::new().append(true).open(&path);
        file.and_then(|mut file| file.write_all(self.buffers[number].as_flattened()))
            .map_err(Error::io("write", &path))?;
        self.buffers[number].clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<(), Error> {
        (0..self.buffers.len()).try_for_each(|number| self.flush(number))
    }
}
