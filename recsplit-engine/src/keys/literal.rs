//! One key of any type, as a macro or a build script gives it.

use recsplit_core::__writer::{digest_bytes, digest_word};
use std::borrow::Cow;

/// A primitive integer type. Pointer-sized ones count as 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntType {
    pub name: &'static str,
    pub signed: bool,
    pub bits: u32,
}

impl IntType {
    const UNTYPED: Self = Self { name: "{integer}", signed: true, bits: 128 };

    pub const fn new(name: &'static str, bits: u32) -> Self {
        let bits = if name.as_bytes()[1] == b's' { 64 } else { bits };
        Self { name, signed: name.as_bytes()[0] == b'i', bits }
    }

    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 12] =
            ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
        let name = NAMES.into_iter().find(|&known| known == name)?;
        Some(Self::new(name, name[1..].parse().unwrap_or(0)))
    }

    /// The type of a literal that has this sign, and whose true type only the compiler knows.
    pub const fn untyped(negative: bool) -> Self {
        Self { signed: negative, ..Self::UNTYPED }
    }

    pub fn is_known(self) -> bool {
        self.name != Self::UNTYPED.name
    }

    pub fn is_pointer_sized(self) -> bool {
        self.name.ends_with("size")
    }

    pub fn max(self) -> u128 {
        u128::MAX >> (128 - self.bits + self.signed as u32)
    }

    /// The number in two's complement, if this type has it.
    pub fn word(self, negative: bool, magnitude: u128) -> Option<u128> {
        let max = self.max();
        match negative {
            false if magnitude <= max => Some(magnitude),
            true if magnitude == 0 || self.signed && magnitude <= max + 1 => Some(magnitude.wrapping_neg()),
            _ => None,
        }
    }

    /// The inverse of [`word`](Self::word).
    pub fn sign_and_magnitude(self, word: u128) -> (bool, u128) {
        let negative = self.signed && word >> 127 == 1;
        (negative, if negative { word.wrapping_neg() } else { word })
    }
}

/// One key.
#[derive(Clone, Debug)]
pub enum Literal<'a> {
    Text(Cow<'a, str>),
    Bytes(Cow<'a, [u8]>),
    /// In two's complement.
    Int(u128, IntType),
    Char(char),
    Bool(bool),
    Tuple(Vec<Literal<'a>>),
    /// A key of the user's type: its digest, and Rust source for it.
    Custom(u64, String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyKind {
    Text,
    Bytes,
    Int(IntType),
    Char,
    Bool,
    Tuple(Vec<KeyKind>),
    Custom,
}

impl KeyKind {
    /// The integer type that a key is, or that has its bits.
    pub fn as_int(&self) -> Option<IntType> {
        match *self {
            Self::Int(int) => Some(int),
            Self::Char => Some(IntType::new("u32", u32::BITS)),
            Self::Text | Self::Bytes | Self::Bool | Self::Tuple(_) | Self::Custom => None,
        }
    }

    pub fn is_string(&self) -> bool {
        matches!(self, Self::Text | Self::Bytes)
    }

    /// The type as Rust source.
    pub fn type_name(&self) -> String {
        match self {
            Self::Text => "&'static str".into(),
            Self::Bytes => "&'static [u8]".into(),
            Self::Int(int) => int.name.into(),
            Self::Char => "char".into(),
            Self::Bool => "bool".into(),
            Self::Tuple(fields) => tuple(fields.iter().map(Self::type_name).collect()),
            Self::Custom => "Phf<_>".into(),
        }
    }
}

fn tuple(fields: Vec<String>) -> String {
    format!("({}{})", fields.join(", "), if fields.len() == 1 { "," } else { "" })
}

impl Literal<'_> {
    /// An integer whose type only the compiler knows, if any type has it.
    pub fn untyped_int(negative: bool, magnitude: u128) -> Option<Self> {
        let int = IntType::untyped(negative);
        Some(Self::Int(int.word(negative, magnitude)?, int))
    }

    pub fn kind(&self) -> KeyKind {
        match self {
            Self::Text(_) => KeyKind::Text,
            Self::Bytes(_) => KeyKind::Bytes,
            Self::Int(_, int) if !int.is_known() => KeyKind::Int(IntType::UNTYPED),
            Self::Int(_, int) => KeyKind::Int(*int),
            Self::Char(_) => KeyKind::Char,
            Self::Bool(_) => KeyKind::Bool,
            Self::Tuple(fields) => KeyKind::Tuple(fields.iter().map(Self::kind).collect()),
            Self::Custom(..) => KeyKind::Custom,
        }
    }

    /// The integer that a key other than a string hashes as.
    pub(super) fn word(&self) -> u128 {
        match *self {
            Self::Int(word, _) => word,
            Self::Char(char) => char as u128,
            Self::Bool(bool) => bool as u128,
            Self::Custom(digest, _) => digest as u128,
            Self::Text(_) | Self::Bytes(_) | Self::Tuple(_) => self.digest(0) as u128,
        }
    }

    fn digest(&self, state: u64) -> u64 {
        match self {
            Self::Text(text) => digest_bytes(text.as_bytes(), state),
            Self::Bytes(bytes) => digest_bytes(bytes, state),
            Self::Tuple(fields) => fields.iter().fold(state, |state, it| it.digest(state)),
            Self::Int(..) | Self::Char(_) | Self::Bool(_) | Self::Custom(..) => {
                digest_word(self.word(), state)
            }
        }
    }

    /// The key as Rust source, in printable ASCII.
    pub fn source(&self) -> String {
        match self {
            Self::Text(text) => format!("\"{}\"", text.escape_default()),
            Self::Bytes(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
            Self::Int(word, int) if int.signed => (*word as i128).to_string(),
            Self::Int(word, _) => word.to_string(),
            Self::Char(char) => format!("'{}'", char.escape_default()),
            Self::Bool(bool) => bool.to_string(),
            Self::Tuple(fields) => tuple(fields.iter().map(Self::source).collect()),
            Self::Custom(_, source) => source.clone(),
        }
    }
}
