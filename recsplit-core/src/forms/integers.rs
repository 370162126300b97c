//! `integers`: keys that are no strings and lie far apart.
//!
//! An integer is already one word, so hashing it would take as long as the rest of its lookup. One multiplication by
//! an odd number spreads most sets well enough for pilots, and the builder sees whether it does for these.
//!
//! ```text
//! key * multiplier ──► pilots[bucket] ──► keys[slot] == key
//! ```
//!
//! That is four multiplications and two loads, in 3 bits a key beside the keys. It is shorter than a call, so a table
//! holds this as data and the lookup is inlined. Only the low 64 bits of a key count; keys that differ in no others get
//! the form `key_array`.

use crate::bits::Filled;
use crate::displace::steered;

#[derive(Debug)]
pub struct Integers<K: 'static> {
    multiplier: u64,
    pilots: Filled<'static, u8>,
    keys: Filled<'static, K>,
}

copy_for_any_key!(Integers);

impl<K> Integers<K> {
    pub const fn new(multiplier: u64, pilots: Filled<'static, u8>, keys: &'static [K]) -> Self {
        Self { multiplier, pilots, keys: Filled::new(keys) }
    }

    /// The only entry that `word` can be, and the key there.
    #[inline(always)]
    pub const fn candidate(self, word: u64) -> (usize, &'static K) {
        let (key, entry, _) = self.keys.scaled(steered(word.wrapping_mul(self.multiplier), self.pilots));
        (entry, key)
    }
}
