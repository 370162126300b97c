//! An integer of any type, since a macro does not know its key type.

use crate::keys::Literal;

/// They are ordered as integers are, from `-2^128` to `2^128 - 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number {
    is_natural: bool,
    /// In two's complement.
    pub word: u128,
}

impl Number {
    /// These two also stand for the open ends of ranges.
    pub const LEAST: Self = Self { is_natural: false, word: 0 };
    pub const MOST: Self = Self::natural(u128::MAX);

    pub const fn natural(word: u128) -> Self {
        Self { is_natural: true, word }
    }

    /// `None` unless it is an integer or a `char`.
    pub fn of(key: &Literal<'_>) -> Option<Self> {
        match *key {
            Literal::Int(word, int) => Some(Self { is_natural: !int.sign_and_magnitude(word).0, word }),
            Literal::Char(char) => Some(Self::natural(char as u128)),
            _ => None,
        }
    }

    pub fn is_negative(self) -> bool {
        !self.is_natural
    }

    /// [`MOST`](Self::MOST) has none.
    pub fn next(self) -> Self {
        Self { is_natural: self.is_natural || self.word == u128::MAX, word: self.word.wrapping_add(1) }
    }

    /// [`LEAST`](Self::LEAST) has none.
    pub fn previous(self) -> Self {
        Self { is_natural: self.is_natural && self.word != 0, word: self.word.wrapping_sub(1) }
    }
}
