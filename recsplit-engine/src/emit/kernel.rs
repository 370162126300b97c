//! Bytes as a literal.

use crate::boundary::{Buffer, entry_points};

entry_points! {
    fn literal(bytes: &[u8], is_text: bool) -> Buffer<u8>;
}

const LINE_LEN: usize = 80;

/// A string if the bytes are text, or else a byte string. Only characters that mean nothing to a lexer, an editor or
/// a formatter stand for themselves.
fn literal(bytes: &[u8], is_text: bool) -> Buffer<u8> {
    let hex = |number: u32| b"0123456789abcdef"[number as usize % 16];
    let mut literal = Buffer::new();
    literal.extend_from_slice(if is_text { b"\"" } else { b"b\"" });
    let mut line_end = if bytes.len() > LINE_LEN / 8 { 0 } else { usize::MAX };
    let mut push = |unit: u32| {
        if literal.len() >= line_end {
            literal.extend_from_slice(b"\\\n    ");
            line_end = literal.len() + LINE_LEN;
        }
        match u8::try_from(unit) {
            Ok(byte @ (b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'-' | b'.')) => literal.push(byte),
            _ if unit < 0x80 || !is_text => {
                literal.extend_from_slice(&[b'\\', b'x', hex(unit >> 4), hex(unit)])
            }
            _ => {
                literal.extend_from_slice(b"\\u{");
                (0..=unit.ilog2() / 4).rev().for_each(|digit| literal.push(hex(unit >> (4 * digit))));
                literal.push(b'}');
            }
        }
    };
    let (mut chars, mut bytes) = match core::str::from_utf8(bytes) {
        Ok(text) if is_text => (text.chars(), [].iter()),
        _ => ("".chars(), bytes.iter()),
    };
    while let Some(unit) = chars.next().map(u32::from).or_else(|| bytes.next().map(|&byte| byte.into())) {
        push(unit);
    }
    literal.push(b'"');
    literal
}
