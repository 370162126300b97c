//! The hash of standalone files, which must be short to write down, and quick with only safe loads and plain integers.
//!
//! A key is read in *pieces* of four or eight bytes, and each is multiplied into a state of that size. A piece that would
//! reach past a string's end is moved back until it fits, so there is no remainder to deal with:
//!
//! ```text
//! c o n t i n u e s        the length, and then "cont", "inue" and "nues"
//! ```
//!
//! A loop that ends at a different piece for each key is mispredicted, which costs as much as a few pieces. So a
//! key is read as if it had the length that most of the table's keys stay within, and its last piece repeats. A key that
//! is shorter than a piece is read as one, from its ends.
//!
//! The templates in `recsplit-build` have the same steps in Rust and in C.

use super::hashes::{CHEAP_ATTEMPTS, MOST_KEYS_FOR_32_BITS};
use super::{Job, Method};
use crate::format::mix::salt;
use crate::format::words::{blur, first_word, fold};

/// At most one key in so many is longer than the usual length,
const KEYS_FOR_EACH_LONGER_ONE: usize = 4;
/// unless that would be over this, where one misprediction no longer matters.
const MOST_USUAL_LEN: usize = 64;
/// Beyond three pieces, halving their number gains more than the branch for keys of under eight bytes costs.
const MOST_USUAL_LEN_FOR_32_BITS: usize = 12;

#[derive(Clone, Copy, Debug)]
pub struct Pieces {
    /// Those of a piece and of the state: 32, which a microcontroller multiplies in one step, or 64 for many or long keys.
    pub bits: u32,
    pub salt: u64,
    pub factor: u64,
    pub mixing: Mixing,
    /// A key of a piece or more is read at least this far. For an integer it is the bytes of its type.
    pub usual_len: usize,
}

/// What is done to the state for each piece. The builder tries these in turn, from the quickest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mixing {
    /// A multiplication. To ignore case, every byte gets the bit that tells a from A.
    Product,
    /// Then a shift too, so that the next piece cannot undo what the top bits of this one did.
    Shifted,
    /// That twice, which is random enough for RecSplit and for fingerprints.
    Twice,
}

impl Pieces {
    /// The hash of each attempt. `int_len` is the bytes of the key type, if it is no string.
    pub(crate) fn new(job: &Job<'_>, int_len: Option<usize>, stores_keys: bool) -> impl Fn(u32) -> Self {
        let is_fast = matches!(job.method, Method::Displace(_));
        let usual_len = int_len.unwrap_or_else(|| if is_fast { usual_len(job) } else { 0 });
        let is_narrow = job.keys.len() <= MOST_KEYS_FOR_32_BITS && usual_len <= MOST_USUAL_LEN_FOR_32_BITS;
        let bits = if is_narrow { u32::BITS } else { u64::BITS };
        move |attempt| Self {
            bits,
            salt: salt(attempt.into()) >> (u64::BITS - bits),
            factor: salt(!u64::from(attempt)) >> (u64::BITS - bits) | 1,
            mixing: match attempt / CHEAP_ATTEMPTS {
                0 if is_fast && stores_keys => Mixing::Product,
                1 if is_fast && stores_keys => Mixing::Shifted,
                _ => Mixing::Twice,
            },
            usual_len: usual_len.next_multiple_of(bits as usize / 8),
        }
    }

    /// The state is XORed with itself shifted so far down.
    pub fn shift(self) -> u32 {
        self.bits / 2 - 1
    }

    /// The signatures of the keys. A state of 32 bits is their top half.
    pub(crate) fn sign(self, job: &Job<'_>) -> Vec<u64> {
        let (piece_len, unused) = (self.bits as usize / 8, u64::BITS - self.bits);
        let times = |state: u64| state.wrapping_mul(self.factor) << unused >> unused;
        let shifted = |state: u64| state ^ state >> self.shift();
        let step = |state: u64, piece: u64| match self.mixing {
            Mixing::Product => times(state ^ piece),
            Mixing::Shifted => shifted(times(state ^ piece)),
            Mixing::Twice => shifted(times(shifted(times(state ^ piece)))),
        };
        let caseless = |piece: u64| match (job.ignores_case, self.mixing) {
            (false, _) => piece,
            (true, Mixing::Product) => blur([piece, 0])[0],
            (true, _) => fold::<true>(piece),
        };
        let sign = |key: &[u8]| {
            // How far it is read: a string of a piece or more has two at least, its first and its last.
            let (mut state, reach) = match job.are_strings {
                true if key.len() < piece_len => (step(self.salt, key.len() as u64), 1),
                true => (step(self.salt, key.len() as u64), key.len().max(self.usual_len).max(2 * piece_len)),
                false => (self.salt, self.usual_len),
            };
            for at in (0..reach).step_by(piece_len) {
                state = step(state, caseless(piece(key, at, piece_len)));
            }
            state << unused
        };
        (0..job.keys.len()).map(|row| sign(job.keys.get(row))).collect()
    }
}

fn piece(key: &[u8], at: usize, piece_len: usize) -> u64 {
    let four = |at: usize| u64::from(u32::from_le_bytes([key[at], key[at + 1], key[at + 2], key[at + 3]]));
    match key.len() {
        0 => 0,
        len @ ..4 => u32::from_le_bytes([key[0], key[len / 2], key[len - 1], 0]).into(),
        len if piece_len == 4 => four(at.min(len - 4)),
        len @ ..8 => four(0) | four(len - 4) << 32,
        len => first_word(&key[at.min(len - 8)..]),
    }
}

fn usual_len(job: &Job<'_>) -> usize {
    let mut lens: Vec<usize> = (0..job.keys.len()).map(|row| job.keys.get(row).len()).collect();
    let Some(last) = lens.len().checked_sub(1) else { return 0 };
    MOST_USUAL_LEN.min(*lens.select_nth_unstable(last - last / KEYS_FOR_EACH_LONGER_ONE).1)
}
