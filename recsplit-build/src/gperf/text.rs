//! The user's code may be in any encoding, so in this folder each `char` of a text stands for one byte.

pub fn text_of(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

pub fn bytes_of(text: &str) -> Vec<u8> {
    text.chars().map(|it| it as u8).collect()
}

/// For a message.
pub fn quoted(text: &str) -> String {
    recsplit_engine::quoted(&bytes_of(text))
}
