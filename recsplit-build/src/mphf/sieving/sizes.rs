//! The sizes of solved buckets, in LEB128, since in full they would take a third as much as the result.

use recsplit_core::__writer::{take_number, write_numbers};
use recsplit_engine::tasks::{Schedule, Solved};

/// Below this mean, a bucket's slots and bits each nearly always fit the 7 bits of one byte. Larger buckets are counted
/// at two bytes each.
const SMALL_BUCKET: u32 = 20;
/// The buckets that are unpacked at a time, into 32 KiB.
const SHOWN_AT_ONCE: usize = 4096;

#[derive(Default)]
pub struct Sizes(Vec<u8>);

impl Sizes {
    /// For a whole function or shard.
    pub fn most_bytes(schedule: &Schedule) -> u64 {
        u64::from(schedule.buckets) * if schedule.keys / schedule.buckets < SMALL_BUCKET { 2 } else { 4 }
    }

    pub fn push(&mut self, solved: &Solved) {
        write_numbers(solved.sizes.as_flattened(), &mut |byte| self.0.push(byte));
    }

    /// Shows them as tasks that have nothing else.
    pub fn show(&self, visit: &mut dyn FnMut(&Solved)) {
        let mut bytes = &self.0[..];
        loop {
            let sizes: Vec<[u32; 2]> = (0..SHOWN_AT_ONCE)
                .map_while(|_| Some([take_number(&mut bytes)?, take_number(&mut bytes)?]))
                .collect();
            if sizes.is_empty() {
                return;
            }
            visit(&Solved { sizes: sizes.into(), ..Solved::default() });
        }
    }
}
