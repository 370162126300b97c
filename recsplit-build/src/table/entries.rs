//! Tables whose entries the build script gives one by one.

use super::source::{Map, Set};
use super::{Table, TableKey};
use crate::rows::{Entries, Values};
use recsplit_core::RangeKey;
use recsplit_engine::keys::Strings;
use std::ops::RangeBounds;

impl Table<Map> {
    /// Starts `pub static <name>: recsplit::Map<_, value_type>`. The type is Rust source, or C for a header.
    #[must_use]
    pub fn map(name: impl Into<String>, value_type: impl Into<String>) -> Self {
        let values = Values::Source { type_name: value_type.into(), sources: Strings::default() };
        Self::new(name.into(), Map(Entries::new(values)))
    }

    /// Adds a key and its value, which is source for any constant expression, or in C for any initialiser.
    pub fn entry(&mut self, key: impl TableKey, value: impl AsRef<str>) -> &mut Self {
        self.push_value(value.as_ref()).push_key(&key.__literal());
        self
    }

    /// Adds a range of integers or of `char`s, with the value of all its keys. The table becomes a `RangeMap`.
    ///
    /// ```
    /// use recsplit_build::Table;
    ///
    /// let source = Table::map("CLASS", "u8").range('a'..='z', "1").entry('_', "1").range('0'..='9', "2").to_source()?;
    /// assert!(source.contains("pub static CLASS: ::recsplit::RangeMap<char, u8>"));
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn range<K: RangeKey + TableKey>(
        &mut self,
        range: impl RangeBounds<K>,
        value: impl AsRef<str>,
    ) -> &mut Self {
        push_range(self.push_value(value.as_ref()), &range);
        self
    }

    fn push_value(&mut self, value: &str) -> &mut Entries {
        let entries = &mut self.source.0;
        if value.trim().is_empty() {
            entries.refuse("the value is empty, but must be source; an empty string is \"\\\"\\\"\"");
        }
        if let Values::Source { sources, .. } = &mut entries.values {
            sources.push(value.as_bytes());
        }
        entries
    }

    /// Adds an [`entry`](Self::entry) for each key and value.
    pub fn entries(
        &mut self,
        entries: impl IntoIterator<Item = (impl TableKey, impl AsRef<str>)>,
    ) -> &mut Self {
        self.extend(entries);
        self
    }
}

impl<K: TableKey, V: AsRef<str>> Extend<(K, V)> for Table<Map> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        entries.into_iter().for_each(|(key, value)| _ = self.entry(key, value));
    }
}

impl Table<Set> {
    /// Starts `pub static <name>: recsplit::Set<_>`.
    #[must_use]
    pub fn set(name: impl Into<String>) -> Self {
        Self::new(name.into(), Set(Entries::new(Values::None)))
    }

    /// Adds a key.
    pub fn entry(&mut self, key: impl TableKey) -> &mut Self {
        self.source.0.push_key(&key.__literal());
        self
    }

    /// Adds a range of integers or of `char`s. The table becomes a `RangeSet`.
    pub fn range<K: RangeKey + TableKey>(&mut self, range: impl RangeBounds<K>) -> &mut Self {
        push_range(&mut self.source.0, &range);
        self
    }

    /// Adds each key.
    pub fn entries(&mut self, keys: impl IntoIterator<Item = impl TableKey>) -> &mut Self {
        self.extend(keys);
        self
    }
}

impl<K: TableKey> Extend<K> for Table<Set> {
    fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
        keys.into_iter().for_each(|key| _ = self.entry(key));
    }
}

pub(super) fn push_range<K: TableKey>(entries: &mut Entries, range: &impl RangeBounds<K>) {
    let [start, end] = [range.start_bound(), range.end_bound()].map(|bound| bound.map(K::__literal));
    entries.push_range(start.as_ref(), end.as_ref());
}
