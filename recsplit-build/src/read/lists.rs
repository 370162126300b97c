//! Finds the items of a list in a cell. An error says what is wrong with the cell's text.

use super::cell::CellType;
use super::document::Document;
use super::raw_cell::{CellKind, RawCell};
use crate::audience::LIST_SEPARATOR;
use crate::rows::Scalar;

/// What lists are most often written with, besides spaces.
const MARKS: [char; 3] = [',', ';', '|'];

pub struct Cutter<'a> {
    separator: Option<&'a str>,
    document: &'a Document,
    has_warned: bool,
}

impl<'a> Cutter<'a> {
    pub fn new(separator: Option<&'a str>, document: &'a Document) -> Self {
        Self { separator, document, has_warned: false }
    }

    /// Cuts `text`, which is that of `cell`.
    pub fn items<'c>(
        &mut self,
        text: &'c str,
        cell: RawCell<'c>,
        cell_type: CellType,
    ) -> Result<Vec<RawCell<'c>>, String> {
        let item = |text: &'c str| RawCell { text: Some(text.trim()), kind: CellKind::Plain, ..cell };
        let advice = |separator: &str| self.document.audience.option_with(LIST_SEPARATOR, separator);
        let is_text = matches!(cell_type.scalar, Scalar::Text | Scalar::Char) && !cell_type.is_hex();
        match (self.separator, cell.kind) {
            (_, CellKind::Bare) => return Ok(vec![cell]),
            _ if text.trim().is_empty() => return Ok(Vec::new()),
            (Some(" "), _) => {}
            (Some(separator), _) => return Ok(text.split(separator).map(item).collect()),
            // Among arrays, a lone string stands for an array of one.
            (None, CellKind::String) if is_text && text.contains(char::is_whitespace) => {
                return Err(format!(
                    "may be one item or several; make it an array, or to cut it, set {}",
                    advice(" ")
                ));
            }
            (None, _) => {
                let mark = text
                    .split_whitespace()
                    .filter(|item| item.len() > 1)
                    .find_map(|item| item.matches(MARKS).next());
                match mark {
                    Some(mark) if cell_type.scalar != Scalar::Text || !is_text => {
                        return Err(format!(
                            "has {mark:?} in an item; if that parts the items, set {}; if spaces do, set it to a space",
                            advice(mark)
                        ));
                    }
                    Some(mark) if !self.has_warned => {
                        let message = format!(
                            "this list is cut at spaces, and an item has {mark:?}; to cut at that, set {}",
                            advice(mark)
                        );
                        self.document.warn(cell.offset, &message);
                        self.has_warned = true;
                    }
                    _ => {}
                }
            }
        }
        Ok(text.split_whitespace().map(item).collect())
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
