//! Takes each step for several keys before the next, so that the processor overlaps their waits.

use super::directory::{self, Bucket};
use super::forest::Forest;
use super::tree::Walk;
use super::usual;
use crate::bits::{self, Bits, Lookup};
use crate::format::{mix::reduce, shape::Level};

/// The keys that [`indices`] takes at a time.
pub const BATCH: usize = if cfg!(target_pointer_width = "64") { 16 } else { 8 };

/// Each key has a forest of its own, as shards have, but all have the same shape.
#[inline]
pub fn indices<'a>(
    forest: impl Fn(usize) -> &'a Forest<'a>,
    is_usual: bool,
    signatures: &[u64; BATCH],
) -> [u32; BATCH] {
    bits::dispatch(&Batch { forest, is_usual, signatures }, ())
}

struct Batch<'a, F> {
    forest: F,
    is_usual: bool,
    signatures: &'a [u64; BATCH],
}

/// A key that the reader gives up on drops out, and is looked up alone at the end.
type Walks<B> = [Option<Walk<<B as Bits>::Unary>>; BATCH];

impl<'a, F: Fn(usize) -> &'a Forest<'a>> Batch<'_, F> {
    #[inline(always)]
    fn start<B: Bits>(&self, bits: B) -> Walks<B> {
        let Self { forest, signatures, .. } = self;
        let number = |at: usize| reduce(signatures[at], forest(at).directory.buckets);
        for at in 0..BATCH {
            directory::prefetch_samples(bits, forest(at).tree.bytes, forest(at).directory, number(at));
        }
        for at in 0..BATCH {
            directory::prefetch_uppers(bits, forest(at).tree.bytes, forest(at).directory, number(at));
        }
        let (mut buckets, most_slots) =
            ([None; BATCH], if self.is_usual && B::ONE_WORD { usual::MOST_SLOTS } else { u32::MAX });
        for (at, place) in buckets.iter_mut().enumerate() {
            *place = forest(at).locate(bits, signatures[at]).filter(|it| it.slots <= most_slots);
            if let Some(Bucket { start, end, .. }) = *place {
                bits.prefetch(forest(at).tree.bytes, start);
                bits.prefetch(forest(at).tree.bytes, end);
            }
        }
        let mut walks = [None; BATCH];
        for (at, walk) in walks.iter_mut().enumerate() {
            if let Some(bucket) = buckets[at] {
                *walk = Walk::new(bits, &forest(at).tree, bucket, signatures[at]);
            }
        }
        walks
    }

    #[inline(always)]
    fn descend<B: Bits, const KNOWN: bool>(&self, bits: B, walks: &mut Walks<B>, level: &Level) {
        for (at, place) in walks.iter_mut().enumerate() {
            let Some(walk) = place else { continue };
            if walk.descend::<B, KNOWN>(bits, &(self.forest)(at).tree, level).is_none() {
                *place = None;
            }
        }
    }
}

impl<'a, F: Fn(usize) -> &'a Forest<'a>> Lookup for Batch<'_, F> {
    type Input = ();
    type Output = [u32; BATCH];

    #[inline(always)]
    fn run<B: Bits>(&self, bits: B, (): ()) -> Option<[u32; BATCH]> {
        let mut walks = self.start(bits);
        if self.is_usual && B::ONE_WORD {
            self.descend::<B, true>(bits, &mut walks, &usual::LEVELS[2]);
            self.descend::<B, true>(bits, &mut walks, &usual::LEVELS[1]);
            self.descend::<B, true>(bits, &mut walks, &usual::LEVELS[0]);
        } else {
            for level in (self.forest)(0).tree.levels.iter().rev() {
                self.descend::<B, false>(bits, &mut walks, level);
            }
        }
        let mut slots = [0; BATCH];
        for at in 0..BATCH {
            let forest = (self.forest)(at);
            let slot = if let Some(walk) = walks[at] { walk.finish(bits, &forest.tree) } else { None };
            slots[at] =
                slot.map_or_else(|| bits::scan(forest, self.signatures[at]), |it| it.min(forest.last_slot));
        }
        Some(slots)
    }
}
