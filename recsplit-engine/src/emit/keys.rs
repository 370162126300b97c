//! The source of each form.

use super::index::{self, IndexCode};
use super::items::{Items, KEY, indent};
use crate::displace::Pilots;
use crate::format::ends::{self, ENDS_LEN};
use crate::format::group::{Group, Part};
use crate::forms::{ByLength, Bytes, Dense, Fingerprints, Grouped, Integers, Pooled, RowHash, Rows, Swept};
use crate::index::Function;
use crate::keys::KeyKind;
use crate::store::Groups;
use crate::table::{Form, Table};

/// A function of its own for the keys that are too long for a row makes a table slower to compile. It pays if one key in so
/// many is long.
const KEYS_FOR_EACH_LONG_ONE: usize = 12;
const FORM: &str = "__form";
const IS_64_BIT: &str = "target_pointer_width = \"64\"";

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
        let code = Self::of_form(table, items);
        let Some(small) = &table.small else { return code };
        code.or_small("", "rt::Keys<K>", items, &|items| {
            Emitter::new(table, items).bytes(small, table.rows.len())
        })
    }

    /// Puts this code and that of `small` into two functions of one name, of which each target compiles one.
    pub(super) fn or_small(
        self,
        generics: &str,
        result: &str,
        items: &mut Items,
        small: &dyn Fn(&mut Items) -> Self,
    ) -> Self {
        let function = |condition: &str, Self { constructor, arguments }: Self, items: &mut Items| {
            let body = indent(&format!("{}{constructor}({arguments}{KEY})\n", items.take()), 1);
            format!(
                "#[cfg({condition})]\nconst fn {FORM}<K{generics}>({KEY}: &'static [K]) -> {result} {{\n{body}}}\n"
            )
        };
        let large = function(IS_64_BIT, self, items);
        let both = large + &function(&format!("not({IS_64_BIT})"), small(items), items);
        items.restore(&both);
        Self { constructor: FORM.into(), arguments: String::new() }
    }

    fn of_form(table: &Table, items: &mut Items) -> Self {
        let (len, mut emitter) = (table.rows.len(), Emitter::new(table, items));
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
            Form::Rows(form) => return emitter.rows(form, table.small.is_some()),
            Form::ByLength(form) => emitter.by_length(form),
            Form::Grouped(form) => emitter.grouped(form),
            Form::Pooled(form) => emitter.pooled(form),
            Form::Fingerprints(form) => emitter.fingerprints(form),
            Form::Swept(Swept { salt, index, fingerprints }) => {
                let (index, fingerprints) =
                    (index::sweep(index, len, emitter.items), emitter.items.bytes(fingerprints));
                let value = format!("rt::swept::Swept::new({salt:#x}, {index}, {fingerprints})");
                format!("&{}", emitter.items.constant("SWEPT", "rt::swept::Swept", &value))
            }
            Form::Standalone(_) => unreachable!("this form is chosen only for the other emitters"),
        };
        Self::of(table.form.name_and_size().0, "new", arguments)
    }

    pub(super) fn of(form: &str, constructor: &str, arguments: String) -> Self {
        let arguments = if arguments.is_empty() { arguments } else { arguments + ", " };
        Self { constructor: format!("rt::{form}::{constructor}"), arguments }
    }
}

/// Each method declares what its form needs. It gives the call of that form's constructor, or its arguments if there is only `new`.
struct Emitter<'a> {
    kind: &'a KeyKind,
    len: usize,
    fold: bool,
    is_text: bool,
    items: &'a mut Items,
}

/// The constant that holds strings in groups.
const GROUPS: &str = "GROUPS";

impl<'a> Emitter<'a> {
    fn new(table: &'a Table, items: &'a mut Items) -> Self {
        Self {
            kind: &table.kind,
            len: table.rows.len(),
            fold: table.ignores_case,
            is_text: table.kind == KeyKind::Text,
            items,
        }
    }

    /// Only if other targets have another form may it count on being `for_64_bits`.
    fn rows(&mut self, form: &Rows, for_64_bits: bool) -> KeysCode {
        let Rows { hash, function, entries, rows, case_bits, keys, shortest, long_keys } = form;
        let (RowHash { row_len, salt, multipliers: [a, b, c, d], .. }, len) = (hash, self.len);
        let pool = self.items.pool("KEYS", keys, self.is_text);
        if let Some((shift, slots)) = form.direct().filter(|_| for_64_bits) {
            let slots = self.items.aligned(&slots);
            return KeysCode::of(
                "rows",
                "direct",
                format!("{a:#x}, {shift}, {slots}, {len}, {}", pool.strings),
            );
        }
        let (type_name, index) = index::function(function, entries.as_ref(), len, self.items);
        let rows = self.items.aligned(rows);
        let case_bits = if self.fold { self.items.aligned(case_bits) } else { "&[]".into() };
        let value = format!(
            "rt::rows::Rows::new([{a:#x}, {b:#x}, {c:#x}, {d:#x}], {salt:#x}, {index}, [{rows}, {case_bits}], {})",
            pool.bytes()
        );
        let name = self.items.constant("ROWS", &format!("rt::rows::Rows<{type_name}>"), &value);
        // A narrow row has only four bytes of each end.
        let least = ends::width(*shortest).min(row_len / 2);
        let long = match (*long_keys, self.fold) {
            (0, _) => "|_| rt::Found::MISS".into(),
            (few, fold) if few * KEYS_FOR_EACH_LONG_ONE < len => {
                format!("|{KEY}| {name}.find_rare::<{fold}>({KEY})")
            }
            (_, fold) => self.items.rare_function("__long", &format!("{name}.find_long::<{fold}>({KEY})")),
        };
        let find = format!("{name}.find::<{row_len}, {least}, {}>({KEY}, {long})", self.fold);
        let arguments = self.strings(&find, &pool.strings);
        match (function, entries) {
            (Function::WidePilots(_), None) => {
                KeysCode::of("rows", "with_wide_pilots", format!("&{name}, {arguments}"))
            }
            _ => KeysCode::of("rows", "new", arguments),
        }
    }

    fn bytes(&mut self, Bytes { terms, pilots, entries, keys }: &Bytes, slots: usize) -> KeysCode {
        let (pilots, entries) = (self.items.bytes(pilots), self.items.bytes(entries));
        let value = format!("rt::bytes::Bytes::new({pilots}, {slots}, {entries})");
        let (index, fold) = (self.items.constant("INDEX", "rt::bytes::Bytes", &value), self.fold);
        let key = if keys.is_some() { KEY.into() } else { format!("&{KEY}.to_le_bytes()") };
        let mut sum = String::new();
        for (position, multiplier) in terms {
            let plus = if sum.is_empty() { "" } else { " + " };
            sum += &format!("{plus}rt::bytes::byte({key}, {position}, {fold}) * {multiplier}");
        }
        let Some(keys) = keys else {
            return KeysCode::of("bytes", "of_scalars", format!("|{KEY}| {index}.candidate({sum})"));
        };
        let pool = self.items.pool("KEYS", keys, self.is_text);
        let name = self.items.constant("POOL", "rt::Pool<'static>", &pool.bytes());
        KeysCode::of(
            "bytes",
            "new",
            self.strings(&format!("{index}.find::<{fold}>({sum}, &{name}, {KEY})"), &pool.strings),
        )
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
        let code = self.items.pool("KEYS", keys, self.is_text);
        let (pool, strings) = (self.items.constant("POOL", "rt::Pool<'static>", &code.bytes()), code.strings);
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
