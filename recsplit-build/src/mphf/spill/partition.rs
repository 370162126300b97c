//! The files of signatures: little-endian 64-bit words, in one file for each top byte.

use crate::Error;
use recsplit_engine::format::{mix::reduce, words::first_word};
use recsplit_engine::runs::{MAX_PARTITIONS, Run, Schedule};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

fn path(directory: &Path, prefix: usize) -> PathBuf {
    directory.join(format!("signatures.{prefix}"))
}

pub struct Partitioner {
    directory: PathBuf,
    buffers: Vec<Vec<[u8; 8]>>,
}

impl Partitioner {
    pub fn new(directory: &Path, memory: usize) -> Result<Self, Error> {
        let room = (memory / 4 / 8 / MAX_PARTITIONS as usize).min(1 << 14);
        let mut buffers = Vec::new();
        for prefix in 0..MAX_PARTITIONS as usize {
            let path = path(directory, prefix);
            File::create(&path).map_err(Error::io("create", &path))?;
            buffers.push(Vec::with_capacity(room));
        }
        Ok(Self { directory: directory.into(), buffers })
    }

    #[inline]
    pub fn push(&mut self, signature: u64) -> Result<(), Error> {
        let prefix = reduce(signature, MAX_PARTITIONS) as usize;
        let buffer = &mut self.buffers[prefix];
        buffer.push(signature.to_le_bytes());
        if buffer.len() == buffer.capacity() { self.flush(prefix) } else { Ok(()) }
    }

    // Files are not kept open, since some systems allow only 256.
    fn flush(&mut self, prefix: usize) -> Result<(), Error> {
        let path = path(&self.directory, prefix);
        let file = fs::OpenOptions::new().append(true).open(&path);
        file.and_then(|mut file| file.write_all(self.buffers[prefix].as_flattened()))
            .map_err(Error::io("write", &path))?;
        self.buffers[prefix].clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<(), Error> {
        (0..self.buffers.len()).try_for_each(|prefix| self.flush(prefix))
    }
}

/// The signatures of a run, and whether they are all. A flood of duplicates is cut short, so that it
/// stays within the budget.
pub fn read(directory: &Path, schedule: &Schedule, run: &Run) -> Result<(Vec<u64>, bool), Error> {
    let prefix = |bucket: u32| u64::from(bucket) * u64::from(MAX_PARTITIONS);
    let prefixes =
        prefix(run.start) / u64::from(schedule.cells)..prefix(run.end).div_ceil(schedule.cells.into());
    let expected = (run.len() as u64 * u64::from(schedule.keys) / u64::from(schedule.cells)) as usize;
    let mut signatures = Vec::with_capacity(expected + expected / 8);
    let flood = 2 * (expected + schedule.most_keys_a_cell);
    let mut chunk = Vec::new();
    for prefix in prefixes {
        let path = path(directory, prefix as usize);
        let mut file = File::open(&path).map_err(Error::io("read", &path))?;
        while signatures.len() <= flood {
            chunk.clear();
            if (&mut file).take(1 << 16).read_to_end(&mut chunk).map_err(Error::io("read", &path))? == 0 {
                break;
            }
            let all = chunk.chunks_exact(8).map(first_word);
            signatures.extend(all.filter(|&signature| run.contains(&reduce(signature, schedule.cells))));
        }
    }
    let whole = signatures.len() <= flood;
    Ok((signatures, whole))
}
