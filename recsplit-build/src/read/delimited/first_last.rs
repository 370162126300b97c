//! Two rows that stand for a range, as in UnicodeData.txt.
//!
//! ```text
//! 3400;<CJK Ideograph Extension A, First>;Lo
//! 4DBF;<CJK Ideograph Extension A, Last>;Lo
//! ```
//!
//! The keys between them get the values of the first row.

use super::records::Cell;
use crate::audience::{RANGE_TABLE, RANGES};
use crate::read::document::Document;
use crate::read::ranges::FIRST;
use crate::read::request::Request;

pub const LAST: &str = ", Last>";

pub struct FirstLast<'a> {
    request: &'a Request,
    document: &'a Document,
    /// The name in the row before and its offset, if that row has opened a range.
    open: Option<(String, usize)>,
    /// Whether that name is among the row's values.
    is_value: bool,
    has_warned: bool,
}

impl<'a> FirstLast<'a> {
    /// `None` if the file can have no such rows, which spares each row the look.
    pub fn new(request: &'a Request, document: &'a Document) -> Option<Self> {
        let may_have = request.has_countable_key() && document.text.contains(FIRST);
        may_have.then_some(Self { request, document, open: None, is_value: false, has_warned: false })
    }

    /// Takes a row whose key is in the table, and the texts of its values.
    pub fn open<'v>(&mut self, cells: &[Cell<'_>], mut values: impl Iterator<Item = &'v str>) {
        self.is_value = values.any(|text| text.contains(FIRST));
        self.open = cells.iter().find_map(|cell| Some((name(cell, FIRST)?.into(), cell.offset)));
    }

    /// Takes every row, and at the end an empty one. Tells whether the range of the row before is to reach up to it.
    pub fn closes(&mut self, cells: &[Cell<'_>]) -> bool {
        let Some((opened, offset)) = self.open.take() else { return false };
        let (is_pair, audience) =
            (cells.iter().any(|cell| name(cell, LAST) == Some(&opened)), &self.document.audience);
        let message = match (is_pair, self.request.reads_ranges()) {
            (true, true) if self.is_value => {
                format!(
                    "every key of this range gets the value \"<{opened}{FIRST}\", which only stands for their names"
                )
            }
            (true, true) => return true,
            (false, false) => return false,
            (true, false) => {
                let (table, each) = (audience.option(RANGE_TABLE), audience.option(RANGES));
                format!(
                    "this row and the next are the ends of a range, whose other keys are left out; set {table} or {each}"
                )
            }
            (false, true) => {
                format!("this row starts a range, but the next has no \"<{opened}{LAST}\", so it is one key")
            }
        };
        if !std::mem::replace(&mut self.has_warned, true) {
            self.document.warn(offset, &message);
        }
        is_pair && self.request.reads_ranges()
    }
}

fn name<'c>(cell: &'c Cell<'_>, suffix: &str) -> Option<&'c str> {
    cell.text.trim().strip_prefix('<')?.strip_suffix(suffix)
}
