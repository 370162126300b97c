//! The source of an index.

use super::Items;
use crate::displace::{Parts, Pilots, WideLeaf};
use crate::format::directory::{Directory, List};
use crate::format::shape::Level;
use crate::index::{Function, Index};
use crate::recsplit;
use recsplit_core::__v2::Hash;

/// The names of an index's two constants.
pub struct IndexCode {
    pub hash: String,
    pub index: String,
}

pub fn declare(index: &Index, keys: usize, items: &mut Items) -> IndexCode {
    let (mut type_name, mut value) = match &index.function {
        Function::WideLeaf(WideLeaf { multiplier, shift, slots }) => {
            let slots = items.bytes(slots);
            (
                "rt::Wide".into(),
                format!("rt::Wide {{ multiplier: {multiplier:#x}, shift: {shift}, slots: {slots} }}"),
            )
        }
        Function::Pilots(it) => ("rt::Pilots".into(), pilots(it, keys, items)),
        Function::Parts(Parts { records, pilots }) => {
            let (records, pilots) = (items.bytes(records.as_flattened()), items.bytes(pilots));
            let fields = format!("records: rt::Filled::chunks({records}), pilots: rt::Filled::new({pilots})");
            ("rt::Parts<'static>".into(), format!("rt::Parts {{ {fields} }}"))
        }
        Function::Trees(it) if is_shallow(it) => {
            let (type_name, value) = trees(it, keys, items);
            (format!("rt::Shallow<{type_name}>"), format!("rt::Shallow({value})"))
        }
        Function::Trees(it) => trees(it, keys, items),
    };
    let hash = hash("HASH", index.hash, items);
    if let Some(entries) = &index.entries {
        type_name = format!("rt::Ordered<{type_name}>");
        value = format!("rt::Ordered {{ index: {value}, entries: {} }}", items.column(entries));
    }
    IndexCode { hash, index: items.constant("INDEX", &type_name, &value) }
}

/// Declares a constant for a hash.
pub fn hash(name: &str, hash: Hash, items: &mut Items) -> String {
    let kind = match hash {
        Hash::Sum(_) => "Sum",
        Hash::Product(_) => "Product",
        Hash::Ends(_) => "Ends",
        Hash::Quick(_) => "Quick",
        Hash::Quarters(_) => "Quarters",
        Hash::Tiny(_) => "Tiny",
        Hash::Xxh3(_) => "Xxh3",
    };
    items.constant(name, "rt::Hash", &format!("rt::Hash::{kind}({:#x})", hash.salt()))
}

pub fn pilots(Pilots { multiplier, pilots }: &Pilots, keys: usize, items: &mut Items) -> String {
    let pilots = items.bytes(pilots);
    format!("rt::Pilots {{ multiplier: {multiplier:#x}, pilots: rt::Filled::new({pilots}), len: {keys} }}")
}

/// Whether it is one tree of one level, or a forest in which few buckets have any.
fn is_shallow(function: &recsplit::Function) -> bool {
    let levels = function.shape.levels();
    match function.directory.buckets {
        1 => levels.len() <= 1,
        // A bucket's slots are Poisson, and this is a standard deviation and a half above their mean.
        buckets => levels.first().is_none_or(|level| {
            let mean = function.range / buckets;
            u32::from(level.unit) >= mean + (9 * mean / 4).isqrt()
        }),
    }
}

/// Its type and its value.
fn trees(function: &recsplit::Function, keys: usize, items: &mut Items) -> (String, String) {
    let mut levels = String::from("&[\n");
    for Level { reciprocal, unit, skip_bits, skip_codes, rice, rare } in function.shape.levels() {
        levels += &format!(
            "    rt::Level {{ reciprocal: {reciprocal}, unit: {unit}, skip_bits: {skip_bits}, \
             skip_codes: {skip_codes}, rice: {rice:?}, rare: {rare} }},\n"
        );
    }
    let (levels, leaves) =
        (items.constant("LEVELS", "&[rt::Level]", &(levels + "]")), function.shape.leaves());
    let tree = format!(
        "rt::Tree {{ bytes: {}, levels: {levels}, leaves: &{leaves:?} }}",
        items.bytes(&function.bytes)
    );
    if function.directory.buckets == 1 {
        let end = function.directory.lows;
        return ("rt::Single".into(), format!("rt::Single {{ tree: {tree}, slots: {keys}, end: {end} }}"));
    }
    let directory = items.constant("DIRECTORY", "rt::Directory", &directory(&function.directory));
    let fields = format!("tree: {tree}, directory: &{directory}, last_slot: {}", keys - 1);
    ("rt::Forest<'static>".into(), format!("rt::Forest {{ {fields} }}"))
}

fn directory(directory: &Directory) -> String {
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
