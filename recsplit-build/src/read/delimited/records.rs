//! Splits text into records of cells.
//!
//! `csv-core` reads a quoted cell. A quote that is not closed would swallow the rows after it, so that is
//! an error here.

use crate::Error;
use crate::audience::{NO_QUOTING, QUOTING};
use crate::read::document::Document;
use crate::read::names::Names;
use crate::read::request::{Delimiter, Request};
use crate::read::text::{MAX_LINE, trim};
use csv_core::Reader;
use std::borrow::Cow;

pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    /// Where it starts and ends, with any quotes.
    pub offset: usize,
    pub end: usize,
    pub quoted: bool,
}

impl Cell<'_> {
    /// Whether it has a no-break space or the like, which looks as if it parted two cells.
    pub fn has_odd_space(&self) -> bool {
        !self.quoted && self.text.contains(|it: char| it.is_whitespace() && !it.is_ascii())
    }
}

/// A record as a header, for so many searches.
pub fn names<'c>(cells: &'c [Cell<'_>], searches: usize) -> Names<'c> {
    Names::new(cells.iter().map(|cell| Cow::Borrowed(&*cell.text)).collect(), searches)
}

pub struct Records<'a> {
    request: &'a Request,
    document: &'a Document,
    pub delimiter: Delimiter,
    /// The bytes that may end a cell, and those that are dropped around one.
    stops: [bool; 256],
    padding: [bool; 256],
    reader: Reader,
    /// Whether a record of several empty cells counts if one is quoted.
    pub keeps_quoted_blanks: bool,
    /// Whether the last record has only empty cells.
    pub is_blank: bool,
    /// Where the next record starts.
    pub offset: usize,
    line: usize,
}

impl<'a> Records<'a> {
    pub fn new(request: &'a Request, document: &'a Document, delimiter: Delimiter, offset: usize) -> Self {
        let (mut stops, mut padding) = ([false; 256], [false; 256]);
        for blank in [' ', '\t'] {
            stops[blank as usize] = delimiter == Delimiter::Whitespace;
            padding[blank as usize] =
                stops[blank as usize] || request.text.trim && delimiter != Delimiter::Char(blank);
        }
        let own = if let Delimiter::Char(own) = delimiter { own as u8 } else { b'\n' };
        let comments = request.text.inline_comments.iter().filter_map(|marker| marker.bytes().next());
        [own, b'\n'].into_iter().chain(comments).for_each(|byte| stops[byte as usize] = true);
        let line = document.text[..offset].matches('\n').count() + 1;
        let reader = Reader::new();
        Self {
            request,
            document,
            delimiter,
            stops,
            padding,
            reader,
            keeps_quoted_blanks: false,
            is_blank: false,
            offset,
            line,
        }
    }

    /// Goes on from `offset`, which is on that line.
    pub fn seek(&mut self, offset: usize, line: usize) {
        (self.offset, self.line) = (offset, line);
    }

