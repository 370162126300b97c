//! Decides where everything in one shard goes, from its keys' hashes and its entries' lengths.

use recsplit::__map_file::{Hashed, Header, Record};
use recsplit_engine::format::words::first_word;
use recsplit_engine::signatures::find_collision;
use recsplit_engine::sweep::Sweep;
use recsplit_engine::tasks::{Failure, Resources};

/// A byte for each key, which turns away about 97 in 100 foreign keys.
const KEYS_A_FILTER_WORD: u32 = 8;

/// What a shard's layout needs to know of its pairs, in the order that they are read.
pub struct Survey {
    signatures: Vec<u64>,
    sketches: Vec<Sketch>,
    filter: Vec<u64>,
    entries: u32,
    fingerprint_bits: u32,
}

#[derive(Clone, Copy)]
struct Sketch {
    fingerprint: u32,
    key_len: u32,
    value_len: u32,
}

impl Sketch {
    fn len(&self) -> u64 {
        u64::from(self.key_len) + u64::from(self.value_len)
    }
}

pub struct Layout {
    /// As if it were the first shard.
    pub record: Record,
    /// All before the entries.
    pub front: Vec<u8>,
    /// Where each entry starts, counted from the shard's start, in the order of the survey.
    pub starts: Vec<u64>,
    /// The bytes of the whole shard.
    pub len: u64,
}

fn width(most: u64) -> u8 {
    (u64::BITS - most.leading_zeros()) as u8
}

impl Survey {
    pub fn new(entries: u32, &Header { fingerprint_bits, has_keys, .. }: &Header) -> Self {
        let (signatures, sketches) =
            (Vec::with_capacity(entries as usize), Vec::with_capacity(entries as usize));
        let filter = vec![0; if has_keys { entries.div_ceil(KEYS_A_FILTER_WORD) as usize } else { 0 }];
        Self { signatures, sketches, filter, entries, fingerprint_bits }
    }

    /// Takes the entry as it will be stored, and ignores it if the survey is full.
    #[inline]
    pub fn push(&mut self, hashed: Hashed, [key, value]: [&[u8]; 2]) {
        if self.signatures.len() < self.entries as usize {
            self.signatures.push(hashed.signature(self.entries));
            let (word, bits) = hashed.in_filter(self.filter.len() as u32);
            self.filter.get_mut(word as usize).into_iter().for_each(|word| *word |= bits);
            let fingerprint = hashed.fingerprint(self.fingerprint_bits) as u32;
            self.sketches.push(Sketch {
                fingerprint,
                key_len: key.len() as u32,
                value_len: value.len() as u32,
            });
        }
    }

    /// Why these pairs make no shard.
    pub fn failure(&self) -> Failure {
        let mut twice = 0;
        if find_collision(&self.signatures, &mut twice) {
            Failure::Collision(twice.into())
        } else {
            Failure::Unlucky
        }
    }

    pub fn lay_out(self, resources: &Resources) -> Result<Layout, Failure> {
        let Some((function, by_slot)) = Sweep::solve(&self.signatures, resources)? else {
            return Err(self.failure());
        };
        let mut front: Vec<u8> = self.filter.iter().flat_map(|word| word.to_le_bytes()).collect();
        front.extend([function.records.as_flattened(), &function.bytes].concat());
        let mut record = self.record((front.len() - size_of_val(&self.filter[..])) as u32);
        let sketches = || by_slot.iter().map(|&number| &self.sketches[number as usize]);

        // How far the entries before each slot get ahead of the trend, or fall behind.
        let (mut len, mut least, mut most) = (0, 0, 0);
        for (next, sketch) in (1..).zip(sketches()) {
            len += sketch.len();
            let ahead = len as i64 - record.trend(next) as i64;
            (least, most) = (least.min(ahead), most.max(ahead));
        }
        record.offset_width = width(most.abs_diff(least));
        let front_len = front.len() + record.locators_len(self.fingerprint_bits) as usize;
        record.origin = (front_len as u64).wrapping_add_signed(least);

        let mut position = 8 * front.len();
        front.resize(front_len + size_of::<u64>(), 0);
        let mut put = |field: u64, width: u32| {
            let bytes = &mut front[position / 8..][..size_of::<u64>()];
            bytes.copy_from_slice(&(first_word(bytes) | field << (position % 8)).to_le_bytes());
            position += width as usize;
        };
        let offset = |slot: u32, start: u64| start.wrapping_sub(record.origin) - record.trend(slot);
        // The signatures are done with, and their memory serves again.
        let (mut starts, mut len) = (self.signatures, front_len as u64);
        for ((slot, &number), sketch) in (0..).zip(&by_slot).zip(sketches()) {
            let length = if record.measures_values { sketch.value_len } else { sketch.key_len };
            put(offset(slot, len), record.offset_width.into());
            put(sketch.fingerprint.into(), self.fingerprint_bits);
            put((length - record.least_length).into(), record.length_width.into());
            starts[number as usize] = len;
            len += sketch.len();
        }
        put(offset(self.entries, len), record.offset_width.into());
        front.truncate(front_len);
        Ok(Layout { record, front, starts, len })
    }

    /// As much of it as does not depend on the entries' order.
    fn record(&self, function_len: u32) -> Record {
        let least_and_width = |length: fn(&Sketch) -> u32| {
            let least = self.sketches.iter().map(length).min().unwrap_or(0);
            (least, width((self.sketches.iter().map(length).max().unwrap_or(0) - least).into()))
        };
        let (of_keys, of_values) = (least_and_width(|it| it.key_len), least_and_width(|it| it.value_len));
        let measures_values = of_values.1 < of_keys.1;
        let (least_length, length_width) = if measures_values { of_values } else { of_keys };
        let len: u64 = self.sketches.iter().map(Sketch::len).sum();
        Record {
            rate: (len << Record::RATE_BITS) / u64::from(self.entries.max(1)),
            entries: self.entries,
            filter_words: self.filter.len() as u32,
            function_len,
            least_length,
            length_width,
            measures_values,
            ..Record::default()
        }
    }
}
