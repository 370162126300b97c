//! The keys of a table.

use super::kernel::{Strings, optimised};
use super::{Extremes, KeyKind, Literal};
use crate::{Error, ErrorKind, quoted};

/// Columns of 32 bits a row must fit 32-bit positions.
pub const MAX_ROWS: usize = 100_000_000;

/// The keys of a table, in the order given.
#[derive(Clone, Debug, Default)]
pub struct KeyList {
    kind: Option<KeyKind>,
    /// A string as its bytes, and any other key as the 16 little-endian bytes of its integer.
    pub strings: Strings,
    /// Rust source for the keys that their integer does not give back.
    sources: Strings,
    pub extremes: Extremes,
}

impl KeyList {
    /// A list whose kind is known even if it stays empty.
    pub fn of(kind: KeyKind) -> Self {
        Self { kind: Some(kind), ..Self::default() }
    }

    /// Adds a key, unless its type differs from the others'.
    #[must_use]
    pub fn push(&mut self, key: &Literal<'_>) -> bool {
        match (&self.kind, key) {
            (Some(KeyKind::Text), Literal::Text(_)) => {}
            (Some(kind), _) if *kind != key.kind() => return false,
            (Some(_), _) => {}
            (None, _) => self.kind = Some(key.kind()),
        }
        match key {
            Literal::Text(text) => self.strings.push(text.as_bytes()),
            Literal::Bytes(bytes) => self.strings.push(bytes),
            Literal::Int(..)
            | Literal::Char(_)
            | Literal::Bool(_)
            | Literal::Tuple(_)
            | Literal::Custom(..) => {
                self.extremes.note(key, 0, self.len());
                self.strings.push(&key.word().to_le_bytes());
            }
        }
        if let Literal::Tuple(_) | Literal::Custom(..) = key {
            self.sources.push(key.source().as_bytes());
        }
        true
    }

    pub fn kind(&self) -> &KeyKind {
        self.kind.as_ref().unwrap_or(&KeyKind::Text)
    }

    pub fn len(&self) -> usize {
        self.strings.len()
    }

    pub fn is_empty(&self) -> bool {
        self.strings.is_empty()
    }

    pub fn check(&self) -> Result<(), Error> {
        if self.len() > MAX_ROWS {
            return Err(Error::new(ErrorKind::TooLarge, format!("a table can have at most {MAX_ROWS} rows")));
        }
        if self.strings.bytes.len().max(self.sources.bytes.len()) > u32::MAX as usize {
            return Err(Error::new(ErrorKind::TooLarge, "the keys of a table can take at most 4 GiB"));
        }
        Ok(())
    }

    /// Only the given rows.
    pub fn select(&self, rows: &[u32]) -> Self {
        let sources = if self.sources.is_empty() { &[] } else { rows };
        Self {
            kind: self.kind.clone(),
            extremes: self.extremes.clone(),
            strings: optimised::gather(&self.strings, rows),
            sources: optimised::gather(&self.sources, sources),
        }
    }

    /// The integer of a key that is no string.
    pub fn word(&self, row: usize) -> u128 {
        self.strings.get(row).first_chunk().map_or(0, |&bytes| u128::from_le_bytes(bytes))
    }

    pub fn get(&self, row: usize) -> Literal<'_> {
        let (bytes, word) = (self.strings.get(row), self.word(row));
        match *self.kind() {
            KeyKind::Text => Literal::Text(String::from_utf8_lossy(bytes)),
            KeyKind::Bytes => Literal::Bytes(bytes.into()),
            KeyKind::Int(int) => Literal::Int(word, int),
            KeyKind::Char => Literal::Char(char::from_u32(word as u32).unwrap_or_default()),
            KeyKind::Bool => Literal::Bool(word != 0),
            KeyKind::Tuple(_) | KeyKind::Custom => {
                Literal::Custom(word as u64, String::from_utf8_lossy(self.sources.get(row)).into())
            }
        }
    }

    /// A key, for a message.
    pub fn describe(&self, row: usize) -> String {
        if self.kind().is_string() { quoted(self.strings.get(row)) } else { self.get(row).source() }
    }
}
