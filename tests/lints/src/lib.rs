//! Generated code, for clippy to find nothing in. The build script writes most of it.

pub struct Point {
    pub x: u8,
    pub y: u8,
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
include!(concat!(env!("OUT_DIR"), "/written.rs"));

#[derive(recsplit::Keywords)]
#[recsplit(derive(FromStr, Display, AsRef, TryFromBytes))]
pub enum Keyword {
    #[recsplit(alias = "when")]
    If,
    Else,
    #[recsplit(skip)]
    Other(u8),
}

#[must_use]
pub fn matched(word: &str, number: u32) -> [(u32, u32); 2] {
    [
        recsplit::recsplit_match!(match word {
            "a" | "b" => (1, 2),
            "c" if number > 1 => (3, 4),
            _ => (0, 0),
        }),
        recsplit::recsplit_match!(match number {
            1 | 20 => (1, 2),
            other => (other, 0),
        }),
    ]
}

#[test]
fn a_value_with_a_comma_is_one_value() {
    assert_eq!([table_36::T.get("a"), table_36::E.get("b")], [Some(&(62, 0)); 2]);
}

#[test]
fn so_many_keywords_that_their_lookup_is_not_inlined() {
    for number in 0..310 {
        let name = format!("V{number}");
        let found = [Many::from_keyword(&name), name.parse().ok(), name.as_bytes().try_into().ok()];
        assert_eq!(found.map(|it| it.map(|it| it as usize)), [(number < 300).then_some(number); 3]);
    }
}
