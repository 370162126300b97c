//! Walks one splitting tree. All arithmetic wraps, because the bytes may be forged.
//!
//! The unary parts of a bucket's codes run forward from its start, and the fixed parts backward from
//! its end, both in preorder, so that neither needs the other's length. The last unary part ends
//! where they meet, and so goes without its one.

use super::directory::Bucket;
use crate::bits::Bits;
use crate::format::node;
use crate::format::shape::{Level, leaf_widths};

/// The codes of all buckets, and the shape that gives them meaning. Files of format 2 name its fields.
#[derive(Clone, Copy, Debug)]
pub struct Tree<'a> {
    pub bytes: &'a [u8],
    pub levels: &'a [Level],
    pub leaves: &'a [u8],
}

impl<'a> Tree<'a> {
    #[inline(always)]
    pub const fn new(bytes: &'a [u8], levels: &'a [Level], leaves: &'a [u8]) -> Self {
        Self { bytes, levels, leaves }
    }

    #[inline(always)]
    pub(super) fn walk<B: Bits>(&self, bits: B, bucket: Bucket, signature: u64) -> Option<u32> {
        let mut walk = Walk::new(bits, self, bucket, signature)?;
        for level in self.levels.iter().rev() {
            walk.descend::<B, false>(bits, self, level)?;
        }
        walk.finish(bits, self)
    }

    /// The slot, if the bucket is one leaf. Its unary part is all that its fixed part leaves, so no ones are counted.
    #[inline(always)]
    pub(super) fn lone_leaf<B: Bits>(&self, bits: B, bucket: Bucket, signature: u64) -> Option<u32> {
        let Bucket { first_slot, slots, start, end } = bucket;
        let (width, rotation_bits) = leaf_widths(*self.leaves.get(slots as usize)?);
        let (low, quotient) =
            (bits.field_before(self.bytes, end, width)?, end.wrapping_sub(width).wrapping_sub(start));
        let code = LeafCode { quotient, low, width, rotation_bits };
        Some(first_slot.wrapping_add(code.slot(node::base(signature, quotient), slots)))
    }
}

/// A leaf's unary part, and its fixed part of `width` bits, whose lowest are the rotation.
struct LeafCode {
    quotient: u32,
    low: u32,
    width: u32,
    rotation_bits: u32,
}

impl LeafCode {
    /// A key's slot in the leaf.
    #[inline(always)]
    fn slot(self, base: u32, slots: u32) -> u32 {
        let Self { quotient, low, width, rotation_bits } = self;
        let seed =
            quotient.wrapping_shl(width.wrapping_sub(rotation_bits)).wrapping_add(low >> rotation_bits);
        node::slot(node::hash(base, seed, node::LEAF_UNIT), slots, low & !(u32::MAX << rotation_bits))
    }
}

/// One key, at a node.
#[derive(Clone, Copy)]
pub(super) struct Walk<U> {
    signature: u64,
    first_slot: u32,
    slots: u32,
    /// The node's unary part is `skip` codes from here.
    unary: U,
    skip: u32,
    /// The end of the node's fixed part.
    fixed: u32,
}

impl<U> Walk<U> {
    #[inline(always)]
    pub fn new<B: Bits<Unary = U>>(bits: B, tree: &Tree<'_>, bucket: Bucket, signature: u64) -> Option<Self> {
        let Bucket { first_slot, slots, start, end } = bucket;
        Some(Self {
            signature,
            first_slot,
            slots,
            unary: bits.unary(tree.bytes, start)?,
            skip: 0,
            fixed: end,
        })
    }

    #[inline(always)]
    fn base<B: Bits>(&self, quotient: u32) -> u32 {
        const { assert!(1 << node::BASE_SHIFT >= u64::BITS) };
        node::base(self.signature, if B::ONE_WORD { 0 } else { quotient })
    }

    /// A level that is `KNOWN` is a constant, with at most four children.
    #[inline(always)]
    pub fn descend<B: Bits<Unary = U>, const KNOWN: bool>(
        &mut self,
        bits: B,
        tree: &Tree<'_>,
        level: &Level,
    ) -> Option<()> {
        let (slots, unit) = (self.slots, level.unit as u32);
        if (level.rare || !B::ONE_WORD) && slots <= unit {
            return Some(());
        }
        // A node of one child has no code. It takes the same steps, which then move nothing.
        let width = match (level.last_child(slots), level.rice) {
            (last, [a, b, c, d, ..]) if KNOWN => {
                u32::from_le_bytes([a, b, c, d]).wrapping_shr(8 * last) & 0xff
            }
            (last, _) => level.rice(last),
        };
        let low = bits.field_before(tree.bytes, self.fixed, width)?;
        let [_, quotient] = bits.advance(tree.bytes, &mut self.unary, self.skip)?;
        let hash = node::hash(self.base::<B>(quotient), quotient.wrapping_shl(width).wrapping_add(low), unit);
        let child = node::child(hash, level.scale(slots));

        self.skip = (slots > unit) as u32 + child * level.skip_codes as u32;
        self.fixed = self.fixed.wrapping_sub(width).wrapping_sub(child * level.skip_bits as u32);
        self.first_slot = self.first_slot.wrapping_add(child * unit);
        self.slots = slots.wrapping_sub(child * unit).min(unit);
        Some(())
    }

    /// The key's slot, once it is at a leaf.
    #[inline(always)]
    pub fn finish<B: Bits<Unary = U>>(mut self, bits: B, tree: &Tree<'_>) -> Option<u32> {
        let (width, rotation_bits) = leaf_widths(*tree.leaves.get(self.slots as usize)?);
        let low = bits.field_before(tree.bytes, self.fixed, width)?;
        let [start, zeros] = bits.advance(tree.bytes, &mut self.unary, self.skip)?;
        let quotient = zeros.min(self.fixed.wrapping_sub(width).wrapping_sub(start));
        let slot =
            LeafCode { quotient, low, width, rotation_bits }.slot(self.base::<B>(quotient), self.slots);
        Some(self.first_slot.wrapping_add(slot))
    }
}
