//! Chooses the algorithm and the check, and runs them.

use super::Options;
use super::options::Algorithm;
use crate::format::group::{Group, MARGINS};
use crate::format::words::{PAIR_LEN, SHORT_LEN};
use crate::keys::{KeyKind, KeyList, Lengths, Strings, all_rows, by_length, gather};
use crate::runs::Resources;
use crate::signatures::{MAX_ATTEMPTS, kernel::Reading, sign, signature_hash};
use crate::source::{IndexSource, Solution};
use crate::store::{self, Dense, Records};
use crate::threads::{Progress, Threads};
use crate::{Buffer, Error, displace, notice, recsplit};
use recsplit_core::__v2::{Column, Hash};

/// More strings than this are not stored a second time, as records.
const MOST_KEYS_FOR_RECORDS: usize = 16_384;
/// Wider fingerprints would take bits of a hash that its index needs.
const MOST_SHARED_BITS: u32 = 16;

/// What tells a member from a foreign key.
#[derive(Debug)]
pub enum Check {
    /// The key is in an array of the table's key type.
    Typed,
    /// The key is in a pool; and unless `records` is `None`, also read ahead as words.
    Pooled { pool: Strings, records: Option<Records> },
    /// The key is among those of its length. With `margins`, the index is an `rt::ByLength`.
    Grouped { bytes: Buffer<u8>, groups: Buffer<Group>, margins: bool },
    /// Fingerprints, which may have no bits, from a second hash or else from the index's own.
    Fingerprints { second: Option<Hash>, width: u32, bytes: Buffer<u8> },
}

/// What gives the only entry that a key can be.
#[derive(Debug)]
pub enum Search {
    /// There are no keys.
    None,
    Dense(Dense),
    /// An `rt::Pilots` of the low half of an integer, which needs no code of its own.
    LowWord(Box<dyn IndexSource>),
    /// It has its own fingerprints.
    Filter(displace::Filter),
    Hashed(Hash, Box<dyn IndexSource>),
}

#[derive(Debug)]
pub struct Index {
    /// The keys' rows, in the order of the table's entries.
    pub rows: Vec<u32>,
    pub(super) kind: KeyKind,
    pub(super) fold: bool,
    pub(super) search: Search,
    /// The entries by slot, unless they are the same.
    pub(super) entries: Option<Vec<u32>>,
    pub(super) check: Check,
}

impl Index {
    /// Indexes distinct keys.
    pub fn build(
        keys: &KeyList,
        options: &Options,
        threads: Threads,
        progress: Option<Progress>,
    ) -> Result<Self, Error> {
        keys.check()?;
        options.check(keys)?;
        notice::tell_if_unoptimised(keys.len(), 0.0);
        let (kind, fold, algorithm) =
            (keys.kind().clone(), options.ignore_ascii_case, options.algorithm(keys.len()));
        let (keys, is_stored) = (&keys.strings, options.fingerprint_bits.is_none());
        let is_typed = is_stored && !kind.is_string();
        let may_be_dense = is_typed && matches!(algorithm, Algorithm::Displace(_));
        let search = match may_be_dense.then(|| store::dense(keys)) {
            _ if keys.is_empty() => Some(Search::None),
            Some(dense) if !dense.entries.is_empty() => Some(Search::Dense(dense)),
            _ => None,
        };
        if let Some(search) = search {
            return Ok(Self {
                rows: all_rows(keys).into(),
                kind,
                fold,
                search,
                entries: None,
                check: Check::Typed,
            });
        }

        if let (Algorithm::Displace(load), Some(u8::BITS), KeyKind::Int(_) | KeyKind::Char, false) =
            (algorithm, options.fingerprint_bits, &kind, options.ordered)
        {
            if let Some((filter, rows)) = displace::Filter::solve(keys, load) {
                let check = Check::Fingerprints { second: None, width: 0, bytes: Buffer::new() };
                return Ok(Self { rows, kind, fold, search: Search::Filter(filter), entries: None, check });
            }
        }

        let resources = Resources {
            threads,
            backend: None,
            progress,
            allow_slow: options.allow_slow,
            memory: None,
            all_keys: None,
        };
        let whole = if kind.is_string() { Reading::Whole { fold } } else { Reading::Word };
        let may_group = kind.is_string() && is_stored && !options.ordered;
        let lengths = may_group.then(|| by_length(keys)).filter(|it| pays_to_group(it, algorithm));
        let Solution { hash, reading, function, rows: by_slot } = match (algorithm, &lengths) {
            (Algorithm::RecSplit(parameters), lengths) => {
                recsplit::solve(keys, lengths.as_ref(), whole, parameters, &resources)?
            }
            (Algorithm::Displace(load), Some(lengths)) => {
                displace::solve_by_length(keys, lengths, fold, load, &resources)?
            }
            (Algorithm::Displace(load), None) => {
                let as_record = match keys.longest {
                    _ if is_typed && !options.ordered => Reading::LowWord,
                    _ if !kind.is_string() || !is_stored || keys.len() > MOST_KEYS_FOR_RECORDS => whole,
                    ..=SHORT_LEN => Reading::Short { fold },
                    _ => Reading::Pair { fold },
                };
                displace::solve(keys, as_record, whole, options.ordered, load, &resources)?
            }
        };
        let (rows, entries) = match by_slot {
            Some(by_slot) if !options.ordered => (by_slot, None),
            by_slot => (all_rows(keys).into(), by_slot),
        };

        let is_displaced = matches!(algorithm, Algorithm::Displace(_));
        let check = if let Some(width) = options.fingerprint_bits {
            fingerprints(
                keys,
                whole,
                &rows,
                width,
                (is_displaced && matches!(hash, Hash::Quick(_) | Hash::Xxh3(_))).then_some(hash),
            )
        } else if let Some(Lengths { groups, .. }) = lengths {
            grouped(&gather(keys, &rows).bytes, groups, is_displaced)
        } else if kind.is_string() {
            let pool = gather(keys, &rows);
            // Keys are stored as they were read for the hash.
            let short = matches!(reading, Reading::Short { .. });
            let records = (reading != whole).then(|| store::records(&pool, short, fold));
            Check::Pooled { pool, records }
        } else {
            Check::Typed
        };
        let search = if reading == Reading::LowWord {
            Search::LowWord(function)
        } else {
            Search::Hashed(hash, function)
        };
        Ok(Self { rows, kind, fold, search, entries, check })
    }

