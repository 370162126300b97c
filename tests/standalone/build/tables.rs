//! From a description of a table to its three sources.

use crate::digest::Digest;
use crate::keys::{AWKWARD, Kind};
use crate::values::{self, FIELDS, Values};
use recsplit_build::{Duplicates, Language, Layout, PackedValue, Table, source::Source};
use test_support::Random;

#[derive(Clone)]
pub struct Spec {
    pub kind: Kind,
    pub values: Values,
    pub layout: Layout,
    pub is_ranges: bool,
    pub ignores_case: bool,
    pub is_ordered: bool,
    /// In C.
    pub terminates_keys: bool,
    pub fingerprint_bits: Option<u32>,
    /// The leaf size and the bucket size.
    pub trees: Option<[usize; 2]>,
    /// Which lookups take the form for small processors on every target. The others must give the same indices.
    pub small: Option<Language>,
}

/// A key, or the first and the last of a range, and the seed of its value.
pub type Row = ([Vec<u8>; 2], u64);

pub struct Sources {
    pub core: String,
    pub rust: String,
    pub c: Option<String>,
    /// For each row, the digest of its value alone, and that of its key and its value.
    pub digests: Vec<[u32; 2]>,
}

fn word(key: &[u8]) -> u128 {
    key.iter().rev().fold(0, |word, &byte| word << 8 | u128::from(byte))
}

/// Adds a row to any builder, with the arguments that follow its key. Gives the key's digest.
macro_rules! add {
    ($spec:ident, $table:ident, $ends:ident $(, $value:expr)?) => {
        add!(@ [u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize] $spec, $table, $ends, ($(, $value)?))
    };
    (@ [$($int:ident)*] $spec:ident, $table:ident, $ends:ident, $rest:tt) => {
        match $spec.kind {
            Kind::Text => add!(@one $table, core::str::from_utf8(&$ends[0]).unwrap(), $rest),
            Kind::Bytes => add!(@one $table, &$ends[0][..], $rest),
            Kind::Char => add!(@ends $spec, $table, $ends.each_ref().map(|it| char::from_u32(word(it) as u32).unwrap()), $rest),
            $(Kind::Int(stringify!($int)) => add!(@ends $spec, $table, $ends.each_ref().map(|it| word(it) as $int), $rest),)*
            Kind::Int(other) => panic!("{other} is no integer type"),
        }
    };
    (@one $table:ident, $key:expr, ($($rest:tt)*)) => {{
        $table.entry($key $($rest)*);
        $key.after(0)
    }};
    (@ends $spec:ident, $table:ident, $ends:expr, ($($rest:tt)*)) => {{
        let [first, last] = $ends;
        if $spec.is_ranges { $table.range(first..=last $($rest)*) } else { $table.entry(first $($rest)*) };
        first.after(0)
    }};
}

