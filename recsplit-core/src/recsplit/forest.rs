//! Whole functions: one splitting tree, or many under a directory.

use super::directory::{self, Bucket};
use super::tree::Tree;
use crate::bits::{self, Bits, Lookup};
use crate::format::{directory::Directory, mix::reduce};
use crate::index::Index;

/// A function of one bucket, which needs no directory.
#[derive(Debug)]
pub struct Single {
    tree: Tree<'static>,
    slots: u32,
    end: u32,
}

impl Single {
    #[inline(always)]
    pub const fn new(tree: Tree<'static>, slots: u32, end: u32) -> Self {
        Self { tree, slots, end }
    }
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
pub struct Forest<'a> {
    pub(crate) tree: Tree<'a>,
    pub(crate) directory: &'a Directory,
    /// Indices are clamped to this, because a foreign key may land in an empty bucket after the last slot.
    pub(crate) last_slot: u32,
}

impl<'a> Forest<'a> {
    #[inline(always)]
    pub const fn new(tree: Tree<'a>, directory: &'a Directory, last_slot: u32) -> Self {
        Self { tree, directory, last_slot }
    }

    #[inline(always)]
    pub(super) fn locate<B: Bits>(&self, bits: B, signature: u64) -> Option<Bucket> {
        self.tree.locate(bits, self.directory, signature)
    }
}

impl Tree<'_> {
    #[inline(always)]
    fn locate<B: Bits>(&self, bits: B, directory: &Directory, signature: u64) -> Option<Bucket> {
        directory::locate(bits, self.bytes, directory, reduce(signature, directory.buckets))
    }

    /// The slot of a signature, in the bucket that the directory gives it.
    #[inline(always)]
    pub(crate) fn walk_under<B: Bits>(&self, bits: B, directory: &Directory, signature: u64) -> Option<u32> {
        self.walk(bits, self.locate(bits, directory, signature)?, signature)
    }
}

impl Lookup for Forest<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        Some(self.tree.walk_under(bits, self.directory, signature)?.min(self.last_slot))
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
