//! The code that finds stored strings. It names `HASH`, `INDEX` and `__key`.

use crate::format::ends::DIRECT_LEAST;
use crate::format::{group::Group, words::PAIR_LEN};
use crate::source::{Blobs, IndexSource};
use crate::store::{self, Records};

/// With 16 bytes a slot, this is 8 KiB.
const MOST_DIRECT_SLOTS: usize = 512;

pub fn find_pooled(records: Option<&Records>, longest: usize, fold: bool, blobs: &mut Blobs) -> String {
    let Some(Records { short, shortest, words, case_bits, long_keys }) = records else {
        blobs.constant("POOL", "rt::Pool", "rt::Pool { bytes: KEYS_BLOB.bytes(), offsets: KEYS_OFFSETS }");
        return format!("rt::find_pooled::<{fold}>(HASH, &INDEX, &POOL, __key)");
    };
    let words = blobs.aligned(words);
    let case_bits = if fold { format!("Some({})", blobs.aligned(case_bits)) } else { "None".into() };
    let records = format!("rt::Records {{ words: {words}, case_bits: rt::Option::{case_bits} }}");
    blobs.constant("RECORDS", "rt::Records", &records);
    let least = crate::format::ends::width(*shortest as usize);
    if *short {
        format!("RECORDS.find_in_8::<{}>(HASH, &INDEX, __key)", least.min(4))
    } else if longest <= PAIR_LEN {
        format!("RECORDS.find_in_15::<{least}>(HASH, &INDEX, __key)")
    } else {
        let long_keys =
            if long_keys.is_empty() { "KEYS_BLOB.bytes()".into() } else { blobs.bytes(long_keys) };
        let long =
            format!("rt::LongKeys {{ records: RECORDS, hash: HASH, index: INDEX, bytes: {long_keys} }}");
        format!("RECORDS.find_in_any::<{least}, {fold}>(HASH, &INDEX, __key, const {{ &{long} }})")
    }
}

/// An `rt::Direct`, if the keys suit one.
pub fn direct(records: &Records, function: &dyn IndexSource, blobs: &mut Blobs) -> Option<String> {
    let (multiplier, shift, entries) = function.as_leaf()?;
    let suits =
        records.short && records.shortest as usize >= DIRECT_LEAST && entries.len() <= MOST_DIRECT_SLOTS;
    (suits && !blobs.are_placed()).then(|| {
        format!(
            "rt::Direct::new({multiplier:#x}, {shift}, {})",
            blobs.aligned(&store::slots(records, entries))
        )
    })
}

/// Declares `GROUPED`, and gives an `rt::Strings`.
pub fn grouped(bytes: &[u8], groups: &[Group], is_text: bool, blobs: &mut Blobs) -> String {
    blobs.blob("KEYS_BLOB", bytes, is_text);
    let group = |Group { len, first, start }: &Group| {
        format!("rt::Group {{ len: {len}, first: {first}, start: {start} }}")
    };
    let groups = blobs.array("GROUPS", "rt::Group", groups.iter().map(group).collect());
    blobs.constant(
        "GROUPED",
        "rt::Grouped",
        &format!("rt::Grouped {{ bytes: KEYS_BLOB.bytes(), groups: {groups} }}"),
    );
    format!("rt::Strings {{ blob: KEYS_BLOB, places: rt::Places::Groups({groups}) }}")
}

pub fn find_by_length(groups: &[Group], fold: bool, blobs: &mut Blobs) -> String {
    blobs.rare_function("__any", &format!("INDEX.find_any::<{fold}>(HASH, __key)"));
    blobs.rare_function("__long", &format!("INDEX.find_long::<{fold}>(__key, __any)"));
    let (least, tiny) = match groups[0].len {
        // A lone byte is rare, as a key and as a query. A branch costs less than reading every key as one.
        0 | 1 => {
            blobs.rare_function(
                "__tiny",
                &format!("INDEX.find::<{fold}, 0>(HASH, __key, rt::Option::None, __any)"),
            );
            (2, "Some(__tiny)")
        }
        2 | 3 => (2, "None"),
        shortest => (shortest.min(17), "Some(|_| rt::Found::MISS)"),
    };
    format!("INDEX.find::<{fold}, {least}>(HASH, __key, rt::Option::{tiny}, __long)")
}