    /// Whether the table needs all its keys as an array, and not just samples of their type.
    pub fn stores_typed_keys(&self) -> bool {
        matches!(self.check, Check::Typed)
    }
}

fn pays_to_group(lengths: &Lengths, algorithm: Algorithm) -> bool {
    let Group { first: keys, start: bytes, .. } = lengths.groups[lengths.count()];
    let short =
        lengths.groups.iter().find(|group| group.len as usize > PAIR_LEN).map_or(keys, |group| group.first);
    let offsets = u64::from(keys) * u64::from(bytes.max(1).ilog2() + 1) / 8;
    // A group takes 16 bytes and may leave a bucket half empty; and there is more code.
    let saves = offsets > 20 * lengths.count() as u64 + 200;
    bytes.checked_add((MARGINS[0] + MARGINS[1]) as u32).is_some()
        && match algorithm {
            Algorithm::RecSplit(_) => saves,
            Algorithm::Displace(_) => keys as usize > displace::MOST_KEYS_FOR_WIDE || short < keys - keys / 8,
        }
}

fn grouped(strings: &[u8], mut groups: Buffer<Group>, margins: bool) -> Check {
    let [before, after] = if margins { MARGINS } else { [0; 2] };
    let mut bytes = Buffer::zeros(before);
    bytes.extend_from_slice(strings);
    bytes.extend_to(bytes.len() + after, 0);
    groups.iter_mut().for_each(|group| group.start += before as u32);
    Check::Grouped { bytes, groups, margins }
}

/// `own` is the index's hash, if that may serve twice.
fn fingerprints(keys: &Strings, reading: Reading, rows: &[u32], width: u32, own: Option<Hash>) -> Check {
    let (hash, second, cut): (_, _, fn(u64, u32) -> u32) = match own.filter(|_| width <= MOST_SHARED_BITS) {
        Some(own) => (own, None, Column::low_fingerprint),
        None => {
            let second = signature_hash(keys.len(), 0, MAX_ATTEMPTS);
            (second, Some(second), Column::fingerprint)
        }
    };
    let hashes = if width == 0 { Vec::new() } else { sign(keys, reading, hash) };
    let fingerprint = |&row: &u32| Some(cut(*hashes.get(row as usize)?, width));
    let fingerprints: Vec<u32> = rows.iter().map_while(fingerprint).collect();
    Check::Fingerprints { second, width, bytes: store::pack(&fingerprints, width) }
}
