//! What stands around every serialized function and map file: the magic, the version and the length before it, and a checksum after.
//!
//! ```text
//! | 0x89, 'R' or 'M' | version | length of the whole | header | body | XXH3-64 of all before |
//! ```

use super::LoadError;
use super::error::LATEST_VERSION;
use crate::format::bits::PADDING;

/// What an envelope holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Contents {
    Function,
    MapFile,
}

impl Contents {
    const fn magic(self) -> [u8; MAGIC_LEN] {
        [0x89, if let Self::Function = self { b'R' } else { b'M' }]
    }
}

const MAGIC_LEN: usize = 2;
/// The bytes of a [`checksum`].
pub const CHECKSUM_LEN: usize = 8;
// The checksum doubles as the padding of a bit array.
const _: () = assert!(CHECKSUM_LEN >= PADDING);

/// The last bytes, given all before them.
pub fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_LEN] {
    crate::hash::strong(bytes, 0).to_le_bytes()
}

/// The [`checksum`] of all the pieces that `each` shows.
pub fn checksum_of_pieces<E>(
    each: impl FnOnce(&mut dyn FnMut(&[u8])) -> Result<(), E>,
) -> Result<[u8; CHECKSUM_LEN], E> {
    let mut hasher = xxhash_rust::xxh3::Xxh3Default::new();
    each(&mut |piece| hasher.update(piece)).map(|()| hasher.digest().to_le_bytes())
}

/// The bytes that give the length of the whole.
const fn length_len(version: u8) -> usize {
    if version == 1 { 4 } else { 8 }
}

const fn prefix_len(version: u8) -> usize {
    MAGIC_LEN + 1 + length_len(version)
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
    write_prefix(Contents::Function, version, (overhead(version, fields) + body_len) as u64, put);
    fields(put);
}

/// Writes the magic, the version and the length of the whole.
pub fn write_prefix(contents: Contents, version: u8, len: u64, put: &mut dyn FnMut(u8)) {
    contents
        .magic()
        .into_iter()
        .chain([version])
        .chain(len.to_le_bytes())
        .take(prefix_len(version))
        .for_each(put);
}

/// Whether loading checks the checksum, for which it must read all the bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Checksum {
    Verify,
    Skip,
}

/// Checks the prefix. Gives the version, and as many of the bytes as the prefix claims.
pub fn trim(bytes: &[u8], contents: Contents) -> Result<(u8, &[u8]), LoadError> {
    if bytes.iter().zip(contents.magic()).any(|(&byte, magic)| byte != magic) {
        return Err(if contents == Contents::Function {
            LoadError::NotAFunction
        } else {
            LoadError::NotAMapFile
        });
    }
    let version = *bytes.get(MAGIC_LEN).ok_or(LoadError::Truncated)?;
    if !(1..=LATEST_VERSION).contains(&version) {
        return Err(LoadError::UnsupportedVersion(version));
    }
    let prefix = bytes.get(..prefix_len(version)).ok_or(LoadError::Truncated)?;
    let len = prefix.iter().rev().take(length_len(version)).fold(0, |len, &byte| len << 8 | u64::from(byte));
    let whole = usize::try_from(len).ok().and_then(|len| bytes.get(..len));
    Ok((version, whole.ok_or(LoadError::Truncated)?))
}

/// Checks the prefix, and the checksum if asked. Gives the version, and all that follows the prefix.
pub fn open(bytes: &[u8], contents: Contents, check: Checksum) -> Result<(u8, &[u8]), LoadError> {
    let (version, whole) = trim(bytes, contents)?;
    match whole.split_last_chunk() {
        Some((covered, &sum))
            if covered.len() >= prefix_len(version)
                && (check == Checksum::Skip || sum == checksum(covered)) =>
        {
            if whole.len() < bytes.len() {
                Err(LoadError::TrailingBytes)
            } else {
                Ok((version, &whole[prefix_len(version)..]))
            }
        }
        _ => Err(LoadError::Damaged),
    }
}
