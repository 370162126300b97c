//! The table of the distinct keywords, and all keywords in the order of its entries.
//!
//! gperf's word list has empty places, and ours has none. Equal keywords stand together, so with those an entry is not its
//! own place in the list.

use super::Settings;
use super::keywords::Keyword;
use super::sections::Input;
use crate::{Error, ErrorKind, jobs};
use recsplit_engine::keys::{KeyKind, KeyList};
use recsplit_engine::signatures::first_occurrences;
use recsplit_engine::table::{Layout, Options, Table};

/// From here on a leaf would outweigh the empty places of gperf's word list, and make the table the larger one.
const LEAST_KEYS_FOR_PILOTS: usize = 100;

pub struct WordList<'a> {
    pub distinct: KeyList,
    pub table: Table,
    pub keywords: Vec<&'a Keyword<'a>>,
    /// Where in `keywords` each entry is.
    pub places: Vec<usize>,
}

impl<'a> WordList<'a> {
    pub fn new(input: &Input, keywords: &'a [Keyword<'a>], settings: &Settings) -> Result<Self, Error> {
        let mut all = KeyList::of(KeyKind::Bytes);
        keywords.iter().for_each(|keyword| all.strings.push(&keyword.bytes));
        all.check()?;
        let (mut firsts, mut repeats) = (Vec::new(), vec![Vec::new(); keywords.len()]);
        for (row, &first) in first_occurrences(&all, settings.ignore_case).iter().enumerate() {
            match first as usize {
                _ if first as usize == row => firsts.push(first),
                first if settings.duplicates => repeats[first].push(&keywords[row]),
                first => return Err(duplicate(input, &keywords[first], &keywords[row])),
            }
        }
        let distinct = all.select(&firsts);
        let options = Options {
            layout: Some(Layout::Fastest),
            ignore_ascii_case: settings.ignore_case,
            standalone: true,
            shuns_a_leaf: distinct.len() >= LEAST_KEYS_FOR_PILOTS,
            ..Options::default()
        };
        let table = Table::build(&distinct, &options, jobs::threads(), None)?;
        let (mut ordered, mut places) = (Vec::new(), Vec::new());
        for first in table.rows.iter().map(|&row| firsts[row as usize] as usize) {
            places.push(ordered.len());
            // This is gperf's order, on which a walk over them may depend.
            ordered.extend([&keywords[first]].into_iter().chain(repeats[first].iter().rev().copied()));
        }
        Ok(Self { distinct, table, keywords: ordered, places })
    }
}

fn duplicate(input: &Input, first: &Keyword<'_>, again: &Keyword<'_>) -> Error {
    let message = format!(
        "the keyword {} repeats that of line {}; remove one, or give -D, with which the lookup finds only the first",
        recsplit_engine::quoted(&again.bytes),
        first.line
    );
    Error::new(ErrorKind::DuplicateKey, message).at(input.place(again.line))
}
