//! Shares long signatures out among piles, again and again until each pile is one shard, and solves those.

use super::prefixes::buffers;
use crate::Error;
use crate::mphf::sieving::Sieving;
use crate::output::Piles;
use recsplit_engine::format::shard::shard;
use recsplit_engine::function::Joined;
use recsplit_engine::tasks::{Failure, MAX_PREFIXES};
use std::ops::Range;
use std::path::Path;

/// Shows every signature of some shards.
type Feed<'a> = &'a dyn Fn(&mut dyn FnMut(u128) -> Result<(), Error>) -> Result<(), Error>;

pub struct Sharer<'a> {
    pub directory: &'a Path,
    pub memory: usize,
    pub shards: u32,
    pub sieving: Sieving<'a>,
    pub joined: Joined<'a>,
}

impl Sharer<'_> {
    pub fn solve(&mut self, shards: Range<u32>, feed: Feed<'_>) -> Result<(), Failure> {
        if shards.len() == 1 {
            return self.sieving.solve(
                shards,
                &mut |sieve| {
                    feed(&mut |signature| {
                        sieve.offer(signature);
                        Ok(())
                    })
                },
                &mut |number, attempt, shard| self.joined.insert(number, attempt, shard),
            );
        }
        let each = (shards.len() as u32).div_ceil(MAX_PREFIXES);
        let stem = self.directory.join(format!("shards.{}", shards.len()));
        let mut piles = Piles::new(stem, shards.len().div_ceil(each as usize), buffers(self.memory));
        feed(&mut |it| {
            piles.push(((shard(it, self.shards) - shards.start) / each) as usize, [&it.to_le_bytes()])
        })?;
        piles.free_memory()?;
        for (number, first) in shards.clone().step_by(each as usize).enumerate() {
            self.solve(first..shards.end.min(first + each), &|visit| {
                piles.read(number, |chunk| {
                    let mut signatures = chunk.chunks_exact(16).filter_map(<[u8]>::first_chunk);
                    signatures.try_for_each(|&it| visit(u128::from_le_bytes(it)))?;
                    Ok(chunk.len() / 16 * 16)
                })
            })?;
            piles.discard(number)?;
        }
        Ok(())
    }
}
