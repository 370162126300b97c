//! Rows that a build script gives one by one.

use super::{Origin, Rows, Values};
use crate::Error;
use recsplit_engine::keys::{KeyList, Literal};
use std::borrow::Cow;

#[derive(Clone, Debug)]
pub struct Entries {
    keys: KeyList,
    pub values: Values,
    /// The first thing wrong with the entries, kept for `write`.
    problem: Option<String>,
}

impl Entries {
    pub fn new(values: Values) -> Self {
        Self { keys: KeyList::default(), values, problem: None }
    }

    /// Notes what is wrong with the next entry.
    pub fn refuse(&mut self, problem: &str) {
        self.problem.get_or_insert_with(|| format!("{}: {problem}", Numbered.place(self.keys.len())));
    }

    pub fn push_key(&mut self, key: &Literal<'_>) {
        if !self.keys.push(key) {
            let (found, expected) = (key.kind().type_name(), self.keys.kind().type_name());
            self.refuse(&format!(
                "the key {} has type {found}, but those before it have {expected}",
                key.source()
            ));
        }
    }

    pub fn rows(&self) -> Result<Rows<'_>, Error> {
        match &self.problem {
            Some(problem) => Err(Error::input(problem)),
            None => Ok(Rows::new(
                Cow::Borrowed(&self.keys),
                Cow::Borrowed(&self.values),
                None,
                Box::new(Numbered),
            )),
        }
    }
}

struct Numbered;

impl Origin for Numbered {
    fn place(&self, row: usize) -> String {
        format!("entry {}", row + 1)
    }
}
