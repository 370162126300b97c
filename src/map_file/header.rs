//! What all shards of a map file share. `docs/format.md` specifies the bytes.
#![allow(missing_docs)]

use recsplit_core::__map_file::format::words::Raw;
use recsplit_core::__map_file::{
    Contents, Fields, Hash, TreesHeader, long_signature, write_numbers, write_prefix,
};
use recsplit_core::LoadError::{self, InvalidField};

/// The first with map files.
pub const VERSION: u8 = 3;

#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub entries: u64,
    /// How many hashes failed before this one.
    pub attempt: u32,
    pub shards: u32,
    pub fingerprint_bits: u32,
    pub has_keys: bool,
}

impl Header {
    /// Writes all that comes before the records, in a file of `len` bytes. It writes as many bytes for any `len`.
    pub fn write(&self, len: u64, put: &mut dyn FnMut(u8)) {
        write_prefix(Contents::MapFile, VERSION, len, put);
        self.entries.to_le_bytes().into_iter().for_each(&mut *put);
        write_numbers(&[self.attempt, self.shards, self.fingerprint_bits, self.has_keys.into()], put);
    }

    pub(super) fn read(version: u8, fields: &mut Fields<'_>) -> Result<Self, LoadError> {
        if version < VERSION {
            return Err(InvalidField("version"));
        }
        Ok(Self {
            entries: fields.long("entry count")?,
            attempt: fields.number("seed", u32::MAX)?,
            shards: fields.number("shard count", u32::MAX)?,
            fingerprint_bits: fields.number("fingerprint width", u32::BITS)?,
            has_keys: fields.number("key flag", 1)? == 1,
        })
    }
}

/// The hash of one attempt.
#[derive(Clone, Copy, Debug)]
pub struct Hasher {
    salt: u64,
    /// Whether it has 64 bits, which tell a billion keys apart. The other has 128, and is slower.
    pub is_quick: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Hashed {
    /// Its top bits choose the shard, and its lowest are the fingerprint.
    pub outer: u64,
    /// What the key's signature in its shard is made from.
    pub inner: u64,
}

impl Hasher {
    pub const fn new(attempt: u32) -> Self {
        let hash = TreesHeader::hash(attempt);
        Self { salt: hash.salt(), is_quick: matches!(hash, Hash::Quick(_)) }
    }

    #[inline(always)]
    pub fn hash(self, key: &[u8]) -> Hashed {
        if !self.is_quick {
            return long(key, self.salt);
        }
        let hash = Hash::Quick(self.salt).bytes::<false>(key);
        Hashed { outer: hash, inner: hash }
    }
}

#[cold]
fn long(key: &[u8], salt: u64) -> Hashed {
    let hash = long_signature(Raw::Bytes(key), salt);
    Hashed { outer: (hash >> 64) as u64, inner: hash as u64 }
}
