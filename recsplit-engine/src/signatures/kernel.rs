//! Hashing keys, and finding equal ones.

use crate::boundary::{Buffer, Slice, by_value, entry_points};
use crate::format::words::{self, Raw, first_word, last_word};
use crate::format::{ends, group, mix, quarters};
use crate::keys::kernel::Strings;

entry_points! {
    fn sign_one(key: &Key<'_>, salt: u64) -> u64;
    fn sign_raw(keys: &[Key<'_>], salt: u64, signatures: &mut [u64]);
    fn sign_strings(keys: &Strings, reading: Reading, mixer: Mixer, salt: u64) -> Buffer<u64>;
    fn confine(signatures: &mut [u64], rows: &[u32], from: u32, to: u32);
    fn first_occurrences(keys: &Strings, fold: bool) -> Buffer<u32>;
    fn positions(wanted: &[u64], signatures: &[u64]) -> Buffer<u32>;
    fn find_collision(signatures: &[u64], found: &mut u64) -> bool;
}

by_value!((Reading), (Mixer));

/// A [`Raw`] key, in a form that can cross.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub enum Key<'a> {
    Bytes(Slice<'a, u8>),
    Word(u128),
}

impl<'a> Key<'a> {
    #[inline(always)]
    pub fn new(key: Raw<'a>) -> Self {
        match key {
            Raw::Bytes(bytes) => Self::Bytes(Slice::from(bytes)),
            Raw::Word(word) => Self::Word(word),
        }
    }

    #[inline(always)]
    pub fn raw(self) -> Raw<'a> {
        match self {
            Self::Bytes(bytes) => Raw::Bytes(bytes.get()),
            Self::Word(word) => Raw::Word(word),
        }
    }
}

/// How a stored key becomes two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Reading {
    /// It is the 16 little-endian bytes of an integer.
    Word,
    /// Likewise, but only its low half counts.
    LowWord,
    /// As for a signature.
    Whole { fold: bool },
}

/// How two words become a hash.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub enum Mixer {
    Sum,
    Product,
    Ends,
    Quick,
    Quarters,
    /// Only for strings.
    Tiny,
}

#[inline(always)]
fn sign_one(key: &Key<'_>, salt: u64) -> u64 {
    let pair = match *key {
        Key::Bytes(bytes) => mix::words::<false>(&bytes, salt),
        Key::Word(word) => words::halves(word),
    };
    mix::quick(pair, salt)
}

fn sign_raw(keys: &[Key<'_>], salt: u64, signatures: &mut [u64]) {
    for (key, signature) in keys.iter().zip(signatures) {
        *signature = sign_one(key, salt);
    }
}

#[inline(never)]
fn read(key: &[u8], reading: Reading, salt: u64) -> [u64; 2] {
    match reading {
        Reading::Word => [first_word(key), last_word(key)],
        Reading::LowWord => [first_word(key), 0],
        Reading::Whole { fold: false } => mix::words::<false>(key, salt),
        Reading::Whole { fold: true } => mix::words::<true>(key, salt),
    }
}

#[inline(never)]
fn sign_strings(keys: &Strings, reading: Reading, mixer: Mixer, salt: u64) -> Buffer<u64> {
    let mut hashes = Buffer::zeros(keys.len());
    for (row, hash) in hashes.iter_mut().enumerate() {
        let key = keys.get(row);
        *hash = match mixer {
            Mixer::Sum => mix::sum(read(key, reading, salt)),
            Mixer::Product => mix::product(read(key, reading, salt), salt),
            Mixer::Ends if reading == (Reading::Whole { fold: true }) => ends::hash::<true>(key, salt),
            Mixer::Ends => ends::hash::<false>(key, salt),
            Mixer::Quick => mix::quick(read(key, reading, salt), salt),
            Mixer::Tiny => mix::tiny_signature(match reading {
                Reading::Whole { fold: true } => mix::tiny_bytes::<true>(key, salt as u32),
                _ => mix::tiny_bytes::<false>(key, salt as u32),
            }),
            Mixer::Quarters => mix::tiny_signature(match reading {
                Reading::Word => quarters::of_pair(read(key, reading, salt), salt as u32),
                Reading::Whole { fold: true } => quarters::of_bytes::<true>(key, salt as u32),
                _ => quarters::of_bytes::<false>(key, salt as u32),
            }),
        };
    }
    hashes
}

fn confine(signatures: &mut [u64], rows: &[u32], from: u32, to: u32) {
    rows.iter()
        .for_each(|&row| signatures[row as usize] = group::confine(signatures[row as usize], from, to));
}

/// An open-addressing table of row numbers.
struct Rows(Buffer<u32>);

impl Rows {
    const VACANT: u32 = u32::MAX;

    fn new(rows: usize) -> Self {
        Self(Buffer::filled(Self::VACANT, 2 * rows + 1))
    }

    /// The place of the row that is the `same`, or else a vacant one.
    #[inline(never)]
    fn place(&mut self, hash: u64, same: &dyn Fn(usize) -> bool) -> &mut u32 {
        let mut at = mix::reduce(hash, self.0.len() as u32) as usize;
        while self.0[at] != Self::VACANT && !same(self.0[at] as usize) {
            at = if at + 1 == self.0.len() { 0 } else { at + 1 };
        }
        &mut self.0[at]
    }
}

/// For each key, the first row that has it.
fn first_occurrences(keys: &Strings, fold: bool) -> Buffer<u32> {
    // A salt that no function uses, so that keys which collide there are not slow here.
    let hashes = sign_strings(keys, Reading::Whole { fold }, Mixer::Quick, mix::salt(u64::MAX));
    let mut rows = Rows::new(keys.len());
    let mut firsts = Buffer::zeros(keys.len());
    for (row, first) in firsts.iter_mut().enumerate() {
        let key = keys.get(row);
        let same = |other: usize| {
            hashes[other] == hashes[row]
                && if fold { keys.get(other).eq_ignore_ascii_case(key) } else { keys.get(other) == key }
        };
        let place = rows.place(hashes[row], &same);
        *place = (*place).min(row as u32);
        *first = *place;
    }
    firsts
}

/// Where each of `wanted` is in `signatures`, which are distinct.
fn positions(wanted: &[u64], signatures: &[u64]) -> Buffer<u32> {
    let mut rows = Rows::new(signatures.len());
    for (row, &signature) in signatures.iter().enumerate() {
        *rows.place(signature, &|_| false) = row as u32;
    }
    let mut positions = Buffer::zeros(wanted.len());
    for (position, &signature) in positions.iter_mut().zip(wanted) {
        *position = *rows.place(signature, &|row| signatures[row] == signature);
    }
    positions
}

/// Whether two signatures are equal. `found` is then the least such, whatever their order.
fn find_collision(signatures: &[u64], found: &mut u64) -> bool {
    let (mut rows, mut least) = (Buffer::<u32>::zeros(4 * signatures.len() + 1), None);
    for (number, &signature) in (1..).zip(signatures) {
        let mut at = mix::reduce(signature.wrapping_mul(mix::GOLDEN), rows.len() as u32) as usize;
        while let Some(other) = rows[at].checked_sub(1) {
            if signatures[other as usize] == signature {
                least = Some(signature.min(least.unwrap_or(u64::MAX)));
                break;
            }
            at = if at + 1 == rows.len() { 0 } else { at + 1 };
        }
        rows[at] = number;
    }
    *found = least.unwrap_or(0);
    least.is_some()
}
