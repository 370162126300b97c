//! Lists of strings.

use crate::boundary::{Buffer, entry_points};

entry_points! {
    fn gather(strings: &Strings, rows: &[u32]) -> Strings;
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
