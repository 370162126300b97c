//! From a cell's text to the bits of its value. An error says what is wrong with the text.

use super::cell::CellType;
use crate::rows::Scalar;
use recsplit_engine::keys::IntType;
use std::borrow::Cow;

/// `decimal` is the decimal separator, if the user has named it.
pub fn bits(text: &str, cell_type: CellType, decimal: Option<char>) -> Result<u128, String> {
    match cell_type.scalar {
        Scalar::Int(int) => integer(text, int, cell_type.hex, decimal),
        Scalar::F32 => float(text, decimal, |it: f32| (it.is_finite(), it.to_bits().into())),
        Scalar::F64 => float(text, decimal, |it: f64| (it.is_finite(), it.to_bits().into())),
        Scalar::Bool => match text.trim().to_ascii_lowercase().as_str() {
            "true" | "t" | "yes" | "y" | "1" => Ok(1),
            "false" | "f" | "no" | "n" | "0" => Ok(0),
            _ => Err("is not true or false".into()),
        },
        Scalar::Char if cell_type.hex => {
            let point = integer(text, IntType::new("u32", 32), true, None)?;
            char::from_u32(point as u32)
                .map(u128::from)
                .ok_or_else(|| "is not the code point of a char".into())
        }
        Scalar::Char => text.parse::<char>().map(u128::from).map_err(|_| "is not one character".into()),
        Scalar::Text => Err("is text".into()),
    }
}

fn sign(text: &str) -> (bool, &str) {
    let text = text.trim();
    match text.strip_prefix(['-', '\u{2212}']) {
        Some(digits) => (true, digits),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// Nearly every cell is a few digits, and this is quick even unoptimised.
fn plain_digits(text: &str) -> Option<u128> {
    let (mut rest, mut value) = (text.as_bytes(), 0u64);
    if rest.is_empty() || rest.len() > 19 {
        return None;
    }
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        (rest, value) = (after, value * 10 + (*digit - b'0') as u64);
    }
    if rest.is_empty() { Some(value as u128) } else { None }
}

pub fn fit(int: IntType, negative: bool, magnitude: u128) -> Result<u128, String> {
    match int.word(negative, magnitude) {
        Some(word) => Ok(word),
        None => Err(format!("does not fit {}", int.name)),
    }
}

fn integer(text: &str, int: IntType, hex: bool, decimal: Option<char>) -> Result<u128, String> {
    if let (false, Some(magnitude)) = (hex, plain_digits(text)) {
        return fit(int, false, magnitude);
    }
    let (negative, rest) = sign(text);
    let prefixes: &[&str] = if hex { &["0x", "0X", "U+", "u+", "#", ""] } else { &["0x", "0X"] };
    let (digits, radix) = match prefixes.iter().find_map(|prefix| rest.strip_prefix(prefix)) {
        Some(digits) => (digits.to_owned(), 16),
        None => (whole_part(&ungrouped(rest, decimal)?, decimal)?.to_owned(), 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        let looks_hex = radix == 10
            && !digits.is_empty()
            && digits.parse::<f64>().is_err()
            && digits.chars().all(|digit| digit.is_ascii_hexdigit());
        let hint = if looks_hex { "; if it is hex, read the column as hex" } else { "" };
        return Err(format!("is not {} integer{hint}", if radix == 16 { "a hex" } else { "an" }));
    }
    let magnitude = u128::from_str_radix(&digits, radix).map_err(|_| format!("does not fit {}", int.name))?;
    fit(int, negative, magnitude)
}

const AMBIGUOUS: &str = "is ambiguous, as its separator may mark thousands, a fraction or another number; \
    set the decimal separator option to '.' or ','";

/// Drops a fraction of zeros, which spreadsheets add.
fn whole_part(number: &str, decimal: Option<char>) -> Result<&str, String> {
    match number.split_once('.') {
        Some((_, fraction)) if decimal.is_none() && (fraction.len() == 3 || fraction.contains('.')) => {
            Err(AMBIGUOUS.into())
        }
        Some((whole, fraction)) if fraction.bytes().all(|digit| digit == b'0') => Ok(whole),
        _ => Ok(number),
    }
}

/// The number without separators between thousands, and with a point before its fraction.
fn ungrouped(number: &str, decimal: Option<char>) -> Result<Cow<'_, str>, String> {
    if decimal.is_none()
        && number.contains([',', ' ', '\'', '\u{a0}', '\u{202f}'])
        && !number.contains(char::is_alphabetic)
    {
        return Err(AMBIGUOUS.into());
    }
    let point = decimal.unwrap_or('.');
    let is_separator = |it: char| {
        decimal.is_some() && it != point && matches!(it, '.' | ',' | ' ' | '\'' | '\u{a0}' | '\u{202f}')
    };
    let (whole, fraction) = number.split_once(point).map_or((number, None), |(whole, it)| (whole, Some(it)));
    let groups: Vec<&str> = whole.split(is_separator).collect();
    let in_threes = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|it| it.len() == 3);
    match fraction {
        _ if number.contains(char::is_alphabetic) && groups.len() > 1 => Ok(number.into()),
        _ if groups.len() > 1 && !in_threes => {
            Err(format!("is not a number with {point:?} before its fraction"))
        }
        None if groups.len() == 1 => Ok(number.into()),
        None => Ok(groups.concat().into()),
        Some(fraction) => Ok(format!("{}.{fraction}", groups.concat()).into()),
    }
}

fn float<T: std::str::FromStr>(
    text: &str,
    decimal: Option<char>,
    describe: fn(T) -> (bool, u128),
) -> Result<u128, String> {
    let (negative, rest) = sign(text);
    let digits = ungrouped(rest, decimal)?;
    let number = format!("{}{digits}", if negative { '-' } else { '+' });
    match number.parse().map(describe) {
        Ok((false, _)) if digits.contains(|it: char| it.is_ascii_digit()) => {
            Err("is too large for its type".into())
        }
        Ok((_, bits)) => Ok(bits),
        Err(_) => Err("is not a number".into()),
    }
}
