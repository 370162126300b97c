//! Types that implement `PhfHash` as keys. Such a key stands for the XXH64 of what it writes.

use super::{Key, Sealed, Word};
use crate::forms::{Keys, key_array};
use crate::store::{Cursor, Found};
use core::hash::Hasher;
use phf_shared::{PhfEq, PhfHash};
use xxhash_rust::xxh64::Xxh64;

/// Makes a key of a type that implements [`PhfHash`], for tables written by `build.rs`.
///
/// A `Map<Phf<T>, V>` is queried with `&T` and yields `&T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Phf<T>(pub T);

/// Streams its input, since `PhfHash` may split its writes, and widens every integer, since
/// `PhfHash` passes them in the target's width and byte order.
struct Portable(Xxh64);

macro_rules! by_value {
    ($($write:ident $int:ty),*) => {$(
        fn $write(&mut self, int: $int) {
            self.write(&int.word().to_le_bytes());
        }
    )*};
}

impl Hasher for Portable {
    fn write(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.digest()
    }

    by_value!(write_u16 u16, write_u32 u32, write_u64 u64, write_u128 u128, write_usize usize);
    by_value!(write_i16 i16, write_i32 i32, write_i64 i64, write_i128 i128, write_isize isize);
}

/// The integer that `key` stands for.
pub fn digest<T: PhfHash + ?Sized>(key: &T) -> u64 {
    let mut hasher = Portable(Xxh64::new(0));
    key.phf_hash(&mut hasher);
    hasher.finish()
}

impl<T> Sealed for Phf<T> {}

impl<T: PhfHash + PartialEq + 'static> Key for Phf<T> {
    type Borrowed<'a> = T;

    fn candidate(keys: &Keys<Self>, key: &T) -> Found {
        let found = keys.scalars.candidate(digest(key) as u128);
        // Not the first, which is also where the empty slots of a small table lead.
        let last = keys.typed.len().saturating_sub(1);
        debug_assert!(keys.finds_own(last) && keys.finds_own(found.entry), "{}", HASHES_DIFFERENTLY);
        found
    }

    fn confirm(keys: &Keys<Self>, found: Found, key: &T) -> Found {
        let found = key_array::confirm(keys.typed, found, |stored| stored.0 == *key);
        keys.check_miss(found, |stored| stored == key);
        found
    }

    fn stored(keys: &Keys<Self>, entry: usize, _: &mut Cursor) -> Option<&'static T> {
        keys.typed.get(entry).map(|stored| &stored.0)
    }
}

const HASHES_DIFFERENTLY: &str = "a `Phf` key hashes differently at run time than it did in build.rs, so the table \
    misses its keys: check that both use the same `PhfHash`, and the same versions and features of its crates";
/// A debug build compares a key that it misses with this many.
const MOST_TO_COMPARE: usize = 1024;

impl<T> Keys<Phf<T>> {
    /// False if a stored key is not found where it is.
    fn finds_own(&self, entry: usize) -> bool
    where
        T: PhfHash,
    {
        self.typed
            .get(entry)
            .is_none_or(|stored| self.scalars.candidate(digest(&stored.0) as u128).number() == entry)
    }

    /// Sees the fault even where only a few keys have it.
    fn check_miss(&self, found: Found, matches: impl Fn(&T) -> bool) {
        let is_stored = || self.typed.iter().take(MOST_TO_COMPARE).any(|stored| matches(&stored.0));
        debug_assert!(found.hit || !is_stored(), "{}", HASHES_DIFFERENTLY);
    }

    pub(crate) fn borrowed_entry<Q: PhfHash + ?Sized>(&self, key: &Q) -> Option<usize>
    where
        T: PhfEq<Q>,
    {
        let found = key_array::confirm(self.typed, self.scalars.candidate(digest(key) as u128), |stored| {
            stored.0.phf_eq(key)
        });
        self.check_miss(found, |stored| stored.phf_eq(key));
        found.hit.then_some(found.entry)
    }
}
