//! The input as lines, in its three sections.

use super::text::text_of;
use crate::Error;
use crate::audience::Audience;
use std::path::Path;

pub struct Input {
    name: String,
    text: String,
}

/// Without its line end.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// The user's C, which is copied.
pub struct Code {
    pub first_line: usize,
    pub text: String,
}

pub struct Sections<'a> {
    pub declarations: Vec<Line<'a>>,
    pub keywords: Vec<Line<'a>>,
    pub code: Option<Code>,
}

impl Code {
    /// From lines that follow each other.
    pub fn of(lines: &[Line<'_>]) -> Option<Self> {
        let text = lines.iter().map(|line| line.text).collect::<Vec<&str>>().join("\n");
        lines.first().map(|first| Self { first_line: first.number, text })
    }
}

impl Input {
    pub fn new(bytes: &[u8], path: Option<&Path>) -> Result<Self, Error> {
        let name = path.map_or("<stdin>".into(), |path| path.display().to_string());
        let input = Self { name, text: text_of(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)) };
        if let Some(line) = input.lines().find(|line| line.text.contains('\0')) {
            let advice =
                "if the file is UTF-16, convert it to UTF-8; in a keyword, write \\000 between quotes";
            return Err(input.error(line.number, format!("the line has a zero byte; {advice}")));
        }
        if input.lines().count() == 1 && input.text.trim_end_matches(['\r', '\n']).contains('\r') {
            return Err(
                input.error(1, "the lines end in a carriage return alone; convert those to line feeds")
            );
        }
        Ok(input)
    }

    fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        (1..).zip(self.text.lines()).map(|(number, text)| Line { number, text })
    }

    /// Lines that start with `%%` part the sections. If there is only one, the section before it may be either of the first two.
    pub fn sections(&self, has_struct: bool) -> Sections<'_> {
        let lines: Vec<Line<'_>> = self.lines().collect();
        let mut marks = (0..lines.len()).filter(|&at| lines[at].text.starts_with("%%"));
        let are_declarations = |lines: &[Line<'_>]| {
            lines.iter().any(|line| line.text.starts_with('%'))
                || lines.iter().all(|line| line.text.is_empty() || line.text.starts_with('#'))
        };
        let (first, second) = match (marks.next(), marks.next()) {
            (Some(only), None) if !has_struct && !are_declarations(&lines[..only]) => (None, Some(only)),
            marks => marks,
        };
        if let Some(line) = first.map(|at| lines[at]).filter(|line| !line.text[2..].trim().is_empty()) {
            self.warn(line.number, "the text after %% is ignored");
        }
        let code = second.and_then(|at| {
            Code::of(&[&[Line { text: &lines[at].text[2..], ..lines[at] }], &lines[at + 1..]].concat())
        });
        Sections {
            declarations: lines[..first.unwrap_or(0)].into(),
            keywords: lines[first.map_or(0, |at| at + 1)..second.unwrap_or(lines.len())].into(),
            code,
        }
    }

    pub fn place(&self, line: usize) -> String {
        format!("{}:{line}", self.name)
    }

    pub fn error(&self, line: usize, message: impl Into<String>) -> Error {
        Error::input(message).at(self.place(line))
    }

    /// One about the input as a whole.
    pub fn fault(&self, message: &str) -> Error {
        Error::input(message).at(&self.name)
    }

    pub fn warn(&self, line: usize, message: &str) {
        Audience::COMMAND.warn(&self.place(line), message);
    }
}
