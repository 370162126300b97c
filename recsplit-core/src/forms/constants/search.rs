//! Builds a table in a constant: looks at the keys, hashes them into buckets, and has pilots found for those.
//!
//! If two different keys have one hash, or a bucket has no pilot, it starts again with another salt.

use super::duplicate;
use super::lookup::Constants;
use super::pilots::{self, Bucket, Link, MOST_KEYS_IN_A_BUCKET, NONE};
use super::reading::{Reading, hash, record};
use crate::bits::Filled;
use crate::format::mix::salt;
use crate::format::words::{Raw, SHORT_LEN};
use crate::forms::dense::{self, Dense};
use crate::store::const_key::{ConstKey, are_equal, raw, records, records_mut};

const ATTEMPTS: u64 = 16;

/// The arrays of a table of at most `KEYS` keys.
#[allow(missing_debug_implementations)]
pub struct Searched<K: ConstKey, const KEYS: usize, const BUCKETS: usize, const SLOTS: usize> {
    keys: &'static [K],
    /// The least key, if the form is `dense`.
    least: Option<u64>,
    reading: Reading,
    /// Whether any string has under two bytes, which takes more loads to read.
    has_tiny_keys: bool,
    records: [K::Record; KEYS],
    entries: [[u8; 2]; SLOTS],
    pilots: [u8; BUCKETS],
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
        least: least_if_dense(keys),
        reading: Reading { salt: [0; 2], ignores_case, is_short: are_short(keys) },
        has_tiny_keys: false,
        records: [K::BLANK; KEYS],
        entries: [dense::NO_KEY; SLOTS],
        pilots: [0; BUCKETS],
    };
    let mut attempt = 0;
    loop {
        assert!(attempt < ATTEMPTS, "no hash tells these keys apart; build the table in build.rs");
        table.reading.salt = [salt(2 * attempt), salt(2 * attempt + 1)];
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

const fn are_short<K: ConstKey>(mut keys: &[K]) -> bool {
    while let [key, rest @ ..] = keys {
        if !matches!(raw(key), Raw::Bytes(bytes) if bytes.len() <= SHORT_LEN) {
            return false;
        }
        keys = rest;
    }
    true
}

const fn least_if_dense<K: ConstKey>(mut keys: &[K]) -> Option<u64> {
    let (mut least, mut greatest, most_numbers) =
        (i128::MAX, i128::MIN, dense::most_numbers(keys.len()) as i128);
    if size_of::<K>() > size_of::<u64>() && !keys.is_empty() {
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

impl<K: ConstKey, const KEYS: usize, const BUCKETS: usize, const SLOTS: usize>
    Searched<K, KEYS, BUCKETS, SLOTS>
{
    const fn fill_dense(&mut self, least: u64) -> Result<(), Failure> {
        let (len, mut entry) = (self.keys.len(), 0);
        while entry < len {
            let Raw::Word(word) = raw(&self.keys[entry]) else { unreachable!() };
            let place = &mut self.entries[(word as u64).wrapping_sub(least) as usize];
            match *place {
                dense::NO_KEY => *place = [entry as u8, (entry >> 8) as u8],
                first => return Err(Failure::Equal([u16::from_le_bytes(first) as usize, entry])),
            }
            entry += 1;
        }
        Ok(())
    }

    const fn displace(&mut self) -> Result<(), Failure> {
        let mut links = [Link { next: NONE, hash: 0 }; KEYS];
        let mut buckets = [Bucket { first: NONE, size: 0, next: NONE }; BUCKETS];
        if let Err(failure) = self.fill_buckets(&mut links, &mut buckets) {
            return Err(failure);
        }
        self.entries = [[0; 2]; SLOTS];
        match pilots::solve(&links, &mut buckets, &mut [false; SLOTS], &mut self.pilots, &mut self.entries) {
            true => Ok(()),
            false => Err(Failure::Salt),
        }
    }

    /// It also writes the records.
    const fn fill_buckets(&mut self, links: &mut [Link], buckets: &mut [Bucket]) -> Result<(), Failure> {
        let (keys, reading, records) = (self.keys, self.reading, records_mut::<K>(&mut self.records));
        let (len, has_records, mask, mut entry) = (keys.len(), !records.is_empty(), BUCKETS - 1, 0);
        while entry < len {
            let key = raw(&keys[entry]);
            let words = match key {
                Raw::Word(word) => [word as u64, (word >> 64) as u64],
                Raw::Bytes(bytes) => {
                    self.has_tiny_keys |= matches!(bytes, [] | [_]);
                    record(bytes, reading)
                }
            };
            if has_records {
                records[entry] = words;
            }
            let hash = hash(words, reading.salt);
            let bucket = &mut buckets[hash as usize & mask];
            let mut other = bucket.first;
            while other != NONE {
                let link = links[other as usize];
                if link.hash == hash {
                    let is_equal = are_equal(&keys[other as usize], key, reading.ignores_case);
                    return Err(if is_equal {
                        Failure::Equal([other as usize, entry])
                    } else {
                        Failure::Salt
                    });
                }
                other = link.next;
            }
            if bucket.size as usize == MOST_KEYS_IN_A_BUCKET {
                return Err(Failure::Salt);
            }
            links[entry] = Link { next: bucket.first, hash };
            bucket.first = entry as u16;
            bucket.size += 1;
            entry += 1;
        }
        Ok(())
    }

    /// The table, with no sizes in its type.
    pub const fn constants(&'static self) -> Constants<K> {
        Constants {
            reading: self.reading,
            may_be_direct: self.reading.is_short
                && !self.reading.ignores_case
                && !self.has_tiny_keys
                && !self.keys.is_empty(),
            pilots: Filled::new(&self.pilots),
            entries: Filled::new(&self.entries),
            records: records::<K>(&self.records),
            keys: self.keys,
            find: Constants::finder(self.reading, self.has_tiny_keys),
            dense: match self.least {
                Some(least) => Some(Dense { least, entries: Filled::new(&self.entries) }),
                None => None,
            },
        }
    }
}
