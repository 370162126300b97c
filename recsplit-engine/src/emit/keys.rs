//! The source of each form.

use super::index::{self, IndexCode};
use super::items::{Items, KEY, PoolCode};
use crate::displace::{Pilots, WideLeaf};
use crate::format::ends::{self, ENDS_LEN};
use crate::format::group::{Group, Part};
use crate::forms::{ByLength, Dense, Filter, Fingerprints, Grouped, Integers, LongKeys, Pooled, Words};
use crate::index::Function;
use crate::keys::KeyKind;
use crate::store::Groups;
use crate::table::{Form, Table};

/// `constructor(arguments keys)` gives the table's keys, after its [`Items`]. Each argument has its comma.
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
        let arguments = match &table.form {
            Form::Empty => String::new(),
            Form::Dense(Dense { least, entries }) => format!("{least:#x}, {}", emitter.items.bytes(entries)),
            Form::Integers(Integers { pilots: Pilots { multiplier, pilots } }) => {
                format!("{multiplier:#x}, {}", emitter.items.bytes(pilots))
            }
            Form::KeyArray(form) => {
                let index = index::declare(&form.index, len, emitter.items);
                format!("|{KEY}| {}", emitter.candidate("key_array", &index))
            }
            Form::Words(form) => emitter.words(form),
            Form::ByLength(form) => emitter.by_length(form),
            Form::Grouped(form) => emitter.grouped(form),
            Form::Pooled(form) => emitter.pooled(form),
            Form::Fingerprints(form) => emitter.fingerprints(form),
            Form::Filter(Filter { salt, pilots, fingerprints }) => {
                format!("{salt:#x}, {}, {}", emitter.items.bytes(pilots), emitter.items.bytes(fingerprints))
            }
            Form::Standalone(_) => unreachable!("this form is chosen only for the other emitters"),
        };
        Self::of(table.form.name_and_size().0, arguments)
    }

    pub(super) fn of(form: &str, arguments: String) -> Self {
        let arguments = if arguments.is_empty() { arguments } else { arguments + ", " };
        Self { constructor: format!("rt::{form}::new"), arguments }
    }
}

/// Each method declares what its form needs, and gives the arguments of that form's constructor.
struct Emitter<'a> {
    kind: &'a KeyKind,
    len: usize,
    fold: bool,
    is_text: bool,
    items: &'a mut Items,
}

/// The constant that holds strings in groups.
const GROUPS: &str = "GROUPS";

