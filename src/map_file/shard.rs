//! One shard of a map file: its record, and how its entries are found. `docs/format.md` specifies the bytes.
#![allow(missing_docs)]

use super::header::Hashed;
use recsplit_core::__map_file::format::{mix::reduce, part};
use recsplit_core::__map_file::{Index, Sweep, prefetch};

/// Where a shard's pieces are, and how its locators are packed. Positions count from the end of the records.
#[derive(Clone, Copy, Debug, Default)]
pub struct Record {
    pub start: u64,
    /// An entry starts at this, plus its slot's [`trend`](Self::trend), plus its offset. The sum wraps.
    pub origin: u64,
    /// The mean length of an entry, times 2 to the `RATE_BITS`.
    pub rate: u64,
    pub entries: u32,
    pub filter_words: u32,
    pub function_len: u32,
    /// It is added to each length.
    pub least_length: u32,
    pub offset_width: u8,
    pub length_width: u8,
    /// Whether the lengths are those of the values, and not of the keys.
    pub measures_values: bool,
}

impl Record {
    pub const LEN: usize = 43;
    pub const RATE_BITS: u32 = 8;

    pub fn write(&self, put: &mut dyn FnMut(u8)) {
        let longs = [self.start, self.origin, self.rate].into_iter().flat_map(u64::to_le_bytes);
        let words = [self.entries, self.filter_words, self.function_len, self.least_length];
        let bytes = [self.offset_width, self.length_width, self.measures_values.into()];
        longs.chain(words.into_iter().flat_map(u32::to_le_bytes)).chain(bytes).for_each(put);
    }

    #[inline(always)]
    pub(super) fn read(bytes: &[u8; Self::LEN]) -> Self {
        let long = |at: usize| bytes[at..].first_chunk().map_or(0, |&it| u64::from_le_bytes(it));
        let word = |at: usize| bytes[at..].first_chunk().map_or(0, |&it| u32::from_le_bytes(it));
        Self {
            start: long(0),
            origin: long(8),
            rate: long(16),
            entries: word(24),
            filter_words: word(28),
            function_len: word(32),
            least_length: word(36),
            offset_width: bytes[40],
            length_width: bytes[41],
            measures_values: bytes[42] != 0,
        }
    }

    /// The bytes before a slot's entry, if all had the mean length.
    #[inline(always)]
    pub fn trend(&self, slot: u32) -> u64 {
        u64::from(slot).wrapping_mul(self.rate) >> Self::RATE_BITS
    }

    #[inline(always)]
    fn locator_width(&self, fingerprint_bits: u32) -> u64 {
        (u32::from(self.offset_width) + fingerprint_bits + u32::from(self.length_width)).into()
    }

    /// The bytes of the locators, and of one more offset that ends the last entry.
    pub fn locators_len(&self, fingerprint_bits: u32) -> u64 {
        (u64::from(self.entries) * self.locator_width(fingerprint_bits) + u64::from(self.offset_width))
            .div_ceil(8)
    }
}

impl Hashed {
    /// It differs with the size of the shard. Keys that were neighbours in another file would otherwise crowd one end of it.
    #[inline(always)]
    pub fn signature(self, entries: u32) -> u64 {
        part::remix(self.inner, entries)
    }

    /// The key's word in a filter of so many, and the four bits that it sets there.
    #[inline(always)]
    pub fn in_filter(self, words: u32) -> (u32, u64) {
        let bits = [0, 6, 12, 18].into_iter().fold(0, |bits, at| bits | 1 << ((self.outer >> at) % 64));
        (reduce(self.inner << 24, words), bits)
    }

    #[inline(always)]
    pub fn fingerprint(self, bits: u32) -> u64 {
        lowest(self.outer, bits)
    }
}

#[inline(always)]
fn lowest(word: u64, width: u32) -> u64 {
    word & !u64::MAX.wrapping_shl(width)
}

