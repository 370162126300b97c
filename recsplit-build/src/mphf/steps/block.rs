//! What the steps pass on. In little-endian: a piece's number, the job's mark with the block's kind XORed in, 32 bits each;
//! the length of the rest, in 64; the content; and a checksum of all before it.

use super::Job;
use crate::Error;
use recsplit_core::__writer::{CHECKSUM_LEN, checksum};
use recsplit_engine::format::words::{first_word, last_word};
use std::io::Read;
use std::path::Path;

const HEAD_LEN: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Signatures,
    /// This and the later kinds start with the piece's number of keys, in 64 bits. Then comes a run or a shard.
    Solved,
    /// Then a signature that two keys have, in 128 bits.
    Collision,
    Unlucky,
}

pub struct Block {
    pub piece: u32,
    pub kind: Kind,
    pub content: Vec<u8>,
}

pub fn encode(job: &Job, piece: u32, kind: Kind, content: &[u8]) -> Vec<u8> {
    let head =
        [u64::from(piece) | u64::from(job.mark ^ kind as u32) << 32, (content.len() + CHECKSUM_LEN) as u64];
    let mut bytes = [head.map(u64::to_le_bytes).as_flattened(), content].concat();
    bytes.extend(checksum(&bytes));
    bytes
}

/// Shows each block, and refuses any that is not of the `kinds` that the command `maker` writes for this job.
pub fn read(
    job: &Job,
    (input, path): (&mut dyn Read, &Path),
    (kinds, maker): (&[Kind], &str),
    mut visit: impl FnMut(Block) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut start = 0;
    loop {
        let refused =
            |cause: &str| Error::input(format!("the block at byte {start} {cause}")).at(path.display());
        let mut bytes = Vec::new();
        let mut fill = |bytes: &mut Vec<u8>, len: u64| match input.take(len).read_to_end(bytes) {
            Ok(read) if read as u64 == len || bytes.is_empty() => Ok(()),
            Ok(_) => Err(refused("is cut short")),
            Err(error) => Err(Error::io("read", path)(error)),
        };
        fill(&mut bytes, HEAD_LEN as u64)?;
        if bytes.is_empty() {
            return Ok(());
        }
        let (piece, mark, len) =
            (first_word(&bytes) as u32, (first_word(&bytes) >> 32) as u32, last_word(&bytes));
        let Some(&kind) = kinds.iter().find(|&&kind| job.mark ^ kind as u32 == mark && piece < job.pieces())
        else {
            return Err(refused(&format!(
                "is not from `recsplit shard {maker}` with these options and this release"
            )));
        };
        fill(&mut bytes, len)?;
        match bytes.split_last_chunk() {
            Some((covered, &sum)) if covered.len() >= HEAD_LEN && sum == checksum(covered) => {
                visit(Block { piece, kind, content: covered[HEAD_LEN..].to_vec() })
                    .map_err(|it| it.at(path.display()))?;
            }
            _ => return Err(refused("is damaged")),
        }
        start += bytes.len() as u64;
    }
}
