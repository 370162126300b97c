//! The types of key, and seeded keys and near misses of each. A key is its bytes, and an integer's are little-endian.

use std::collections::BTreeSet;
use test_support::{Random, near_misses};

/// Text that means something to Rust or to C.
pub const AWKWARD: [&str; 10] =
    ["??/", "??=", "*/", "/* x", "\0", "\u{1}7", "\\", "\"\n", "${len}\n@end", "\u{202e}table_"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Bytes,
    Char,
    Int(&'static str),
}

impl Kind {
    pub fn is_string(self) -> bool {
        matches!(self, Self::Text | Self::Bytes)
    }

    /// A pointer-sized key keeps to what every target with a test has.
    fn bits(self) -> u32 {
        if let Self::Int(name) = self { name[1..].parse().unwrap_or(32) } else { 32 }
    }

    fn is_signed(self) -> bool {
        matches!(self, Self::Int(name) if name.starts_with('i'))
    }

    pub fn in_c(self) -> Option<String> {
        match self {
            Self::Text => Some("char".into()),
            Self::Bytes => Some("unsigned char".into()),
            Self::Char => Some("uint32_t".into()),
            Self::Int(name) if name.ends_with("size") || self.bits() > 64 => None,
            Self::Int(_) => Some(format!("{}int{}_t", if self.is_signed() { "" } else { "u" }, self.bits())),
        }
    }

    /// Keys are counted from the least of their type. This is the place of the greatest.
    pub fn last_place(self) -> u128 {
        if self == Self::Char { char::MAX as u128 - SURROGATES } else { u128::MAX >> (128 - self.bits()) }
    }

    pub fn place_of_zero(self) -> u128 {
        if self.is_signed() { self.last_place() / 2 + 1 } else { 0 }
    }

    pub fn at(self, place: u128) -> Vec<u8> {
        let word = if self == Self::Char && place >= 0xd800 { place + SURROGATES } else { place };
        let len = if self.in_c().is_some() { 8 } else { 16 };
        word.wrapping_sub(self.place_of_zero()).to_le_bytes()[..len].into()
    }

    /// Distinct places in order, within `span` of zero.
    pub fn places(self, count: usize, span: u128, random: &mut Random) -> Vec<u128> {
        let zero = self.place_of_zero();
        let (least, most) = (zero.saturating_sub(span), zero.saturating_add(span).min(self.last_place()));
        let mut places = BTreeSet::from_iter([least, most].into_iter().take(count));
        while places.len() < count {
            let word = u128::from(random.word()) << 64 | u128::from(random.word());
            places.insert(least + word % (most - least));
        }
        places.into_iter().collect()
    }

    /// The places beside one, at the ends of the type, and with one high bit changed.
    pub fn around(self, place: u128) -> Vec<u128> {
        let flipped = [7, 16, 31, 32, 63, 64, 127].map(|bit| place ^ 1 << bit);
        let near = [place, place.wrapping_sub(1), place.wrapping_add(1), 0, self.last_place()];
        near.into_iter().chain(flipped).filter(|&it| it <= self.last_place()).collect()
    }

    /// Strings that differ in more than case.
    pub fn strings(self, count: usize, [shortest, longest]: [usize; 2], random: &mut Random) -> Vec<Vec<u8>> {
        let awkward = AWKWARD.map(String::from).into_iter().filter(|_| count > AWKWARD.len());
        let mut seen = BTreeSet::new();
        let all =
            awkward.chain(random.strings(count, longest - shortest)).map(|text| "x".repeat(shortest) + &text);
        // Bytes are no UTF-8.
        let flip = |byte: u8| if self == Self::Bytes && byte == b'z' { 0xfa } else { byte };
        let distinct = all.filter(|text| seen.insert(text.to_ascii_lowercase()));
        distinct.take(count).map(|text| text.bytes().map(flip).collect()).collect()
    }

    pub fn near(self, key: &[u8]) -> Vec<Vec<u8>> {
        near_misses(key)
            .into_iter()
            .filter(|it| self == Self::Bytes || core::str::from_utf8(it).is_ok())
            .collect()
    }
}

const SURROGATES: u128 = 0x800;
