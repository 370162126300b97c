//! A few narrow rows, each in the very slot that its key hashes to.

use crate::format::ends::{self, DIRECT_LEAST};
use crate::format::mix::{sum, wide_slot};
use crate::format::words::first_word;
use crate::store::Found;

/// It is data, and not a function, so that another crate's table needs no call either.
#[derive(Clone, Copy, Debug)]
pub struct Direct {
    multiplier: u64,
    shift: u32,
    /// Each is a short record's word, and then its length and its entry in 32 bits each.
    slots: &'static [u8],
}

impl Direct {
    /// # Panics
    ///
    /// At compile time, unless there are as many slots as `shift` leaves.
    pub const fn new(multiplier: u64, shift: u32, slots: &'static [u8]) -> Self {
        assert!(
            shift > 48 && shift < 64 && slots.len() as u64 == 16 << (64 - shift),
            "a generated table lacks slots"
        );
        Self { multiplier, shift, slots }
    }

    #[cfg_attr(optimised, inline(always))]
    #[allow(unsafe_code)]
    pub(crate) fn find(&self, key: &[u8]) -> Found {
        let [word, len] = ends::short_record::<DIRECT_LEAST>(key);
        let start = 16 * wide_slot(sum([word, len]), self.multiplier, self.shift);
        // SAFETY: `new` saw that there is a slot for every number that the shift leaves.
        let slot = unsafe { self.slots.get_unchecked(start..start + 16) };
        let half = |at: usize| slot[at..].first_chunk().map_or(0, |&it| u32::from_le_bytes(it));
        Found { entry: half(12) as usize, hit: (first_word(slot) ^ word) | (u64::from(half(8)) ^ len) == 0 }
    }
}

#[test]
fn every_slot_must_be_there() {
    extern crate std;
    static SLOTS: [u8; 65] = [0; 65];
    let is_taken = |shift, len| std::panic::catch_unwind(|| Direct::new(1, shift, &SLOTS[..len])).is_ok();
    assert!(is_taken(62, 64) && is_taken(63, 32));
    // A shift of 4 would make the length overflow to 0.
    for (shift, len) in [(62, 63), (62, 65), (61, 64), (64, 16), (65, 0), (4, 0), (0, 16)] {
        assert!(!is_taken(shift, len), "{shift} {len}");
    }
}