impl Spec {
    pub fn sources(&self, name: &str, rows: &[Row]) -> Sources {
        let (spec, random) = (self, Random);
        match self.values {
            Values::None => {
                let mut table = Table::set(name);
                let digests = rows.iter().map(|(ends, _)| digests(add!(spec, table, ends), ())).collect();
                self.emit(table, digests)
            }
            Values::Source => {
                let mut table = Table::map(name, "(u8, Option<&'static str>)");
                let row = |(ends, seed): &Row| {
                    let value = (*seed as u8, Some(values::text(&mut random(*seed))));
                    digests(add!(spec, table, ends, format!("{value:?} // a comment")), value)
                };
                let digests = rows.iter().map(row).collect();
                self.emit(table, digests)
            }
            Values::Short => self.packed::<u16>(name, rows, |seed| (seed * 251) as u16),
            Values::Text => self.packed::<&str>(name, rows, |seed| values::text(&mut random(seed))),
            Values::Optional => {
                self.packed::<Option<i8>>(name, rows, |seed| values::optional(seed as i8, &mut random(seed)))
            }
            Values::Double => self.packed::<f64>(name, rows, |seed| (seed as f64 - 9.0) / 3.0),
            Values::Tuple => self.packed::<(i64, f32, bool, char, Option<&str>)>(name, rows, |seed| {
                values::tuple(&mut random(seed))
            }),
            Values::Struct => self.packed::<(u32, Option<u64>, &str, i16, &str)>(name, rows, values::row),
            Values::Huge => self.packed::<(i128, usize, &[isize], &[u128], &[u8])>(name, rows, |seed| {
                (i128::from(random(seed).word()) << 64 | 7, seed as usize, &[-9, 9], &[u128::MAX], &[])
            }),
            Values::Chars => self.packed::<&[char]>(name, rows, |seed| {
                values::list(&mut random(seed), |it| *it.pick(&['\0', '\'', 'é', char::MAX]))
            }),
            Values::Doubles => self.packed::<&[f64]>(name, rows, |seed| {
                values::list(&mut random(seed), |it| it.word() as f64 / 1e7)
            }),
            Values::Words => {
                self.packed::<&[&str]>(name, rows, |seed| values::list(&mut random(seed), values::text))
            }
            Values::Lists => self.packed::<values::Lists>(name, rows, values::lists),
            Values::Collected => {
                let (mut table, mut keys) = (Table::packed::<&str>(name), vec![0; rows.len()]);
                let list = |seed: u64| [&["first"], values::list(&mut random(seed), values::text)].concat();
                // The rows of one key lie far apart.
                for (round, (row, (ends, seed))) in
                    (0..4).flat_map(|round| rows.iter().enumerate().map(move |row| (round, row)))
                {
                    if let Some(&item) = list(*seed).get(round) {
                        keys[row] = add!(spec, table, ends, item);
                    }
                }
                table.duplicates(Duplicates::Collect);
                self.emit(
                    table,
                    rows.iter().zip(keys).map(|((_, seed), key)| digests(key, &list(*seed)[..])).collect(),
                )
            }
            Values::Literal => {
                let mut table = Table::map(name, "u16");
                let row = |(ends, seed): &Row| {
                    digests(add!(spec, table, ends, format!("{seed} + 7 // a, comment")), *seed as u16 + 7)
                };
                let digests = rows.iter().map(row).collect();
                self.emit(table, digests)
            }
        }
    }

    fn packed<V>(&self, name: &str, rows: &[Row], value: impl Fn(u64) -> V) -> Sources
    where
        V: PackedValue<Given<'static> = V> + Digest,
    {
        let (spec, mut table) = (self, Table::packed::<V>(name));
        if self.values == Values::Struct {
            table.fields(FIELDS);
        }
        let digests = rows
            .iter()
            .map(|(ends, seed)| digests(add!(spec, table, ends, value(*seed)), value(*seed)))
            .collect();
        self.emit(table, digests)
    }

    fn emit<S: Source>(&self, mut table: Table<S>, digests: Vec<[u32; 2]>) -> Sources {
        table.layout(self.layout).ignore_ascii_case(self.ignores_case).ordered(self.is_ordered);
        if let Some(bits) = self.fingerprint_bits {
            table.fingerprint_bits(bits);
        }
        if let Some([leaf, bucket]) = self.trees {
            table.leaf_size(leaf).bucket_size(bucket);
        }
        let core = table.to_source().unwrap();
        if self.is_ordered {
            table.doc(AWKWARD.join("") + "\n/* ??/\n*\\\n/");
        }
        let rust = table.standalone(true).to_source().unwrap();
        if self.ignores_case {
            table.link_section(".tables");
        }
        let is_in_c = self.kind.in_c().is_some() && self.values.in_c().is_some();
        if self.values == Values::Literal {
            table.include("<limits.h>");
        }
        table.language(Language::C).zero_terminated_keys(self.terminates_keys);
        let c = is_in_c.then(|| table.to_source().unwrap().replace("u16 const", "uint16_t const"));
        let [core, rust] =
            [core, rust].map(|it| self.forced(Language::Rust, it, "target_pointer_width = \"64\"", "any()"));
        Sources {
            core,
            rust,
            c: c.map(|it| self.forced(Language::C, it, "#if SIZE_MAX > 0xffffffffu", "#if 0")),
            digests,
        }
    }

    fn forced(&self, language: Language, source: String, is_large: &str, never: &str) -> String {
        if self.small != Some(language) {
            return source;
        }
        assert!(source.contains(is_large), "this table has one form: {source}");
        source.replace(is_large, never)
    }
}

fn digests(of_key: u32, value: impl Digest) -> [u32; 2] {
    [value.after(0), value.after(of_key)]
}
