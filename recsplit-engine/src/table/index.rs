//! Chooses the algorithm and the check, and runs them.

use super::{Layout, Options};
use crate::format::words::SHORT_LEN;
use crate::keys::{KeyKind, KeyList, Strings, gather};
use crate::recsplit::Progress;
use crate::signatures::{MAX_ATTEMPTS, kernel::Reading, sign, signature_hash};
use crate::source::{IndexSource, Solution};
use crate::store::{self, Records};
use crate::threads::Threads;
use crate::{Buffer, Error, displace, recsplit};
use recsplit_core::__v1::{Column, Hash};

/// What tells a member from a foreign key.
#[derive(Debug)]
pub enum Check {
    /// The key is in an array of the table's key type.
    Typed,
    /// The key is in a pool; and unless `records` is `None`, also read ahead as words.
    Pooled { pool: Strings, records: Option<Records> },
    /// Fingerprints from a second hash, which may have no bits.
    Fingerprints { hash: Hash, width: u32, bytes: Buffer<u8> },
}

#[derive(Debug)]
pub struct Index {
    /// The keys' rows, in the order of the table's entries.
    pub rows: Vec<u32>,
    pub(super) kind: KeyKind,
    pub(super) fold: bool,
    /// `None` if there are no keys.
    pub(super) search: Option<(Hash, Box<dyn IndexSource>)>,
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
        let (kind, strings, fold) = (keys.kind().clone(), keys.kind().is_string(), options.ignore_ascii_case);
        let (keys, len) = (&keys.strings, keys.len());
        if len == 0 {
            return Ok(Self {
                rows: Vec::new(),
                kind,
                fold,
                search: None,
                entries: None,
                check: Check::Typed,
            });
        }

        let whole = if strings { Reading::Whole { fold } } else { Reading::Word };
        let as_record = match keys.longest {
            _ if !strings || options.fingerprint_bits.is_some() => whole,
            ..=SHORT_LEN => Reading::Short { fold },
            _ => Reading::Pair { fold },
        };
        let Solution { hash, reading, function, rows: by_slot } = match options.layout(len) {
            Layout::Fast => displace::solve(keys, as_record, whole, options.ordered)?,
            Layout::Compact => {
                recsplit::solve(keys, whole, options.parameters(len), threads, progress, options.allow_slow)?
            }
        };
        let (rows, entries) = match by_slot {
            Some(by_slot) if !options.ordered => (by_slot, None),
            by_slot => ((0..len as u32).collect(), by_slot),
        };

        let check = if let Some(width) = options.fingerprint_bits {
            let hash = signature_hash(len, 0, MAX_ATTEMPTS);
            let hashes = if width == 0 { Vec::new() } else { sign(keys, whole, hash) };
            let fingerprint = |&row: &u32| Some(Column::fingerprint(*hashes.get(row as usize)?, width));
            let fingerprints: Vec<u32> = rows.iter().map_while(fingerprint).collect();
            Check::Fingerprints { hash, width, bytes: store::pack(&fingerprints, width) }
        } else if strings {
            let pool = gather(keys, &rows);
            // Keys are stored as they were read for the hash.
            let short = matches!(reading, Reading::Short { .. });
            let records = (reading != whole).then(|| store::records(&pool, short, fold));
            Check::Pooled { pool, records }
        } else {
            Check::Typed
        };
        Ok(Self { rows, kind, fold, search: Some((hash, function)), entries, check })
    }

    /// Whether the table needs all its keys as an array, and not just samples of their type.
    pub fn stores_typed_keys(&self) -> bool {
        matches!(self.check, Check::Typed)
    }
}
