//! Lists of strings.

use crate::boundary::{Buffer, Plain, entry_points};
use crate::format::group::Group;

entry_points! {
    fn gather(strings: &Strings, rows: &[u32]) -> Strings;
    fn all_rows(strings: &Strings) -> Buffer<u32>;
    fn by_length(strings: &Strings) -> Lengths;
}

/// Byte strings stored end to end. String `i` lies between offsets `i` and `i + 1`.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct Strings {
    pub bytes: Buffer<u8>,
    pub offsets: Buffer<u32>,
    pub longest: usize,
}

impl Default for Strings {
    fn default() -> Self {
        Self { bytes: Buffer::new(), offsets: Buffer::zeros(1), longest: 0 }
    }
}

impl Strings {
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, row: usize) -> &[u8] {
        &self.bytes[self.offsets[row] as usize..self.offsets[row + 1] as usize]
    }

    /// 0 if there are none.
    pub fn shortest(&self) -> usize {
        (0..self.len()).map(|row| self.get(row).len()).min().unwrap_or(0)
    }

    /// Offsets wrap at 4 GiB, so callers check the length of `bytes` before they read.
    pub fn push(&mut self, string: &[u8]) {
        self.bytes.extend_from_slice(string);
        self.offsets.push(self.bytes.len() as u32);
        if string.len() > self.longest {
            self.longest = string.len();
        }
    }
}

/// The given rows, in the given order.
fn gather(strings: &Strings, rows: &[u32]) -> Strings {
    let mut gathered = Strings::default();
    for &row in rows {
        gathered.push(strings.get(row as usize));
    }
    gathered
}

#[inline(never)]
fn all_rows(strings: &Strings) -> Buffer<u32> {
    let mut rows = Buffer::zeros(strings.len());
    (0..).zip(rows.iter_mut()).for_each(|(number, row)| *row = number);
    rows
}

#[allow(unsafe_code)]
// SAFETY: it holds three integers, so it has a size and may be all zeros.
unsafe impl Plain for Group {}

/// Strings grouped by their length.
#[derive(Debug)]
#[repr(C)]
pub struct Lengths {
    pub rows: Buffer<u32>,
    /// With the one that ends them.
    pub groups: Buffer<Group>,
}

impl Lengths {
    pub fn count(&self) -> usize {
        self.groups.len() - 1
    }

    pub fn rows_of(&self, group: usize) -> &[u32] {
        &self.rows[self.groups[group].first as usize..self.groups[group + 1].first as usize]
    }
}

fn by_length(strings: &Strings) -> Lengths {
    let len = |row: u32| strings.offsets[row as usize + 1] - strings.offsets[row as usize];
    let (mut rows, mut spare) = (all_rows(strings), Buffer::zeros(strings.len()));
    // A radix sort, by each byte of the lengths.
    for shift in [0, 8, 16, 24].into_iter().take_while(|shift| strings.longest >> shift > 0) {
        let (mut starts, digit) = ([0; 257], |row: u32| (len(row) >> shift) as u8 as usize);
        rows.iter().for_each(|&row| starts[digit(row) + 1] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        for &row in rows.iter() {
            spare[starts[digit(row)]] = row;
            starts[digit(row)] += 1;
        }
        core::mem::swap(&mut rows, &mut spare);
    }
    let (mut groups, mut start) = (Buffer::<Group>::new(), 0);
    for (first, &row) in (0..).zip(rows.iter()) {
        if groups.last().is_none_or(|group| group.len != len(row)) {
            groups.push(Group { len: len(row), first, start });
        }
        start += len(row);
    }
    groups.push(Group { len: u32::MAX, first: rows.len() as u32, start });
    Lengths { rows, groups }
}
