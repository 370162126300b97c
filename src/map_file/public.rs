//! The public type, `MapFile`.

use super::header::{Hasher, Header};
use super::shard::{Record, Shard};
use core::fmt;
use recsplit_core::__map_file::format::mix::reduce;
use recsplit_core::__map_file::{CHECKSUM_LEN, Checksum, Contents, Fields, open, same, trim};
use recsplit_core::LoadError::{self, InvalidField};

/// A map from bytes to bytes, read in place from what `recsplit_build::MapFileBuilder` or `recsplit build --values` wrote.
///
/// It allocates and copies nothing, and the bytes need no alignment. They may be a slice, a file that is mapped into memory,
/// or flash.
///
/// ```no_run
/// let bytes = std::fs::read("users.rsm")?;
/// let users = recsplit::MapFile::from_bytes(&bytes)?;
/// assert_eq!(users.get("ada"), Some(&b"Ada Lovelace"[..]));
/// assert_eq!(users.get("nobody"), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct MapFile<'a> {
    header: Header,
    hasher: Hasher,
    records: &'a [u8],
    /// With the checksum after them.
    shards: &'a [u8],
}

impl<'a> MapFile<'a> {
    /// Checks `bytes`, in time linear in their length, and borrows them.
    ///
    /// # Errors
    ///
    /// If the bytes are truncated, damaged, from a later format version or not a map file at all, or if others follow
    /// the file; for that, see [`trim`](Self::trim).
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes, Checksum::Verify)
    }

    /// Like [`from_bytes`](Self::from_bytes), but reads only the header, so that a file of any size opens at once.
    ///
    /// Damage to the other bytes goes unnoticed, and may give wrong values or lose entries. It is safe all the same: no
    /// bytes can make a method panic or read out of bounds.
    ///
    /// # Errors
    ///
    /// As for `from_bytes`, except that damage is found only where it makes the header invalid.
    pub fn from_bytes_without_checksum(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes, Checksum::Skip)
    }

    /// The map file that `region` starts with, without what follows it, such as the rest of a partition of flash.
    ///
    /// ```
    /// use recsplit::{LoadError, MapFile};
    ///
    /// fn open(partition: &[u8]) -> Result<MapFile<'_>, LoadError> {
    ///     MapFile::from_bytes(MapFile::trim(partition)?)
    /// }
    /// assert_eq!(open(&[0xff; 4096]).unwrap_err(), LoadError::NotAMapFile);
    /// ```
    ///
    /// # Errors
    ///
    /// If the region does not start as a map file of a known version does, or is too short for it.
    pub fn trim(region: &[u8]) -> Result<&[u8], LoadError> {
        trim(region, Contents::MapFile).map(|(_, file)| file)
    }

    #[inline]
    fn load(bytes: &'a [u8], check: Checksum) -> Result<Self, LoadError> {
        let (version, rest) = open(bytes, Contents::MapFile, check)?;
        let mut fields = Fields(rest);
        let header = Header::read(version, &mut fields)?;
        let records_len = u64::from(header.shards) * Record::LEN as u64;
        if header.shards == 0 || records_len + CHECKSUM_LEN as u64 > fields.0.len() as u64 {
            return Err(InvalidField("shard count"));
        }
        // A function takes over a bit a key. This keeps iteration over forged bytes short.
        if header.entries / 8 > bytes.len() as u64 || usize::try_from(header.entries).is_err() {
            return Err(InvalidField("entry count"));
        }
        let (records, shards) = fields.0.split_at(records_len as usize);
        Ok(Self { header, hasher: Hasher::new(header.attempt), records, shards })
    }

    /// The value of `key`, if it has one.
    ///
    /// A file with [`fingerprint_bits`](Self::fingerprint_bits) gives a foreign key some other key's value once in
    /// 2<sup>bits</sup> times.
    #[inline]
    #[must_use]
    pub fn get(&self, key: impl AsRef<[u8]>) -> Option<&'a [u8]> {
        self.get_bytes(key.as_ref())
    }

    #[inline]
    fn get_bytes(&self, key: &[u8]) -> Option<&'a [u8]> {
        let hashed = self.hasher.hash(key);
        let shard = self.shard(reduce(hashed.outer, self.header.shards))?;
        let (stored, value) = shard.entry(shard.find(hashed)?)?;
        (!self.header.has_keys || same::<false>(stored, key)).then_some(value)
    }

    #[inline(always)]
    fn shard(&self, number: u32) -> Option<Shard<'a>> {
        let record = Record::read(self.records.get(number as usize * Record::LEN..)?.first_chunk()?);
        Some(Shard { record, fingerprint_bits: self.header.fingerprint_bits, bytes: self.shards })
    }

    /// The number of entries.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.header.entries as usize
    }

    /// Whether it has no entries.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// How many bits of a hash stand for each key, or `None` if the file has the keys themselves, and so is exact.
    #[must_use]
    pub const fn fingerprint_bits(&self) -> Option<u32> {
        if self.header.has_keys { None } else { Some(self.header.fingerprint_bits) }
    }

    /// Each key with its value, in an arbitrary order, or `None` if the file stores no keys.
    ///
    /// ```no_run
    /// # let users = recsplit::MapFile::from_bytes(&[])?;
    /// for (key, value) in users.entries().ok_or("the file has no keys")? {
    ///     println!("{}: {} bytes", key.escape_ascii(), value.len());
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn entries(&self) -> Option<impl Iterator<Item = (&'a [u8], &'a [u8])> + Clone + use<'a>> {
        self.header.has_keys.then(|| self.stored())
    }

    /// Each value, in the order of [`entries`](Self::entries).
    pub fn values(&self) -> impl Iterator<Item = &'a [u8]> + Clone + use<'a> {
        self.stored().map(|(_, value)| value)
    }

    fn stored(self) -> impl Iterator<Item = (&'a [u8], &'a [u8])> + Clone {
        let entries = |shard: Shard<'a>| (0..shard.record.entries).map_while(move |slot| shard.entry(slot));
        (0..self.header.shards)
            .filter_map(move |number| self.shard(number))
            .flat_map(entries)
            .take(self.len())
    }

    /// For `recsplit inspect`.
    #[doc(hidden)]
    pub fn __layout(&self) -> (Header, impl Iterator<Item = Record>) {
        (self.header, self.records.chunks(Record::LEN).filter_map(<[u8]>::first_chunk).map(Record::read))
    }
}

impl fmt::Debug for MapFile<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MapFile")
            .field("len", &self.len())
            .field("fingerprint_bits", &self.fingerprint_bits())
            .finish_non_exhaustive()
    }
}
