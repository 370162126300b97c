//! The strings of one length up to 16, in the form that is quickest to read.
//!
//! The compiler checks their bounds once, when it makes this. Checks in each lookup took a quarter of its time.
#![allow(unsafe_code)]

use crate::bits::Filled;
use crate::displace::steered;
use crate::format::ends::{self, masks};
use crate::format::{group::MARGIN, pilot::scale};
use crate::store::{Found, compare::difference};

#[derive(Clone, Copy, Debug)]
pub struct Short {
    masks: [u64; 2],
    pilots: Filled<'static, u8>,
    /// At least one string, and a margin on either side.
    strings: &'static [u8],
    count: usize,
    first: usize,
}

impl Short {
    pub const EMPTY: Self = Self::new(0, &[0; 2 * MARGIN], [MARGIN as u32, u32::MAX, 0], &[0]);

    pub const fn new(
        len: usize,
        bytes: &'static [u8],
        [start, first, count]: [u32; 3],
        pilots: &'static [u8],
    ) -> Self {
        // With no strings, the first place is read all the same.
        let room = if count == 0 { 1 } else { count as u64 } * len as u64 + 2 * MARGIN as u64;
        let strings = bytes.split_at(start.wrapping_sub(MARGIN as u32) as usize).1;
        assert!(room <= strings.len() as u64, "a generated table lacks strings");
        Self {
            masks: masks(len),
            pilots: Filled::new(pilots),
            strings,
            count: count as usize,
            first: first as usize,
        }
    }

    /// # Safety
    ///
    /// The key has the length that `new` was given.
    #[inline(always)]
    pub unsafe fn find<const FOLD: bool, const LEAST: usize>(&self, salt: u64, key: &[u8]) -> Found {
        let ends = ends::ends::<LEAST, 8>(key);
        let place = scale(steered(ends::hash_ends::<FOLD>(ends, salt), self.pilots), self.count).0;
        // SAFETY: `place` is less than `count`, or both are 0. Each word lies within that string and its margins.
        let [first, last] = unsafe {
            let start = self.strings.as_ptr().add(place * key.len()).add(MARGIN);
            let word = |at: *const u8| u64::from_le_bytes(at.cast::<[u8; MARGIN]>().read());
            [word(start), word(start.add(key.len()).sub(MARGIN))]
        };
        let entry = place.wrapping_add(self.first);
        Found { entry, hit: difference::<FOLD>([first & self.masks[0], last & self.masks[1]], ends) == 0 }
    }
}

#[test]
fn strings_must_lie_within_their_margins() {
    extern crate std;
    // Room for three strings of five bytes.
    const BYTES: &[u8] = &[0; 15 + 2 * MARGIN];
    const START: u32 = MARGIN as u32;
    let is_taken = |len, start, count, pilots| {
        std::panic::catch_unwind(|| Short::new(len, BYTES, [start, 0, count], pilots)).is_ok()
    };
    assert!(is_taken(5, START, 3, &[0]) && is_taken(15, START, 0, &[0]));
    assert!(!is_taken(5, START, 3, &[]));
    for (len, start, count) in [
        (5, START, 4),
        (5, START + 1, 3),
        (5, START - 1, 3),
        (16, START, 0),
        (16, START, 1 << 28),
        (0, u32::MAX, 0),
    ] {
        assert!(!is_taken(len, start, count, &[0]), "{len} {start} {count}");
    }
}
