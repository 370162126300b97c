//! From bytes to text: the one place that knows about encodings and line ends.

use super::encoding;
use crate::audience::{Audience, ENCODING};
use crate::{Error, ErrorKind};
use encoding_rs::{DecoderResult, Encoding, UTF_8};
use std::io::{self, Read};
use std::path::Path;

pub const MAX_LINE: usize = 1 << 20;
/// Less than [`MAX_LINE`] even when decoded, so only a line that spans chunks can be too long.
const CHUNK: usize = 1 << 16;

#[derive(Clone, Debug)]
pub struct TextOptions {
    pub encoding: Option<String>,
    /// What the lines to skip start with.
    pub comments: Vec<String>,
    pub inline_comments: Vec<String>,
    pub skip_lines: usize,
    pub trim: bool,
    /// Whether a carriage return is left in the text, and is no line end.
    pub keeps_returns: bool,
}

impl Default for TextOptions {
    fn default() -> Self {
        Self {
            encoding: None,
            comments: Vec::new(),
            inline_comments: Vec::new(),
            skip_lines: 0,
            trim: true,
            keeps_returns: false,
        }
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
        let trimmed = |text: &'a str| if self.trim { trim(text) } else { text };
        let content = if self.has_comments() {
            let line = match self.before_comment(line) {
                Some(before) if trim(before).is_empty() => return None,
                before => before.unwrap_or(line),
            };
            Some(trimmed(line)).filter(|content| !self.is_comment(line) && !self.is_comment(content))?
        } else {
            trimmed(line)
        };
        if content.is_empty() { None } else { Some(content) }
    }

    /// What stands before a line's inline comment, if it has one.
    pub fn before_comment<'a>(&self, line: &'a str) -> Option<&'a str> {
        self.inline_comments.iter().filter_map(|marker| line.find(marker)).min().map(|at| &line[..at])
    }

    pub fn has_comments(&self) -> bool {
        !self.comments.is_empty() || !self.inline_comments.is_empty()
    }

    /// Looks at the line before it is trimmed, since the prefix may be an indent.
    pub fn is_comment(&self, line: &str) -> bool {
        self.comments.iter().any(|prefix| line.starts_with(prefix))
    }

    /// The prefixes of comments that are more than an indent.
    pub fn comment_markers(&self) -> impl Iterator<Item = &str> {
        self.comments.iter().map(String::as_str).filter(|prefix| !trim(prefix).is_empty())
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
    audience: &'a Audience,
    declared: Option<&'static Encoding>,
    /// `None` for UTF-8, which `std` checks quickly even in an unoptimised build.
    legacy: Option<encoding_rs::Decoder>,
    pending: Vec<u8>,
    started: bool,
    /// Whether an earlier chunk had a character beyond ASCII.
    has_had_utf8: bool,
    keeps_returns: bool,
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
        audience: &'a Audience,
    ) -> Result<Self, Error> {
        if options
            .comments
            .iter()
            .chain(&options.inline_comments)
            .any(|it| it.is_empty() || it.contains('\n'))
        {
            return Err(Error::option("the comment prefix must not be empty, or hold a line end"));
        } else if options.inline_comments.iter().any(|it| trim(it).is_empty()) {
            return Err(Error::option("the marker of an inline comment must not be blank"));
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
        Ok(Self {
            input,
            path,
            audience,
            declared,
            legacy: None,
            pending: Vec::new(),
            started: false,
            has_had_utf8: false,
            keeps_returns: options.keeps_returns,
            after_return: false,
            skip_lines: options.skip_lines,
            line_len: Some(0),
        })
    }

    pub fn allow_long_lines(&mut self) {
        self.line_len = None;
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
            let option = self.audience.option_with(ENCODING, "utf-16le");
            let message = format!(
                "there is a NUL character: the file is binary, or parts its keys with NUL; only if it is UTF-16, set {option}"
            );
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
        if self.keeps_returns {
            return self.push(text, chunk);
        }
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

    /// A byte-order mark comes first, then the user's word, then the signs of UTF-16.
    fn choose_encoding(&mut self) -> Result<(), Error> {
        if let Some(refusal) = encoding::refusal(&self.pending) {
            return Err(Error::input(refusal));
        }
        let marked = Encoding::for_bom(&self.pending).map(|(encoding, _)| encoding);
        let encoding =
            marked.or(self.declared).or_else(|| encoding::unmarked_utf16(&self.pending)).unwrap_or(UTF_8);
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
            let option = self.audience.option_with(ENCODING.alone(), "LABEL");
            let message = || format!("the text is not valid {}; check {option}", decoder.encoding().name());
            return (text, (result != DecoderResult::InputEmpty).then(|| Error::input(message())));
        }
        let mut problem = None;
        if let Err(error) = std::str::from_utf8(&bytes) {
            self.pending = bytes.split_off(error.valid_up_to());
            if last || error.error_len().is_some() {
                problem = Some(self.not_utf8(&bytes));
            }
        }
        self.has_had_utf8 = self.has_had_utf8 || !bytes.is_ascii();
        (String::from_utf8(bytes).unwrap_or_default(), problem)
    }

    /// For the pending bytes, which come after `valid` ones. A code page would garble what is UTF-8 in a mixed file.
    fn not_utf8(&self, valid: &[u8]) -> Error {
        let is_utf8 = |line: &[u8]| !line.is_ascii() && std::str::from_utf8(line).is_ok();
        let mut lines =
            valid.rsplit(|&byte| byte == b'\n').skip(1).chain(self.pending.split(|&byte| byte == b'\n'));
        let advice = if self.has_had_utf8 || lines.any(is_utf8) {
            "other lines are, so mend this one; if the whole file has another encoding after all"
        } else {
            "if the file has a legacy code page, or is one line of UTF-16 without a mark"
        };
        let (byte, option) = (self.pending[0], self.audience.option_with(ENCODING, "LABEL"));
        Error::input(format!(
            "the byte {byte:#04x} is not UTF-8; {advice}, set {option}; the labels are such as windows-1252, windows-1251 and shift_jis"
        ))
    }
}

/// What is before and after the first such ASCII character. On short lines it is several times quicker than `split_once`.
#[cfg(feature = "cli")]
pub fn cut_at(character: u8, text: &str) -> Option<(&str, &str)> {
    memchr::memchr(character, text.as_bytes()).map(|at| (&text[..at], &text[at + 1..]))
}

/// Shows each line with its number, in bounded memory.
#[cfg(feature = "cli")]
pub fn each_line(
    input: &mut dyn Read,
    path: &Path,
    options: &TextOptions,
    mut visit: impl FnMut(&str, u64) -> Result<(), Error>,
) -> Result<(), Error> {
    let audience = Audience::COMMAND;
    let mut decoder = Decoder::new(input, path, options, &audience)?;
    let (mut text, mut line) = (String::new(), 1);
    loop {
        let more = decoder.read(&mut text, line)?;
        let end = if more { text.rfind('\n').map_or(0, |end| end + 1) } else { text.len() };
        let mut rest = &text[..end];
        while !rest.is_empty() {
            let content;
            (content, rest) = cut_at(b'\n', rest).unwrap_or((rest, ""));
            if line > options.skip_lines as u64 {
                visit(content, line)?;
            }
            line += 1;
        }
        if !more {
            return Ok(());
        }
        text.drain(..end);
    }
}
