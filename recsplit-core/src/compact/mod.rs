//! The `compact` layout: RecSplit as Esposito, Mueller Graf and Vigna describe it.

pub mod bits;
mod directory;
mod tree;

pub use tree::Tree;

use crate::format::{directory::Directory, mix::reduce};
use crate::store::Index;
use bits::{Bits, Lookup};

/// Where a bucket's slots and codes are.
#[derive(Clone, Copy, Debug)]
struct Bucket {
    first_slot: u32,
    slots: u32,
    start: u32,
    end: u32,
}

/// A function of one bucket, which needs no directory.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Single {
    pub tree: Tree<'static>,
    pub slots: u32,
    pub bits: u32,
}

impl Lookup for Single {
    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> u32 {
        let bucket = Bucket { first_slot: 0, slots: self.slots, start: 0, end: self.bits };
        self.tree.walk(bits, bucket, signature)
    }
}

/// A function of many buckets.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Forest<'a> {
    pub tree: Tree<'a>,
    pub directory: &'a Directory,
    pub last_slot: u32,
}

impl Lookup for Forest<'_> {
    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> u32 {
        let number = reduce(signature, self.directory.buckets);
        let bucket = directory::locate(bits, self.tree.bytes, self.directory, number);
        // A foreign key may land in an empty bucket at the end.
        self.tree.walk(bits, bucket, signature).min(self.last_slot)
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
