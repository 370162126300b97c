//! The second section: on each line a keyword, bare or as a C string, and after a delimiter the rest of its struct.

use super::Settings;
use super::sections::{Input, Line};
use super::text::{bytes_of, quoted};
use crate::Error;

pub struct Keyword<'a> {
    pub line: usize,
    pub bytes: Vec<u8>,
    /// C source, which may be empty.
    pub fields: &'a str,
}

pub fn read<'a>(input: &Input, lines: &[Line<'a>], settings: &Settings) -> Result<Vec<Keyword<'a>>, Error> {
    let delimiters: Vec<char> = settings.delimiters.as_deref().unwrap_or(",").chars().collect();
    let (mut keywords, mut has_warned) = (Vec::new(), false);
    for &Line { number, text } in lines.iter().filter(|it| !it.text.is_empty() && !it.text.starts_with('#')) {
        let (bytes, fields) = keyword(text, &delimiters).map_err(|message| input.error(number, message))?;
        if !text.starts_with('"') && bytes.trim_ascii() != bytes && !std::mem::replace(&mut has_warned, true)
        {
            let keyword = recsplit_engine::quoted(&bytes);
            input.warn(
                number,
                &format!(
                    "the keyword {keyword} keeps its blanks, as in gperf; if you mean that, put it in quotes"
                ),
            );
        }
        keywords.push(Keyword { line: number, bytes, fields });
    }
    if keywords.is_empty() { Err(input.fault("there are no keywords")) } else { Ok(keywords) }
}

/// Also gives the fields. The manual lets a blank end a bare keyword, but in gperf only a delimiter does.
fn keyword<'a>(text: &'a str, delimiters: &[char]) -> Result<(Vec<u8>, &'a str), String> {
    let (bytes, fields) = match text.strip_prefix('"') {
        _ if text.starts_with('%') => {
            return Err(
                "a declaration must stand before the first %%, and a keyword that starts with % needs quotes"
                    .into(),
            );
        }
        Some(rest) => match string(rest)? {
            (bytes, "") => (bytes, ""),
            (bytes, rest) => {
                let lacking = || format!("a delimiter must follow the closing quote, not {}", quoted(rest));
                (bytes, rest.strip_prefix(delimiters).ok_or_else(lacking)?)
            }
        },
        None => {
            let (bare, fields) = text.split_once(delimiters).unwrap_or((text, ""));
            (bytes_of(bare), fields)
        }
    };
    match bytes.is_empty() {
        true => Err("a keyword cannot be empty; test for a length of 0 before the lookup".into()),
        false => Ok((bytes, fields)),
    }
}

/// From after the opening quote. Also gives what follows the closing one.
fn string(mut rest: &str) -> Result<(Vec<u8>, &str), String> {
    let mut bytes = Vec::new();
    loop {
        let end = rest.find(['"', '\\']).ok_or("the keyword's quote is not closed on its line")?;
        bytes.extend(bytes_of(&rest[..end]));
        if rest[end..].starts_with('"') {
            return Ok((bytes, &rest[end + 1..]));
        }
        let byte;
        (byte, rest) = escape(&rest[end + 1..])?;
        bytes.push(byte);
    }
}

/// From after the backslash. Also gives what follows the escape.
fn escape(text: &str) -> Result<(u8, &str), String> {
    let (radix, start, most) = match text.bytes().next() {
        Some(b'0'..=b'7') => (8, 0, 3),
        Some(b'x') => (16, 1, usize::MAX),
        letter => {
            let known = b"abfnrtv\\\"'?".iter().position(|&it| Some(it) == letter);
            let unknown = || {
                format!(
                    "{} after a backslash is no escape",
                    quoted(&text.chars().take(1).collect::<String>())
                )
            };
            return known.map(|at| (b"\x07\x08\x0c\n\r\t\x0b\\\"'?"[at], &text[1..])).ok_or_else(unknown);
        }
    };
    let end = start + text[start..].chars().take(most).take_while(|it| it.is_digit(radix)).count();
    match u8::from_str_radix(&text[start..end], radix) {
        Ok(byte) => Ok((byte, &text[end..])),
        Err(_) => Err(format!("{} after a backslash is no byte from 0 to 255", quoted(&text[..end]))),
    }
}
