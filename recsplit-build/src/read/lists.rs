//! Finds the items of a list in a cell. An error says what is wrong with the cell's text.

use super::cell::CellType;
use super::document::Document;
use super::raw_cell::{CellKind, RawCell};
use super::request::Request;
use crate::audience::LIST_SEPARATOR;
use crate::rows::Scalar;

/// What lists are most often written with, besides spaces.
const MARKS: [char; 3] = [',', ';', '|'];

/// Only the spaces of ASCII part items. Others, such as a no-break space, are there to join.
pub struct Cutter<'a> {
    request: &'a Request,
    document: &'a Document,
    has_warned: bool,
    has_met_separator: bool,
}

impl<'a> Cutter<'a> {
    pub fn new(request: &'a Request, document: &'a Document) -> Self {
        Self { request, document, has_warned: false, has_met_separator: false }
    }

    /// Cuts `text`, which is that of `cell`.
    pub fn items<'c>(
        &mut self,
        text: &'c str,
        cell: RawCell<'c>,
        cell_type: CellType,
    ) -> Result<Vec<RawCell<'c>>, String> {
        let (advice, is_text) = (self.advice(), cell_type.scalar == Scalar::Text && !cell_type.is_hex());
        // A lone mark is a fine `char`.
        let may_have_mark = |item: &&str| item.len() > 1 || cell_type.scalar != Scalar::Char;
        let is_mark = |char: char| {
            MARKS.contains(&char) && Some(char) != self.request.decimal_separator.filter(|_| !is_text)
        };
        let mark = || {
            text.split_ascii_whitespace().filter(may_have_mark).find_map(|item| item.matches(is_mark).next())
        };
        match (&self.request.list_separator, cell.kind) {
            (_, CellKind::Bare) => return Ok(vec![cell]),
            _ if text.trim_ascii().is_empty() => return Ok(Vec::new()),
            (_, CellKind::Plain)
                if text.starts_with('[')
                    && text.ends_with(']')
                    && (text == "[]" || text.contains(['"', '\'', ','])) =>
            {
                if cell_type.scalar != Scalar::Text {
                    return Err(
                        "has brackets around its items; remove them, or give the whole file as JSON".into()
                    );
                }
                self.warn(
                    cell.offset,
                    "this looks like an array, but its brackets and quotes are read as parts of its items",
                );
            }
            (Some(_), _) => {}
            // Among arrays, a lone string stands for an array of one.
            (None, CellKind::String) if is_text && text.trim_ascii().contains([' ', '\t', '\n']) => {
                return Err(format!(
                    "may be one item or several; make it an array, or to cut it, set {}",
                    advice(" ")
                ));
            }
            (None, _) => {
                match mark() {
                    Some(mark) if is_text => {
                        self.warn(cell.offset, &format!("this list is cut at spaces, and an item has {mark:?}; to cut at that, set {}", advice(mark)));
                    }
                    Some(mark) => {
                        return Err(format!(
                            "has {mark:?} in an item; if that parts the items, set {}; if spaces do, set it to a space",
                            advice(mark)
                        ));
                    }
                    None => {}
                }
            }
        }
        Ok(self.cut(text, cell))
    }

    /// The items in one cell of a span, which only a separator cuts further.
    pub fn within_span<'c>(&mut self, cell: RawCell<'c>) -> Vec<RawCell<'c>> {
        match (cell.text, cell.kind, &self.request.list_separator) {
            (Some(text), CellKind::Plain, Some(_)) if !text.is_empty() => self.cut(text, cell),
            _ => vec![cell],
        }
    }

    /// For a list that is read from column `number`, where the next may have more of it.
    #[cfg(any(feature = "csv", feature = "json"))]
    pub fn may_go_on(&mut self, offset: usize, number: usize) {
        let option = self.document.audience.option_for(crate::audience::LIST_SPAN, number);
        self.warn(
            offset,
            &format!(
                "the list is only column {number}, and this is not read; if it goes on here, set {option}"
            ),
        );
    }

    pub fn finish(mut self) {
        if let Some(separator) = self.request.list_separator.as_ref().filter(|_| !self.has_met_separator) {
            self.warn(0, &format!("no list has {separator:?}; check {}", self.advice()(separator)));
        }
    }

    fn cut<'c>(&mut self, text: &'c str, cell: RawCell<'c>) -> Vec<RawCell<'c>> {
        let item = |text: &'c str| RawCell { text: Some(text.trim_ascii()), kind: CellKind::Plain, ..cell };
        match self.request.list_separator.as_deref() {
            None | Some(" ") => {
                self.has_met_separator = true;
                text.split_ascii_whitespace().map(item).collect()
            }
            Some(separator) => {
                self.has_met_separator |= text.contains(separator);
                text.split(separator).map(item).collect()
            }
        }
    }

    fn advice(&self) -> impl Fn(&str) -> String + use<'a> {
        let audience = &self.document.audience;
        move |separator| audience.option_with(LIST_SEPARATOR, separator)
    }

    /// Once for a file.
    fn warn(&mut self, offset: usize, message: &str) {
        if !std::mem::replace(&mut self.has_warned, true) {
            self.document.warn(offset, message);
        }
    }
}

/// Two digits for each byte, in groups that spaces or colons part and that may start with `0x`.
pub fn hex_bytes(text: &str) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    for group in text.split(|it: char| it.is_whitespace() || it == ':').filter(|group| !group.is_empty()) {
        let digits = ["0x", "0X"].iter().find_map(|prefix| group.strip_prefix(prefix)).unwrap_or(group);
        let digits: Option<Vec<u32>> = digits.chars().map(|digit| digit.to_digit(16)).collect();
        let digits = digits
            .filter(|it| !it.is_empty() && it.len() % 2 == 0)
            .ok_or("is not bytes in hex, with two digits for each")?;
        bytes.extend(digits.chunks(2).map(|pair| (pair[0] << 4 | pair[1]) as u8));
    }
    Ok(bytes)
}
