//! Walks one splitting tree. All arithmetic wraps, because the bytes may be forged.
//!
//! The unary parts of a bucket's codes run forward from its start, and the fixed parts backward from
//! its end, both in preorder, so that neither needs the other's length.

use super::{Bucket, bits::Bits};
use crate::format::node;
use crate::format::shape::{Level, leaf_widths};
use core::hint::select_unpredictable;

/// The codes of all buckets, and the shape that gives them meaning.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Tree<'a> {
    pub bytes: &'a [u8],
    pub levels: &'a [Level],
    pub leaves: &'a [u8],
}

impl Tree<'_> {
    #[inline(always)]
    pub(super) fn walk<B: Bits>(&self, bits: B, bucket: Bucket, signature: u64) -> u32 {
        let Bucket { mut first_slot, mut slots, start: mut unary, end: mut fixed } = bucket;
        let mut skip = 0;
        for level in self.levels.iter().rev() {
            let unit = level.unit as u32;
            if (level.rare || !B::PIPELINED) && slots <= unit {
                continue;
            }
            // A node of one part has no code. It takes the same steps, which then move nothing.
            let splits = !B::PIPELINED || slots > unit;
            let width = level.rice(level.last_part(slots));
            fixed = fixed.wrapping_sub(width);
            let (start, one) = bits.gap(self.bytes, unary, skip);
            let seed = one.wrapping_sub(start).wrapping_shl(width) | bits.field(self.bytes, fixed, width);
            let part = node::part(node::hash(signature, seed, unit), level.scale(slots));

            unary = select_unpredictable(splits, one.wrapping_add(1), start);
            skip = part * level.skip_codes as u32;
            fixed = fixed.wrapping_sub(part * level.skip_bits as u32);
            first_slot = first_slot.wrapping_add(part * unit);
            slots = slots.wrapping_sub(part * unit).min(unit);
        }

        let code = self.leaves.get(slots as usize).map_or(0, |&code| code);
        let (width, rotation_bits) = leaf_widths(code);
        let low = bits.field(self.bytes, fixed.wrapping_sub(width), width);
        let (start, one) = bits.gap(self.bytes, unary, skip);
        let seed =
            one.wrapping_sub(start).wrapping_shl(width.wrapping_sub(rotation_bits)) | low >> rotation_bits;
        let rotation = low & !(u32::MAX << rotation_bits);
        let hash = node::hash(signature, seed, node::LEAF_UNIT);
        first_slot.wrapping_add(node::slot(hash, slots, rotation))
    }
}
