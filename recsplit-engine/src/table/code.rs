//! The code that finds a table's keys.

use super::index::{Check, Index, Search};
use super::strings;
use crate::keys::KeyKind;
use crate::source::{Blobs, Typed};
use crate::store::Dense;
use recsplit_core::__v2::Hash;

/// `constructor(arguments, keys)` is the table's `rt::Keys`, after the items of its [`Blobs`].
///
/// `keys` is a slice of the key type: all keys if [`Index::stores_typed_keys`], or else samples.
#[derive(Debug)]
pub struct KeysCode {
    pub constructor: String,
    pub arguments: String,
}

impl KeysCode {
    pub fn new(index: &Index, blobs: &mut Blobs) -> Self {
        let len = index.rows.len();
        let (hash, function) = match &index.search {
            Search::None => return Self::of("typed", "|_| rt::Found::MISS".into()),
            Search::Dense(Dense { least, entries }) => {
                return Self::of("dense", format!("{least:#x}, {}", blobs.bytes(entries)));
            }
            Search::LowWord(pilots) => return Self::of("hashed", pilots.source(len, blobs).value),
            Search::Filter(filter) => {
                let filter = filter.source(blobs);
                blobs.variable("FILTER", "rt::Filter", &filter);
                return Self::of("filtered", format!("{len}, &FILTER"));
            }
            Search::Hashed(hash, function) => (hash, function),
        };
        let Typed { mut type_name, mut value } = function.source(len, blobs);
        blobs.constant("HASH", "rt::Hash", &hash_source(*hash));
        if let Some(entries) = &index.entries {
            type_name = format!("rt::Ordered<{type_name}>");
            value = format!("rt::Ordered {{ index: {value}, entries: {} }}", blobs.column(entries, len - 1));
        }
        match index.check {
            // Too large to be copied wherever it is used.
            Check::Grouped { margins: true, .. } => blobs.variable("INDEX", &type_name, &value),
            _ => blobs.constant("INDEX", &type_name, &value),
        }

        let (fold, is_text) = (index.fold, index.kind == KeyKind::Text);
        let hashed =
            if index.kind.is_string() { format!("bytes::<{fold}>(__key)") } else { "word(__key)".into() };
        let entry = format!("rt::Index::index(&INDEX, HASH.{hashed})");
        let unchecked = format!("rt::Found {{ entry: {entry}, hit: true }}");
        match &index.check {
            Check::Typed => Self::of("typed", format!("|__key| {unchecked}")),
            Check::Pooled { pool, records } => {
                let strings = blobs.strings("KEYS", pool, is_text);
                let find = strings::find_pooled(records.as_ref(), pool.longest, fold, blobs);
                blobs.function("__find", &find);
                let is_plain = matches!(hash, Hash::Sum(_)) && !fold;
                match records
                    .as_ref()
                    .filter(|_| is_plain)
                    .and_then(|it| strings::direct(it, &**function, blobs))
                {
                    Some(direct) => Self::of("direct", format!("{direct}, {len}, __find, {strings}")),
                    None => Self::of("strings", format!("{len}, __find, {strings}, {fold}")),
                }
            }
            Check::Grouped { bytes, groups, margins } => {
                let strings = strings::grouped(bytes, groups, is_text, blobs);
                let find = match margins {
                    true => strings::find_by_length(groups, fold, blobs),
                    false => format!("GROUPED.find::<{fold}>(HASH, &INDEX, BOUNDS, __key)"),
                };
                blobs.function("__find", &find);
                Self::of("strings", format!("{len}, __find, {strings}, {fold}"))
            }
            Check::Fingerprints { second, width, bytes } => {
                let mut find = unchecked;
                if *width > 0 {
                    let column = blobs.packed_column(bytes, *width);
                    blobs.constant("FINGERPRINTS", "rt::Column", &column);
                    find = match second {
                        Some(second) => {
                            blobs.constant("SECOND_HASH", "rt::Hash", &hash_source(*second));
                            format!("rt::find_fingerprint({entry}, &FINGERPRINTS, SECOND_HASH.{hashed})")
                        }
                        None => format!("rt::find_by_one_hash(&INDEX, &FINGERPRINTS, HASH.{hashed})"),
                    };
                }
                let constructor = match index.kind {
                    KeyKind::Text | KeyKind::Bytes => "unstored_bytes",
                    KeyKind::Custom => "unstored_custom",
                    _ => "unstored_words",
                };
                Self::of(constructor, format!("{len}, |__key| {find}"))
            }
        }
    }

    fn of(constructor: &str, arguments: String) -> Self {
        Self { constructor: format!("rt::Keys::{constructor}"), arguments }
    }
}

fn hash_source(hash: Hash) -> String {
    let name = match hash {
        Hash::Sum(_) => "Sum",
        Hash::Product(_) => "Product",
        Hash::Ends(_) => "Ends",
        Hash::Quick(_) => "Quick",
        Hash::Tiny(_) => "Tiny",
        Hash::Xxh3(_) => "Xxh3",
    };
    format!("rt::Hash::{name}({:#x})", hash.salt())
}
