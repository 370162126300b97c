//! The files of solved runs. In little-endian 64-bit words: the numbers of cells and of codes; each cell's two sizes, as
//! the low and high half of a word; the codes. Then the bytes.

use crate::Error;
use recsplit_engine::format::words::first_word;
use recsplit_engine::runs::{Schedule, Solved};
use std::fs;
use std::path::{Path, PathBuf};

fn path(directory: &Path, number: usize) -> PathBuf {
    directory.join(format!("run.{number}"))
}

/// Into how many runs each partition must be cut, for a run on every thread to fit in `memory`.
pub fn pieces(plan: &Schedule, memory: usize) -> u32 {
    // Signatures as read and as sorted; a cursor, the sizes and their file for each bucket.
    let bytes = (20 * u64::from(plan.keys) + 20 * u64::from(plan.cells)) / u64::from(plan.partitions);
    let share = (memory / 2 / plan.threads.most).max(1 << 16);
    bytes.div_ceil(share as u64) as u32
}

pub fn write(directory: &Path, number: usize, solved: &Solved) -> Result<(), Error> {
    let sizes = solved.sizes.iter().map(|&[slots, bits]| u64::from(slots) | u64::from(bits) << 32);
    let words = [solved.sizes.len() as u64, solved.codes.len() as u64]
        .into_iter()
        .chain(sizes)
        .chain(solved.codes.iter().copied());
    let bytes: Vec<[u8; 8]> = words.map(u64::to_le_bytes).collect();
    let path = path(directory, number);
    fs::write(&path, [bytes.as_flattened(), &solved.bytes].concat()).map_err(Error::io("write", &path))
}

pub fn read(directory: &Path, number: usize) -> Result<Solved, Error> {
    let path = path(directory, number);
    let bytes = fs::read(&path).map_err(Error::io("read", &path))?;
    let mut words = bytes.chunks_exact(8).map(first_word);
    let [buckets, codes] = [(); 2].map(|()| words.next().unwrap_or(0) as usize);
    let sizes: Vec<[u32; 2]> =
        words.by_ref().take(buckets).map(|word| [word as u32, (word >> 32) as u32]).collect();
    Ok(Solved {
        sizes: sizes.into(),
        codes: Vec::from_iter(words.take(codes)).into(),
        bytes: bytes.get(8 * (2 + buckets + codes)..).unwrap_or(&[]).to_vec().into(),
        ..Solved::default()
    })
}
