//! The source of an index.

use super::Items;
use crate::displace::{Parts, Pilots, WideLeaf, WidePilots};
use crate::format::directory::{Directory, List};
use crate::format::shape::Level;
use crate::index::{Function, Index};
use crate::recsplit;
use crate::store::Column;
use crate::sweep::Sweep;
use recsplit_core::__writer::Hash;

/// The names of an index's two constants.
pub struct IndexCode {
    pub hash: String,
    pub index: String,
}

pub fn declare(index: &Index, keys: usize, items: &mut Items) -> IndexCode {
    let (type_name, value) = function(&index.function, index.entries.as_ref(), keys, items);
    IndexCode { hash: hash("HASH", index.hash, items), index: items.constant("INDEX", &type_name, &value) }
}

/// The type and the value of a function, whose slots lead to `entries` if there are any.
pub fn function(
    function: &Function,
    entries: Option<&Column>,
    keys: usize,
    items: &mut Items,
) -> (String, String) {
    let (type_name, value) = match function {
        Function::WideLeaf(WideLeaf { multiplier, shift, slots }) => (
            "rt::WideLeaf".into(),
            format!("rt::WideLeaf::new({multiplier:#x}, {shift}, {})", items.bytes(slots)),
        ),
        Function::Pilots(Pilots { multiplier, pilots }) => (
            "rt::Pilots".into(),
            format!("rt::Pilots::new({multiplier:#x}, {}, {keys})", items.bytes(pilots)),
        ),
        Function::WidePilots(WidePilots { pilots, .. }) => {
            ("rt::WidePilots".into(), format!("rt::WidePilots::new({}, {keys})", items.bytes(pilots)))
        }
        Function::Parts(Parts { records, pilots }) => {
            let (records, pilots) = (items.bytes(records.as_flattened()), items.bytes(pilots));
            ("rt::Parts<'static>".into(), format!("rt::Parts::new({records}, {pilots})"))
        }
        Function::Sweep(it) => ("rt::Sweep<'static>".into(), sweep(it, keys, items)),
        Function::Trees(it) if is_shallow(it) => {
            let (type_name, value) = trees(it, keys, items);
            (format!("rt::Shallow<{type_name}>"), format!("rt::Shallow::new({value})"))
        }
        Function::Trees(it) => trees(it, keys, items),
    };
    match entries {
        Some(entries) => (
            format!("rt::Ordered<{type_name}>"),
            format!("rt::Ordered::new({value}, {})", items.column(entries)),
        ),
        None => (type_name, value),
    }
}

pub fn sweep(Sweep { records, bytes }: &Sweep, keys: usize, items: &mut Items) -> String {
    format!("rt::Sweep::new({}, {}, {keys})", items.bytes(records.as_flattened()), items.bytes(bytes))
}

/// Declares a constant for a hash.
pub fn hash(name: &str, hash: Hash, items: &mut Items) -> String {
    let kind = match hash {
        Hash::Sum(_) => "sum",
        Hash::Product(_) => "product",
        Hash::Ends(_) => "ends",
        Hash::Quick(_) => "quick",
        Hash::Quarters(_) => "quarters",
        Hash::Tiny(_) => "tiny",
        Hash::Xxh3(_) => "xxh3",
    };
    items.constant(name, "rt::Hash", &format!("rt::hash::{kind}({:#x})", hash.salt()))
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
        levels +=
            &format!("    rt::level({reciprocal}, {unit}, {skip_bits}, {skip_codes}, {rice:?}, {rare}),\n");
    }
    let (levels, leaves) =
        (items.constant("LEVELS", "&[rt::Level]", &(levels + "]")), function.shape.leaves());
    let tree = format!("rt::Tree::new({}, {levels}, &{leaves:?})", items.bytes(&function.bytes));
    if function.directory.buckets == 1 {
        let end = function.directory.lows;
        return ("rt::Single".into(), format!("rt::Single::new({tree}, {keys}, {end})"));
    }
    let directory = items.constant("DIRECTORY", "rt::Directory", &directory(&function.directory));
    ("rt::Forest<'static>".into(), format!("rt::Forest::new({tree}, &{directory}, {})", keys - 1))
}

fn directory(directory: &Directory) -> String {
    let Directory { buckets, rate, lows, samples, slots, bits } = directory;
    let [slots, bits] = [slots, bits].map(|List { step, offset, origin, slope, low_width, sample_width }| {
        format!("rt::list({step}, {offset}, {origin}, {slope}, {low_width}, {sample_width})")
    });
    format!("rt::directory({buckets}, {rate}, {lows}, {samples}, {slots}, {bits})")
}
