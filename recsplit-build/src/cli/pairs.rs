//! The pairs of a map file, from a file.

use super::{keys::Reading, sized::SizedInput};
use crate::read::text::{TextOptions, cut_at, each_line, trim};
use crate::{Error, audience::Audience};
use std::{io::Read, path::Path};

/// Shows each key and value with their line, or with their number if there are no lines.
pub fn each(
    reading: &Reading,
    input: &mut dyn Read,
    path: &Path,
    audience: &Audience,
    mut visit: impl FnMut(&[u8], &[u8], u64) -> Result<(), Error>,
) -> Result<(), Error> {
    let Some(options) = reading.text() else {
        let (mut input, mut key, mut value) = (SizedInput::new(input, path), Vec::new(), Vec::new());
        while let Some(number) = input.key(&mut key)? {
            input.value(&mut value)?;
            visit(&key, &value, number)?;
        }
        return Ok(());
    };
    let mut has_warned = false;
    // As a line end, a lone return would cut a value short, and could make a pair of the rest.
    let options = TextOptions { keeps_returns: true, ..options };
    each_line(input, path, &options, |text, line| {
        let text = text.trim_end_matches('\r');
        if cut_at(b'\r', text).is_some() {
            let message = "there is a carriage return within the line; end lines with a line feed, or for such values use --sized";
            return Err(Error::input(message).at(reading.place(path, line)));
        }
        if options.content(text).is_none() {
            return Ok(());
        }
        let (key, value) =
            split(&options, text).map_err(|cause| Error::input(cause).at(reading.place(path, line)))?;
        if matches!(key.as_bytes(), [b'"', .., b'"']) && !std::mem::replace(&mut has_warned, true) {
            let message = "the quotes are part of the key, as any others are of a value; if a spreadsheet added them, export without";
            audience.warn(&reading.place(path, line), message);
        }
        visit(key.as_bytes(), value.as_bytes(), line)
    })
}

/// The key is trimmed as `query` trims it. The value stays as it is, but for the spaces before a comment.
fn split<'a>(options: &TextOptions, line: &'a str) -> Result<(&'a str, &'a str), &'static str> {
    let before_comment = options.before_comment(line);
    let (key, value) = cut_at(b'\t', before_comment.unwrap_or(line))
        .ok_or("there is no tab; with --values, each line is a key, a tab and the value")?;
    let key = if options.trim { trim(key) } else { key };
    if key.is_empty() {
        return Err("there is no key before the tab; only --sized takes an empty key");
    }
    Ok((
        key,
        if options.trim && before_comment.is_some() { value.trim_end_matches([' ', '\t']) } else { value },
    ))
}
