//! Hash and displace, as the compiler runs it.
//!
//! It takes the buckets from the largest down, and gives each the first pilot that sends its keys to free slots. A third
//! of the slots stay free, so one of the first few pilots works and nothing is ever evicted. If none does, or two keys
//! have one hash, it starts again with another salt.
//!
//! The interpreter takes as long for a call as for a dozen statements, so the inner loops make few.

use super::duplicate;
use super::lookup::{Constants, are_equal, read};
use crate::bits::Filled;
use crate::format::mix::{product, salt};
use crate::format::pilot::{scale, slot};
use crate::format::words::Raw;
use crate::forms::dense::{self, Dense};
use crate::store::const_key::{ConstKey, raw, records, records_mut};

const ATTEMPTS: u64 = 16;
/// Buckets have two keys on average, and one in 10^10 has more than this.
const MOST_KEYS_IN_A_BUCKET: usize = 16;
/// Ends a list. It is also what `dense` has for a number that is no key.
const NONE: u16 = u16::MAX;

/// The arrays of a table of at most `KEYS` keys.
#[allow(missing_debug_implementations)]
pub struct Searched<K: ConstKey, const KEYS: usize, const BUCKETS: usize, const SLOTS: usize> {
    keys: &'static [K],
    ignores_case: bool,
    /// The least key, if the form is `dense`.
    least: Option<u64>,
    shortest: usize,
    salt: u64,
    records: [K::Record; KEYS],
    entries: [[u8; 2]; SLOTS],
    pilots: [u8; BUCKETS],
}

/// The keys of each bucket, as lists that are linked through their entries.
struct Buckets<const KEYS: usize, const BUCKETS: usize> {
    first: [u16; BUCKETS],
    sizes: [u8; BUCKETS],
    next: [u16; KEYS],
    fractions: [u64; KEYS],
}

/// `names` are the keys as they were written.
///
/// # Panics
///
/// At compile time, if two keys are equal, or if keys that are no strings are to ignore case.
#[track_caller]
pub const fn search<K: ConstKey, const KEYS: usize, const BUCKETS: usize, const SLOTS: usize>(
    keys: &'static [K],
    names: &[&str],
    ignores_case: bool,
) -> Searched<K, KEYS, BUCKETS, SLOTS> {
    assert!(K::IS_STRING || !ignores_case, "ignore_ascii_case needs keys that are strings or byte strings");
    let mut table = Searched {
        keys,
        ignores_case,
        least: least_if_dense(keys),
        shortest: usize::MAX,
        salt: 0,
        records: [K::BLANK; KEYS],
        entries: [NONE.to_le_bytes(); SLOTS],
        pilots: [0; BUCKETS],
    };
    let mut attempt = 0;
    loop {
        assert!(attempt < ATTEMPTS, "no hash tells these keys apart; build the table in build.rs");
        table.salt = salt(attempt);
        match if let Some(least) = table.least { table.fill_dense(least) } else { table.displace() } {
            Ok(()) => return table,
            Err(Failure::Equal([first, again])) => duplicate::refuse(names[first], names[again]),
            Err(Failure::Salt) => attempt += 1,
        }
    }
}

enum Failure {
    /// The entries of two equal keys.
    Equal([usize; 2]),
    /// Another may work.
    Salt,
}

const fn least_if_dense<K: ConstKey>(mut keys: &[K]) -> Option<u64> {
    let (mut least, mut greatest, most_numbers) = (i128::MAX, i128::MIN, dense::most_numbers(keys.len()) as i128);
    if size_of::<K>() > size_of::<u64>() {
        return None;
    }
    while let [key, rest @ ..] = keys {
        let Raw::Word(word) = raw(key) else { return None };
        let number = word as i128;
        least = if number < least { number } else { least };
        greatest = if number > greatest { number } else { greatest };
        if greatest - least >= most_numbers {
            return None;
        }
        keys = rest;
    }
    Some(least as u64)
}

impl<K: ConstKey, const KEYS: usize, const BUCKETS: usize, const SLOTS: usize> Searched<K, KEYS, BUCKETS, SLOTS> {
    const fn fill_dense(&mut self, least: u64) -> Result<(), Failure> {
        let (len, mut entry) = (self.keys.len(), 0);
        while entry < len {
            let Raw::Word(word) = raw(&self.keys[entry]) else { unreachable!() };
            let place = &mut self.entries[(word as u64).wrapping_sub(least) as usize];
            match u16::from_le_bytes(*place) {
                NONE => *place = (entry as u16).to_le_bytes(),
                first => return Err(Failure::Equal([first as usize, entry])),
            }
            entry += 1;
        }
        Ok(())
    }

