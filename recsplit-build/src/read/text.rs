//! From bytes to text: the one place that knows about encodings and line ends.

use crate::{Error, ErrorKind};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::io::{self, Read};
use std::path::Path;

pub const MAX_LINE: usize = 1 << 20;
/// Less than [`MAX_LINE`] even when decoded, so only a line that spans chunks can be too long.
const CHUNK: usize = 1 << 16;

#[derive(Clone, Debug)]
pub struct TextOptions {
    pub encoding: Option<String>,
    pub comment: Option<String>,
    pub skip_lines: usize,
    pub trim: bool,
}

impl Default for TextOptions {
    fn default() -> Self {
        Self { encoding: None, comment: None, skip_lines: 0, trim: true }
    }
}

/// Drops spaces and tabs at both ends.
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b' ' | b'\t', ..] | [.., b' ' | b'\t'] => text.trim_matches([' ', '\t']),
        _ => text,
    }
}

impl TextOptions {
    /// A line's content, unless it is blank or a comment.
    pub fn content<'a>(&self, line: &'a str) -> Option<&'a str> {
        let content = if self.trim { trim(line) } else { line };
        match &self.comment {
            Some(prefix) if content.starts_with(prefix.as_str()) => None,
            _ if content.is_empty() => None,
            _ => Some(content),
        }
    }
}

/// "path:line:column" for the end of `text`, whose first line has the number `first_line`.
pub fn place(path: &Path, first_line: u64, text: &str) -> String {
    let line = first_line + text.matches('\n').count() as u64;
    let column = text.rsplit('\n').next().unwrap_or("").chars().count() + 1;
    format!("{}:{line}:{column}", path.display())
}

/// Decodes a stream into UTF-8, with `\n` for every kind of line end.
pub struct Decoder<'a> {
    input: &'a mut dyn Read,
    path: &'a Path,
    declared: Option<&'static Encoding>,
    /// `None` for UTF-8, which `std` checks quickly even in an unoptimised build.
    legacy: Option<encoding_rs::Decoder>,
    pending: Vec<u8>,
    started: bool,
    after_return: bool,
    skip_lines: usize,
    /// The bytes of the last line so far, if lines are limited.
    line_len: Option<usize>,
}

