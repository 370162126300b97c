//! Types that implement `PhfHash` as keys. Such a key stands for the XXH64 of what it writes.

use super::{Key, Sealed, Word};
use crate::forms::{Keys, scalars::ScalarKeys};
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

    fn find(keys: &Keys<Self>, key: &T) -> Found {
        check_hashes(&keys.scalars, find(&keys.scalars, digest(key), |stored| stored == key))
    }

    fn find_unstored(keys: &Keys<Self>, key: &T) -> Found {
        check_hashes(&keys.scalars, keys.scalars.find_unstored(digest(key) as u128))
    }

    fn stored(keys: &Keys<Self>, entry: usize, _: &mut Cursor) -> Option<&'static T> {
        keys.scalars.array.get(entry).map(|stored| &stored.0)
    }
}

const HASHES_DIFFERENTLY: &str = "a `Phf` key hashes differently at run time than it did in build.rs, so the table \
    misses its keys: check that both use the same `PhfHash`, and the same versions and features of its crates";
/// A debug build compares a key that it misses with this many.
const MOST_TO_COMPARE: usize = 1024;

/// Passes `found` on. A debug build sees that two stored keys are found where they are.
fn check_hashes<T: PhfHash>(keys: &ScalarKeys<Phf<T>>, found: Found) -> Found {
    let finds_own = |entry: usize| {
        keys.array.get(entry).is_none_or(|stored| keys.candidate(digest(&stored.0) as u128).number() == entry)
    };
    // Not the first, which is also where the empty slots of a small table lead.
    debug_assert!(
        finds_own(keys.array.len().saturating_sub(1)) && finds_own(found.entry),
        "{}",
        HASHES_DIFFERENTLY
    );
    found
}

fn find<T>(keys: &ScalarKeys<Phf<T>>, digest: u64, matches: impl Fn(&T) -> bool) -> Found {
    let found = keys.find_by(digest as u128, |stored| matches(&stored.0));
    // This sees the fault even where only a few keys have it.
    let is_stored = || keys.array.iter().take(MOST_TO_COMPARE).any(|stored| matches(&stored.0));
    debug_assert!(found.hit || !is_stored(), "{}", HASHES_DIFFERENTLY);
    found
}

/// The entry of a key that is given in another form.
pub fn borrowed_entry<T: PhfEq<Q>, Q: PhfHash + ?Sized>(keys: &Keys<Phf<T>>, key: &Q) -> Option<usize> {
    let found = find(&keys.scalars, digest(key), |stored| stored.phf_eq(key));
    found.hit.then_some(found.entry)
}
