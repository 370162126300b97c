//! The lookups of a RecSplit function.

use crate::bits::{Bits, Lookup};
use crate::format::{directory::Directory, shape::Shape};
use crate::recsplit::{Forest, Tree, Usual, is_usual};

/// A shape, and the reader that suits it.
#[derive(Clone, Copy, Debug)]
pub struct Trees {
    shape: Shape,
    pub is_usual: bool,
}

/// What each function, or each shard, has for itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Codes<'a> {
    pub bytes: &'a [u8],
    pub directory: Directory,
    pub range: u32,
}

impl Trees {
    pub fn new(shape: Shape) -> Self {
        Self { shape, is_usual: is_usual(&shape) }
    }

    #[inline(always)]
    pub fn forest<'a>(&'a self, codes: &'a Codes<'a>) -> Forest<'a> {
        let tree = Tree { bytes: codes.bytes, levels: self.shape.levels(), leaves: self.shape.leaves() };
        Forest { tree, directory: &codes.directory, last_slot: codes.range.saturating_sub(1) }
    }
}

/// Borrows the shape and the codes inside the lookup, which saves copying them for each key.
pub struct TreesLookup<'a>(pub &'a Trees, pub &'a Codes<'a>);

impl Lookup for TreesLookup<'_> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let Self(trees, codes) = self;
        match trees.is_usual && B::ONE_WORD {
            true => Usual(trees.forest(codes)).run(bits, signature),
            false => trees.forest(codes).run(bits, signature),
        }
    }
}
