//! The header of a function in parts. `docs/format.md` specifies the bytes.
#![allow(missing_docs)]

use crate::format::consensus::{LEAST_BUCKET_BITS, Layout, MOST_BUCKET_BITS, MOST_HEAD, levels};
use crate::mphf::LoadError::{self, InvalidField};
use crate::mphf::envelope::{self, CHECKSUM_LEN};
use crate::mphf::fields::{Fields, write_numbers};
use crate::mphf::key_type::{KeyType, write_attempt};
use crate::mphf::parts::{Body, Method};

/// The first with parts and shards.
pub(crate) const VERSION: u8 = 2;

impl Method {
    /// The first version that has it, so that an older release tells its user to upgrade.
    pub const fn version(&self) -> u8 {
        match self {
            Self::Consensus(_) | Self::Displace | Self::Peel => VERSION,
            Self::Sweep => 3,
        }
    }

    pub(crate) fn write(&self, put: &mut dyn FnMut(u8)) {
        match self {
            Self::Consensus(Layout { bucket_bits, head, rates }) => {
                write_numbers(&[1, *bucket_bits, *head], put);
                rates.iter().take(levels(*bucket_bits)).for_each(|&rate| write_numbers(&[rate.into()], put));
            }
            Self::Displace => put(2),
            Self::Peel => put(3),
            Self::Sweep => put(4),
        }
    }

    pub(crate) fn read(fields: &mut Fields<'_>) -> Result<Self, LoadError> {
        match fields.number("algorithm", 4)? {
            1 => {
                let bucket_bits = fields.number("block size", MOST_BUCKET_BITS)?;
                if bucket_bits < LEAST_BUCKET_BITS {
                    return Err(InvalidField("block size"));
                }
                let mut layout =
                    Layout { bucket_bits, head: fields.number("head", MOST_HEAD)?, ..Layout::default() };
                for rate in layout.rates.iter_mut().take(levels(bucket_bits)) {
                    *rate = fields.number("rate", u16::MAX.into())? as u16;
                }
                Ok(Self::Consensus(layout))
            }
            2 => Ok(Self::Displace),
            3 => Ok(Self::Peel),
            4 => Ok(Self::Sweep),
            _ => Err(InvalidField("algorithm")),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PartsHeader {
    pub method: Method,
    /// How many seeds failed before this one.
    pub attempt: u32,
    pub key_type: KeyType,
    pub keys: u32,
    pub parts: u32,
}

impl PartsHeader {
    /// The bytes that a function takes besides its records and its parts.
    pub fn overhead(&self) -> usize {
        envelope::overhead(self.method.version(), &|put| self.write_fields(put))
    }

    /// Writes all that comes before `body_len` bytes of records and parts.
    pub fn write(&self, body_len: usize, put: &mut dyn FnMut(u8)) {
        envelope::write_front(self.method.version(), &|put| self.write_fields(put), body_len, put);
    }

    fn write_fields(&self, put: &mut dyn FnMut(u8)) {
        self.method.write(put);
        write_attempt(self.attempt, self.key_type, put);
        write_numbers(&[self.keys, self.parts], put);
    }

    /// Takes what follows the prefix.
    pub(crate) fn read(bytes: &[u8]) -> Result<(Self, Body<'_>), LoadError> {
        let mut fields = Fields(&bytes[..bytes.len() - CHECKSUM_LEN]);
        let (method, (attempt, key_type)) = (Method::read(&mut fields)?, fields.attempt()?);
        let (keys, parts) = (fields.number("key count", u32::MAX)?, fields.number("part count", u32::MAX)?);
        let body =
            Body::new(&bytes[bytes.len() - CHECKSUM_LEN - fields.0.len()..], fields.0.len(), keys, parts)?;
        Ok((Self { method, attempt, key_type, keys, parts }, body))
    }
}