impl<'a> Decoder<'a> {
    pub fn new(
        input: &'a mut dyn Read,
        path: &'a Path,
        options: &TextOptions,
        limit_lines: bool,
    ) -> Result<Self, Error> {
        if options.comment.as_deref().is_some_and(|prefix| trim(prefix).is_empty()) {
            return Err(Error::option("the comment prefix must not be blank"));
        }
        let named = |label: &str| {
            let unknown = || {
                Error::option(format!(
                    "unknown encoding {label:?}; use a WHATWG label such as \"windows-1252\""
                ))
            };
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown)
        };
        let declared = options.encoding.as_deref().map(named).transpose()?;
        let line_len = limit_lines.then_some(0);
        Ok(Self {
            input,
            path,
            declared,
            legacy: None,
            pending: Vec::new(),
            started: false,
            after_return: false,
            skip_lines: options.skip_lines,
            line_len,
        })
    }

    /// Appends some text, and tells whether more may follow. `text` starts on line `first_line`.
    pub fn read(&mut self, text: &mut String, first_line: u64) -> Result<bool, Error> {
        let last = self.fill().map_err(Error::io("read", self.path))?;
        if !std::mem::replace(&mut self.started, true) {
            self.choose_encoding().map_err(|error| error.at(place(self.path, 1, "")))?;
        }
        let (decoded, mut problem) = self.decode(last);
        let mut chunk = decoded.as_str();
        if let Some((before, _)) = chunk.split_once('\0') {
            let message = "there is a NUL character: the file is binary, or needs the encoding option, as \"utf-16le\" does";
            (chunk, problem) = (before, Some(Error::input(message)));
        }
        let start = text.len();
        self.append(text, chunk);
        if let Some(len) = &mut self.line_len {
            let added = &text[start..];
            if *len + added.find('\n').unwrap_or(added.len()) > MAX_LINE {
                let error = Error::new(ErrorKind::TooLarge, "the line is longer than the limit of 1 MiB");
                return Err(error.at(place(self.path, first_line, &text[..start - *len])));
            }
            *len = added.rfind('\n').map_or(*len + added.len(), |end| added.len() - end - 1);
        }
        // The end-of-file mark of DOS.
        if last && text.ends_with('\u{1a}') {
            text.pop();
        }
        match problem {
            Some(error) => Err(error.at(place(self.path, first_line, text))),
            None => Ok(!last),
        }
    }

    /// Reads what is there, without waiting for more, and tells whether the input has ended.
    fn fill(&mut self) -> io::Result<bool> {
        loop {
            let len = self.pending.len();
            let mut chunk = [0; CHUNK];
            match self.input.read(&mut chunk) {
                Ok(read) => self.pending.extend_from_slice(&chunk[..read]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(error),
            }
            // A byte-order mark must be seen whole.
            let last = self.pending.len() == len;
            if last || self.started || self.pending.len() >= 4 || self.pending.contains(&b'\n') {
                return Ok(last);
            }
        }
    }

    fn append(&mut self, text: &mut String, mut chunk: &str) {
        if !chunk.is_empty() && std::mem::replace(&mut self.after_return, chunk.ends_with('\r')) {
            chunk = chunk.strip_prefix('\n').unwrap_or(chunk);
        }
        while let Some((line, rest)) = chunk.split_once('\r') {
            self.push(text, line);
            self.push(text, "\n");
            chunk = rest.strip_prefix('\n').unwrap_or(rest);
        }
        self.push(text, chunk);
    }

    /// Blanks the lines to skip, and drops a byte-order mark from the start of any line, where
    /// joining files leaves one.
    fn push(&mut self, text: &mut String, mut chunk: &str) {
        while self.skip_lines > 0 {
            let Some((_, rest)) = chunk.split_once('\n') else { return };
            text.push('\n');
            (chunk, self.skip_lines) = (rest, self.skip_lines - 1);
        }
        while let Some((before, rest)) = chunk.split_once('\u{feff}') {
            text.push_str(before);
            text.extend((!text.is_empty() && !text.ends_with('\n')).then_some('\u{feff}'));
            chunk = rest;
        }
        text.push_str(chunk);
    }

    /// A byte-order mark comes first, then the user's word, then the zero bytes of UTF-16.
    fn choose_encoding(&mut self) -> Result<(), Error> {
        if self.pending.starts_with(b"\xff\xfe\0\0") || self.pending.starts_with(b"\0\0\xfe\xff") {
            return Err(Error::input("the file is UTF-32, which is not supported; save it as UTF-8"));
        }
        let units = self.pending[..self.pending.len().min(512)].chunks_exact(2);
        let zeros = [0, 1].map(|byte| units.clone().filter(|unit| unit[byte] == 0).count());
        let has_zeros_at = |byte: usize| zeros[byte] > units.len() / 2 && zeros[1 - byte] <= units.len() / 16;
        let guess = if has_zeros_at(1) {
            UTF_16LE
        } else if has_zeros_at(0) {
            UTF_16BE
        } else {
            UTF_8
        };
        let encoding =
            Encoding::for_bom(&self.pending).map(|(encoding, _)| encoding).or(self.declared).unwrap_or(guess);
        self.legacy = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
        Ok(())
    }

    /// The text of the pending bytes, up to the first that is malformed.
    fn decode(&mut self, last: bool) -> (String, Option<Error>) {
        let mut bytes = std::mem::take(&mut self.pending);
        if let Some(decoder) = &mut self.legacy {
            let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
            let mut text = String::with_capacity(room.unwrap_or(0));
            let (result, _) = decoder.decode_to_string_without_replacement(&bytes, &mut text, last);
            let message =
                || format!("the text is not valid {}; check the encoding option", decoder.encoding().name());
            return (text, (result != DecoderResult::InputEmpty).then(|| Error::input(message())));
        }
        let mut problem = None;
        if let Err(error) = std::str::from_utf8(&bytes) {
            self.pending = bytes.split_off(error.valid_up_to());
            if last || error.error_len().is_some() {
                problem = Some(Error::input(format!(
                    "the byte {:#04x} is not UTF-8; if the file has a legacy code page, name it with the \
                     encoding option, such as \"windows-1252\"",
                    self.pending[0]
                )));
            }
        }
        (String::from_utf8(bytes).unwrap_or_default(), problem)
    }
}

/// Shows each key of a word list with its line number, in bounded memory.
#[cfg(feature = "cli")]
pub fn each_word(
    input: &mut dyn Read,
    path: &Path,
    options: &TextOptions,
    mut visit: impl FnMut(&str, u64) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut decoder = Decoder::new(input, path, options, true)?;
    let (mut text, mut line) = (String::new(), 1);
    loop {
        let more = decoder.read(&mut text, line)?;
        let end = if more { text.rfind('\n').map_or(0, |end| end + 1) } else { text.len() };
        for content in text[..end].split_terminator('\n') {
            if let Some(word) = options.content(content) {
                visit(word, line)?;
            }
            line += 1;
        }
        if !more {
            return Ok(());
        }
        text.drain(..end);
    }
}
