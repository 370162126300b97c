//! Text that looks like a comment. It is data until an option says otherwise, and gets a warning.
//!
//! Such an option acts on the whole file, so its advice shows a line that it would spoil, if there is one.

use super::document::Document;
use super::request::Request;
use crate::audience::{COMMENT, INLINE_COMMENT};
use recsplit_engine::quoted;

/// Looks for whole lines of comment.
pub fn warn_of_lines(request: &Request, document: &Document) {
    if request.text.comment_markers().next().is_some() || !request.text.inline_comments.is_empty() {
        return;
    }
    // Slashes are too common in keys to be looked for everywhere.
    for (marker, first, text) in
        [("#", '#', &*document.text), ("//", '/', recsplit_engine::cut(&document.text, 4096))]
    {
        let starts_comment = |&(at, _): &(usize, &str)| {
            (at == 0 || text.as_bytes()[at - 1] == b'\n')
                && text[at..].strip_prefix(marker).is_some_and(|rest| rest.starts_with(' '))
        };
        if let Some((at, _)) = text.match_indices(first).find(starts_comment) {
            let option = document.audience.option_with(COMMENT, marker);
            let spoiled = spoiled(document, |line| {
                line.trim_start().strip_prefix(marker).is_some_and(|it| it.starts_with(char::is_alphanumeric))
            });
            let message = format!("this line is read as data; if it is a comment, set {option}{spoiled}");
            return document.warn(at, &message);
        }
    }
}

/// Looks for a comment at the end of a cell, until it has found one.
pub struct Trailing<'a> {
    document: &'a Document,
    markers: Vec<&'a str>,
}

impl<'a> Trailing<'a> {
    /// `None` if the file can have none, which spares each cell the look.
    pub fn new(request: &'a Request, document: &'a Document) -> Option<Self> {
        let mut markers: Vec<&str> = request.text.comment_markers().collect();
        if markers.is_empty() && request.format.is_none() {
            markers.push("# ");
        }
        markers.retain(|it| it.chars().next().is_some_and(|first| document.text.contains(first)));
        (!markers.is_empty() && request.text.inline_comments.is_empty()).then_some(Self { document, markers })
    }

    /// Tells whether it has warned of this cell.
    pub fn warns(&self, cell: &str, offset: usize) -> bool {
        let (document, is_gap) = (self.document, |before: &str| before.ends_with([' ', '\t']));
        let has_comment = |marker: &&&str| {
            // One that starts a line has had its own warning, and "#1" is a number.
            let is_reported =
                cell.starts_with(**marker) && (offset == 0 || document.text[..offset].ends_with('\n'));
            let is_number =
                |at: usize| cell[at..].strip_prefix('#').is_some_and(|it| it.starts_with(char::is_numeric));
            !is_reported
                && cell
                    .match_indices(**marker)
                    .any(|(at, _)| (at == 0 || is_gap(&cell[..at])) && !is_number(at))
        };
        let marker =
            self.markers.iter().find(has_comment).filter(|_| !document.text[offset..].starts_with('"'));
        let Some(marker) = marker.map(|it| it.trim_end()) else { return false };
        let spoiled = spoiled(document, |line| {
            line.split_once(marker).is_some_and(|(before, after)| {
                !before.is_empty() && !is_gap(before)
                    || after.starts_with(char::is_alphanumeric) && !line.contains(cell)
            })
        });
        let (cell, option) = (quoted(cell.as_bytes()), document.audience.option_with(INLINE_COMMENT, marker));
        document
            .warn(offset, &format!("{cell} is read whole; if it ends in a comment, set {option}{spoiled}"));
        true
    }
}

/// The end of a sentence of advice: the first line in which the marker seems to be data.
fn spoiled(document: &Document, is_data: impl Fn(&str) -> bool) -> String {
    let found = (1..).zip(document.text.split('\n')).find(|(_, line)| is_data(line));
    found.map_or(String::new(), |(number, line)| {
        format!(", even {} on line {number}", quoted(line.as_bytes()))
    })
}
