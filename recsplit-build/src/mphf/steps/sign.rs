//! The steps that read keys.

use super::Job;
use super::block::{Kind, encode};
use crate::Error;
use crate::mphf::attempts::{Naming, bytes_of};
use recsplit_core::__writer::KeyType;
use recsplit_engine::format::{mix::reduce, shard::shard, words::Raw};
use recsplit_engine::function::Signer;
use std::collections::HashMap;

const MOST_BUFFERED: usize = 64 << 20;

/// Turns keys into blocks of signatures.
pub struct Signing<'a, W> {
    job: &'a Job,
    signer: Signer,
    key_type: KeyType,
    write: W,
    tasks: Vec<Vec<u8>>,
    buffered: usize,
}

impl<'a, W: FnMut(&[u8]) -> Result<(), Error>> Signing<'a, W> {
    pub fn new(job: &'a Job, key_type: KeyType, write: W) -> Self {
        Self {
            job,
            signer: job.signer(),
            key_type,
            write,
            tasks: vec![Vec::new(); job.tasks() as usize],
            buffered: 0,
        }
    }

    pub fn push(&mut self, key: Raw<'_>) -> Result<(), Error> {
        let (signature, count) = (self.signer.sign(key), self.tasks.len() as u32);
        match self.signer {
            Signer::Plain(_) => {
                self.tasks[reduce(signature as u64, count) as usize].extend((signature as u64).to_le_bytes())
            }
            Signer::Long(_) => self.tasks[shard(signature, count) as usize].extend(signature.to_le_bytes()),
        }
        self.buffered += self.job.signature_len();
        if self.buffered < MOST_BUFFERED { Ok(()) } else { self.flush() }
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        self.buffered = 0;
        for (task, signatures) in (0..).zip(&mut self.tasks).filter(|(_, it)| !it.is_empty()) {
            (self.write)(&encode(
                self.job,
                task,
                Kind::Signatures,
                self.key_type,
                &std::mem::take(signatures),
            ))?;
        }
        Ok(())
    }
}

/// Picks out the keys that have one signature.
pub struct Finder {
    signer: Signer,
    signature: u128,
    seen: HashMap<Vec<u8>, u8>,
}

impl Finder {
    pub fn new(job: &Job, signature: u128) -> Self {
        Self { signer: job.signer(), signature, seen: HashMap::new() }
    }

    /// The key's bytes in hex and its spelling, if it has the signature and has not been given twice already.
    pub fn line(&mut self, key: Raw<'_>, naming: Naming<'_>) -> Option<String> {
        let bytes = (self.signer.sign(key) == self.signature).then(|| bytes_of(key))?;
        let times = self.seen.entry(bytes.clone()).or_default();
        *times = times.saturating_add(1);
        let hex = bytes.iter().map(|byte| format!("{byte:02x}"));
        (*times <= 2).then(|| hex.chain([format!("\t{}\n", naming.key(key))]).collect())
    }
}
