//! What every reader hands over for a cell.

/// A cell as the file has it.
#[derive(Clone, Copy)]
pub struct RawCell<'a> {
    /// `None` if the row has no such cell.
    pub text: Option<&'a str>,
    pub offset: usize,
    pub kind: CellKind<'a>,
}

/// What the format says of a cell.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "json"), allow(dead_code))]
pub enum CellKind<'a> {
    /// Nothing: it may be any type, and if it is empty there is no value.
    Plain,
    /// It is a string of JSON's, even if empty.
    String,
    /// It is a decimal number or a bool, in JSON's own notation.
    Bare,
    /// It has no text, but these items of a list.
    Items(&'a [RawCell<'a>]),
}

impl RawCell<'_> {
    pub fn absent(offset: usize) -> Self {
        Self { text: None, offset, kind: CellKind::Plain }
    }
}
