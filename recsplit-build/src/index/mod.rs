//! The key side of a table: from keys and options to hash, function and stored keys.
#![allow(missing_docs)]

mod keys;
mod options;
mod search;
mod sign;

#[cfg(feature = "files")]
pub use keys::MAX_ROWS;
pub use keys::{IntType, KeyKind, KeyList, Literal};
pub use options::{Layout, Options};
pub use search::Lookup;

use crate::format::words::SHORT_LEN;
use crate::kernel::{self, Reading, Records, Strings};
use crate::{Error, function::MAX_ATTEMPTS};
use recsplit_core::__v1::{Column, Hash};

/// What tells a member from a foreign key.
#[derive(Debug)]
pub enum Check {
    /// The key is in an array of the table's key type.
    Typed,
    /// The key is in a pool; and unless `records` is `None`, also read ahead as words.
    Pooled { pool: Strings, records: Option<Records> },
    /// Fingerprints from a second hash, which may have no bits.
    Fingerprints { hash: Hash, width: u32, bytes: Vec<u8> },
}

#[derive(Debug)]
pub struct Index {
    /// The keys' rows, in the order of the table's entries.
    pub rows: Vec<u32>,
    pub(crate) strings: bool,
    pub(crate) fold: bool,
    /// `None` if there are no keys.
    pub(crate) search: Option<(Hash, Lookup)>,
    /// The entries by slot, unless they are the same.
    pub(crate) entries: Option<Vec<u32>>,
    pub(crate) check: Check,
}

impl Index {
    /// Indexes distinct keys.
    pub fn build(keys: &KeyList, options: &Options) -> Result<Self, Error> {
        keys.check()?;
        options.check(keys)?;
        let (strings, fold) = (keys.kind().is_string(), options.ignore_ascii_case);
        let (keys, len) = (&keys.strings, keys.len());
        if len == 0 {
            return Ok(Self {
                rows: Vec::new(),
                strings,
                fold,
                search: None,
                entries: None,
                check: Check::Typed,
            });
        }

        let layout = options.layout(len);
        let has_records = strings && layout == Layout::Fast && options.fingerprint_bits.is_none();
        let short = keys.longest <= SHORT_LEN;
        let reading = if strings { Reading::Whole { fold } } else { Reading::Word };
        let as_record = match (has_records, short) {
            (false, _) => reading,
            (true, true) => Reading::Short { fold },
            (true, false) => Reading::Pair { fold },
        };
        let (hash, lookup, by_slot) = match layout {
            Layout::Fast => search::fast(keys, as_record, reading, options.ordered)?,
            Layout::Compact => search::compact(keys, reading, options)?,
        };
        let (rows, entries) = match by_slot {
            Some(by_slot) if !options.ordered => (by_slot, None),
            by_slot => ((0..len as u32).collect(), by_slot),
        };

        let check = if let Some(width) = options.fingerprint_bits {
            let hash = sign::signature_hash(len, 0, MAX_ATTEMPTS);
            let hashes = if width == 0 { Vec::new() } else { sign::sign(keys, reading, hash) };
            let fingerprint = |&row: &u32| Some(Column::fingerprint(*hashes.get(row as usize)?, width));
            let fingerprints: Vec<u32> = rows.iter().map_while(fingerprint).collect();
            Check::Fingerprints { hash, width, bytes: kernel::pack(&fingerprints, width) }
        } else if strings {
            let pool = kernel::gather(keys, &rows);
            let has_records = has_records && matches!(hash, Hash::Sum(_) | Hash::Product(_));
            let records = has_records.then(|| kernel::records(&pool, short, fold));
            Check::Pooled { pool, records }
        } else {
            Check::Typed
        };
        Ok(Self { rows, strings, fold, search: Some((hash, lookup)), entries, check })
    }

    /// Whether the table needs all its keys as an array, and not just samples of their type.
    pub fn stores_typed_keys(&self) -> bool {
        matches!(self.check, Check::Typed)
    }
}
