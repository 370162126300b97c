//! The blocks that the steps pass on. In little-endian, a block has a task's number and a mark in 32 bits each, the
//! length of the rest in 64, the content, and a checksum of all before it.
//!
//! The mark is the job's, with the block's kind and the type of its keys XORed in.

use super::Job;
use crate::Error;
use recsplit_core::__writer::{CHECKSUM_LEN, KeyType, checksum};
use recsplit_engine::format::words::{first_word, last_word};
use std::io::Read;
use std::path::Path;

const HEAD_LEN: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Signatures,
    /// This and the later kinds start with the task's number of keys, in 64 bits. Then comes a task or a shard.
    Solved,
    /// Then a signature that two keys have, in 128 bits.
    Collision,
    Unlucky,
}

pub struct Block {
    pub task: u32,
    pub kind: Kind,
    pub key_type: KeyType,
    pub content: Vec<u8>,
}

fn mark(job: &Job, kind: Kind, key_type: KeyType) -> u32 {
    job.mark ^ kind as u32 ^ (key_type as u32) << 8
}

pub fn encode(job: &Job, task: u32, kind: Kind, key_type: KeyType, content: &[u8]) -> Vec<u8> {
    let head =
        [u64::from(task) | u64::from(mark(job, kind, key_type)) << 32, (content.len() + CHECKSUM_LEN) as u64];
    let mut bytes = [head.map(u64::to_le_bytes).as_flattened(), content].concat();
    bytes.extend(checksum(&bytes));
    bytes
}

/// Shows each block, and refuses any that is not of the `kinds` that the command `maker` writes for this job.
///
/// All keys must have one type. Unless `key_type` already says which, the first block sets it.
pub fn read(
    job: &Job,
    key_type: &mut KeyType,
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
        let (task, marked, len) =
            (first_word(&bytes) as u32, (first_word(&bytes) >> 32) as u32, last_word(&bytes));
        let mut possible =
            kinds.iter().flat_map(|&kind| [(kind, KeyType::Strings), (kind, KeyType::Integers)]);
        let Some((kind, own_type)) =
            possible.find(|it| mark(job, it.0, it.1) == marked && task < job.tasks())
        else {
            return Err(refused(&format!(
                "is not from `recsplit shard {maker}` with these options and this release"
            )));
        };
        if ![KeyType::NotRecorded, own_type].contains(key_type) {
            let how = if own_type == KeyType::Integers { "with" } else { "without" };
            return Err(refused(&format!("was signed {how} --integers, unlike the rest of this job")));
        }
        *key_type = own_type;
        fill(&mut bytes, len)?;
        match bytes.split_last_chunk() {
            Some((covered, &sum)) if covered.len() >= HEAD_LEN && sum == checksum(covered) => {
                visit(Block { task, kind, key_type: own_type, content: covered[HEAD_LEN..].to_vec() })
                    .map_err(|it| it.at(path.display()))?;
            }
            _ => return Err(refused("is damaged")),
        }
        start += bytes.len() as u64;
    }
}
