//! Strings, before they came with their case or were known to be text.

use crate::forms::strings::{Find, InConstant, Stored, StringKeys};
use crate::forms::{Keys, scan::Case};
use crate::store::{self, Blob, Strings, View};
use crate::v2::Pool;

impl<K> Keys<K> {
    pub const fn pooled(len: usize, find: Find, pool: &'static Pool, _samples: &[K]) -> Self {
        let strings = Strings::in_pool(Blob::Bytes(pool.bytes), pool.offsets.today());
        Self::of_strings(
            len,
            StringKeys::new(
                find,
                Stored::Strings { strings, case: Case::Unknown, in_constant: InConstant::Scan },
            ),
        )
    }
}

impl Pool {
    #[inline]
    pub fn text(&self, entry: usize) -> &'static str {
        core::str::from_utf8(View::<store::Pool<'_>>::view(self).get(entry)).unwrap_or("")
    }
}
