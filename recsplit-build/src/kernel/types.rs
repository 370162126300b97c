//! What crosses the kernel's boundary.

use crate::format::{directory::Directory, shape::Shape};

/// Byte strings stored end to end. String `i` lies between offsets `i` and `i + 1`.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Strings {
    pub bytes: Vec<u8>,
    pub offsets: Vec<u32>,
    pub longest: usize,
}

impl Default for Strings {
    fn default() -> Self {
        Self { bytes: Vec::new(), offsets: vec![0], longest: 0 }
    }
}

impl Strings {
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn get(&self, row: usize) -> &[u8] {
        &self.bytes[self.offsets[row] as usize..self.offsets[row + 1] as usize]
    }

    /// Offsets wrap at 4 GiB, so callers check the length of `bytes` before they read.
    pub fn push(&mut self, string: &[u8]) {
        self.bytes.extend_from_slice(string);
        self.offsets.push(self.bytes.len() as u32);
        if string.len() > self.longest {
            self.longest = string.len();
        }
    }
}

/// How a stored key becomes two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Reading {
    /// It is the 16 little-endian bytes of an integer.
    Word,
    /// As a record of 9 bytes.
    Short { fold: bool },
    /// As a record of 16 bytes, unless it is too long.
    Pair { fold: bool },
    /// As for a signature.
    Whole { fold: bool },
}

/// How two words become a hash.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub enum Mixer {
    Sum,
    Product,
    Quick,
}

/// The code that searches for seeds. All give the same bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Backend {
    /// One seed at a time: the reference.
    Scalar,
    /// Arrays that the compiler vectorises, for NEON and all others.
    Portable,
    /// 256-bit x86 vectors.
    Avx2,
    /// 512-bit x86 vectors.
    Avx512,
}

impl Backend {
    /// Every back end, from the slowest.
    pub const ALL: [Self; 4] = [Self::Scalar, Self::Portable, Self::Avx2, Self::Avx512];

    /// Whether this processor can run it.
    pub fn is_available(self) -> bool {
        match self {
            Self::Scalar | Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512bw"),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 | Self::Avx512 => false,
        }
    }
}

/// A run of buckets to solve.
#[derive(Debug)]
#[repr(C)]
pub struct Job<'a> {
    pub shape: &'a Shape,
    /// A bucket's slots by its number of keys. A bucket beyond the end is oversized.
    pub slots_by_keys: &'a [u16],
    pub buckets: u32,
    pub first_bucket: u32,
    pub end_bucket: u32,
    pub backend: Backend,
    pub goal: Goal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Goal {
    /// Only look for what would make the search fail.
    Check,
    Codes,
    /// Also list the signatures by slot. Only for a minimal function.
    CodesAndOrder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Outcome {
    Solved,
    /// Two keys have this signature.
    Collision(u64),
    /// A bucket is oversized, or a node has no seed.
    Unlucky,
}

/// A solved run of buckets.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Solved {
    /// The slots and the code bits of each bucket.
    pub sizes: Vec<[u32; 2]>,
    pub codes: Vec<u64>,
    pub order: Vec<u64>,
}

/// What the directory's parameters depend on.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Survey {
    pub buckets: u64,
    pub slots: u64,
    pub bits: u64,
    /// The shortest code of a bucket, by its slots; `u32::MAX` where there is none.
    pub fewest_bits: Vec<u32>,
}

/// A function's bit array, while runs of buckets are appended to it.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Merge {
    pub directory: Directory,
    pub bytes: Vec<u8>,
    pub elements: u32,
    pub slots: u32,
    pub bits: u32,
    pub sampled_positions: Vec<[u32; 2]>,
}

/// A function of the `fast` layout.
#[derive(Debug, Default)]
#[repr(C)]
pub struct FastIndex {
    pub multiplier: u64,
    pub shift: u32,
    /// The entries by slot of a wide leaf, or else the seeds by bucket.
    pub bytes: Vec<u8>,
    /// The keys by slot. Empty for a wide leaf that keeps their order.
    pub order: Vec<u32>,
}

/// The keys of a `fast` table, as it compares them.
#[derive(Debug, Default)]
#[repr(C)]
pub struct Records {
    pub words: Vec<u8>,
    /// Empty unless case is ignored.
    pub case_bits: Vec<u8>,
    /// A copy of the keys that are too long for a record, if they are so few that in the pool each
    /// would be a cache miss. Otherwise empty, and records point into the pool.
    pub long_keys: Vec<u8>,
}

/// Integers as their excess over `base`, in columns of at most 32 bits from the lowest.
#[derive(Debug)]
#[repr(C)]
pub struct Numbers {
    pub base: u128,
    pub width: u32,
    pub columns: Vec<Vec<u8>>,
}
