//! Joins solved shards into one function.

use super::solver::seal;
use super::{Assembled, Plan};
use recsplit_core::__writer::{CHECKSUM_LEN, KeyType, Shard, ShardsHeader};

#[allow(missing_debug_implementations)] // The plan holds a closure.
pub struct Joined<'a> {
    plan: &'a Plan,
    header: ShardsHeader,
    shards: Vec<Shard>,
    /// Room for the header and the records, and then the bodies so far, in order.
    bytes: Vec<u8>,
    /// One more than the last shard so far.
    end: usize,
}

impl<'a> Joined<'a> {
    pub fn new(plan: &'a Plan, attempt: u32, key_type: KeyType) -> Self {
        let header = ShardsHeader {
            keys: plan.keys,
            range: 0,
            attempt,
            key_type,
            shards: plan.shards,
            shared: plan.solver.shared(),
        };
        let shards = vec![Shard::default(); plan.shards as usize];
        let bytes = vec![0; header.front_len() + shards.len() * header.shared.record_len()];
        Self { plan, header, shards, bytes, end: 0 }
    }

    /// Adds a shard that was solved at its own `attempt`. That is quickest in order.
    pub fn insert(&mut self, number: u32, attempt: u32, assembled: Assembled) {
        if !self.plan.is_sharded() {
            self.bytes = self.plan.solver.serialize(self.header.attempt, self.header.key_type, assembled);
            return;
        }
        let (Assembled { range, body, directory, .. }, number) = (assembled, number as usize);
        let later: usize = self.shards[number.min(self.end)..self.end].iter().map(|it| it.len as usize).sum();
        self.shards[number] = Shard { len: body.len() as u32, range, attempt, directory, ..Shard::default() };
        self.end = self.end.max(number + 1);
        // This makes room for all remaining shards and 1% more, since not every allocator grows a block without a copy.
        if self.bytes.capacity() - self.bytes.len() < body.len() {
            let left = self.shards.len() - self.end + 1;
            self.bytes.reserve_exact((body.len() + body.len() / 100 + 64).saturating_mul(left));
        }
        let at = self.bytes.len() - later;
        self.bytes.extend_from_slice(&body);
        self.bytes[at..].rotate_right(body.len());
    }

    /// The function, once it has every shard.
    pub fn finish(self) -> Vec<u8> {
        let Self { plan, mut header, shards, mut bytes, .. } = self;
        if !plan.is_sharded() {
            return bytes;
        }
        let (mut start, records) = (0, bytes[header.front_len()..].chunks_mut(header.shared.record_len()));
        for (shard, record) in shards.into_iter().zip(records) {
            // Foreign keys in an empty shard need an index too.
            Shard { first_index: if shard.range == 0 { 0 } else { header.range }, start, ..shard }
                .write(record);
            (header.range, start) = (header.range + u64::from(shard.range), start + u64::from(shard.len));
        }
        let mut front = Vec::new();
        header.write((bytes.len() + CHECKSUM_LEN) as u64, &mut |byte| front.push(byte));
        bytes[..front.len()].copy_from_slice(&front);
        seal(bytes)
    }
}
