//! From a cell's text to the bits of its value. An error says what is wrong with the text.

use super::addresses;
use super::cell::{CellType, Spelling};
use crate::audience::{ADDRESS, Audience, DECIMAL, HEX};
use crate::rows::Scalar;
use recsplit_engine::keys::IntType;
use recsplit_engine::{quoted, ranges::SURROGATES};
use std::borrow::Cow;
use std::net::Ipv4Addr;

pub const NOT_HEX: &str = "is a JSON number, so not hex";
const AMBIGUOUS: &str = "has a separator that may mark thousands or a fraction";

/// How numbers are written.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The decimal separator, if the user has named it.
    pub decimal: Option<char>,
    pub is_json: bool,
    pub audience: &'a Audience,
}

pub fn bits(text: &str, cell_type: CellType, notation: Notation<'_>) -> Result<u128, String> {
    match scalar(text, cell_type, notation) {
        Err(problem) if problem == AMBIGUOUS => Err(separators(text, cell_type, notation)),
        result => result,
    }
}

/// What is wrong with a number that has separators. An option is advised only with the number that it would give.
fn separators(text: &str, cell_type: CellType, notation: Notation<'_>) -> String {
    if text.split(['/', ':', '-']).next().is_some_and(|start| start.trim().parse::<Ipv4Addr>().is_ok()) {
        return format!(
            "looks like an IP address, and not a number; read the column with {}",
            notation.audience.spell(ADDRESS)
        );
    }
    let reading = |point: char| {
        let notation = Notation { decimal: Some(point), ..notation };
        scalar(text, cell_type, notation).ok()?;
        let (negative, digits) = sign(text);
        let number = format!("{}{}", if negative { "-" } else { "" }, ungrouped(digits, notation).ok()?);
        Some(format!("to {point:?} if it is the one number {number}"))
    };
    let readings: Vec<String> = ['.', ','].into_iter().filter_map(reading).collect();
    if readings.is_empty() {
        return format!(
            "is not a number of type {}, whatever its separators mean",
            cell_type.scalar.type_name()
        );
    }
    format!(
        "is ambiguous; set {} {}; every cell then has that before its fraction, and the other between thousands",
        notation.audience.option(DECIMAL),
        readings.join(", or ")
    )
}

fn scalar(text: &str, cell_type: CellType, notation: Notation<'_>) -> Result<u128, String> {
    match cell_type.scalar {
        _ if notation.is_json && cell_type.is_hex() => Err(NOT_HEX.into()),
        Scalar::Int(int) if cell_type.spelling == Spelling::Address => addresses::one(text, int),
        Scalar::Int(int) if notation.is_json && text.contains(['e', 'E']) => with_exponent(text, int),
        Scalar::Int(int) => integer(text, int, cell_type.is_hex(), notation),
        Scalar::F32 => float(text, notation, |it: f32| (it.is_finite(), it.to_bits().into())),
        Scalar::F64 => float(text, notation, |it: f64| (it.is_finite(), it.to_bits().into())),
        Scalar::Bool => match text.trim().to_ascii_lowercase().as_str() {
            "true" | "t" | "yes" | "y" | "1" => Ok(1),
            "false" | "f" | "no" | "n" | "0" => Ok(0),
            _ => Err("is not true or false".into()),
        },
        Scalar::Char if cell_type.is_hex() => code_point(text, notation).map(u128::from),
        Scalar::Char => text.parse::<char>().map(u128::from).map_err(|_| "is not one character".into()),
        Scalar::Text => Err("is text".into()),
    }
}

fn code_point(text: &str, notation: Notation<'_>) -> Result<char, String> {
    let point = integer(text, IntType::new("u32", 32), true, notation)?;
    char::from_u32(point as u32).ok_or_else(|| match SURROGATES.contains(&point) {
        true => format!("is not the code point of a char: {}", no_surrogates(notation.audience)),
        false => "is not the code point of a char".into(),
    })
}

pub fn no_surrogates(audience: &Audience) -> String {
    let type_name = if audience.is_command { "hex-u32" } else { "Hex<u32>" };
    format!("surrogates are no chars; to keep them, read the column as {type_name}")
}

/// As [`bits`], but a `char` in hex may be a surrogate, as one end of a range.
pub fn range_end(text: &str, cell_type: CellType, notation: Notation<'_>) -> Result<u128, String> {
    bits(text, cell_type, notation).or_else(|problem| {
        let is_code_point = cell_type.is_hex() && cell_type.scalar == Scalar::Char;
        let point =
            bits(text, CellType { scalar: Scalar::Int(IntType::new("u32", 32)), ..cell_type }, notation);
        point.ok().filter(|point| is_code_point && SURROGATES.contains(point)).ok_or(problem)
    })
}

