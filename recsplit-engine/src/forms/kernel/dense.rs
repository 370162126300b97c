//! The array of the form `dense`.

use crate::boundary::Buffer;
use crate::keys::kernel::Strings;

/// Where some integers lie.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Span {
    /// The low half of the least.
    pub least: u64,
    /// How far above it the greatest is, or `u64::MAX` if that is further.
    pub distance: u64,
}

fn integer(keys: &Strings, row: usize) -> i128 {
    keys.get(row).first_chunk().map_or(0, |&bytes| i128::from_le_bytes(bytes))
}

pub fn span(keys: &Strings) -> Span {
    let integers = (0..keys.len()).map(|row| integer(keys, row));
    let (least, most) = integers.fold((i128::MAX, i128::MIN), |(a, b), it| (a.min(it), b.max(it)));
    Span { least: least as u64, distance: most.abs_diff(least).min(u64::MAX.into()) as u64 }
}

/// Two bytes for each number of the span and for one after it: the row of that key, or else all ones.
pub fn entries(keys: &Strings, span: &Span) -> Buffer<u8> {
    let mut entries = Buffer::filled(u8::MAX, 2 * (span.distance as usize + 2));
    for row in 0..keys.len() {
        let place = (integer(keys, row) as u64).wrapping_sub(span.least) as usize;
        entries[2 * place..][..2].copy_from_slice(&(row as u16).to_le_bytes());
    }
    entries
}
