//! From rows to a built table.

use super::{PackedValues, ranges};
use crate::audience::{Audience, RANGE_TABLE};
use crate::rows::{Ranges, Rows, Values};
use crate::{Error, jobs};
use recsplit_engine::keys::{KeyKind, KeyList, Strings};
use recsplit_engine::ranges::{Duplicates, RangeTable};
use recsplit_engine::table::{Options, Table};

/// A table that stores each key of its ranges gets a warning if a range table would be this many times smaller,
const LEAST_FACTOR_TO_WARN: usize = 3;
/// and if it takes so many bytes that this matters.
const LEAST_BYTES_TO_WARN: usize = 1 << 12;

/// A form's name, and the bytes of its arrays.
type NameAndSize = (&'static str, usize);

pub struct Built<'a> {
    pub keys: BuiltKeys<'a>,
    pub values: BuiltValues<'a>,
}

pub enum BuiltKeys<'a> {
    /// With the keys in the order given.
    Single(Box<Table>, &'a KeyList),
    /// With the type of its keys, if it has any.
    Ranges(Box<RangeTable>, Option<&'a KeyKind>),
}

pub enum BuiltValues<'a> {
    None,
    /// Source, and which of it each entry has.
    Source {
        type_name: &'a str,
        sources: &'a Strings,
        rows: Vec<u32>,
    },
    Packed(PackedValues<'a>),
}

impl<'a> Built<'a> {
    pub fn new(
        rows: &'a mut Rows<'_>,
        options: &Options,
        policy: Duplicates,
        audience: &Audience,
    ) -> Result<Self, Error> {
        audience.advance("checking", 0, 0);
        if !rows.is_range_table() {
            rows.resolve_duplicates(policy, options.ignore_ascii_case, audience)?;
        } else if policy == Duplicates::Collect {
            rows.collect_by_range(audience)?;
        }
        let rows = &*rows;
        let of_ranges = |ranges: &'a Ranges<'_>| {
            options.check_for_ranges()?;
            let (table, order) = ranges::build(rows, ranges, options, policy, audience)?;
            Ok(Self {
                keys: BuiltKeys::Ranges(Box::new(table), ranges.list.kind()),
                values: BuiltValues::new(&rows.values, &order)?,
            })
        };
        if let Some(ranges @ Ranges { make_the_table: true, .. }) = &rows.ranges {
            return of_ranges(ranges);
        }
        audience.advance("solving", 0, 0);
        let table = Table::build(&rows.keys, options, jobs::threads(), audience.solving())?;
        audience.advance("writing", 0, 0);
        let values = BuiltValues::new(&rows.values, &rows.value_rows(&table.rows))?;
        let built = Self { keys: BuiltKeys::Single(Box::new(table), &rows.keys), values };
        let ranges = rows.ranges.as_ref().filter(|_| built.size() >= LEAST_BYTES_TO_WARN);
        if let Some(Ok(other)) = ranges.map(of_ranges) {
            built.warn_if_larger(other.size(), rows, audience);
        }
        Ok(built)
    }

    /// The type of the keys as they were given. A table that was given none counts as one of text.
    pub fn kind(&self) -> &KeyKind {
        match &self.keys {
            BuiltKeys::Single(table, _) => &table.kind,
            BuiltKeys::Ranges(_, kind) => kind.unwrap_or(&KeyKind::Text),
        }
    }

    /// The bytes of its arrays on a 64-bit target, without values that are source and keys that are tuples.
    fn size(&self) -> usize {
        self.sizes_without_key_array()[0] + self.key_array_size(self.kind()).unwrap_or(0)
    }

    /// On a 64-bit target, and on a smaller one.
    pub fn sizes_without_key_array(&self) -> [usize; 2] {
        let values = if let BuiltValues::Packed(packed) = &self.values { packed.size() } else { 0 };
        let ((_, large), small) = self.forms();
        [large + values, small.map_or(large, |(_, small)| small) + values]
    }

    /// Its form, and the one that smaller targets get instead.
    pub fn forms(&self) -> (NameAndSize, Option<NameAndSize>) {
        match &self.keys {
            BuiltKeys::Single(table, _) => {
                (table.form.name_and_size(), table.small.as_ref().map(|it| ("bytes", it.size())))
            }
            BuiltKeys::Ranges(table, _) => {
                (table.name_and_size(), table.small.as_ref().map(|it| ("sorted", it.size())))
            }
        }
    }

    /// If the keys are declared as `kind`. `None` if only the compiler knows.
    pub fn key_array_size(&self, kind: &KeyKind) -> Option<usize> {
        if let BuiltKeys::Single(table, _) = &self.keys { table.key_array_size(kind) } else { Some(0) }
    }

    fn warn_if_larger(&self, as_ranges: usize, rows: &Rows<'_>, audience: &Audience) {
        let size = self.size();
        if size >= LEAST_FACTOR_TO_WARN * as_ranges {
            let (keys, option) = (rows.keys.len(), audience.option(RANGE_TABLE));
            let message = format!(
                "the table stores {keys} keys in {size} bytes; with {option} it would take {as_ranges}"
            );
            audience.warn(&rows.origin.place(0), &message);
        }
    }
}

impl<'a> BuiltValues<'a> {
    /// The given rows, in their order.
    fn new(values: &'a Values, rows: &[u32]) -> Result<Self, Error> {
        Ok(match values {
            Values::None => Self::None,
            Values::Source { type_name, sources } => Self::Source { type_name, sources, rows: rows.into() },
            Values::Packed(packed) => Self::Packed(PackedValues::new(packed, rows)?),
        })
    }
}
