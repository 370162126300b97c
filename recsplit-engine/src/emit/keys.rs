//! The source of each form.

use super::index::{self, IndexCode};
use super::items::{Items, KEY, PoolCode};
use crate::format::ends::{self, ENDS_LEN};
use crate::format::group::Group;
use crate::forms::{ByLength, Dense, Filter, Fingerprints, Grouped, LengthPart, LongKeys, Pooled, Words};
use crate::index::Function;
use crate::keys::KeyKind;
use crate::store::Groups;
use crate::table::{Form, Table};

/// `constructor(arguments, keys)` is the table's `rt::Keys`, after its [`Items`].
///
/// `keys` is a slice of the key type: all keys if [`Table::needs_key_array`], or else samples for the compiler to check.
#[derive(Debug)]
pub struct KeysCode {
    pub constructor: String,
    pub arguments: String,
}

impl KeysCode {
    pub fn new(table: &Table, items: &mut Items) -> Self {
        let (len, fold, is_text) = (table.rows.len(), table.ignores_case, table.kind == KeyKind::Text);
        let mut emitter = Emitter { kind: &table.kind, len, fold, is_text, items };
        let (constructor, arguments) = match &table.form {
            Form::Empty => ("typed", "|_| rt::Found::MISS".into()),
            Form::Dense(Dense { least, entries }) => {
                ("dense", format!("{least:#x}, {}", emitter.items.bytes(entries)))
            }
            Form::Integers(form) => ("hashed", index::pilots(&form.pilots, len, emitter.items)),
            Form::KeyArray(form) => {
                let index = index::declare(&form.index, len, emitter.items);
                ("typed", format!("|{KEY}| {}", emitter.unchecked(&index)))
            }
            Form::Words(form) => emitter.words(form),
            Form::ByLength(form) => emitter.by_length(form),
            Form::Grouped(form) => emitter.grouped(form),
            Form::Pooled(form) => emitter.pooled(form),
            Form::Fingerprints(form) => emitter.fingerprints(form),
            Form::Filter(form) => emitter.filter(form),
            Form::Standalone(_) => unreachable!("this form is chosen only for the other emitters"),
        };
        Self { constructor: format!("rt::Keys::{constructor}"), arguments }
    }
}

/// The name of a constructor of `rt::Keys`, and its arguments.
type Call = (&'static str, String);

struct Emitter<'a> {
    kind: &'a KeyKind,
    len: usize,
    fold: bool,
    is_text: bool,
    items: &'a mut Items,
}

/// The constant that holds strings in groups.
const GROUPED: &str = "GROUPED";

