//! An array of bytes in C. Whatever the bytes are, they are written in digits and letters alone.
//!
//! A list of numbers suits every compiler, whereas C99 promises strings of only 4,095 bytes. But gcc takes two seconds for
//! a million numbers. So an array that is larger than any object that C99 promises is a string all the same.

const MOST_BYTES_PROMISED: usize = 65_535;
const LINE_LEN: usize = 100;

pub fn is_long(bytes: &[u8]) -> bool {
    bytes.len() > MOST_BYTES_PROMISED
}

/// C has no empty arrays, and C++ wants room for a string's final zero.
pub fn len(bytes: &[u8]) -> usize {
    bytes.len() + usize::from(bytes.is_empty() || is_long(bytes))
}

/// What follows the `=`.
pub fn initialiser(bytes: &[u8]) -> String {
    // An octal escape ends after three digits, so a digit may follow it.
    let in_string = |byte: u8| {
        if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("\\{byte:03o}") }
    };
    match bytes {
        [] => " {0}".into(),
        _ if is_long(bytes) => lines(bytes, in_string, "\""),
        _ => format!(" {{{}\n}}", lines(bytes, |byte| format!("{byte},"), "")),
    }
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
