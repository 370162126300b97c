//! The pairs that map files and their peers are measured on.

use bench_keys::Random;
use std::io::Write;

pub const PAIRS: usize = 10_000_000;

/// Pairs end to end, with their lengths.
#[derive(Default)]
pub struct Pairs {
    pub bytes: Vec<u8>,
    lengths: Vec<[u8; 2]>,
}

impl Pairs {
    /// Among ten million, a key has 6 to 27 bytes, and a value 8 to 40 letters. No other number gives the same key.
    pub fn new(numbers: impl Iterator<Item = usize>) -> Self {
        let mut pairs = Self::default();
        for number in numbers {
            let (mut random, start) = (Random(Random(number as u64).word()), pairs.bytes.len());
            let word = random.word();
            write!(pairs.bytes, "{:x}/id/{number}", word >> (word % 60)).unwrap();
            let (key_len, value_len) = (pairs.bytes.len() - start, 8 + random.word() % 33);
            pairs.bytes.extend((0..value_len).map(|_| b'a' + (random.word() % 26) as u8));
            pairs.lengths.push([key_len as u8, value_len as u8]);
        }
        pairs
    }

    pub fn iter(&self) -> impl Iterator<Item = (&[u8], &[u8])> {
        let mut rest = &self.bytes[..];
        self.lengths.iter().map(move |&[key_len, value_len]| {
            let pair;
            (pair, rest) = rest.split_at(usize::from(key_len + value_len));
            pair.split_at(key_len.into())
        })
    }
}