impl Emitter<'_> {
    fn words(&mut self, Words { index, keys, long_keys, records, direct }: &Words) -> Call {
        let Self { len, fold, .. } = *self;
        let IndexCode { hash, index: finder } = index::declare(index, len, self.items);
        let PoolCode { blob, strings, .. } = self.items.pool("KEYS", keys, self.is_text);
        let words = self.items.aligned(&records.words);
        let case_bits =
            if fold { format!("Some({})", self.items.aligned(&records.case_bits)) } else { "None".into() };
        let value = format!("rt::Records {{ words: {words}, case_bits: rt::Option::{case_bits} }}");
        let (name, least) =
            (self.items.constant("RECORDS", "rt::Records", &value), ends::width(records.shortest as usize));
        let find = if records.short {
            format!("{name}.find_in_8::<{}>({hash}, &{finder}, {KEY})", least.min(size_of::<u32>()))
        } else if *long_keys == LongKeys::None {
            format!("{name}.find_in_15::<{least}>({hash}, &{finder}, {KEY})")
        } else {
            let bytes = if records.long_keys.is_empty() {
                format!("{blob}.bytes()")
            } else {
                self.items.bytes(&records.long_keys)
            };
            if *long_keys == LongKeys::ByEnds {
                let long = format!("{name}.find_by_ends::<{fold}>({hash}, &{finder}, {bytes}, {KEY})");
                let long = self.items.rare_function("__long", &long);
                format!("{name}.find_or::<{least}>({hash}, &{finder}, {KEY}, {long})")
            } else {
                let long = format!(
                    "rt::LongKeys {{ records: {name}, hash: {hash}, index: {finder}, bytes: {bytes} }}"
                );
                format!(
                    "{name}.find_in_any::<{least}, {fold}>({hash}, &{finder}, {KEY}, const {{ &{long} }})"
                )
            }
        };
        let (Some(slots), Function::WideLeaf(leaf)) = (direct, &index.function) else {
            return self.strings(&find, &strings);
        };
        let (find, slots) = (self.lookup(&find), self.items.aligned(slots));
        (
            "direct",
            format!(
                "rt::Direct::new({:#x}, {}, {slots}), {len}, {find}, {strings}",
                leaf.multiplier, leaf.shift
            ),
        )
    }

    fn by_length(&mut self, ByLength { hash, parts, pilots, keys }: &ByLength) -> Call {
        let part = |LengthPart { start, first, count, first_bucket, buckets }: &LengthPart| {
            format!(
                "rt::Part {{ start: {start}, first: {first}, count: {count}, first_bucket: {first_bucket}, buckets: {buckets} }}"
            )
        };
        let (parts, pilots) = (
            self.items.array("PARTS", "rt::Part", parts.iter().map(part).collect()),
            self.items.bytes(pilots),
        );
        let (hash, fold) = (index::hash("HASH", *hash, self.items), self.fold);
        // A `static`, as it is too large to be copied wherever it is used.
        let index = self.items.variable(
            "INDEX",
            "rt::ByLength",
            &format!("rt::ByLength::new({GROUPED}, {parts}, {pilots})"),
        );
        let strings = self.groups(keys);
        let any = self.items.rare_function("__any", &format!("{index}.find_any::<{fold}>({hash}, {KEY})"));
        let long = self.items.rare_function("__long", &format!("{index}.find_long::<{fold}>({KEY}, {any})"));
        // Keys of fewer than `least` bytes go to `tiny`, so that the others are read with fewer loads.
        let (least, tiny) = match keys.groups[0].len as usize {
            // A lone byte is rare, as a key and as a query. A branch costs less than reading every key as one.
            0 | 1 => {
                let find = format!("{index}.find::<{fold}, 0>({hash}, {KEY}, rt::Option::None, {any})");
                (2, format!("Some({})", self.items.rare_function("__tiny", &find)))
            }
            2 | 3 => (2, "None".into()),
            shortest => (shortest.min(ENDS_LEN + 1), "Some(|_| rt::Found::MISS)".into()),
        };
        let find = format!("{index}.find::<{fold}, {least}>({hash}, {KEY}, rt::Option::{tiny}, {long})");
        ("by_length", format!("&{index}, {hash}, {}", self.strings(&find, &strings).1))
    }

    fn grouped(&mut self, Grouped { index, bounds, keys }: &Grouped) -> Call {
        let bounds = self.items.constant("BOUNDS", "&[u32]", &format!("&{bounds:?}"));
        let IndexCode { hash, index } = index::declare(index, self.len, self.items);
        let strings = self.groups(keys);
        self.strings(&format!("{GROUPED}.find::<{}>({hash}, &{index}, {bounds}, {KEY})", self.fold), &strings)
    }

    fn pooled(&mut self, Pooled { index, keys }: &Pooled) -> Call {
        let IndexCode { hash, index } = index::declare(index, self.len, self.items);
        let PoolCode { blob, offsets, strings } = self.items.pool("KEYS", keys, self.is_text);
        let pool = self.items.constant(
            "POOL",
            "rt::Pool",
            &format!("rt::Pool {{ bytes: {blob}.bytes(), offsets: {offsets} }}"),
        );
        self.strings(&format!("rt::find_pooled::<{}>({hash}, &{index}, &{pool}, {KEY})", self.fold), &strings)
    }

    fn fingerprints(&mut self, Fingerprints { index, second_hash, fingerprints }: &Fingerprints) -> Call {
        let index = index::declare(index, self.len, self.items);
        let find =
            match (fingerprints.as_ref().map(|it| self.items.named_column("FINGERPRINTS", it)), *second_hash)
            {
                (None, _) => self.unchecked(&index),
                (Some(column), None) => {
                    format!("rt::find_by_one_hash(&{}, &{column}, {})", index.index, self.hashed(&index.hash))
                }
                (Some(column), Some(second)) => {
                    let second = index::hash("SECOND_HASH", second, self.items);
                    format!(
                        "rt::find_fingerprint({}, &{column}, {})",
                        self.entry(&index),
                        self.hashed(&second)
                    )
                }
            };
        let constructor = match self.kind {
            KeyKind::Text | KeyKind::Bytes => "unstored_bytes",
            KeyKind::Custom => "unstored_custom",
            _ => "unstored_words",
        };
        (constructor, format!("{}, |{KEY}| {find}", self.len))
    }

    fn filter(&mut self, Filter { salt, pilots, fingerprints }: &Filter) -> Call {
        let [pilots, fingerprints] =
            [&pilots[..], fingerprints].map(|it| format!("rt::Filled::new({})", self.items.bytes(it)));
        let value =
            format!("rt::Filter {{ salt: {salt:#x}, pilots: {pilots}, fingerprints: {fingerprints} }}");
        ("filtered", format!("{}, &{}", self.len, self.items.variable("FILTER", "rt::Filter", &value)))
    }

    /// The key's hash, by the constant `hash`.
    fn hashed(&self, hash: &str) -> String {
        match self.kind.is_string() {
            true => format!("{hash}.bytes::<{}>({KEY})", self.fold),
            false => format!("{hash}.word({KEY})"),
        }
    }

    fn entry(&self, IndexCode { hash, index }: &IndexCode) -> String {
        format!("rt::Index::index(&{index}, {})", self.hashed(hash))
    }

    /// The key's entry as an `rt::Found`, with nothing compared.
    fn unchecked(&self, index: &IndexCode) -> String {
        format!("rt::Found {{ entry: {}, hit: true }}", self.entry(index))
    }

    /// Declares [`GROUPED`], and gives an `rt::Strings`.
    fn groups(&mut self, Groups { bytes, groups }: &Groups) -> String {
        let blob = self.items.blob("KEYS_BLOB", bytes, self.is_text);
        let group = |Group { len, first, start }: &Group| {
            format!("rt::Group {{ len: {len}, first: {first}, start: {start} }}")
        };
        let groups = self.items.array("GROUPS", "rt::Group", groups.iter().map(group).collect());
        self.items.constant(
            GROUPED,
            "rt::Grouped",
            &format!("rt::Grouped {{ bytes: {blob}.bytes(), groups: {groups} }}"),
        );
        format!("rt::Strings {{ blob: {blob}, places: rt::Places::Groups({groups}) }}")
    }

    fn lookup(&mut self, body: &str) -> String {
        self.items.function("__find", body)
    }

    /// Stored strings, which `find` looks up.
    fn strings(&mut self, find: &str, strings: &str) -> Call {
        let find = self.lookup(find);
        ("strings", format!("{}, {find}, {strings}, {}", self.len, self.fold))
    }
}
