//! From rows to a built table.

use super::PackedValues;
use crate::rows::{Rows, Values};
use crate::{Error, audience::Audience, jobs};
use recsplit_engine::keys::{KeyList, Strings};
use recsplit_engine::table::{Options, Table};
use std::borrow::Cow;

pub struct Built<'a> {
    /// In the order given.
    pub keys: &'a KeyList,
    pub table: Table,
    pub values: BuiltValues<'a>,
}

pub enum BuiltValues<'a> {
    None,
    /// Rust source, and which of it each entry has.
    Source {
        type_name: &'a str,
        sources: &'a Strings,
        rows: Vec<u32>,
    },
    Packed(PackedValues<'a>),
}

impl<'a> Built<'a> {
    /// The rows have no duplicates.
    pub fn new(rows: &'a Rows<'_>, options: &Options, audience: &Audience) -> Result<Self, Error> {
        audience.advance("solving", 0, 0);
        let table = Table::build(&rows.keys, options, jobs::threads(), audience.solving())?;
        audience.advance("writing", 0, 0);
        let order: Cow<'_, [u32]> = rows.value_rows(&table.rows);
        let values = match &*rows.values {
            Values::None => BuiltValues::None,
            Values::Source { type_name, sources } => {
                BuiltValues::Source { type_name, sources, rows: order.into() }
            }
            Values::Packed(packed) => BuiltValues::Packed(PackedValues::new(packed, &order)?),
        };
        Ok(Self { keys: &rows.keys, table, values })
    }
}
