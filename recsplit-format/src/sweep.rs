//! The formulas of sweeping, whose layout the core's `sweep` module explains.

use super::pilot::scale;

/// The slots that one key can reach.
pub const SLICE: u32 = 1024;
/// A seed's lowest bits choose one of so many offsets of each key.
pub const LAYOUTS: u32 = 8;
/// The seed of a bucket that has no slots of its own.
pub const BUMPED: u8 = 0;

/// The bits of a hole that are stored as they are. That is the best width if about one slot in 90 is a hole.
pub const LOW_WIDTH: u32 = 6;
/// The position of a high part is stored for one hole in so many, in four bytes.
pub const HOLES_A_SAMPLE: u32 = 64;

/// The first slot of a key's slice, and the key's offsets. A slice is centred on the key's share of the slots, so the first
/// slices start before slot 0, and wrap around.
#[inline(always)]
pub const fn slice(signature: u64, slots: u32) -> (usize, u32) {
    let (middle, fraction) = scale(signature, slots as usize);
    (middle.wrapping_sub(SLICE as usize / 2), (fraction >> 32) as u32)
}

/// A key's place in its slice. Each next seed of one layout moves it on by `SLICE * LAYOUTS / 256`.
#[inline(always)]
pub const fn offset(offsets: u32, seed: u8) -> usize {
    let chosen = offsets.rotate_right(seed as u32 * (u32::BITS / LAYOUTS));
    (chosen.wrapping_add(seed as u32 * (SLICE / 256)) % SLICE) as usize
}

#[inline(always)]
pub const fn slot(signature: u64, slots: u32, seed: u8) -> usize {
    let (start, offsets) = slice(signature, slots);
    start.wrapping_add(offset(offsets, seed))
}

/// What stands between the records and the seeds.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Counts {
    pub slots: u32,
    pub buckets: u32,
    pub bumped: u32,
    /// Where the three arrays of the holes start, in bytes after the seeds.
    pub samples: u32,
    pub lows: u32,
    pub highs: u32,
}

impl Counts {
    pub const LEN: usize = size_of::<Self>();

    pub const fn to_words(self) -> [u32; Self::LEN / 4] {
        [self.slots, self.buckets, self.bumped, self.samples, self.lows, self.highs]
    }

    #[inline(always)]
    pub const fn from_bytes(bytes: &[u8; Self::LEN]) -> Self {
        #[inline(always)]
        const fn word(bytes: &[u8; Counts::LEN], at: usize) -> u32 {
            u32::from_le_bytes([bytes[4 * at], bytes[4 * at + 1], bytes[4 * at + 2], bytes[4 * at + 3]])
        }
        Self {
            slots: word(bytes, 0),
            buckets: word(bytes, 1),
            bumped: word(bytes, 2),
            samples: word(bytes, 3),
            lows: word(bytes, 4),
            highs: word(bytes, 5),
        }
    }
}
