//! Whole functions: one splitting tree, or many under a directory.

use super::directory::{self, Bucket};
use super::tree::Tree;
use crate::bits::{self, Bits, Lookup};
use crate::format::{directory::Directory, mix::reduce};
use crate::index::Index;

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
    /// Indices are clamped to this, because a foreign key may land in an empty bucket after the last slot.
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