    /// Reads the next record that is neither blank nor a comment, and gives its first line.
    pub fn read(&mut self, cells: &mut Vec<Cell<'a>>) -> Result<Option<usize>, Error> {
        let (text, options) = (self.document.text.as_str(), &self.request.text);
        while self.offset < text.len() {
            let line = self.line;
            self.line += 1;
            cells.clear();
            if options.has_comments() {
                let rest = self.rest_of_line();
                if options.content(rest).is_none() {
                    self.offset += rest.len() + 1;
                    continue;
                }
            }
            self.is_blank = true;
            loop {
                let cell = self.cell(text)?;
                let is_empty = cell.text.is_empty();
                self.is_blank &= is_empty;
                if !is_empty || cell.quoted || !matches!(self.delimiter, Delimiter::Whitespace) {
                    cells.push(cell);
                }
                if self.is_comment(self.offset) {
                    self.offset += self.rest_of_line().len();
                }
                self.offset += 1;
                if self.offset > text.len() || text.as_bytes()[self.offset - 1] == b'\n' {
                    break;
                }
            }
            if !self.is_blank
                || (cells.len() == 1 || self.keeps_quoted_blanks) && cells.iter().any(|it| it.quoted)
            {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    fn rest_of_line(&self) -> &'a str {
        self.document.text[self.offset..].split('\n').next().unwrap_or("")
    }

    fn is_comment(&self, at: usize) -> bool {
        let markers = &self.request.text.inline_comments;
        !markers.is_empty()
            && markers.iter().any(|marker| self.document.text.as_bytes()[at..].starts_with(marker.as_bytes()))
    }

    fn is_delimiter(&self, byte: u8) -> bool {
        match self.delimiter {
            Delimiter::Char(delimiter) => byte == delimiter as u8,
            Delimiter::Whitespace => byte == b' ' || byte == b'\t',
        }
    }

    /// The first delimiter, line end, comment or end of the text from `at` on.
    fn stop(&self, bytes: &[u8], mut at: usize) -> usize {
        let len = bytes.len();
        loop {
            while at < len && !self.stops[bytes[at] as usize] {
                at += 1;
            }
            if at == len || bytes[at] == b'\n' || self.is_delimiter(bytes[at]) || self.is_comment(at) {
                return at;
            }
            at += 1;
        }
    }

    /// Reads a cell, and stops after it.
    fn cell(&mut self, text: &'a str) -> Result<Cell<'a>, Error> {
        let (bytes, mut start) = (text.as_bytes(), self.offset);
        while start < bytes.len() && self.padding[bytes[start] as usize] {
            start += 1;
        }
        if start < bytes.len() && bytes[start] == b'"' && self.request.quoting != Some(false) {
            return self.quoted(text, start);
        }
        self.offset = self.stop(bytes, start);
        let cell =
            if self.request.text.trim { trim(&text[start..self.offset]) } else { &text[start..self.offset] };
        Ok(Cell { text: Cow::Borrowed(cell), offset: start, end: start + cell.len(), quoted: false })
    }

    fn quoted(&mut self, text: &'a str, start: usize) -> Result<Cell<'a>, Error> {
        let (document, bytes) = (self.document, text.as_bytes());
        let fail = |problem: &str| {
            let advice = format!(
                "write a quote inside quotes twice, or if quotes are ordinary characters set {}",
                document.audience.option(NO_QUOTING)
            );
            Err(document.error(start, format!("{problem}; {advice}")))
        };
        // It ends with the first run of an odd number of quotes.
        let (window, mut end) = (recsplit_engine::cut(text, start + MAX_LINE + 2), start + 1);
        loop {
            let Some(gap) = window[end..].find('"') else {
                let is_whole = window.len() == text.len();
                return fail(if is_whole {
                    "this quote is never closed"
                } else {
                    "this quote is not closed within the limit of 1 MiB"
                });
            };
            end += gap + 1;
            if bytes.get(end) != Some(&b'"') {
                break;
            }
            end = window.len().min(end + 1);
        }
        self.offset = self.stop(bytes, end);
        if !bytes[end..self.offset].iter().all(|&byte| self.padding[byte as usize]) {
            return fail("text follows the end of this quoted cell");
        }
        let inside = &bytes[start + 1..end - 1];
        let lines = inside.iter().filter(|&&byte| byte == b'\n').count();
        let is_edge = |byte: Option<&u8>| byte.is_some_and(|&byte| byte == b'\n' || self.is_delimiter(byte));
        if self.request.quoting.is_none()
            && lines > 0
            && is_edge(inside.first())
            && is_edge(inside.last())
            && inside.iter().any(|&byte| self.is_delimiter(byte))
        {
            let [quoting, no_quoting] = [QUOTING, NO_QUOTING].map(|it| document.audience.option(it));
            let message = format!(
                "if this quote opens a cell that spans rows, set {quoting}; if it stands alone, set {no_quoting}"
            );
            return Err(document.error(start, message));
        }
        self.line += lines;
        let mut cell = vec![0; end - start];
        let (_, _, written) = self.reader.read_field(&bytes[start..end], &mut cell);
        self.reader.reset();
        let text = Cow::Owned(String::from_utf8_lossy(&cell[..written]).into_owned());
        Ok(Cell { text, offset: start, end, quoted: true })
    }
}