impl Emitter<'_> {
    fn words(&mut self, Words { index, keys, long_keys, records, direct }: &Words) -> String {
        let (fold, least) = (self.fold, ends::width(records.shortest as usize));
        let IndexCode { hash, index: finder } = index::declare(index, self.len, self.items);
        let PoolCode { blob, strings, .. } = self.items.pool("KEYS", keys, self.is_text);
        let words = self.items.aligned(&records.words);
        let case_bits = option(fold.then(|| self.items.aligned(&records.case_bits)));
        let value = format!("rt::words::Records::new({words}, {case_bits})");
        let name = self.items.constant("RECORDS", "rt::words::Records", &value);
        let table = format!("{hash}, &{finder}, &{name}");
        let mut long_bytes = || match records.long_keys.is_empty() {
            true => format!("{blob}.bytes()"),
            false => self.items.bytes(&records.long_keys),
        };
        let find = match long_keys {
            _ if records.short => format!("find_in_8::<{}>({table}, {KEY})", least.min(size_of::<u32>())),
            LongKeys::None => format!("find_in_15::<{least}>({table}, {KEY})"),
            LongKeys::ByEnds => {
                let long = format!("rt::words::find_by_ends::<{fold}>({table}, {}, {KEY})", long_bytes());
                format!(
                    "find_or::<{least}, false>({table}, {KEY}, {})",
                    self.items.rare_function("__long", &long)
                )
            }
            LongKeys::Whole => {
                let long = format!(
                    "rt::words::LongKeys::<_, {fold}>::new({hash}, {finder}, {name}, {})",
                    long_bytes()
                );
                format!("find_in_any::<{least}>({table}, {KEY}, const {{ &{long} }})")
            }
        };
        let direct = match (direct, &index.function) {
            (Some(slots), Function::WideLeaf(WideLeaf { multiplier, shift, .. })) => Some(format!(
                "rt::words::Direct::new({multiplier:#x}, {shift}, {})",
                self.items.aligned(slots)
            )),
            _ => None,
        };
        format!("{}, {}", option(direct), self.strings(&format!("rt::words::{find}"), &strings))
    }

    fn by_length(&mut self, ByLength { hash, parts, pilots, keys }: &ByLength) -> String {
        let part = |Part { start, first, count, first_bucket, buckets }: &Part| {
            format!("rt::part({start}, {first}, {count}, {first_bucket}, {buckets})")
        };
        let parts = self.items.array("PARTS", "rt::Part", parts.iter().map(part).collect());
        let value = format!("rt::by_length::ByLength::new({GROUPS}, {parts}, {})", self.items.bytes(pilots));
        let (hash, fold) = (index::hash("HASH", *hash, self.items), self.fold);
        // A `static`, as it is too large to be copied wherever it is used.
        let index = self.items.variable("INDEX", "rt::by_length::ByLength", &value);
        let strings = self.groups(keys);
        let any = self.items.rare_function("__any", &format!("{index}.find_any::<{fold}>({hash}, {KEY})"));
        let long = self.items.rare_function("__long", &format!("{index}.find_long::<{fold}>({KEY}, {any})"));
        // Keys of fewer than `least` bytes go to `tiny`, so that the others are read with fewer loads.
        let (least, tiny) = match keys.groups[0].len as usize {
            // A lone byte is rare, as a key and as a query. A branch costs less than reading every key as one.
            0 | 1 => {
                let find = format!("{index}.find::<{fold}, 0>({hash}, {KEY}, {}, {any})", option(None));
                (2, Some(self.items.rare_function("__tiny", &find)))
            }
            2 | 3 => (2, None),
            shortest => (shortest.min(ENDS_LEN + 1), Some("|_| rt::Found::MISS".into())),
        };
        let find = format!("{index}.find::<{fold}, {least}>({hash}, {KEY}, {}, {long})", option(tiny));
        format!("&{index}, {hash}, {}", self.strings(&find, &strings))
    }

    fn grouped(&mut self, Grouped { index, bounds, keys }: &Grouped) -> String {
        let bounds = self.items.constant("BOUNDS", "&[u32]", &format!("&{bounds:?}"));
        let IndexCode { hash, index } = index::declare(index, self.len, self.items);
        let (strings, fold) = (self.groups(keys), self.fold);
        self.strings(
            &format!("rt::grouped::find::<{fold}>({hash}, &{index}, &{GROUPS}, {bounds}, {KEY})"),
            &strings,
        )
    }

    fn pooled(&mut self, Pooled { index, keys }: &Pooled) -> String {
        let IndexCode { hash, index } = index::declare(index, self.len, self.items);
        let PoolCode { blob, offsets, strings } = self.items.pool("KEYS", keys, self.is_text);
        let pool = self.items.constant(
            "POOL",
            "rt::Pool<'static>",
            &format!("rt::Pool::new({blob}.bytes(), {offsets})"),
        );
        self.strings(
            &format!("rt::pooled::find::<{}>({hash}, &{index}, &{pool}, {KEY})", self.fold),
            &strings,
        )
    }

    fn fingerprints(&mut self, Fingerprints { index, second_hash, fingerprints }: &Fingerprints) -> String {
        let index = index::declare(index, self.len, self.items);
        let candidate = self.candidate("fingerprints", &index);
        let find =
            match (fingerprints.as_ref().map(|it| self.items.named_column("FINGERPRINTS", it)), *second_hash)
            {
                (None, _) => candidate,
                (Some(column), None) => format!(
                    "rt::fingerprints::find(&{}, &{column}, {})",
                    index.index,
                    self.hashed(&index.hash)
                ),
                (Some(column), Some(second)) => {
                    let second = index::hash("SECOND_HASH", second, self.items);
                    format!("rt::fingerprints::confirm({candidate}, &{column}, {})", self.hashed(&second))
                }
            };
        let kind = match self.kind {
            KeyKind::Text | KeyKind::Bytes => "strings",
            KeyKind::Int(_) | KeyKind::Char | KeyKind::Bool | KeyKind::Tuple(_) => "scalars",
            KeyKind::Custom => "custom",
        };
        format!("{}, rt::fingerprints::of_{kind}(|{KEY}| {find})", self.len)
    }

    /// The key's hash, by the constant `hash`.
    fn hashed(&self, hash: &str) -> String {
        match self.kind.is_string() {
            true => format!("{hash}.bytes::<{}>({KEY})", self.fold),
            false => format!("{hash}.word({KEY})"),
        }
    }

    /// The key's entry as an `rt::Found`, with nothing compared.
    fn candidate(&self, form: &str, IndexCode { hash, index }: &IndexCode) -> String {
        format!("rt::{form}::candidate(&{index}, {})", self.hashed(hash))
    }

    /// Declares [`GROUPS`], and gives an `rt::Strings`.
    fn groups(&mut self, Groups { bytes, groups }: &Groups) -> String {
        let blob = self.items.blob("KEYS_BLOB", bytes, self.is_text);
        let group = |Group { len, first, start }: &Group| format!("rt::group({len}, {first}, {start})");
        let groups = self.items.array("LENGTHS", "rt::Group", groups.iter().map(group).collect());
        self.items.constant(
            GROUPS,
            "rt::Groups<'static>",
            &format!("rt::Groups::new({blob}.bytes(), {groups})"),
        );
        format!("rt::Strings::in_groups({blob}, {groups})")
    }

    /// The arguments for stored strings, which `find` looks up.
    fn strings(&mut self, find: &str, strings: &str) -> String {
        format!("{}, {}, {strings}, {}", self.len, self.items.function("__find", find), self.fold)
    }
}

/// The user's module may have another `Some`.
fn option(value: Option<String>) -> String {
    value.map_or("rt::Option::None".into(), |value| format!("rt::Option::Some({value})"))
}
