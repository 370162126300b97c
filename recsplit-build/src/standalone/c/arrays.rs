//! An array of bytes in C: a string if it holds keys or texts, one to a line, and otherwise a list of numbers.
//!
//! gcc takes two seconds for a million numbers, so a long array is a string whatever it holds. MSVC before 17.0 refuses
//! just such a string, and gets the numbers instead.

use super::names::in_comment;
use crate::standalone::sheet::{Array, LINE_LEN, Targets, TypedArray};

/// How the templates, too, ask whether pointers have 64 bits.
pub const IS_LARGE: &str = "SIZE_MAX > 0xffffffffu";
/// With its final zero.
const LONGEST_STRING_OF_OLD_MSVC: usize = 65_535;
/// So that a key can be searched for whole, and its line is still within the 4,095 characters that C99 promises.
const MOST_BYTES_OF_TEXT_IN_A_LINE: usize = 250;

fn is_long(array: &Array) -> bool {
    array.bytes.len() >= LONGEST_STRING_OF_OLD_MSVC
}

/// C has no empty arrays, and C++ wants room for a string's final zero.
pub fn len(array: &Array) -> usize {
    array.bytes.len() + usize::from(array.bytes.is_empty() || is_long(array) || !array.strings.is_empty())
}

/// The `text` of each array, where only the targets that need it see it. `is_large` is the condition that tells them apart.
pub fn for_their_targets(arrays: &[Array], is_large: &str, text: &dyn Fn(&Array) -> String) -> String {
    let of = |targets: Targets| {
        arrays.iter().filter(|it| it.targets == targets).map(|it| text(it) + "\n").collect::<String>()
    };
    let [all, large, small] = [Targets::All, Targets::Large, Targets::Small].map(of);
    let either =
        if large.is_empty() { large } else { format!("#if {is_large}\n{large}#else\n{small}#endif") };
    (all + &either).trim_end().to_owned()
}

/// What follows the `=`, with the semicolon.
pub fn initialiser(array: &Array) -> String {
    let numbers = || format!("{{{}\n}};", lines(&array.bytes, |byte| format!("{byte},"), ""));
    let quoted = || match array.strings.is_empty() {
        true => lines(
            &array.bytes,
            |byte| if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { octal(byte) },
            "\"",
        ),
        false => texts(array),
    };
    match array {
        _ if array.bytes.is_empty() => " {0};".into(),
        _ if is_long(array) => {
            format!("\n#if !defined(_MSC_VER) || _MSC_VER >= 1930{};\n#else\n{}\n#endif", quoted(), numbers())
        }
        _ if array.strings.is_empty() => format!(" {}", numbers()),
        _ => quoted() + ";",
    }
}

/// What follows the `=`. Of an empty array, each language has its own way to ask for one element of zeros.
pub fn typed_initialiser(array: &TypedArray) -> String {
    match array.elements.is_empty() {
        true => "\n#ifdef __cplusplus\n{};\n#else\n{0};\n#endif".into(),
        false => format!(" {{{}\n}};", array.lines()),
    }
}

/// It ends after three digits, so a digit may follow it.
fn octal(byte: u8) -> String {
    format!("\\{byte:03o}")
}

/// A literal, in ASCII.
pub fn string(bytes: &[u8]) -> String {
    let mut string = String::from('"');
    for &byte in bytes {
        match byte {
            b'"' | b'\\' => string.extend(['\\', byte.into()]),
            // Two could start a trigraph.
            b'?' if string.ends_with('?') => string += "\\?",
            b' '..=b'~' => string.push(byte.into()),
            _ => string += &octal(byte),
        }
    }
    string + "\""
}

fn texts(array: &Array) -> String {
    let (mut lines, mut rest) = (String::new(), &array.bytes[..]);
    for &len in &array.strings {
        let text;
        (text, rest) = rest.split_at(len);
        for piece in text.chunks(MOST_BYTES_OF_TEXT_IN_A_LINE) {
            lines.extend(["\n    ", &string(piece)]);
            // A compiler may translate other characters in a string, so they stand beside it.
            if let (false, Ok(piece)) = (piece.is_ascii(), std::str::from_utf8(piece)) {
                lines += &format!(" /* {} */", in_comment(piece.trim_end_matches('\0')));
            }
        }
    }
    lines
}

fn lines(bytes: &[u8], spell: fn(u8) -> String, quote: &str) -> String {
    let spellings: Vec<String> = (0..=u8::MAX).map(spell).collect();
    let (mut lines, mut line_end) = (String::new(), 0);
    for &byte in bytes {
        if lines.len() >= line_end {
            lines.extend([if lines.is_empty() { "" } else { quote }, "\n    ", quote]);
            line_end = lines.len() + LINE_LEN;
        }
        lines += &spellings[usize::from(byte)];
    }
    lines + quote
}
