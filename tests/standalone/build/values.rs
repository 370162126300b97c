//! The shapes of value, and how each language takes their digests.

use crate::keys::AWKWARD;
use test_support::Random;

#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    None,
    Short,
    Text,
    Optional,
    Double,
    Tuple,
    /// Its fields have names that C cannot take.
    Struct,
    /// Each is one list. The last is collected from rows that share a key.
    Chars,
    Doubles,
    Words,
    Collected,
    /// A tuple of lists.
    Lists,
    /// Source that both languages take.
    Literal,
    /// These two are not for C.
    Huge,
    Source,
}

pub const FIELDS: [&str; 5] = ["int", "class", "int_", "uint8_t", "NULL"];

impl Values {
    pub const IN_C: [Self; 7] =
        [Self::None, Self::Short, Self::Text, Self::Optional, Self::Tuple, Self::Struct, Self::Double];

    /// What has the digest of `value`.
    pub fn in_rust(self) -> String {
        match self {
            Self::Struct => format!("({})", FIELDS.map(|field| format!("value.{field}")).join(", ")),
            Self::Words | Self::Collected => "Listed(value.iter())".into(),
            Self::Lists => {
                "(value.0, value.1, value.2.map(|list| Listed(list.iter())), value.3, value.4)".into()
            }
            _ => "value".into(),
        }
    }

    /// The type, where `ROW`, `LIST`, `TEXT` and `TEXTS` stand for the table's own, and the digest of `value` after `state`.
    /// There `WORDS` is the table's own function for a list of texts.
    pub fn in_c(self) -> Option<[&'static str; 2]> {
        Some(match self {
            Self::None => ["", "small(state, 0)"],
            Self::Short => ["uint16_t", "small(state, value)"],
            Self::Text => ["TEXT", "TEXT(state, value)"],
            Self::Optional => {
                ["ROW", "value.present ? small(small(state, 1), (uint32_t)value.value) : small(state, 0)"]
            }
            Self::Double => ["double", "large(state, double_bits(value))"],
            Self::Tuple => [
                "ROW",
                "(state = small(small(large(state, (uint64_t)value.field_0), float_bits(value.field_1)), value.field_2), \
                 state = small(small(state, value.field_3), value.field_4.present), \
                 value.field_4.present ? TEXT(state, value.field_4.value) : state)",
            ],
            Self::Struct => [
                "ROW",
                "(state = small(small(state, value.int__), value.class_.present), \
                 state = value.class_.present ? large(state, value.class_.value) : state, \
                 TEXT(small(TEXT(state, value.int_), (uint32_t)value.uint8_t_), value.NULL_))",
            ],
            Self::Chars | Self::Doubles => ["LIST", "LIST(state, value)"],
            Self::Words | Self::Collected => ["TEXTS", "WORDS(state, value)"],
            Self::Lists => [
                "ROW",
                "(state = small(state, value.field_0.present), state = value.field_0.present ? LIST(state, value.field_0.value) : state, \
                 state = small(LIST(state, value.field_1), value.field_2.present), \
                 state = value.field_2.present ? WORDS(state, value.field_2.value) : state, TEXT(LIST(state, value.field_3), value.field_4))",
            ],
            Self::Literal => ["const uint16_t *", "stored_item(state, value, 2)"],
            Self::Huge | Self::Source => return None,
        })
    }
}

pub fn text(random: &mut Random) -> &'static str {
    let texts = [&AWKWARD[..], &["", "plain", "größer"]].concat();
    texts[random.below(texts.len())]
}

pub fn optional<T>(value: T, random: &mut Random) -> Option<T> {
    (random.below(3) > 0).then_some(value)
}

pub fn tuple(random: &mut Random) -> (i64, f32, bool, char, Option<&'static str>) {
    let (word, text) = (random.word(), text(random));
    (
        word as i64,
        word as i16 as f32 / 7.0,
        word & 1 == 1,
        *random.pick(&['\0', 'é', char::MAX]),
        optional(text, random),
    )
}

/// Its first field is too wide for one load, its fourth has no bits, and its last is new in each row.
pub fn row(seed: u64) -> (u32, Option<u64>, &'static str, i16, &'static str) {
    let (mut random, own) = (Random(seed), seed.to_string().leak());
    let word = random.word();
    (5 + (word >> 35) as u32, optional(word >> 20, &mut random), text(&mut random), -3, own)
}

/// Of up to three items, so that some are equal and some are empty.
pub fn list<T>(random: &mut Random, item: impl Fn(&mut Random) -> T) -> &'static [T] {
    (0..random.below(4)).map(|_| item(random)).collect::<Vec<T>>().leak()
}

pub type Lists =
    (Option<&'static [i64]>, &'static [f32], Option<&'static [&'static str]>, &'static [bool], &'static str);

pub fn lists(seed: u64) -> Lists {
    let random = &mut Random(seed);
    (
        optional(list(random, |it| *it.pick(&[i64::MIN, -1, 0, i64::MAX])), random),
        list(random, |it| *it.pick(&[-0.0, 0.1, 1e-40, f32::MAX, 3e20])),
        optional(list(random, text), random),
        list(random, |it| it.below(2) == 0),
        text(random),
    )
}