    const fn displace(&mut self) -> Result<(), Failure> {
        let mut buckets = Buckets { first: [NONE; BUCKETS], sizes: [0; BUCKETS], next: [NONE; KEYS], fractions: [0; KEYS] };
        if let Err(failure) = self.hash(&mut buckets) {
            return Err(failure);
        }
        // The buckets of each size are a list too.
        let (mut of_size, mut next, mut bucket) = ([NONE; MOST_KEYS_IN_A_BUCKET + 1], [NONE; BUCKETS], 0);
        while bucket < BUCKETS {
            let head = &mut of_size[buckets.sizes[bucket] as usize];
            (next[bucket], *head) = (*head, bucket as u16);
            bucket += 1;
        }
        self.entries = [[0; 2]; SLOTS];
        let (mut taken, mut size) = ([false; SLOTS], MOST_KEYS_IN_A_BUCKET);
        while size > 0 {
            let mut bucket = of_size[size];
            while bucket != NONE {
                if !self.place(&buckets, bucket as usize, &mut taken) {
                    return Err(Failure::Salt);
                }
                bucket = next[bucket as usize];
            }
            size -= 1;
        }
        Ok(())
    }

    /// Writes the records, and sorts the keys into buckets.
    const fn hash(&mut self, buckets: &mut Buckets<KEYS, BUCKETS>) -> Result<(), Failure> {
        let records = records_mut::<K>(&mut self.records);
        let (len, has_records, mut entry) = (self.keys.len(), !records.is_empty(), 0);
        while entry < len {
            let key = raw(&self.keys[entry]);
            let words = read(key, self.ignores_case, self.salt);
            if let (Raw::Bytes(bytes), true) = (key, has_records) {
                records[entry] = words;
                self.shortest = if bytes.len() < self.shortest { bytes.len() } else { self.shortest };
            }
            let (bucket, fraction) = scale(product(words, self.salt), BUCKETS);
            let mut other = buckets.first[bucket];
            while other != NONE {
                if buckets.fractions[other as usize] == fraction {
                    let is_equal = are_equal(&self.keys[other as usize], key, self.ignores_case);
                    return Err(if is_equal { Failure::Equal([other as usize, entry]) } else { Failure::Salt });
                }
                other = buckets.next[other as usize];
            }
            if buckets.sizes[bucket] as usize == MOST_KEYS_IN_A_BUCKET {
                return Err(Failure::Salt);
            }
            buckets.sizes[bucket] += 1;
            buckets.fractions[entry] = fraction;
            buckets.next[entry] = buckets.first[bucket];
            buckets.first[bucket] = entry as u16;
            entry += 1;
        }
        Ok(())
    }

    /// Whether some pilot sends a bucket's keys to free slots, which they then have.
    const fn place(&mut self, buckets: &Buckets<KEYS, BUCKETS>, bucket: usize, taken: &mut [bool; SLOTS]) -> bool {
        let (mut slots, mut count, mut pilot) = ([0; MOST_KEYS_IN_A_BUCKET], 0, 0);
        let mut entry = buckets.first[bucket];
        while entry != NONE {
            let slot = slot(buckets.fractions[entry as usize], pilot, SLOTS);
            if !taken[slot] {
                taken[slot] = true;
                self.entries[slot] = [entry as u8, (entry >> 8) as u8];
                slots[count] = slot;
                count += 1;
                entry = buckets.next[entry as usize];
                continue;
            }
            while count > 0 {
                count -= 1;
                taken[slots[count]] = false;
            }
            if pilot == u8::MAX {
                return false;
            }
            pilot += 1;
            entry = buckets.first[bucket];
        }
        self.pilots[bucket] = pilot;
        true
    }

    /// The table, with no sizes in its type.
    pub const fn constants(&'static self) -> Constants<K> {
        Constants {
            salt: self.salt,
            pilots: Filled::new(&self.pilots),
            entries: Filled::new(&self.entries),
            records: records::<K>(&self.records),
            keys: self.keys,
            ignores_case: self.ignores_case,
            find: Constants::finder(self.shortest, self.ignores_case),
            dense: match self.least {
                Some(least) => Some(Dense { least, entries: Filled::new(&self.entries) }),
                None => None,
            },
        }
    }
}
