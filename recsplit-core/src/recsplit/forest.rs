//! Whole functions: one splitting tree, or many under a directory.

use super::directory::{self, Bucket};
use super::tree::{Tree, Walk};
use crate::bits::{self, Bits, Lookup};
use crate::format::{directory::Directory, mix::reduce};
use crate::index::Index;

/// The keys that [`indices`] takes at a time.
pub const BATCH: usize = 8;

/// A function of one bucket, which needs no directory.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Single {
    pub tree: Tree<'static>,
    pub slots: u32,
    pub end: u32,
}

impl Lookup for Single {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let bucket = Bucket { first_slot: 0, slots: self.slots, start: Directory::CODES, end: self.end };
        self.tree.walk(bits, bucket, signature)
    }
}

/// A function of many buckets.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Forest<'a> {
    pub tree: Tree<'a>,
    pub directory: &'a Directory,
    /// A foreign key may land in an empty bucket after it.
    pub last_slot: u32,
}

impl Forest<'_> {
    #[inline(always)]
    pub(super) fn locate<B: Bits>(&self, bits: B, signature: u64) -> Option<Bucket> {
        directory::locate(bits, self.tree.bytes, self.directory, reduce(signature, self.directory.buckets))
    }
}

impl Lookup for Forest<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        Some(self.tree.walk(bits, self.locate(bits, signature)?, signature)?.min(self.last_slot))
    }
}

/// Takes each step for all keys before the next, so that the processor overlaps their waits. Each key has a forest of its
/// own, as shards have, but all have the same shape.
#[inline]
pub fn indices<'a>(forest: impl Fn(usize) -> &'a Forest<'a>, signatures: &[u64; BATCH]) -> [u32; BATCH] {
    bits::dispatch(&Batch(forest, signatures), ())
}

struct Batch<'a, F>(F, &'a [u64; BATCH]);

impl<'a, F: Fn(usize) -> &'a Forest<'a>> Lookup for Batch<'_, F> {
    type Input = ();
    type Output = [u32; BATCH];

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, (): ()) -> Option<[u32; BATCH]> {
        let Self(forest_of, signatures) = self;
        // A key that the reader gives up on drops out, and is looked up alone at the end.
        let mut walks: [Option<Walk<B::Unary>>; BATCH] = [None; BATCH];
        for (at, walk) in walks.iter_mut().enumerate() {
            let (forest, signature) = (forest_of(at), signatures[at]);
            if let Some(bucket) = forest.locate(bits, signature) {
                *walk = Walk::new(bits, &forest.tree, bucket, signature);
            }
        }
        for level in forest_of(0).tree.levels.iter().rev() {
            for (at, place) in walks.iter_mut().enumerate() {
                let Some(walk) = place else { continue };
                if walk.descend::<B, false>(bits, &forest_of(at).tree, level).is_none() {
                    *place = None;
                }
            }
        }
        let mut slots = [0; BATCH];
        for at in 0..BATCH {
            let forest = forest_of(at);
            let slot = if let Some(walk) = walks[at] { walk.finish(bits, &forest.tree) } else { None };
            slots[at] =
                slot.map_or_else(|| bits::scan(forest, signatures[at]), |it| it.min(forest.last_slot));
        }
        Some(slots)
    }
}

impl Index for Single {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        bits::dispatch(self, hash) as usize
    }
}

impl Index for Forest<'_> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        bits::dispatch(self, hash) as usize
    }
}
