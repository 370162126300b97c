//! Tables of packed values, whose entries the build script gives one by one.

use super::entries::push_range;
use super::source::{Map, Packed};
use super::{PackedValue, Table, TableKey};
use crate::rows::{self, Entries, Shape, Values};
use recsplit_core::RangeKey;
use std::{marker::PhantomData, ops::RangeBounds};

// On one kind of table, so that the call needs to name only the value's type.
impl Table<Map> {
    /// Starts a `PackedMap`, with values packed as from a data file, for rows that you parse yourself.
    ///
    /// ```
    /// use recsplit_build::Table;
    ///
    /// Table::packed::<u16>("VENDORS").entry("acme", 0x1234).to_source()?;
    /// Table::packed::<(&str, Option<u8>)>("DEVICES")
    ///     .fields(["name", "revision"])
    ///     .entry((0x1234u16, 1u16), ("anvil", None))
    ///     .to_source()?;
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    #[must_use]
    pub fn packed<V: PackedValue>(name: impl Into<String>) -> Table<Packed<V>> {
        let shape = if V::__IS_TUPLE { Shape::Tuple } else { Shape::Single };
        let entries = Entries::new(Values::Packed(rows::Packed { shape, fields: V::__fields() }));
        Table::new(name.into(), Packed { entries, field_names: None, struct_name: None, value: PhantomData })
    }
}

impl<V: PackedValue> Table<Packed<V>> {
    /// Adds a key and its value.
    pub fn entry(&mut self, key: impl TableKey, value: V::Given<'_>) -> &mut Self {
        self.push_value(value).push_key(&key.__literal());
        self
    }

    /// Adds a range of integers or of `char`s, with the value of all its keys. The table becomes a `PackedRangeMap`.
    pub fn range<K: RangeKey + TableKey>(
        &mut self,
        range: impl RangeBounds<K>,
        value: V::Given<'_>,
    ) -> &mut Self {
        push_range(self.push_value(value), &range);
        self
    }

    fn push_value(&mut self, value: V::Given<'_>) -> &mut Entries {
        let entries = &mut self.source.entries;
        if let Values::Packed(packed) = &mut entries.values {
            V::__push(value, &mut packed.fields);
        }
        entries
    }

    /// Adds an [`entry`](Self::entry) for each key and value.
    pub fn entries<'a>(
        &mut self,
        entries: impl IntoIterator<Item = (impl TableKey, V::Given<'a>)>,
    ) -> &mut Self {
        entries.into_iter().for_each(|(key, value)| _ = self.entry(key, value));
        self
    }

    /// Makes the values a struct with fields of these names, in place of a tuple.
    pub fn fields(&mut self, names: impl IntoIterator<Item = impl Into<String>>) -> &mut Self {
        self.source.field_names = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Names that struct. For a table `PORTS` the default is `PortsRow`.
    pub fn struct_name(&mut self, name: impl Into<String>) -> &mut Self {
        self.source.struct_name = Some(name.into());
        self
    }
}
