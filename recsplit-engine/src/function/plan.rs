//! Whether a function is cut into shards, and how its keys are signed.

use super::{Request, Solver};
use crate::device::Device;
use crate::format::shard::MAX_KEYS;
use crate::format::words::Raw;
use crate::signatures::sign_one;
use crate::tasks::{self, Resources};
use crate::{Error, ErrorKind};
use recsplit_core::__writer::{Hash, TreesHeader, long_signature};
use std::sync::Arc;

/// A shard's long signatures take `16 * 2^22` bytes, or 64 MiB. Its record of at most 92 bytes adds under 0.0002 bits a
/// key.
const SHARD_KEYS: u32 = 1 << 22;

/// Refuses more keys than the format, or this target, can count.
#[inline]
pub fn check_count(keys: u64) -> Result<(), Error> {
    // A non-minimal function has more indices than keys.
    let most = MAX_KEYS.min(usize::MAX as u64 / 2);
    if keys <= most {
        Ok(())
    } else {
        Err(Error::new(ErrorKind::TooLarge, format!("a function can have at most {most} keys")))
    }
}

impl Request {
    /// Whether so many keys are cut into shards.
    #[inline]
    pub fn is_sharded(&self, keys: u64) -> bool {
        keys > self.shard_keys.unwrap_or(tasks::MAX_KEYS).into()
    }
}

#[allow(missing_debug_implementations)] // It holds a closure.
pub struct Plan {
    pub keys: u64,
    /// 1 for a function that is not cut into shards, and else at least 2.
    pub shards: u32,
    /// For each shard, as if it had the mean number of keys.
    pub solver: Solver,
}

impl Plan {
    pub fn new(
        request: &Request,
        keys: u64,
        mut resources: Resources,
        device: Option<Arc<dyn Device>>,
    ) -> Result<Self, Error> {
        request.check().and(check_count(keys))?;
        let mut shards = 1;
        if request.is_sharded(keys) {
            shards = keys.div_ceil(request.shard_keys.unwrap_or(SHARD_KEYS).into());
            resources.all_keys = Some(keys);
        }
        Ok(Self {
            keys,
            shards: shards as u32,
            solver: Solver::new(request, keys.div_ceil(shards) as u32, &resources, device)?,
        })
    }

    #[inline]
    pub fn is_sharded(&self) -> bool {
        self.shards > 1
    }

    pub fn signer(&self, attempt: u32) -> Signer {
        let hash = TreesHeader::hash(attempt);
        if self.is_sharded() { Signer::Long(hash.salt()) } else { Signer::Plain(hash) }
    }
}

/// Gives the signatures of one attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signer {
    /// Of 64 bits.
    Plain(Hash),
    /// Of 128, with this salt.
    Long(u64),
}

impl Signer {
    #[inline(always)]
    pub fn sign(self, key: Raw<'_>) -> u128 {
        match self {
            Self::Plain(hash) => sign_one(hash, key).into(),
            Self::Long(salt) => long_signature(key, salt),
        }
    }
}
