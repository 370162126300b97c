//! Takes a key to the part of its length.

use super::short::Short;
use crate::format::ends::{self, CHUNKS_LEN, ENDS_LEN};
use crate::format::group::Part;
use crate::format::hint::cold_path;
use crate::format::pilot::{scale, slot};
use crate::format::words::{first_word, last_word};
use crate::hash::Hash;
use crate::store::compare::{difference, same_in_constant};
use crate::store::{Found, Groups};

type Find = fn(&[u8]) -> Found;

/// Other targets take the way that has the least code.
const SHORTS: usize = if cfg!(target_pointer_width = "64") { ENDS_LEN + 1 } else { 0 };

#[derive(Debug)]
pub struct ByLength {
    shorts: [Short; SHORTS],
    keys: Groups<'static>,
    parts: &'static [Part],
    pilots: &'static [u8],
}

impl ByLength {
    /// There is a part for each length from 0 to the greatest, but at least to 16 and at most to 64; and then one for
    /// each later group.
    ///
    /// # Panics
    ///
    /// At compile time, if a part lies outside the strings or the pilots.
    pub const fn new(keys: Groups<'static>, parts: &'static [Part], pilots: &'static [u8]) -> Self {
        let (mut shorts, mut len) = ([Short::EMPTY; SHORTS], 0);
        while len < shorts.len() {
            let Part { start, first, count, first_bucket, buckets } = parts[len];
            let pilots = pilots.split_at(first_bucket as usize).1.split_at(buckets as usize).0;
            shorts[len] = Short::new(len, keys.bytes, [start, first, count], pilots);
            len += 1;
        }
        Self { shorts, keys, parts, pilots }
    }

    /// Finds a key of up to 16 bytes, and leaves longer ones to `long`. Those of less than `LEAST` go to
    /// `tiny`, which a table that has none can do without.
    #[cfg_attr(optimised, inline(always))]
    #[allow(unsafe_code)]
    pub fn find<const FOLD: bool, const LEAST: usize>(
        &self,
        hash: Hash,
        key: &[u8],
        tiny: Option<Find>,
        long: Find,
    ) -> Found {
        let len = key.len();
        let (Hash::Ends(salt), 1..) = (hash, SHORTS) else { return self.find_any::<FOLD>(hash, key) };
        let Some(short) = self.shorts.get(len) else {
            cold_path();
            return long(key);
        };
        if let Some(tiny) = tiny.filter(|_| len < LEAST) {
            cold_path();
            return tiny(key);
        }
        // SAFETY: `Short::find` needs a key of its strings' length, and `new` put each `Short` at the index of that length.
        unsafe { short.find::<FOLD, LEAST>(salt, key) }
    }

    /// Finds a key of 17 to 64 bytes, and leaves others to `any`.
    #[cfg_attr(optimised, inline(always))]
    pub fn find_long<const FOLD: bool>(&self, key: &[u8], any: Find) -> Found {
        let len = key.len();
        let (Some(part), true) = (self.parts.get(len), len > ENDS_LEN && len <= CHUNKS_LEN) else {
            return any(key);
        };
        let place = self.place(part, ends::hash_chunks::<FOLD>(key));
        let start = place as u32 as usize * len + part.start as usize;
        let Some(stored) = self.keys.bytes.get(start..start + len) else {
            cold_path();
            return Found::MISS;
        };
        let differ = |a: &[u8; 16], b: &[u8; 16]| match FOLD {
            true => difference::<true>([first_word(a), last_word(a)], [first_word(b), last_word(b)]).into(),
            false => u128::from_ne_bytes(*a) ^ u128::from_ne_bytes(*b),
        };
        let (a, b) = (ends::chunks(stored), ends::chunks(key));
        let hit = differ(a[0], b[0]) | differ(a[1], b[1]) | differ(a[2], b[2]) | differ(a[3], b[3]) == 0;
        Found { entry: place.wrapping_add(part.first as usize), hit }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn find_any<const FOLD: bool>(&self, hash: Hash, key: &[u8]) -> Found {
        let Some((number, group, _)) = self.keys.group(key.len()) else { return Found::MISS };
        let Some(part) = self.parts.get(self.part_of(number, key.len())) else { return Found::MISS };
        let place = self.place(part, hash.bytes::<FOLD>(key));
        Found {
            entry: place.wrapping_add(part.first as usize),
            hit: self.keys.holds::<FOLD>(group, place as u32, key),
        }
    }

    /// A lookup that the compiler can run, if the table's hash is `Ends(salt)`.
    pub(crate) const fn entry_const(&self, salt: u64, ignores_case: bool, key: &[u8]) -> Option<usize> {
        let Some((number, ..)) = self.keys.group_in_constant(key.len()) else { return None };
        let (bytes, len) = (self.keys.bytes, key.len());
        let part = &self.parts[self.part_of(number, len)];
        let hash = match ignores_case {
            true => ends::hash_in_constant::<true>(key, salt),
            false => ends::hash_in_constant::<false>(key, salt),
        };
        let place = self.place(part, hash);
        let stored = bytes.split_at(part.start as usize + place * len).1.split_at(len).0;
        if same_in_constant(stored, key, ignores_case) { Some(part.first as usize + place) } else { None }
    }

    /// The number of the part for a group, whose strings have `len` bytes.
    #[inline(always)]
    const fn part_of(&self, group: usize, len: usize) -> usize {
        if len <= CHUNKS_LEN {
            len
        } else {
            (self.parts.len() + 1 + group).wrapping_sub(self.keys.groups.len())
        }
    }

    #[inline(always)]
    const fn place(&self, part: &Part, hash: u64) -> usize {
        let (bucket, fraction) = scale(hash, part.buckets as usize);
        let bucket = bucket.wrapping_add(part.first_bucket as usize);
        if bucket >= self.pilots.len() {
            cold_path();
            return 0;
        }
        slot(fraction, self.pilots[bucket], part.count as usize)
    }
}
