//! Reads a key as a row, and finds its entry.

use crate::displace::WidePilots;
use crate::format::hint::cold_path;
use crate::format::rows::{self, NARROW, Words};
use crate::format::words::first_word;
use crate::index::Index;
use crate::store::compare::{same_in_constant, same_long};
use crate::store::{Found, Pool};

#[derive(Debug)]
pub struct Rows<I> {
    multipliers: Words,
    salt: u64,
    index: I,
    rows: &'static [u8],
    /// If case is ignored: in the same form, the bit that lowers each letter of the lowered keys.
    case_bits: &'static [u8],
    keys: Pool<'static>,
}

impl<I: Index> Rows<I> {
    pub const fn new(
        multipliers: Words,
        salt: u64,
        index: I,
        [rows, case_bits]: [&'static [u8]; 2],
        keys: Pool<'static>,
    ) -> Self {
        Self { multipliers, salt, index, rows, case_bits, keys }
    }

    /// For rows of `LEN` bytes. No key has under `LEAST` bytes, and one that is too long for a row is left to `long`.
    #[cfg_attr(optimised, inline(always))]
    pub fn find<const LEN: usize, const LEAST: usize, const FOLD: bool>(
        &self,
        key: &[u8],
        long: fn(&[u8]) -> Found,
    ) -> Found {
        // A narrow row is compared with all of a length, and so needs no test of it.
        if LEN != NARROW && key.len() >= LEN {
            cold_path();
            return long(key);
        }
        let words = if cfg!(optimised) {
            rows::words::<LEN, LEAST>(key)
        } else {
            rows::words_with_branches(key, LEN)
        };
        let entry = self.index.index(rows::hash(words, self.multipliers, FOLD));
        let case_bits = if FOLD { row::<LEN>(self.case_bits, entry) } else { Some([0; 4]) };
        let (Some(stored), Some(case)) = (row::<LEN>(self.rows, entry), case_bits) else {
            return Found::MISS;
        };
        let differ = (words[0] | case[0]) ^ stored[0] | (words[1] | case[1]) ^ stored[1];
        Found {
            entry,
            hit: differ | (words[2] | case[2]) ^ stored[2] | (words[3] | case[3]) ^ stored[3] == 0,
        }
    }

    /// [`find_long`](Self::find_long) in code that all tables share.
    #[inline(never)]
    pub fn find_rare<const FOLD: bool>(&self, key: &[u8]) -> Found {
        self.find_long::<FOLD>(key)
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn find_long<const FOLD: bool>(&self, key: &[u8]) -> Found {
        let entry = self.index.index(rows::hash_long(key, self.salt, self.multipliers[0], FOLD));
        Found { entry, hit: same_long::<FOLD>(self.keys.get(entry), key) }
    }
}

impl Rows<WidePilots> {
    /// A lookup that the compiler can run.
    pub(crate) const fn entry_const(&self, key: &[u8]) -> Option<usize> {
        let (row_len, ignores_case) = (self.rows.len() / self.index.len as usize, !self.case_bits.is_empty());
        let entry = self.index.slot(rows::hash_with_branches(
            key,
            row_len,
            self.salt,
            self.multipliers,
            ignores_case,
        ));
        if same_in_constant(self.keys.get_in_constant(entry), key, ignores_case) { Some(entry) } else { None }
    }
}

#[cfg_attr(optimised, inline(always))]
fn row<const LEN: usize>(rows: &[u8], entry: usize) -> Option<Words> {
    let start = entry.wrapping_mul(LEN);
    let row: &[u8; LEN] = rows.get(start..start.wrapping_add(LEN))?.first_chunk()?;
    let word = |at: usize| if at < LEN { first_word(row.split_at(at).1) } else { 0 };
    Some([word(0), if LEN == NARROW { row[LEN - 1] as u64 } else { word(8) }, word(16), word(24)])
}
