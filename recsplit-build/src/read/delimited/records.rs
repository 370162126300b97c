//! Splits text into records of cells.
//!
//! `csv-core` reads a cell at a time, which shows where each starts and whether it is quoted. A quote
//! that is not closed would swallow the rows after it, so that is an error here.

use crate::Error;
use crate::read::document::Document;
use crate::read::request::Request;
use crate::read::text::{MAX_LINE, trim};
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::borrow::Cow;

pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub offset: usize,
    pub quoted: bool,
}

impl AsRef<str> for Cell<'_> {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

pub struct Records<'a> {
    request: &'a Request,
    document: &'a Document,
    delimiter: u8,
    reader: Reader,
    buffer: Vec<u8>,
    /// Where the next record starts.
    pub offset: usize,
    pub line: usize,
}

impl<'a> Records<'a> {
    pub fn new(request: &'a Request, document: &'a Document, delimiter: u8, offset: usize) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).terminator(Terminator::Any(b'\n')).build();
        let line = document.text[..offset].matches('\n').count() + 1;
        Self { request, document, delimiter, reader, buffer: Vec::new(), offset, line }
    }

    /// Reads the next record that is neither blank nor a comment, and gives its first line.
    pub fn read(&mut self, cells: &mut Vec<Cell<'a>>) -> Result<Option<usize>, Error> {
        let text = self.document.text.as_str();
        while self.offset < text.len() {
            let line = self.line;
            self.line += 1;
            cells.clear();
            if self.request.text.comment.is_some() {
                let rest = text[self.offset..].split('\n').next().unwrap_or("");
                if self.request.text.content(rest).is_none() {
                    self.offset += rest.len() + 1;
                    continue;
                }
            }
            let mut blank = true;
            loop {
                let cell = self.cell(text)?;
                blank &= cell.text.is_empty();
                cells.push(cell);
                self.offset += 1;
                if self.offset > text.len() || text.as_bytes()[self.offset - 1] == b'\n' {
                    break;
                }
            }
            if !blank || matches!(cells[..], [Cell { quoted: true, .. }]) {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    fn is_padding(&self, byte: u8) -> bool {
        (byte == b' ' || byte == b'\t') && byte != self.delimiter && self.request.text.trim
    }

    /// Reads a cell, and stops on the delimiter, the line end or the end of the text after it.
    fn cell(&mut self, text: &'a str) -> Result<Cell<'a>, Error> {
        let (bytes, delimiter) = (text.as_bytes(), self.delimiter);
        let (len, mut start) = (bytes.len(), self.offset);
        while start < len && self.is_padding(bytes[start]) {
            start += 1;
        }
        if start < len && bytes[start] == b'"' && self.request.quoting != Some(false) {
            return self.quoted(text, start);
        }
        let mut end = start;
        while end < len && bytes[end] != delimiter && bytes[end] != b'\n' {
            end += 1;
        }
        self.offset = end;
        let cell = if self.request.text.trim { trim(&text[start..end]) } else { &text[start..end] };
        Ok(Cell { text: Cow::Borrowed(cell), offset: start, quoted: false })
    }

    fn quoted(&mut self, text: &'a str, start: usize) -> Result<Cell<'a>, Error> {
        const ADVICE: &str = "write a quote inside quotes twice, or turn the quoting option off";
        self.buffer.resize(MAX_LINE, 0);
        let (result, read, written) = self.reader.read_field(&text.as_bytes()[start..], &mut self.buffer);
        self.reader.reset();
        self.offset = match result {
            ReadFieldResult::Field { .. } => start + read - 1,
            _ if start + read == text.len() => text.len(),
            _ => {
                return Err(self
                    .document
                    .error(start, format!("this quote is not closed within the limit of 1 MiB; {ADVICE}")));
            }
        };
        let raw = &text[start..self.offset];
        let padding = raw.bytes().rev().take_while(|&byte| self.is_padding(byte)).count();
        let raw = &raw[..raw.len() - padding];
        let Some(inside) =
            raw[1..].strip_suffix('"').filter(|inside| !inside.replace("\"\"", "").contains('"'))
        else {
            let unclosed = raw.matches('"').count() % 2 == 1 && self.offset == text.len();
            let problem = if unclosed {
                "this quote is never closed"
            } else {
                "text follows the end of this quoted cell"
            };
            return Err(self.document.error(start, format!("{problem}; {ADVICE}")));
        };
        let ends = [self.delimiter as char, '\n'];
        if self.request.quoting.is_none()
            && inside.starts_with(ends)
            && inside.ends_with(ends)
            && ends.iter().all(|&it| inside.contains(it))
        {
            let message = "this may be a lone quote, or open a cell that spans rows; set the quoting option";
            return Err(self.document.error(start, message));
        }
        self.line += inside.matches('\n').count();
        let cell = String::from_utf8_lossy(&self.buffer[..written - padding]).into_owned();
        Ok(Cell { text: Cow::Owned(cell), offset: start, quoted: true })
    }
}
