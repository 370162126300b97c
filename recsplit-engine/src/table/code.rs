//! The code that finds a table's keys.

use super::index::{Check, Index};
use crate::format::words::PAIR_LEN;
use crate::keys::KeyKind;
use crate::source::{Blobs, Typed};
use crate::store::Records;
use recsplit_core::__v1::Hash;

/// `constructor(arguments, keys)` is the table's `rt::Keys`, after the items of its [`Blobs`].
///
/// `keys` is a slice of the key type: all keys if [`Index::stores_typed_keys`], or else samples.
#[derive(Debug)]
pub struct KeysCode {
    pub constructor: &'static str,
    pub arguments: String,
}

impl KeysCode {
    pub fn new(index: &Index, blobs: &mut Blobs) -> Self {
        let len = index.rows.len();
        let Some((hash, function)) = &index.search else {
            return Self { constructor: "rt::Keys::typed", arguments: "|_| rt::Found::MISS".into() };
        };
        blobs.constant("HASH", "rt::Hash", &hash_source(*hash));
        let Typed { mut type_name, mut value } = function.source(len, blobs);
        if let Some(entries) = &index.entries {
            type_name = format!("rt::Ordered<{type_name}>");
            value = format!("rt::Ordered {{ index: {value}, entries: {} }}", blobs.column(entries, len - 1));
        }
        blobs.constant("INDEX", &type_name, &value);

        let fold = index.fold;
        let hashed =
            if index.kind.is_string() { format!("bytes::<{fold}>(__key)") } else { "word(__key)".into() };
        let entry = format!("rt::Index::index(&INDEX, HASH.{hashed})");
        let unchecked = format!("rt::Found {{ entry: {entry}, hit: true }}");
        let (constructor, arguments) = match &index.check {
            Check::Typed => ("rt::Keys::typed", format!("|__key| {unchecked}")),
            Check::Pooled { pool, records } => {
                let pool_source = blobs.pool(pool);
                blobs.constant("POOL", "rt::Pool", &pool_source);
                let find = match records {
                    None => format!("rt::find_pooled::<{fold}>(HASH, &INDEX, &POOL, __key)"),
                    Some(records) => find_in_records(records, pool.longest, fold, blobs),
                };
                ("rt::Keys::strings", format!("{len}, |__key| {find}, &POOL, {fold}"))
            }
            Check::Fingerprints { hash, width, bytes } => {
                let mut find = unchecked;
                if *width > 0 {
                    let column = blobs.packed_column(bytes, *width);
                    blobs.constant("FINGERPRINTS", "rt::Column", &column);
                    blobs.constant("SECOND_HASH", "rt::Hash", &hash_source(*hash));
                    find = format!("rt::find_fingerprint({entry}, &FINGERPRINTS, SECOND_HASH.{hashed})");
                }
                let constructor = match index.kind {
                    KeyKind::Text | KeyKind::Bytes => "rt::Keys::unstored_bytes",
                    KeyKind::Custom => "rt::Keys::unstored_custom",
                    _ => "rt::Keys::unstored_words",
                };
                (constructor, format!("{len}, |__key| {find}"))
            }
        };
        Self { constructor, arguments }
    }
}

fn find_in_records(records: &Records, longest: usize, fold: bool, blobs: &mut Blobs) -> String {
    let Records { short, words, case_bits, long_keys } = records;
    let words = blobs.aligned(words);
    let case_bits = if fold { format!("Some({})", blobs.aligned(case_bits)) } else { "None".into() };
    let records = format!("rt::Records {{ words: {words}, case_bits: rt::Option::{case_bits} }}");
    blobs.constant("RECORDS", "rt::Records", &records);
    if *short {
        "RECORDS.find_short(HASH, &INDEX, __key)".into()
    } else if longest <= PAIR_LEN {
        "RECORDS.find_pair(HASH, &INDEX, __key, |_| rt::Found::MISS)".into()
    } else {
        let long_keys = if long_keys.is_empty() { "POOL.bytes".into() } else { blobs.bytes(long_keys) };
        let long = format!("RECORDS.find_long::<{fold}>(HASH, &INDEX, {long_keys}, __key)");
        format!("RECORDS.find_pair(HASH, &INDEX, __key, |__key| {long})")
    }
}

fn hash_source(hash: Hash) -> String {
    let name = match hash {
        Hash::Sum(_) => "Sum",
        Hash::Product(_) => "Product",
        Hash::Quick(_) => "Quick",
        Hash::Tiny(_) => "Tiny",
        Hash::Xxh3(_) => "Xxh3",
    };
    format!("rt::Hash::{name}({:#x})", hash.salt())
}
