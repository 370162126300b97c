//! From parts to one function: all seeds come first, and all holes are in one list.
//!
//! A part need not have as many holes as bumped keys, since its share of the slots is fixed. Only the whole does.

use super::Plan;
use super::kernel::Swept;
use crate::Buffer;
use crate::bits::kernel::{padded_len, set};
use crate::format::bits::PADDING;
use crate::format::part::{Record, fields, record};
use crate::format::sweep::{Counts, HOLES_A_SAMPLE, LOW_WIDTH};

/// A solved part is its seeds, the numbers of its bumped keys and of their pilots, those pilots, and its holes. Numbers take four bytes.
pub fn part_bytes(Swept { seeds: mut bytes, bumped, holes }: Swept, pilots: &[u8]) -> Buffer<u8> {
    bytes.extend_from_slice(&(bumped.len() as u32).to_le_bytes());
    bytes.extend_from_slice(&(pilots.len() as u32).to_le_bytes());
    bytes.extend_from_slice(pilots);
    holes.iter().for_each(|hole| bytes.extend_from_slice(&hole.to_le_bytes()));
    bytes
}

fn number(bytes: &[u8]) -> u32 {
    u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]])
}

impl Plan {
    /// Takes the records and the bytes of all solved parts, and makes them those of the function.
    pub fn join(self, keys: u32, records: &mut [Record], bytes: &mut Vec<u8>) {
        let (buckets, mut bumped) = (self.buckets as usize, 0);
        let (mut pilots, mut holes) = (Vec::new(), Vec::new());
        for at in 0..records.len() {
            let start = fields(&records[at])[2] as usize;
            let end = records.get(at + 1).map_or(bytes.len(), |next| fields(next)[2] as usize);
            let (count, rest) = (number(&bytes[start + buckets..]), &bytes[start + buckets + 4..end]);
            let (own_pilots, own_holes) = rest[4..].split_at(number(rest) as usize);
            records[at] = record([if count == 0 { 0 } else { bumped }, count, pilots.len() as u32]);
            bumped += count;
            pilots.extend_from_slice(own_pilots);
            own_holes.chunks(4).for_each(|hole| holes.push(number(hole)));
            // In place, so that the function is never in memory twice.
            bytes.copy_within(start..start + buckets, at * buckets);
        }
        let [samples, lows, highs] = encode(&self.list(keys, bumped, holes));
        let counts = Counts {
            slots: self.slots,
            buckets: self.parts * self.buckets,
            bumped,
            samples: pilots.len() as u32,
            lows: (pilots.len() + samples.len()) as u32,
            highs: (pilots.len() + samples.len() + lows.len()) as u32,
        };
        bytes.resize(counts.buckets as usize + Counts::LEN, 0);
        bytes.copy_within(..counts.buckets as usize, Counts::LEN);
        bytes[..Counts::LEN].copy_from_slice(counts.to_words().map(u32::to_le_bytes).as_flattened());
        [pilots, samples, lows, highs].iter().for_each(|it| bytes.extend_from_slice(it));
    }

    /// An index for each bumped key, and then for each slot beyond the keys. One that is empty repeats the index before it.
    fn list(self, keys: u32, bumped: u32, mut holes: Vec<u32>) -> Vec<u32> {
        holes.extend(self.slots..keys);
        let rest = holes.split_off(bumped as usize);
        let (spare, beyond) = rest.split_at(rest.partition_point(|&hole| hole < keys));
        let (mut taken, mut passed) = (0, 0);
        for slot in keys..self.slots {
            if beyond.get(passed) == Some(&slot) {
                holes.push(holes.last().copied().unwrap_or(0));
                passed += 1;
            } else {
                holes.push(spare[taken]);
                taken += 1;
            }
        }
        holes
    }
}

/// The samples, the low parts and the high parts of a sorted list, without padding.
fn encode(list: &[u32]) -> [Vec<u8>; 3] {
    let (len, last) = (list.len() as u64, list.last().copied().unwrap_or(0));
    let mut samples = Vec::new();
    let mut lows = vec![0; padded_len(len * u64::from(LOW_WIDTH))];
    let mut highs = vec![0; padded_len(len + u64::from(last >> LOW_WIDTH))];
    for (number, &hole) in (0u32..).zip(list) {
        let one = number + (hole >> LOW_WIDTH);
        if number % HOLES_A_SAMPLE == 0 {
            samples.extend_from_slice(&one.to_le_bytes());
        }
        set(&mut lows, u64::from(number) * u64::from(LOW_WIDTH), u64::from(hole % (1 << LOW_WIDTH)));
        set(&mut highs, one.into(), 1);
    }
    lows.truncate(lows.len() - PADDING);
    highs.truncate(highs.len() - PADDING);
    [samples, lows, highs]
}
