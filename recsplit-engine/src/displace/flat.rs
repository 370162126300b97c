//! One function for all of a table's keys.

use super::kernel::{Leaf, optimised::search_wide};
use super::part::{self, Load};
use super::parted;
use crate::format::mix::salt;
use crate::keys::Strings;
use crate::runs::Resources;
use crate::signatures::{MAX_ATTEMPTS, kernel::Reading, no_seed, sign};
use crate::source::{Blobs, IndexSource, Solution, Typed};
use crate::{Buffer, Error};
use recsplit_core::__v2::Hash;

/// A wide leaf names its entries in a byte.
pub const MOST_KEYS_FOR_WIDE: usize = 256;
/// Beyond this, the search no longer fits the processor's cache.
pub(super) const MOST_KEYS_FOR_ONE_PART: usize = 1 << 17;

/// Tries the cheapest hashes first, for which the keys are read `as_record`.
pub fn solve(
    keys: &Strings,
    as_record: Reading,
    whole: Reading,
    ordered: bool,
    load: Load,
    resources: &Resources,
) -> Result<Solution, Error> {
    let is_parted = keys.len() > MOST_KEYS_FOR_ONE_PART;
    // Parts need a hash that is mixed well.
    for attempt in if is_parted { 4 } else { 0 }..MAX_ATTEMPTS {
        let salt = salt(attempt.into());
        let (hash, reading, multiplier) = match attempt {
            // Integers in a row are spread too evenly by most multipliers, but not by all.
            1..4 if as_record == Reading::LowWord && keys.len() <= 1 << 14 => {
                (Hash::Sum(salt), as_record, salt | 1)
            }
            0 => (Hash::Sum(salt), as_record, salt | 1),
            _ if as_record == Reading::LowWord && attempt < 8 => (Hash::Quick(salt), whole, 1),
            1..4 => (Hash::Product(salt), as_record, 1),
            4..8 => (Hash::Quick(salt), whole, 1),
            _ => (Hash::Xxh3(salt), whole, 1),
        };
        let hashes = sign(keys, reading, hash);
        if is_parted {
            if let Some((function, rows)) = parted::solve(&hashes, load, resources)? {
                return Ok(Solution { hash, reading, function: Box::new(function), rows: Some(rows) });
            }
        } else if keys.len() <= MOST_KEYS_FOR_WIDE && reading != Reading::LowWord {
            let mut leaf = Leaf::default();
            if search_wide(&hashes, ordered, &mut leaf) {
                let rows = Some(Vec::from(std::mem::take(&mut leaf.order))).filter(|rows| !rows.is_empty());
                return Ok(Solution { hash, reading, function: Box::new(leaf), rows });
            }
        } else {
            let mut rows = crate::keys::all_rows(keys);
            if let Some(pilots) = part::solve(&hashes, multiplier, &mut rows, load) {
                let function = Box::new(Pilots { multiplier, pilots });
                return Ok(Solution { hash, reading, function, rows: Some(rows.into()) });
            }
        }
    }
    Err(no_seed())
}

impl IndexSource for Leaf {
    fn as_leaf(&self) -> Option<(u64, u32, &[u8])> {
        Some((self.multiplier, self.shift, &self.bytes))
    }

    fn source(&self, _: usize, blobs: &mut Blobs) -> Typed {
        let Self { multiplier, shift, bytes, .. } = self;
        Typed::literal(
            "Wide",
            "",
            &format!("multiplier: {multiplier:#x}, shift: {shift}, slots: {}", blobs.bytes(bytes)),
        )
    }
}

#[derive(Debug)]
struct Pilots {
    multiplier: u64,
    pilots: Buffer<u8>,
}

impl IndexSource for Pilots {
    fn source(&self, keys: usize, blobs: &mut Blobs) -> Typed {
        let (multiplier, pilots) = (self.multiplier, blobs.bytes(&self.pilots));
        Typed::literal(
            "Pilots",
            "",
            &format!("multiplier: {multiplier:#x}, pilots: rt::Filled::new({pilots}), len: {keys}"),
        )
    }
}
