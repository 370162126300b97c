//! What all steps must agree on.

use crate::Error;
use crate::mphf::settings::Settings;
use recsplit_core::__writer::checksum;
use recsplit_engine::function::{Plan, Signer};
use recsplit_engine::signatures::{MAX_ATTEMPTS, no_seed};
use recsplit_engine::tasks::Task;

pub struct Job {
    pub(super) plan: Plan,
    pub(super) attempt: u32,
    /// A digest of all that decides the bytes, and of the release.
    pub(super) mark: u32,
}

impl Job {
    pub fn new(settings: &Settings, keys: u64, attempt: u32) -> Result<Self, Error> {
        if attempt >= MAX_ATTEMPTS {
            return Err(no_seed());
        }
        let all = format!("{} {:?} {keys} {attempt}", env!("CARGO_PKG_VERSION"), settings.request);
        let mark = u64::from_le_bytes(checksum(all.as_bytes())) as u32;
        Ok(Self { plan: settings.plan(keys, None)?, attempt, mark })
    }

    pub(super) fn signer(&self) -> Signer {
        self.plan.signer(self.attempt)
    }

    pub(super) fn tasks(&self) -> u32 {
        if self.plan.is_sharded() { self.plan.shards } else { self.plan.solver.get().schedule().prefixes }
    }

    pub(super) fn signature_len(&self) -> usize {
        if self.plan.is_sharded() { size_of::<u128>() } else { size_of::<u64>() }
    }

    /// The buckets of a task that is a prefix.
    pub(super) fn buckets(&self, task: u32) -> Task {
        let buckets = self.plan.solver.get().schedule().buckets / self.tasks();
        task * buckets..(task + 1) * buckets
    }
}
