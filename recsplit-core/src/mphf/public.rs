//! `Mphf`.

use super::{Function, LoadError, MphfKey, header::Header};
use crate::displace::Parts;
use crate::format::words::Raw;
use crate::hash::Hash;
use crate::index::Index;
use crate::recsplit::BATCH;
use core::fmt;

/// A perfect hash function, read in place from the bytes that `recsplit_build::MphfBuilder` wrote.
///
/// With the default parameters it takes 1.8 bits a key, and gives each key its own index in
/// `0..len` in constant expected time. It stores no keys, so **a foreign key gets an index too**.
///
/// It reads the functions of every `recsplit_build::Algorithm`. The default is from Esposito, Mueller Graf and Vigna,
/// *RecSplit: Minimal Perfect Hashing via Recursive Splitting* (ALENEX 2020).
#[derive(Clone)]
pub struct Mphf<'a> {
    function: Function<'a>,
    /// `Displace` under the usual hash, which is so short a lookup that each choice on the way would count.
    quickest: Option<(u64, Parts<'a>)>,
    hash: Hash,
    len: usize,
    range: usize,
    keys_per_index: usize,
}

impl<'a> Mphf<'a> {
    /// Checks `bytes`, in time linear in their length, and borrows them. They need no alignment.
    ///
    /// Whatever this accepts answers every query in range and without a panic, even if forged.
    ///
    /// # Errors
    ///
    /// If the bytes are truncated, damaged, from a later format version or not a function at all.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        let function = Function::read(bytes)?;
        let (attempt, counts) = match &function {
            Function::RecSplit(it, _) => (it.attempt, [it.keys, it.range, it.keys_per_index]),
            Function::Parted(it, _) => (it.attempt, [it.keys, it.keys, 1]),
        };
        let [len, range, keys_per_index] = counts.map(|count| count as usize);
        let hash = Header::hash(attempt);
        let quickest =
            function.as_displace().filter(|_| matches!(hash, Hash::Quick(_))).map(|it| (hash.salt(), it));
        Ok(Self { function, quickest, hash, len, range, keys_per_index })
    }

    /// The index of `key`, below [`range`](Self::range). A function of no keys gives 0.
    #[inline]
    #[must_use]
    pub fn index<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K) -> usize {
        match self.quickest {
            Some((salt, parts)) => parts.index(sign(Hash::Quick(salt), key.__raw())),
            None => self.function.index(self.signature(key)),
        }
    }

    /// The [`index`](Self::index) of each key, in order.
    ///
    /// This is quicker than a loop, because it works on several keys at a time.
    pub fn indices<Form, K: MphfKey<Form>>(&self, keys: &[K]) -> impl Iterator<Item = usize> {
        keys.chunks(BATCH).flat_map(|keys| {
            let mut signatures = [0; BATCH];
            for (signature, key) in signatures.iter_mut().zip(keys) {
                *signature = self.signature(key);
            }
            self.function.indices(&signatures).into_iter().take(keys.len())
        })
    }

    #[inline(always)]
    fn signature<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K) -> u64 {
        // Only the kinds that a header can name, so that no other is linked.
        match self.hash {
            Hash::Quick(salt) => sign(Hash::Quick(salt), key.__raw()),
            other => sign(Hash::Xxh3(other.salt()), key.__raw()),
        }
    }

    /// The number of keys that the function was built from.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether the function was built from no keys.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of indices: [`len`](Self::len) for a minimal function, more for one built with a
    /// load factor, and fewer for a k-perfect one.
    #[must_use]
    pub const fn range(&self) -> usize {
        self.range
    }

    /// The most keys that share an index: 1, unless the function is k-perfect.
    #[must_use]
    pub const fn keys_per_index(&self) -> usize {
        self.keys_per_index
    }

    /// For `recsplit inspect`.
    #[doc(hidden)]
    #[must_use]
    pub const fn __function(&self) -> &Function<'a> {
        &self.function
    }
}

#[inline(always)]
fn sign(hash: Hash, key: Raw<'_>) -> u64 {
    match key {
        Raw::Bytes(bytes) => hash.bytes::<false>(bytes),
        Raw::Word(word) => hash.word(word),
    }
}

impl fmt::Debug for Mphf<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mphf")
            .field("len", &self.len())
            .field("range", &self.range())
            .field("keys_per_index", &self.keys_per_index())
            .finish_non_exhaustive()
    }
}
