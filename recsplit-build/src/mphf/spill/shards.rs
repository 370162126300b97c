//! Shares long signatures out among files, again and again until each file is one shard, and solves those.

use super::files::{self, Files};
use crate::Error;
use crate::mphf::sieving::Sieving;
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
        let files = Files::<16>(self.directory.join(format!("shards.{}", shards.len())));
        let mut writer = files.clone().writer(shards.len().div_ceil(each as usize), self.memory)?;
        feed(&mut |it| {
            writer.push(((shard(it, self.shards) - shards.start) / each) as usize, it.to_le_bytes())
        })?;
        writer.finish()?;
        for (number, first) in shards.clone().step_by(each as usize).enumerate() {
            self.solve(first..shards.end.min(first + each), &|visit| {
                files::read(&files.path(number), |chunk| {
                    let mut signatures = chunk.chunks_exact(16).filter_map(<[u8]>::first_chunk);
                    signatures.try_for_each(|&it| visit(u128::from_le_bytes(it))).map(|()| true)
                })
            })?;
            files.remove(number)?;
        }
        Ok(())
    }
}