/// Each method gives `None` where forged bytes lead out of the file.
#[derive(Clone, Copy)]
pub(super) struct Shard<'a> {
    pub record: Record,
    pub fingerprint_bits: u32,
    /// All that follows the records. The checksum is the padding after the last locator.
    pub bytes: &'a [u8],
}

impl<'a> Shard<'a> {
    /// The only slot that the key can have, unless the filter or the fingerprint shows that it is foreign.
    #[inline(always)]
    pub fn find(&self, hashed: Hashed) -> Option<u32> {
        let Self { record: record @ Record { entries, filter_words, .. }, fingerprint_bits, .. } = *self;
        if filter_words > 0 {
            let (word, bits) = hashed.in_filter(filter_words);
            if self.word(record.start.wrapping_add(8 * u64::from(word)))? & bits != bits {
                return None;
            }
        }
        let function = self.slice(self.function_start(), record.function_len.into())?;
        let (part, function): (&part::Record, _) = function.split_first_chunk()?;
        let slot = Sweep::new(part, function, entries).index(hashed.signature(entries)) as u32;

        // The entry is mostly on this page, which the processor can then find while it waits for the locator.
        let near = record.trend(slot) + lowest(u64::MAX, record.offset_width.into()) / 2;
        prefetch(self.bytes.as_ptr().wrapping_add(record.origin.wrapping_add(near) as usize));

        let at = self.locator(slot) + u64::from(record.offset_width);
        let is_there = fingerprint_bits == 0
            || self.field(at, fingerprint_bits)? == hashed.fingerprint(fingerprint_bits);
        (is_there && slot < entries).then_some(slot)
    }

    /// The key, which is empty if the file has none, and the value.
    #[inline(always)]
    pub fn entry(&self, slot: u32) -> Option<(&'a [u8], &'a [u8])> {
        let Self { record, fingerprint_bits, .. } = *self;
        let (at, width) = (self.locator(slot), u32::from(record.offset_width));
        let (mut start, mut end, mut length) = (record.trend(slot), record.trend(slot.wrapping_add(1)), 0);
        // Fields of no bits are not loaded, since reading the entry would wait for that.
        if record.offset_width | record.length_width != 0 {
            start += self.field(at, width)?;
            end += self.field(at + record.locator_width(fingerprint_bits), width)?;
            length = self.field(at + u64::from(width + fingerprint_bits), record.length_width.into())?;
        }
        let (len, length) = (end.wrapping_sub(start), length + u64::from(record.least_length));
        let key_len = if record.measures_values { len.wrapping_sub(length) } else { length };
        self.slice(record.origin.wrapping_add(start), len)?.split_at_checked(usize::try_from(key_len).ok()?)
    }

    #[inline(always)]
    fn function_start(&self) -> u64 {
        self.record.start.wrapping_add(8 * u64::from(self.record.filter_words))
    }

    /// Its first bit, counted from the first locator.
    #[inline(always)]
    fn locator(&self, slot: u32) -> u64 {
        u64::from(slot) * self.record.locator_width(self.fingerprint_bits)
    }

    /// Of the locators, and at most 57 bits. The core's columns stop at 32, and an offset in a large shard has more.
    #[inline(always)]
    fn field(&self, at: u64, width: u32) -> Option<u64> {
        let locators = self.function_start().wrapping_add(self.record.function_len.into());
        Some(lowest(self.word(locators.wrapping_add(at / 8))? >> (at % 8), width))
    }

    #[inline(always)]
    fn word(&self, start: u64) -> Option<u64> {
        Some(u64::from_le_bytes(*self.slice(start, 8)?.first_chunk()?))
    }

    #[inline(always)]
    fn slice(&self, start: u64, len: u64) -> Option<&'a [u8]> {
        self.bytes.get(usize::try_from(start).ok()?..usize::try_from(start.wrapping_add(len)).ok()?)
    }
}
