//! The header of a RecSplit function, written and read in one place. `docs/format.md` specifies it.
#![allow(missing_docs)]

use crate::format::directory::{Directory, List};
use crate::format::{mix::salt, shape::Shape};
use crate::hash::Hash;
use crate::mphf::LoadError::{self, InvalidField};
use crate::mphf::envelope::{self, CHECKSUM_LEN};
use crate::mphf::fields::{Fields, write_numbers};
use crate::mphf::key_type::{KeyType, write_attempt};

const VERSION: u8 = 1;

#[derive(Clone, Copy, Debug)]
pub struct TreesHeader {
    /// How many seeds failed before this one.
    pub attempt: u32,
    pub key_type: KeyType,
    pub keys: u32,
    pub range: u32,
    pub leaf_size: u32,
    pub bucket_size: u32,
    pub keys_per_index: u32,
    pub shape: Shape,
    pub directory: Directory,
}

impl TreesHeader {
    /// The signatures of an attempt. Keys that defeat the quick hash twice get the strong one.
    pub const fn hash(attempt: u32) -> Hash {
        match attempt {
            0 | 1 => Hash::Quick(salt(attempt as u64)),
            _ => Hash::Xxh3(salt(attempt as u64)),
        }
    }

    /// The bytes that a function takes besides its bit array.
    pub fn overhead(&self) -> usize {
        envelope::overhead(VERSION, &|put| self.write_fields(put))
    }

    /// Writes all that comes before a bit array of `body_len` bytes.
    pub fn write(&self, body_len: usize, put: &mut dyn FnMut(u8)) {
        envelope::write_front(VERSION, &|put| self.write_fields(put), body_len, put);
    }

    fn write_fields(&self, put: &mut dyn FnMut(u8)) {
        let Self { attempt, key_type, keys, range, leaf_size, bucket_size, keys_per_index, shape, directory } =
            *self;
        let Directory { buckets, rate, lows, samples, slots, bits } = directory;
        write_attempt(attempt, key_type, put);
        write_numbers(&[keys, range, leaf_size, bucket_size, keys_per_index], put);
        write_numbers(&[buckets, rate, lows, samples], put);
        for List { step, offset, origin, slope, low_width, sample_width } in [slots, bits] {
            write_numbers(&[step, offset, origin].map(|signed| (signed << 1 ^ signed >> 31) as u32), put);
            write_numbers(&[slope, low_width.into(), sample_width.into()], put);
        }
        write_shape(&shape, put);
    }

    /// Takes what follows the prefix. Returns the header, and the bit array with the checksum after it.
    pub(crate) fn read(bytes: &[u8]) -> Result<(Self, &[u8]), LoadError> {
        let mut fields = Fields(&bytes[..bytes.len() - CHECKSUM_LEN]);
        let (attempt, key_type) = fields.attempt()?;
        let keys = fields.number("key count", u32::MAX)?;
        let range = fields.number("range", u32::MAX)?;
        let leaf_size = fields.number("leaf size", u8::MAX.into())?;
        let bucket_size = fields.number("bucket size", u16::MAX.into())?;
        let keys_per_index = fields.number("number of keys per index", u8::MAX.into())?;
        let directory = fields.directory()?;
        if keys as u64 > range as u64 * keys_per_index as u64 {
            return Err(InvalidField("range"));
        }
        let mean_bucket_slots = range.checked_div(directory.buckets).ok_or(InvalidField("bucket count"))?;
        let shape = fields.shape(mean_bucket_slots)?;

        let body = &bytes[bytes.len() - CHECKSUM_LEN - fields.0.len()..];
        let sections = [directory.lows, directory.samples];
        if sections.iter().any(|&bit| bit as u64 > fields.0.len() as u64 * 8) {
            return Err(InvalidField("section offset"));
        }
        let header =
            Self { attempt, key_type, keys, range, leaf_size, bucket_size, keys_per_index, shape, directory };
        Ok((header, body))
    }
}

pub(crate) fn write_shape(shape: &Shape, put: &mut dyn FnMut(u8)) {
    let leaves = shape.leaves().get(2..).unwrap_or(&[]);
    for row in [leaves].into_iter().chain(shape.rice_rows()).chain([&[][..]]) {
        put(row.len() as u8);
        row.iter().copied().for_each(&mut *put);
    }
}

impl Fields<'_> {
    fn directory(&mut self) -> Result<Directory, LoadError> {
        Ok(Directory {
            buckets: self.number("bucket count", u32::MAX)?,
            rate: self.number("code rate", u32::MAX)?,
            lows: self.number("section offset", u32::MAX)?,
            samples: self.number("section offset", u32::MAX)?,

            slots: self.list()?,
            bits: self.list()?,
        })
    }

    fn signed(&mut self, field: &'static str) -> Result<i32, LoadError> {
        let zigzag = self.number(field, u32::MAX)?;
        Ok((zigzag >> 1 ^ (zigzag & 1).wrapping_neg()) as i32)
    }

    fn list(&mut self) -> Result<List, LoadError> {
        Ok(List {
            step: self.signed("list step")?,
            offset: self.signed("list offset")?,
            origin: self.signed("list origin")?,
            slope: self.number("list slope", u32::MAX)?,
            low_width: self.number("low width", Directory::MAX_LOW_WIDTH.into())? as u8,
            sample_width: self.number("sample width", Directory::MAX_SAMPLE_WIDTH.into())? as u8,
        })
    }

    pub(crate) fn shape(&mut self, mean_bucket_slots: u32) -> Result<Shape, LoadError> {
        let mut shape = Shape::new(self.row("leaf table")?).ok_or(InvalidField("leaf table"))?;
        while let row @ [_, ..] = self.row("level table")? {
            shape.push_level(row, mean_bucket_slots).ok_or(InvalidField("level table"))?;
        }
        Ok(shape)
    }
}
