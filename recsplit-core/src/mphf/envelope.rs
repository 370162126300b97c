//! What stands around every serialized function: the magic, the version and the length before it, and a checksum after.
//!
//! ```text
//! | 0x89 'R' | version | length of the whole | header | body | XXH3-64 of all before |
//! ```

use super::LoadError;
use super::error::LATEST_VERSION;
use crate::format::bits::PADDING;

const MAGIC: [u8; 2] = [0x89, b'R'];
/// The bytes of a [`checksum`].
pub const CHECKSUM_LEN: usize = 8;
// The checksum doubles as the padding of a bit array.
const _: () = assert!(CHECKSUM_LEN >= PADDING);

/// The last bytes of a function, given all before them.
pub fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_LEN] {
    crate::hash::strong(bytes, 0).to_le_bytes()
}

/// The bytes that give the length of the whole.
const fn length_len(version: u8) -> usize {
    if version == 1 { 4 } else { 8 }
}

const fn prefix_len(version: u8) -> usize {
    MAGIC.len() + 1 + length_len(version)
}

/// Writes a header's fields.
type WriteFields<'a> = &'a dyn Fn(&mut dyn FnMut(u8));

/// The bytes that a function takes besides its body.
pub fn overhead(version: u8, fields: WriteFields<'_>) -> usize {
    let mut len = prefix_len(version) + CHECKSUM_LEN;
    fields(&mut |_| len += 1);
    len
}

/// Writes all that comes before a body of `body_len` bytes.
pub fn write_front(version: u8, fields: WriteFields<'_>, body_len: usize, put: &mut dyn FnMut(u8)) {
    write_prefix(version, (overhead(version, fields) + body_len) as u64, put);
    fields(put);
}

pub fn write_prefix(version: u8, len: u64, put: &mut dyn FnMut(u8)) {
    MAGIC.into_iter().chain([version]).chain(len.to_le_bytes()).take(prefix_len(version)).for_each(put);
}

/// Whether loading a function checks its checksum, for which it must read all the bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checksum {
    Verify,
    Skip,
}

/// Checks the prefix, and the checksum if asked. Gives the version, and all that follows the prefix.
pub fn open(bytes: &[u8], check: Checksum) -> Result<(u8, &[u8]), LoadError> {
    if bytes.iter().zip(MAGIC).any(|(&byte, magic)| byte != magic) {
        return Err(LoadError::NotAFunction);
    }
    let version = *bytes.get(MAGIC.len()).ok_or(LoadError::Truncated)?;
    if !(1..=LATEST_VERSION).contains(&version) {
        return Err(LoadError::UnsupportedVersion(version));
    }
    let (prefix, rest) = bytes.split_at_checked(prefix_len(version)).ok_or(LoadError::Truncated)?;
    let len = prefix.iter().rev().take(length_len(version)).fold(0, |len, &byte| len << 8 | u64::from(byte));
    if len > bytes.len() as u64 {
        return Err(LoadError::Truncated);
    }
    match bytes[..len as usize].split_last_chunk() {
        Some((covered, &sum))
            if covered.len() >= prefix.len() && (check == Checksum::Skip || sum == checksum(covered)) =>
        {
            if len < bytes.len() as u64 {
                Err(LoadError::TrailingBytes)
            } else {
                Ok((version, rest))
            }
        }
        _ => Err(LoadError::Damaged),
    }
}
