//! Formats that are not read, and would silently make a set of their lines.
//!
//! Nothing here parses them. A file is refused only if it looks like such a format and also claims to be one, by its
//! extension or its first line. With only one of the two it may be a list of odd words, and gets a warning.

use super::document::Document;
use super::request::Request;
use crate::Error;
use crate::audience::{FORMAT, WORDS};

struct Foreign {
    name: &'static str,
    extensions: &'static [&'static str],
    /// From the first lines, and the whole text.
    signs: fn(&[&str], &str) -> Signs,
}

#[derive(Clone, Copy, PartialEq)]
enum Signs {
    None,
    /// It is in that format, but is a plain list of keys all the same.
    Plain,
    /// Enough to bear an extension out, but common in word lists too.
    Weak,
    Likely,
    /// The text declares itself.
    Certain,
}

const GPERF: &str = "input for gperf";

const FORMATS: [Foreign; 8] = [
    Foreign { name: "HTML", extensions: &["html", "htm", "xhtml"], signs: html },
    Foreign { name: "XML", extensions: &["xml", "svg", "plist", "fods", "xls"], signs: xml },
    Foreign { name: "TOML", extensions: &["toml"], signs: toml },
    Foreign { name: "YAML", extensions: &["yaml", "yml"], signs: yaml },
    Foreign { name: GPERF, extensions: &["gperf", "gp"], signs: gperf },
    Foreign { name: "a gettext catalogue", extensions: &["po", "pot"], signs: gettext },
    Foreign { name: "Java properties", extensions: &["properties"], signs: settings },
    Foreign { name: "INI", extensions: &["ini"], signs: settings },
];

/// Looks at a file whose format nothing has told. `lines` are its first that have content.
pub fn check(request: &Request, document: &Document, lines: &[&str]) -> Result<(), Error> {
    let (start, extension) = (document.offset_of(lines[0]), request.extension());
    let settle = document.audience.option(FORMAT);
    let mut doubt = None;
    for Foreign { name, extensions, signs } in FORMATS {
        match (signs(lines, document.text[start..].trim()), extensions.contains(&&*extension)) {
            (Signs::Certain, _) | (Signs::Weak | Signs::Likely, true) => {
                return Err(refusal(document, start, name));
            }
            (Signs::Likely, false) => {
                doubt = Some(format!("this looks like {}", unsupported(document, name)))
            }
            (Signs::None, true) => {
                doubt = doubt.or(Some(format!(
                    "the file is named as {name}, but is read as lines of text; set {settle}"
                )));
            }
            (Signs::None | Signs::Weak, false) | (Signs::Plain, _) => {}
        }
    }
    doubt.iter().for_each(|doubt| document.warn(start, doubt));
    Ok(())
}

/// Looks at a file that only an option such as the header's has made delimited text.
pub fn refuse_named(request: &Request, document: &Document, lines: &[&str]) -> Result<(), Error> {
    let (Some(first), extension) = (lines.first(), request.extension()) else { return Ok(()) };
    let start = document.offset_of(first);
    let is_it = |format: &&Foreign| {
        format.extensions.contains(&&*extension)
            && !matches!((format.signs)(lines, document.text[start..].trim()), Signs::None | Signs::Plain)
    };
    FORMATS.iter().find(is_it).map_or(Ok(()), |format| Err(refusal(document, start, format.name)))
}

/// Refuses a page that was saved under the name of a table, as a failed download is.
pub fn refuse_markup(document: &Document) -> Result<(), Error> {
    let text = document.text.trim();
    match [("HTML", html(&[], text)), ("XML", xml(&[], text))].iter().find(|it| it.1 == Signs::Certain) {
        Some((name, _)) => Err(refusal(document, document.offset_of(text), name)),
        None => Ok(()),
    }
}

fn unsupported(document: &Document, name: &str) -> String {
    let way = if name == GPERF {
        "which only `recsplit gperf` reads; use that"
    } else {
        "which is not supported; convert it to JSON or CSV"
    };
    format!("{name}, {way}, or else set {}", document.audience.option(WORDS))
}

