//! Reads some cells as other text, and notices a text to replace that no cell has.

use super::document::Document;
use crate::audience::REPLACE;
use recsplit_engine::quoted;
use std::cell::Cell;
use std::collections::HashMap;

pub struct Replacing<'a> {
    replacements: &'a [(String, String)],
    /// What each text becomes, and whether it has been seen.
    texts: HashMap<&'a str, (&'a str, Cell<bool>)>,
}

impl<'a> Replacing<'a> {
    pub fn new(replacements: &'a [(String, String)]) -> Self {
        let texts = replacements.iter().map(|(from, to)| (&**from, (&**to, Cell::new(false)))).collect();
        Self { replacements, texts }
    }

    /// What a cell becomes, if it is replaced.
    pub fn get(&self, text: &str) -> Option<&'a str> {
        let (to, is_seen) = self.texts.get(text)?;
        is_seen.set(true);
        Some(to)
    }

    pub fn apply<'t>(&self, text: &'t str) -> &'t str
    where
        'a: 't,
    {
        self.get(text).unwrap_or(text)
    }

    pub fn warn_of_unseen(&self, document: &Document) {
        for (from, _) in self.replacements.iter().filter(|(from, _)| !self.texts[&**from].1.get()) {
            let (from, option) = (quoted(from.as_bytes()), document.audience.option(REPLACE));
            document.warn(0, &format!("no value is {from}; check {option}"));
        }
    }
}
