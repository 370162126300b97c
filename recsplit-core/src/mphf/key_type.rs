//! Whether a function's keys are strings or integers. The two hash differently, so the command must know which to read.
//!
//! It is stored as the number of needless bytes that pad the header's `attempt`, in LEB128. A reader that does not
//! look for them gets the same number, so every release still opens these functions.

use super::LoadError;
use super::fields::{Fields, write_numbers};

/// What a function says of its keys. The discriminant is the padding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// The function has no keys, or was written before the type was recorded.
    NotRecorded = 0,
    /// Text or bytes.
    Strings = 1,
    /// Also `char` and `bool`, which hash by their value.
    Integers = 2,
}

const MORE: u8 = 0x80;

pub(super) fn write_attempt(attempt: u32, key_type: KeyType, put: &mut dyn FnMut(u8)) {
    let padding = key_type as usize;
    write_numbers(&[attempt], &mut |byte| put(if padding > 0 { byte | MORE } else { byte }));
    (0..padding).rev().for_each(|left| put(if left > 0 { MORE } else { 0 }));
}

impl Fields<'_> {
    pub(super) fn attempt(&mut self) -> Result<(u32, KeyType), LoadError> {
        let before = self.0;
        let attempt = self.number("seed", u32::MAX)?;
        let after_first = &before[1..before.len() - self.0.len()];
        let key_type = match after_first.iter().rev().take_while(|&&byte| byte & !MORE == 0).count() {
            1 => KeyType::Strings,
            2 => KeyType::Integers,
            _ => KeyType::NotRecorded,
        };
        Ok((attempt, key_type))
    }
}

#[test]
fn the_padding_tells_the_type_and_leaves_the_number() {
    for (attempt, key_type, bytes) in [
        (0, KeyType::NotRecorded, &[0][..]),
        (0, KeyType::Strings, &[0x80, 0]),
        (5, KeyType::Integers, &[0x85, 0x80, 0]),
        (128, KeyType::NotRecorded, &[0x80, 1]),
        (128, KeyType::Strings, &[0x80, 0x81, 0]),
    ] {
        let mut expected = bytes.iter();
        write_attempt(attempt, key_type, &mut |byte| assert_eq!(Some(&byte), expected.next()));
        assert_eq!(expected.len(), 0);
        assert_eq!(Fields(bytes).attempt(), Ok((attempt, key_type)));
        assert_eq!(Fields(bytes).number("seed", u32::MAX), Ok(attempt));
    }
}
