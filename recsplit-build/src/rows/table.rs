//! A table's keys and values, and what becomes of duplicates.

use crate::audience::{Audience, DUPLICATES, RANGE_TABLE};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::{KeyList, Literal, MAX_ROWS, Strings};
use recsplit_engine::ranges::Winner;
use recsplit_engine::ranges::{Duplicates, RangeList};
use recsplit_engine::signatures::first_occurrences;
use std::borrow::Cow;

#[derive(Clone, Debug)]
pub enum Values {
    None,
    /// Source for each row.
    Source {
        type_name: String,
        sources: Strings,
    },
    Packed(super::packed::Packed),
}

impl Values {
    pub fn check(&self) -> Result<(), Error> {
        let most = match self {
            Self::None => 0,
            Self::Source { sources, .. } => sources.bytes.len(),
            Self::Packed(packed) => packed.fields.iter().map(|it| it.texts.bytes.len()).max().unwrap_or(0),
        };
        if most > u32::MAX as usize {
            return Err(Error::new(ErrorKind::TooLarge, "the strings of one field can take at most 4 GiB"));
        }
        if matches!(self, Self::Packed(packed) if packed.fields.iter().any(|it| it.starts.is_some() && it.cells() > MAX_ROWS))
        {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("the lists of one field can have at most {MAX_ROWS} items"),
            ));
        }
        Ok(())
    }
}

/// Where the keys come from, for messages.
pub trait Origin {
    fn place(&self, row: usize) -> String;

    /// The key as it is written there, given it as Rust would write it.
    fn spelling(&self, _row: usize, value: String) -> String {
        value
    }

    /// A key that is no string, in the notation that is used there.
    fn written(&self, key: &Literal<'_>) -> String {
        key.source()
    }

    /// Where a range is. Its row is not that of a key, if keys were made from it.
    fn place_of_range(&self, row: usize) -> String {
        self.place(row)
    }

    /// Another reading under which the keys might not repeat, or the ranges not overlap.
    fn advice_on_duplicates(&self) -> Option<String> {
        None
    }
}

/// The rows as ranges of keys.
#[derive(Debug)]
pub struct Ranges<'a> {
    pub list: Cow<'a, RangeList>,
    /// The row of values for each, unless that is its own number.
    pub value_rows: Option<Vec<u32>>,
    /// If not, the table stores each of their keys, and they only tell what a range table would save.
    pub make_the_table: bool,
}

#[allow(missing_debug_implementations)] // Reachable only through a sealed trait.
pub struct Rows<'a> {
    /// A range table has none.
    pub keys: Cow<'a, KeyList>,
    pub ranges: Option<Ranges<'a>>,
    pub values: Cow<'a, Values>,
    /// The row of `values` for each of `keys`, unless that is its own number.
    pub value_rows: Option<Vec<u32>>,
    pub origin: Box<dyn Origin>,
}

impl Rows<'_> {
    pub fn is_range_table(&self) -> bool {
        self.ranges.as_ref().is_some_and(|ranges| ranges.make_the_table)
    }

    /// Gives the rows that are left, unless those are all as they were.
    pub fn resolve_duplicates(
        &mut self,
        policy: Duplicates,
        ignore_ascii_case: bool,
        audience: &Audience,
    ) -> Result<Option<Vec<u32>>, Error> {
        self.keys.check()?;
        self.values.check()?;
        let firsts = first_occurrences(&self.keys, ignore_ascii_case);
        let last_wins = match Winner::of(policy) {
            None => None,
            Some(Winner::First) => Some(false),
            Some(Winner::Last) => Some(true),
            Some(Winner::All) => return self.collect_by_key(&firsts, audience).map(Some),
            Some(Winner::Narrowest) => {
                let option = audience.option(RANGE_TABLE);
                return Err(Error::option(format!("only ranges can be the narrowest; set {option}")));
            }
        };
        let Some(again) = (0..firsts.len()).find(|&row| firsts[row] as usize != row) else {
            return Ok(None);
        };
        let mut winners = firsts.clone();
        match last_wins {
            None => return Err(self.duplicate(firsts[again] as usize, again, audience)),
            Some(true) => (0..).zip(firsts.iter()).for_each(|(row, &first)| winners[first as usize] = row),
            Some(false) => {}
        }
        let wins = |&row: &u32| winners[firsts[row as usize] as usize] == row;
        let kept: Vec<u32> = (0..firsts.len() as u32).filter(wins).collect();
        self.keys = Cow::Owned(self.keys.select(&kept));
        self.value_rows = Some(self.value_rows(&kept).into_owned());
        Ok(Some(kept))
    }

    /// A key, for a message.
    pub fn describe(&self, row: usize) -> String {
        if self.keys.kind().is_string() {
            self.keys.describe(row)
        } else {
            self.origin.written(&self.keys.get(row))
        }
    }

    fn duplicate(&self, first: usize, again: usize, audience: &Audience) -> Error {
        let [key, earlier] = [again, first].map(|row| self.origin.spelling(row, self.describe(row)));
        let spelling = if key == earlier { String::new() } else { format!(" as {earlier}") };
        let advice =
            self.origin.advice_on_duplicates().map_or(String::new(), |advice| advice + "; otherwise ");
        let message = format!(
            "duplicate key {key}, first given{spelling} at {}; {advice}remove one, or set {}",
            self.origin.place(first),
            audience.option(DUPLICATES)
        );
        Error::new(ErrorKind::DuplicateKey, message).at(self.origin.place(again))
    }

    /// The rows of `values` that belong to the given rows of `keys`.
    pub fn value_rows<'r>(&self, rows: &'r [u32]) -> Cow<'r, [u32]> {
        match &self.value_rows {
            None => rows.into(),
            Some(kept) => rows.iter().map(|&row| kept[row as usize]).collect(),
        }
    }
}
