//! The first section: declarations that start with `%`, code between `%{` and `%}`, and in what is left, the user's struct.

use super::sections::{Code, Input, Line};
use super::{Settings, text::quoted};
use crate::Error;
use crate::audience::Audience;

const BLANKS: [char; 2] = [' ', '\t'];

pub struct Declarations {
    pub code: Vec<Code>,
    pub user_struct: Option<Struct>,
}

pub struct Struct {
    /// Such as `struct month`.
    pub type_name: String,
    /// It ends with its semicolon.
    pub declaration: Code,
}

/// Adds to the settings. Of two values for one setting, the earlier stays.
pub fn read(input: &Input, lines: &[Line<'_>], settings: &mut Settings) -> Result<Declarations, Error> {
    if let Some(language) = &settings.language {
        check_language(language, "--language").map_err(Error::option)?;
    }
    let (mut code, mut open, mut left) = (Vec::new(), None::<Vec<Line<'_>>>, Vec::new());
    for &line in lines {
        // The struct keeps its line numbers.
        left.push(Line { text: "", ..line });
        match (&mut open, line.text.split_at_checked(2)) {
            (None, Some(("%{", text))) => open = Some(vec![Line { text, ..line }]),
            (None, Some(("%}", _))) => return Err(input.error(line.number, "this %} closes no %{")),
            (Some(_), Some(("%{", _))) => {
                return Err(input.error(line.number, "the %{ before this one is not closed"));
            }
            (Some(lines), Some(("%}", rest))) => {
                if !rest.trim().is_empty() {
                    input.warn(line.number, "the text after %} is ignored");
                }
                code.extend(Code::of(lines));
                open = None;
            }
            (Some(lines), _) => lines.push(line),
            (None, _) if line.text.starts_with('%') => {
                declare(&line.text[1..], &input.place(line.number), settings)
                    .map_err(|message| input.error(line.number, message))?
            }
            (None, _) => *left.last_mut().expect("it was just pushed") = line,
        }
    }
    if let Some(lines) = open {
        return Err(input.error(lines[0].number, "this %{ has no %} before the first %%"));
    }
    Ok(Declarations { code, user_struct: user_struct(input, &left, settings)? })
}

/// `text` follows the `%`.
fn declare(text: &str, place: &str, settings: &mut Settings) -> Result<(), String> {
    // gperf takes an underscore for a hyphen.
    fn named(text: &str) -> (String, &str) {
        let (name, rest) = text.split_at(text.find([' ', '\t', '=']).unwrap_or(text.len()));
        (name.replace('_', "-"), rest.trim_end_matches(BLANKS))
    }
    let (name, rest) = named(text);
    let (setting, value, spelling) = if name == "define" {
        let (name, rest) = named(rest.trim_start_matches(BLANKS));
        let value = rest.starts_with(BLANKS).then(|| rest.trim_start_matches(BLANKS));
        (settings.definition(&name), value, format!("%define {name} VALUE"))
    } else if let Some(switch) = settings.switch(&name) {
        switch.into_iter().for_each(|is_on| *is_on = true);
        return if rest.is_empty() { Ok(()) } else { Err(format!("%{name} takes nothing after it")) };
    } else {
        (settings.option(&name), rest.strip_prefix('='), format!("%{name}=VALUE"))
    };
    let setting =
        setting.ok_or_else(|| format!("{} is no declaration of gperf 3.1", quoted(&format!("%{text}"))))?;
    let value = value.filter(|it| setting.is_none() || !it.contains(BLANKS));
    let value = value.ok_or_else(|| format!("write this as {spelling}, with no blank in the value"))?;
    if let Some(setting @ None) = setting {
        if name == "language" {
            check_language(value, place)?;
        }
        *setting = Some(value.into());
    }
    Ok(())
}

fn check_language(language: &str, place: &str) -> Result<(), String> {
    match language {
        "ANSI-C" | "C" | "C++" => {}
        "KR-C" => return Err("the language KR-C is not covered; choose ANSI-C, which is C89".into()),
        _ => {
            let message = format!("{} is not ANSI-C, C or C++, so the code is ANSI-C", quoted(language));
            Audience::COMMAND.warn(place, &message);
        }
    }
    Ok(())
}

/// As in gperf, the type's name is what stands before the first brace, semicolon or line end.
fn user_struct(input: &Input, lines: &[Line<'_>], settings: &Settings) -> Result<Option<Struct>, Error> {
    let has_text = |line: &Line<'_>| !line.text.trim().is_empty();
    let lines = &lines[lines.iter().position(has_text).unwrap_or(0)
        ..lines.iter().rposition(has_text).map_or(0, |at| at + 1)];
    let mut declaration = Code::of(lines).unwrap_or(Code { first_line: 1, text: String::new() });
    let plain = without_comments(&declaration.text);
    let start = plain.len() - plain.trim_ascii_start().len();
    let line = declaration.first_line + plain[..start].matches('\n').count();
    let type_name = plain[start..].split(['{', ';', '\n']).next().unwrap_or_default().trim_ascii();
    if !settings.struct_type {
        if !type_name.is_empty() && !type_name.starts_with('#') {
            input.warn(line, "without %struct-type, the declarations' text outside %{ and %} is ignored");
        }
        return Ok(None);
    }
    if type_name.is_empty() {
        return Err(
            input.fault("--struct-type and %struct-type need a struct, and then %%, before the keywords")
        );
    }
    if type_name.starts_with('#') || type_name.split(BLANKS).next() == Some("typedef") {
        let message = "the struct must come first here; put this between %{ and %}, and then name the type";
        return Err(input.error(line, message));
    }
    if !plain.rsplit('}').next().is_some_and(|end| end.contains(';')) {
        declaration.text += "\n;";
    }
    Ok(Some(Struct { type_name: type_name.into(), declaration }))
}

/// Each comment, and each string, becomes a space and its line ends.
fn without_comments(mut code: &str) -> String {
    const MARKS: [(&str, &str); 3] = [("/*", "*/"), ("//", "\n"), ("\"", "\"")];
    let mut plain = String::new();
    while let Some(char) = code.chars().next() {
        let mut len = char.len_utf8();
        match MARKS.iter().find(|(opener, _)| code.starts_with(opener)) {
            Some((opener, closer)) => {
                len = code[opener.len()..]
                    .find(closer)
                    .map_or(code.len(), |at| opener.len() + at + closer.len());
                plain.extend([" "].into_iter().chain(code[..len].matches('\n')));
            }
            None => plain.push(char),
        }
        code = &code[len..];
    }
    plain
}
