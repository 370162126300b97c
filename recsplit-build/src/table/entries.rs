//! Tables whose entries the build script gives one by one.

use super::source::{Map, Set, Source};
use super::{Rows, Table, TableKey, Values};
use crate::Error;
use crate::index::KeyList;
use crate::kernel::Strings;
use std::borrow::Cow;

#[derive(Clone, Debug)]
pub struct Entries {
    keys: KeyList,
    values: Values,
    /// The first thing wrong with the entries, kept for `write`.
    problem: Option<String>,
}

impl Entries {
    fn new(values: Values) -> Self {
        Self { keys: KeyList::default(), values, problem: None }
    }

    fn push_key(&mut self, key: &dyn TableKey) {
        let key = key.__literal();
        if !self.keys.push(&key) && self.problem.is_none() {
            let (found, expected) = (key.kind().type_name(), self.keys.kind().type_name());
            let problem =
                format!("the key {} has type {found}, but those before it have {expected}", key.source());
            self.problem = Some(format!("{}: {problem}", place(self.keys.len())));
        }
    }

    fn rows(&self) -> Result<Rows<'_>, Error> {
        match &self.problem {
            Some(problem) => Err(Error::input(problem)),
            None => Ok(Rows::new(Cow::Borrowed(&self.keys), Cow::Borrowed(&self.values), Box::new(place))),
        }
    }
}

fn place(row: usize) -> String {
    format!("entry {}", row + 1)
}

impl super::source::Sealed for Map {
    fn rows(&self, _: &str) -> Result<Rows<'_>, Error> {
        self.0.rows()
    }
}

impl super::source::Sealed for Set {
    fn rows(&self, _: &str) -> Result<Rows<'_>, Error> {
        self.0.rows()
    }
}

impl Source for Map {}
impl Source for Set {}

impl Table<Map> {
    /// Starts `pub static <name>: recsplit::Map<_, value_type>`. The type is Rust source.
    #[must_use]
    pub fn map(name: impl Into<String>, value_type: impl Into<String>) -> Self {
        let values = Values::Source { type_name: value_type.into(), sources: Strings::default() };
        Self::new(name.into(), Map(Entries::new(values)))
    }

    /// Adds a key and its value, which is Rust source for any constant expression.
    pub fn entry(&mut self, key: impl TableKey, value: impl AsRef<str>) -> &mut Self {
        let (entries, value) = (&mut self.source.0, value.as_ref());
        if value.trim().is_empty() && entries.problem.is_none() {
            let problem = "the value is empty, but must be Rust source; an empty string is \"\\\"\\\"\"";
            entries.problem = Some(format!("{}: {problem}", place(entries.keys.len())));
        }
        entries.push_key(&key);
        if let Values::Source { sources, .. } = &mut entries.values {
            sources.push(value.as_bytes());
        }
        self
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
        self.source.0.push_key(&key);
        self
    }
}
