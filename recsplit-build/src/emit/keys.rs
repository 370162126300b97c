//! The code that finds a table's keys.

use super::Blobs;
use crate::format::directory::{Directory, List};
use crate::format::shape::Level;
use crate::format::words::{PAIR_LEN, SHORT_LEN};
use crate::function::Function;
use crate::index::{Check, Index, Lookup};
use crate::kernel::{FastIndex, Records};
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
        let Some((hash, lookup)) = &index.search else {
            return Self { constructor: "rt::Keys::typed", arguments: "|_| rt::Found::MISS".into() };
        };
        blobs.constant("HASH", "rt::Hash", &hash_source(*hash));
        let (mut type_name, mut value) = lookup_source(lookup, len, blobs);
        if let Some(entries) = &index.entries {
            type_name = format!("rt::Ordered<{type_name}>");
            value = format!("rt::Ordered {{ index: {value}, entries: {} }}", blobs.column(entries, len - 1));
        }
        blobs.constant("INDEX", &type_name, &value);

        let fold = index.fold;
        let hashed = if index.strings { format!("bytes::<{fold}>(__key)") } else { "word(__key)".into() };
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
                ("rt::Keys::pooled", format!("{len}, |__key| {find}, &POOL"))
            }
            Check::Fingerprints { hash, width, bytes } => {
                let mut find = unchecked;
                if *width > 0 {
                    let column = blobs.packed_column(bytes, *width);
                    blobs.constant("FINGERPRINTS", "rt::Column", &column);
                    blobs.constant("SECOND_HASH", "rt::Hash", &hash_source(*hash));
                    find = format!("rt::find_fingerprint({entry}, &FINGERPRINTS, SECOND_HASH.{hashed})");
                }
                let constructor =
                    if index.strings { "rt::Keys::unstored_bytes" } else { "rt::Keys::unstored_words" };
                (constructor, format!("{len}, |__key| {find}"))
            }
        };
        Self { constructor, arguments }
    }
}

fn find_in_records(records: &Records, longest: usize, fold: bool, blobs: &mut Blobs) -> String {
    let Records { words, case_bits, long_keys } = records;
    let words = blobs.aligned(words);
    let case_bits = if fold { format!("Some({})", blobs.aligned(case_bits)) } else { "None".into() };
    let records = format!("rt::Records {{ words: {words}, case_bits: ::core::option::Option::{case_bits} }}");
    blobs.constant("RECORDS", "rt::Records", &records);
    if longest <= SHORT_LEN {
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

/// The type and the value of a function.
fn lookup_source(lookup: &Lookup, len: usize, blobs: &mut Blobs) -> (String, String) {
    let (name, lifetime, fields) = match lookup {
        Lookup::Wide(FastIndex { multiplier, shift, bytes, .. }) => (
            "Wide",
            "",
            format!("multiplier: {multiplier:#x}, shift: {shift}, slots: {}", blobs.bytes(bytes)),
        ),
        Lookup::Buckets(FastIndex { multiplier, shift, bytes, .. }) => (
            "Buckets",
            "",
            format!("multiplier: {multiplier:#x}, shift: {shift}, seeds: {}, len: {len}", blobs.bytes(bytes)),
        ),
        Lookup::Compact(function) if function.directory.buckets == 1 => {
            let end = function.directory.lows;
            let codes = &function.bytes[..end.div_ceil(8) as usize + crate::format::PADDING];
            ("Single", "", format!("tree: {}, slots: {len}, end: {end}", tree_source(function, codes, blobs)))
        }
        Lookup::Compact(function) => {
            let tree = tree_source(function, &function.bytes, blobs);
            blobs.constant("DIRECTORY", "rt::Directory", &directory_source(&function.directory));
            ("Forest", "<'static>", format!("tree: {tree}, directory: &DIRECTORY, last_slot: {}", len - 1))
        }
    };
    (format!("rt::{name}{lifetime}"), format!("rt::{name} {{ {fields} }}"))
}

fn tree_source(function: &Function, bytes: &[u8], blobs: &mut Blobs) -> String {
    let mut levels = String::from("&[\n");
    for Level { reciprocal, unit, skip_bits, skip_codes, rice, rare } in function.shape.levels() {
        levels += &format!(
            "    rt::Level {{ reciprocal: {reciprocal}, unit: {unit}, skip_bits: {skip_bits}, \
             skip_codes: {skip_codes}, rice: {rice:?}, rare: {rare} }},\n"
        );
    }
    blobs.constant("LEVELS", "&[rt::Level]", &(levels + "]"));
    let leaves = function.shape.leaves();
    format!("rt::Tree {{ bytes: {}, levels: LEVELS, leaves: &{leaves:?} }}", blobs.bytes(bytes))
}

fn directory_source(directory: &Directory) -> String {
    let Directory { buckets, rate, lows, samples, slots, bits } = directory;
    let [slots, bits] = [slots, bits].map(|List { step, offset, origin, slope, low_width, sample_width }| {
        format!(
            "rt::List {{ step: {step}, offset: {offset}, origin: {origin}, slope: {slope}, \
             low_width: {low_width}, sample_width: {sample_width} }}"
        )
    });
    format!(
        "rt::Directory {{\n    buckets: {buckets}, rate: {rate}, lows: {lows}, samples: {samples},\n\
         \x20   slots: {slots},\n    bits: {bits},\n}}"
    )
}
