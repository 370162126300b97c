//! From parts to one function: all seeds come first, and all holes are in one list.
//!
//! A part need not have as many holes as bumped keys, since its share of the slots is fixed. Only the whole does.

use super::kernel::Outcome;
use super::plan::Plan;
use crate::Buffer;
use crate::bits::kernel::{padded_len, set};
use crate::format::bits::PADDING;
use crate::format::part::{Record, fields, record};
use crate::format::sweep::{Counts, HOLES_A_SAMPLE, LOW_WIDTH};
use recsplit_core::__writer::{take_number, write_numbers};

/// A solved part is its seeds, the numbers of its bumped keys and of their pilots, those pilots, and the distance to each
/// hole from the one before. The numbers are in LEB128, so the parts take hardly more memory than the function will.
pub fn part_bytes(Outcome { seeds: mut bytes, bumped, holes }: Outcome, pilots: &[u8]) -> Buffer<u8> {
    write_numbers(&[bumped.len() as u32, pilots.len() as u32], &mut |byte| bytes.push(byte));
    bytes.extend_from_slice(pilots);
    let mut before = 0;
    for &hole in &*holes {
        write_numbers(&[hole - before], &mut |byte| bytes.push(byte));
        before = hole;
    }
    bytes
}

impl Plan {
    /// Takes the records and the bytes of all solved parts, and makes them those of the function.
    pub fn join(self, keys: u32, records: &mut [Record], bytes: &mut Vec<u8>) {
        let buckets = self.buckets as usize;
        let after_seeds = |record: &Record| fields(record)[2] as usize + buckets;
        let bumped: u32 = records.iter().filter_map(|it| take_number(&mut &bytes[after_seeds(it)..])).sum();
        let (mut first, mut pilots, mut list, mut later) = (0, Vec::new(), List::default(), Vec::new());
        let mut add = |hole: u32| if list.len < bumped { list.push(hole) } else { later.push(hole) };
        for at in 0..records.len() {
            let start = after_seeds(&records[at]);
            let end = records.get(at + 1).map_or(bytes.len(), |next| fields(next)[2] as usize);
            let mut rest = &bytes[start..end];
            let [count, len] =
                [(); 2].map(|()| take_number(&mut rest).expect("a solved part has both numbers"));
            records[at] = record([if count == 0 { 0 } else { first }, count, pilots.len() as u32]);
            first += count;
            let ((own_pilots, mut distances), mut hole) = (rest.split_at(len as usize), 0);
            pilots.extend_from_slice(own_pilots);
            while let Some(distance) = take_number(&mut distances) {
                hole += distance;
                add(hole);
            }
            // In place, so that the function is never in memory twice.
            bytes.copy_within(start - buckets..start, at * buckets);
        }
        (self.slots..keys).for_each(add);
        self.add_slots_beyond(keys, &later, &mut list);

        let [samples, lows, highs] = list.into_arrays();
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

    /// Gives each slot beyond the keys one of the `holes` that the bumped keys have left. A slot that no key took repeats the
    /// element before it, which keeps the list sorted.
    fn add_slots_beyond(self, keys: u32, holes: &[u32], list: &mut List) {
        let (mut spare, mut beyond) = (0, holes.partition_point(|&hole| hole < keys));
        for slot in keys..self.slots {
            if holes.get(beyond) == Some(&slot) {
                list.push(list.last);
                beyond += 1;
            } else {
                list.push(holes[spare]);
                spare += 1;
            }
        }
    }
}

/// An Elias-Fano list. Its bit arrays are padded.
#[derive(Default)]
struct List {
    len: u32,
    last: u32,
    samples: Vec<u8>,
    lows: Vec<u8>,
    highs: Vec<u8>,
}

impl List {
    fn push(&mut self, hole: u32) {
        let (low, one) = (u64::from(self.len) * u64::from(LOW_WIDTH), self.len + (hole >> LOW_WIDTH));
        if self.len % HOLES_A_SAMPLE == 0 {
            self.samples.extend_from_slice(&one.to_le_bytes());
        }
        self.lows.resize(padded_len(low + u64::from(LOW_WIDTH)), 0);
        self.highs.resize(padded_len(u64::from(one) + 1), 0);
        set(&mut self.lows, low, u64::from(hole % (1 << LOW_WIDTH)));
        set(&mut self.highs, one.into(), 1);
        (self.len, self.last) = (self.len + 1, hole);
    }

    /// Without padding.
    fn into_arrays(mut self) -> [Vec<u8>; 3] {
        self.lows.truncate(self.lows.len().saturating_sub(PADDING));
        self.highs.truncate(self.highs.len().saturating_sub(PADDING));
        [self.samples, self.lows, self.highs]
    }
}