fn refusal(document: &Document, start: usize, name: &str) -> Error {
    document.error(start, format!("the file is {}", unsupported(document, name)))
}

fn starts_in_any_case(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start))
}

/// The signs of tags, in a text that `is_declared` to have them.
fn markup(text: &str, is_declared: bool) -> Signs {
    let has_tags =
        text.starts_with('<') && text.ends_with('>') && (text.contains("</") || text.contains("/>"));
    let root = text.trim_start_matches('<').split([' ', '>', '\n']).next().unwrap_or("");
    match has_tags {
        false => Signs::None,
        true if is_declared => Signs::Certain,
        true if text.ends_with(&format!("</{root}>")) => Signs::Likely,
        true => Signs::Weak,
    }
}

fn html(_: &[&str], text: &str) -> Signs {
    match markup(text, starts_in_any_case(text, "<!doctype html")) {
        Signs::Likely if !starts_in_any_case(text, "<html") => Signs::Weak,
        signs => signs,
    }
}

fn xml(_: &[&str], text: &str) -> Signs {
    match markup(text, text.starts_with("<?xml ")) {
        Signs::Likely if starts_in_any_case(text, "<html") => Signs::Weak,
        signs => signs,
    }
}

fn toml(lines: &[&str], _: &str) -> Signs {
    let is_name = |text: &str| {
        !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || "_-.\"' ".contains(it))
    };
    let is_table =
        |line: &str| line.starts_with('[') && line.ends_with(']') && is_name(line.trim_matches(['[', ']']));
    let is_setting = |line: &str| {
        line.split_once('=').is_some_and(|(name, value)| {
            let value = value.trim();
            let starts_value = |it: char| it.is_ascii_digit() || "\"'[{+-".contains(it);
            is_name(name)
                && (value.starts_with(starts_value)
                    || value.starts_with("true")
                    || value.starts_with("false"))
        })
    };
    let data: Vec<&str> =
        lines.iter().map(|line| line.trim()).filter(|line| !line.starts_with('#')).collect();
    match (data.iter().any(|line| is_setting(line)), data.iter().any(|line| is_table(line))) {
        (false, _) => Signs::None,
        (true, true) if data.iter().all(|line| is_setting(line) || is_table(line)) => Signs::Certain,
        (true, true) => Signs::Likely,
        (true, false) => Signs::Weak,
    }
}

fn yaml(lines: &[&str], _: &str) -> Signs {
    let mut data = lines.iter().filter(|it| !it.starts_with('#') && **it != "---").peekable();
    let is_item = |line: &&str| line.starts_with("- ") || line.ends_with(':') || line.contains(": ");
    match data.peek().is_some() && data.all(is_item) {
        _ if lines[0].starts_with("%YAML") => Signs::Certain,
        true if lines[0] == "---" => Signs::Certain,
        true => Signs::Likely,
        false => Signs::None,
    }
}

fn gperf(lines: &[&str], text: &str) -> Signs {
    let declarations =
        ["%struct-type", "%define ", "%language=", "%readonly-tables", "%compare-", "%includes"];
    let has_line =
        |test: &dyn Fn(&str) -> bool| text.contains('%') && text.lines().map(str::trim_end).any(test);
    match has_line(&|line| line == "%%") {
        true if has_line(&|line| declarations.iter().any(|it| line.starts_with(it))) => Signs::Certain,
        true => Signs::Weak,
        false if lines.iter().any(|line| line.starts_with(['"', '#']) || line.contains(',')) => Signs::Weak,
        false => Signs::Plain,
    }
}

fn gettext(lines: &[&str], text: &str) -> Signs {
    let has = |word: &str| lines.iter().any(|line| line.starts_with(word));
    match has("msgid \"") && has("msgstr") {
        true => Signs::Certain,
        // A long list of translators may come first.
        false if has("#") && text.contains("\nmsgid \"") => Signs::Weak,
        false => Signs::Plain,
    }
}

/// A name, and its value after an equals sign, a colon or a space.
fn settings(lines: &[&str], _: &str) -> Signs {
    if lines.iter().any(|line| line.contains(['=', ':', ' ', '\t'])) { Signs::Weak } else { Signs::Plain }
}
