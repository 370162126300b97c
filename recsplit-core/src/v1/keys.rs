//! Strings, before they came with their case or were known to be text.

use crate::forms::{Case, Keys};
use crate::store::{Blob, Found, Places, Pool, Strings};

impl<K> Keys<K> {
    pub const fn pooled(len: usize, find: fn(&[u8]) -> Found, pool: &'static Pool, _samples: &[K]) -> Self {
        let strings = Strings { blob: Blob::Bytes(pool.bytes), places: Places::Offsets(&pool.offsets) };
        Self { len, function: Some(find), strings, case: Case::Unknown, ..Self::EMPTY }
    }
}

impl Pool {
    #[inline]
    pub fn text(&self, entry: usize) -> &'static str {
        core::str::from_utf8(self.bytes(entry)).unwrap_or("")
    }
}
