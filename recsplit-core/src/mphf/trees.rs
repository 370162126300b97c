//! The lookups of a RecSplit function.

use crate::bits::{self, Bits, Lookup};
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

    #[inline(always)]
    pub fn index(&self, codes: &Codes<'_>, signature: u64) -> u32 {
        match self.is_usual {
            true => bits::dispatch(&InPlace::<true>(self, codes), signature),
            false => bits::dispatch(&InPlace::<false>(self, codes), signature),
        }
    }
}

/// Borrows the function's parts inside the lookup, which saves copying them for each key.
struct InPlace<'a, const USUAL: bool>(&'a Trees, &'a Codes<'a>);

impl<const USUAL: bool> Lookup for InPlace<'_, USUAL> {
    type Input = u64;
    type Output = u32;

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        let forest = self.0.forest(self.1);
        if USUAL { Usual(forest).run(bits, signature) } else { forest.run(bits, signature) }
    }
}
