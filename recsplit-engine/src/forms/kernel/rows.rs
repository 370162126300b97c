//! The hashes and the rows of the form `rows`.

use crate::boundary::Buffer;
use crate::format::rows::{BLANK, Words, hash_with_branches, words_with_branches};
use crate::keys::kernel::Strings;

/// How a table's keys are read and hashed.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct RowHash {
    pub row_len: usize,
    pub ignores_case: bool,
    pub salt: u64,
    pub multipliers: Words,
}

pub fn hash_rows(keys: &Strings, hash: &RowHash) -> Buffer<u64> {
    let (&RowHash { row_len, ignores_case, salt, multipliers }, mut hashes) =
        (hash, Buffer::zeros(keys.len()));
    for (row, hash) in hashes.iter_mut().enumerate() {
        *hash = hash_with_branches(keys.get(row), row_len, salt, multipliers, ignores_case);
    }
    hashes
}

/// If case is ignored, the rows are lowered, and `case_bits` gets the bit that lowers each of their letters.
pub fn fill_rows(keys: &Strings, hash: &RowHash, rows: &mut Buffer<u8>, case_bits: &mut Buffer<u8>) {
    for row in 0..keys.len() {
        let key = keys.get(row);
        let words = if key.len() < hash.row_len { words_with_branches(key, hash.row_len) } else { BLANK };
        for at in 0..hash.row_len {
            let byte = (words[at / 8 % 4] >> (at % 8 * 8)) as u8;
            rows.push(if hash.ignores_case { byte.to_ascii_lowercase() } else { byte });
            if hash.ignores_case {
                case_bits.push(u8::from(byte.is_ascii_alphabetic()) << 5);
            }
        }
    }
}
