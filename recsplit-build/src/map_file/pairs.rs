//! The pairs, in piles by some bits of their keys' hashes.

use crate::Error;
use crate::output::Piles;
use recsplit::__map_file::Hasher;
use std::ops::Range;
use std::path::Path;

/// The most bits that one sharing out goes by.
pub const MOST_BITS: u32 = 8;

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub key: &'a [u8],
    pub value: &'a [u8],
    /// Its index or line, which names it if its key proves to be a duplicate.
    pub place: u64,
}

impl<'a> Pair<'a> {
    /// What stands before the key and the value in a pile: the place, and their two lengths.
    #[inline(always)]
    fn head(&self) -> [u8; 16] {
        (u128::from(self.place) | (self.key.len() as u128) << 64 | (self.value.len() as u128) << 96)
            .to_le_bytes()
    }

    /// Removes the first pair, if all of it is there.
    #[inline(always)]
    fn take(bytes: &mut &'a [u8]) -> Option<Self> {
        let (&head, rest) = bytes.split_first_chunk()?;
        let head = u128::from_le_bytes(head);
        let (key, rest) = rest.split_at_checked((head >> 64) as u32 as usize)?;
        let (value, rest) = rest.split_at_checked((head >> 96) as usize)?;
        *bytes = rest;
        Some(Self { key, value, place: head as u64 })
    }
}

pub struct Pairs {
    pub piles: Piles,
    pub attempt: u32,
    pub hasher: Hasher,
    /// The bits that choose the pile, counted from the top. All pairs agree in those before.
    pub bits: Range<u32>,
    /// How many each pile has.
    pub counts: Vec<u64>,
}

impl Pairs {
    pub fn new(directory: &Path, attempt: u32, bits: Range<u32>, memory: usize) -> Self {
        let (stem, count) = (directory.join(format!("pairs.{attempt}.{}", bits.start)), 1 << bits.len());
        let (piles, hasher) = (Piles::new(stem, count, memory), Hasher::new(attempt));
        Self { piles, attempt, hasher, bits, counts: vec![0; count] }
    }

    /// The key and the value must each be under 4 GiB.
    #[inline]
    pub fn push(&mut self, pair: Pair<'_>) -> Result<(), Error> {
        let hash = self.hasher.hash(pair.key).outer;
        let pile = (hash >> (u64::BITS - self.bits.end)) as usize & (self.counts.len() - 1);
        self.counts[pile] += 1;
        self.piles.push(pile, [&pair.head(), pair.key, pair.value])
    }

    pub fn clear(&mut self) -> Result<(), Error> {
        self.counts.fill(0);
        self.piles.discard_all()
    }

    /// Shows the pairs of some piles, those of each pile in the order that they came.
    pub fn each(
        &self,
        piles: Range<usize>,
        mut visit: impl FnMut(Pair<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        piles.into_iter().try_for_each(|pile| {
            self.piles.read(pile, |chunk| {
                let mut rest = chunk;
                while let Some(pair) = Pair::take(&mut rest) {
                    visit(pair)?;
                }
                Ok(chunk.len() - rest.len())
            })
        })
    }
}
