//! Hashes and indexes.

use super::store::Column;
use crate::bits::{self, Bits, Filled, Lookup};
use crate::format::{directory::Directory, part::Record};
use crate::index::Index;
pub use crate::recsplit::Tree;
use crate::{displace, hash, recsplit};

#[derive(Clone, Copy, Debug)]
pub enum Hash {
    Sum(u64),
    Product(u64),
    Ends(u64),
    Quick(u64),
    Quarters(u32),
    Tiny(u32),
    Xxh3(u64),
}

impl Hash {
    #[inline(always)]
    pub(crate) const fn today(self) -> hash::Hash {
        match self {
            Self::Sum(salt) => hash::Hash::Sum(salt),
            Self::Product(salt) => hash::Hash::Product(salt),
            Self::Ends(salt) => hash::Hash::Ends(salt),
            Self::Quick(salt) => hash::Hash::Quick(salt),
            Self::Quarters(salt) => hash::Hash::Quarters(salt),
            Self::Tiny(salt) => hash::Hash::Tiny(salt),
            Self::Xxh3(salt) => hash::Hash::Xxh3(salt),
        }
    }

    #[inline(always)]
    pub fn bytes<const FOLD: bool>(self, key: &[u8]) -> u64 {
        self.today().bytes::<FOLD>(key)
    }

    #[inline(always)]
    pub fn word(self, word: u128) -> u64 {
        self.today().word(word)
    }
}

#[derive(Debug)]
pub struct Wide {
    pub multiplier: u64,
    pub shift: u32,
    pub slots: &'static [u8],
}

impl Index for Wide {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn index(&self, hash: u64) -> usize {
        displace::WideLeaf::new(self.multiplier, self.shift, self.slots).inlined_index(hash)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pilots {
    pub multiplier: u64,
    pub pilots: Filled<'static, u8>,
    pub len: u32,
}

impl Index for Pilots {
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn index(&self, hash: u64) -> usize {
        displace::Pilots { multiplier: self.multiplier, pilots: self.pilots, len: self.len }
            .inlined_index(hash)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    pub records: Filled<'a, Record>,
    pub pilots: Filled<'a, u8>,
}

impl Index for Parts<'_> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        displace::Parts { records: self.records, pilots: self.pilots }.index(hash)
    }
}

#[derive(Debug)]
pub struct Ordered<I> {
    pub index: I,
    pub entries: Column,
}

impl<I: Index> Index for Ordered<I> {
    #[inline(always)]
    fn index(&self, hash: u64) -> usize {
        self.entries.get(self.index.index(hash)) as usize
    }
}

#[derive(Debug)]
pub struct Single {
    pub tree: Tree<'static>,
    pub slots: u32,
    pub end: u32,
}

impl Single {
    #[inline(always)]
    const fn today(&self) -> recsplit::Single {
        recsplit::Single::new(self.tree, self.slots, self.end)
    }

    #[inline(always)]
    fn find<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        self.today().run(bits, signature)
    }
}

#[derive(Debug)]
pub struct Forest<'a> {
    pub tree: Tree<'a>,
    pub directory: &'a Directory,
    pub last_slot: u32,
}

impl<'a> Forest<'a> {
    #[inline(always)]
    const fn today(&self) -> recsplit::Forest<'a> {
        recsplit::Forest::new(self.tree, self.directory, self.last_slot)
    }

    #[inline(always)]
    fn find<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
        Some(self.tree.walk_under(bits, self.directory, signature)?.min(self.last_slot))
    }
}

#[derive(Debug)]
pub struct Shallow<F>(pub F);

/// Each is a `Lookup` itself, so that the reader, which is not inlined, gets it as it lies in the file.
macro_rules! trees {
    ($($function:ty, $quick:expr;)*) => {$(
        impl Lookup for $function {
            type Input = u64;
            type Output = u32;

            #[inline(always)]
            fn run<B: Bits>(&self, bits: B, signature: u64) -> Option<u32> {
                self.find(bits, signature)
            }
        }

        impl Index for $function {
            #[inline(always)]
            fn index(&self, hash: u64) -> usize {
                bits::dispatch(self, hash) as usize
            }
        }

        impl Index for Shallow<$function> {
            #[inline(always)]
            fn index(&self, hash: u64) -> usize {
                bits::in_place(&$quick(self.0.today()), &self.0, hash) as usize
            }
        }
    )*};
}
trees!(Single, core::convert::identity; Forest<'_>, recsplit::Shallow::new;);