/// The text of code points in hex, with spaces between them.
pub fn hex_text(text: &str, notation: Notation<'_>) -> Result<String, String> {
    if notation.is_json {
        return Err(NOT_HEX.into());
    }
    let one = |point: &str| {
        code_point(point, notation)
            .map_err(|problem| format!("has {}, which {problem}", quoted(point.as_bytes())))
    };
    text.split_whitespace().map(one).collect()
}

/// The two ends of `first..last`, `first..=last` or `first-last`.
pub fn range(text: &str, cell_type: CellType, notation: Notation<'_>) -> Option<[u128; 2]> {
    // An end that is one character may be a space.
    let end = |text: &str| {
        range_end(text, cell_type, notation).or_else(|_| range_end(text.trim(), cell_type, notation)).ok()
    };
    cuts(text).find_map(|[first, last]| Some([end(first)?, end(last)?])).filter(|_| cell_type.is_countable())
}

/// Each way in which a text may be the two ends of a range.
pub fn cuts(text: &str) -> impl Iterator<Item = [&str; 2]> {
    // A sign, or a character that is an end itself, may come before the right one.
    let marks = ["..=", "..", "-", "\u{2013}"].into_iter().flat_map(|it| text.match_indices(it).take(3));
    marks.map(|(at, mark)| [&text[..at], &text[at + mark.len()..]])
}

/// An integer such as `1.5e2`, exactly.
fn with_exponent(text: &str, int: IntType) -> Result<u128, String> {
    let (negative, number) = sign(text);
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, ""));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = [whole, fraction].concat();
    let digits = all.trim_end_matches('0');
    let exponent = exponent.parse::<i32>().map_err(|_| "is not an integer")?;
    let zeros = i64::from(exponent) + whole.len() as i64 - digits.len() as i64;
    let magnitude = match u32::try_from(zeros) {
        _ if digits.is_empty() => Some(0),
        Ok(zeros) => digits.parse::<u128>().ok().and_then(|it| it.checked_mul(10u128.checked_pow(zeros)?)),
        Err(_) => return Err("is not an integer".into()),
    };
    fit(int, negative, magnitude.ok_or_else(|| format!("does not fit {}", int.name))?)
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

fn integer(text: &str, int: IntType, hex: bool, notation: Notation<'_>) -> Result<u128, String> {
    if let (false, Some(magnitude)) = (hex, plain_digits(text)) {
        return fit(int, false, magnitude);
    }
    let (negative, rest) = sign(text);
    let prefixes: &[&str] = if hex { &["0x", "0X", "U+", "u+", "#", ""] } else { &["0x", "0X"] };
    let (digits, radix) = match prefixes.iter().find_map(|prefix| rest.strip_prefix(prefix)) {
        Some(digits) => (digits.to_owned(), 16),
        None => (whole_part(&ungrouped(rest, notation)?, notation)?.to_owned(), 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        let looks_hex = radix == 10
            && !digits.is_empty()
            && digits.parse::<f64>().is_err()
            && digits.chars().all(|digit| digit.is_ascii_hexdigit());
        let hint = if looks_hex {
            format!("; if it is hex, read the column as hex, with {}", notation.audience.spell(HEX))
        } else {
            String::new()
        };
        return Err(format!("is not {} integer{hint}", if radix == 16 { "a hex" } else { "an" }));
    }
    let magnitude = u128::from_str_radix(&digits, radix).map_err(|_| format!("does not fit {}", int.name))?;
    fit(int, negative, magnitude)
}

/// Drops a fraction of zeros, which spreadsheets add.
fn whole_part<'n>(number: &'n str, notation: Notation<'_>) -> Result<&'n str, String> {
    match number.split_once('.') {
        Some((_, fraction))
            if notation.decimal.is_none() && (fraction.len() == 3 || fraction.contains('.')) =>
        {
            Err(AMBIGUOUS.into())
        }
        Some((whole, fraction)) if fraction.bytes().all(|digit| digit == b'0') => Ok(whole),
        _ => Ok(number),
    }
}

/// The number without separators between thousands, and with a point before its fraction.
fn ungrouped<'n>(number: &'n str, notation: Notation<'_>) -> Result<Cow<'n, str>, String> {
    let decimal = notation.decimal;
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
    notation: Notation<'_>,
    describe: fn(T) -> (bool, u128),
) -> Result<u128, String> {
    let (negative, rest) = sign(text);
    let digits = ungrouped(rest, notation)?;
    let number = format!("{}{digits}", if negative { '-' } else { '+' });
    match number.parse().map(describe) {
        Ok((false, _)) if digits.contains(|it: char| it.is_ascii_digit()) => {
            Err("is too large for its type".into())
        }
        Ok((_, bits)) => Ok(bits),
        Err(_) => Err("is not a number".into()),
    }
}
