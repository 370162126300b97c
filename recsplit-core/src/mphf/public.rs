//! The public type, `Mphf`: loading a function, and hashing keys for its lookups.

use super::envelope::Checksum;
use super::function::{self, Function};
use super::{LoadError, Method, MphfKey, parts::prefetch, trees::TreesHeader};
use crate::bits::dispatch;
use crate::format::words::Raw;
use crate::hash::Hash;
use crate::index::Index;
use crate::recsplit::{self, BATCH};
use core::fmt;

/// The batches that `indices` signs before it looks the first one up. Fewer would leave memory idle meanwhile.
const AHEAD: usize = if cfg!(target_pointer_width = "64") { 4 } else { 1 };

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
    /// That of the usual hash, unless the function has another or is in shards.
    salt: Option<u64>,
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
    /// If the bytes are truncated, damaged, from a later format version or not a function at all, or if `usize` cannot
    /// count its keys.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes, Checksum::Verify)
    }

    /// Like [`from_bytes`](Self::from_bytes), but reads only the header and the records that locate the function's
    /// parts. A large file that is mapped into memory then opens without being read whole.
    ///
    /// Damage to the other bytes goes unnoticed, and may give two keys one index. It is safe all the same: every
    /// query is answered in range and without a panic.
    ///
    /// # Errors
    ///
    /// As for `from_bytes`, except that damage is found only where it makes those records invalid.
    pub fn from_bytes_without_checksum(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes, Checksum::Skip)
    }

    #[inline]
    fn load(bytes: &'a [u8], check: Checksum) -> Result<Self, LoadError> {
        let (description, function) = function::read(bytes, check)?;
        let [Ok(len), Ok(range), Ok(keys_per_index)] = description.counts().map(usize::try_from) else {
            return Err(LoadError::TooLarge);
        };
        let hash = TreesHeader::hash(description.attempt());
        let is_usual = matches!(hash, Hash::Quick(_)) && !matches!(function, Function::InShards(_));
        Ok(Self { function, salt: is_usual.then_some(hash.salt()), hash, len, range, keys_per_index })
    }

    /// The index of `key`, below [`range`](Self::range). A function of no keys gives 0.
    ///
    /// ```
    /// let bytes = recsplit_build::MphfBuilder::new().build(&["volt", "amp"])?;
    /// let function = recsplit::Mphf::from_bytes(&bytes)?;
    /// assert!(matches!([function.index("volt"), function.index("amp")], [0, 1] | [1, 0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn index<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K) -> usize {
        let Some(salt) = self.salt else { return self.index_otherwise(key) };
        let signature = sign(Hash::Quick(salt), key.__raw());
        match &self.function {
            // These are shorter than a call.
            Function::Sweep(sweep) => sweep.index(signature),
            Function::InParts(Method::Displace, body) => body.parts.index(signature),
            function => dispatch(function, signature) as usize,
        }
    }

    /// Apart, so that a caller's loop stays small.
    #[inline(never)]
    fn index_otherwise<Form, K: MphfKey<Form> + ?Sized>(&self, key: &K) -> usize {
        match &self.function {
            Function::InShards(shards) => shards.index(key, self.hash.salt()),
            function => dispatch(function, self.signature(key)) as usize,
        }
    }

    /// The [`index`](Self::index) of each key, in order.
    ///
    /// It works on several keys at a time, which is several times quicker than a loop once the function outgrows the
    /// processor's caches. For a small function the gain is small, and `Displace` and `Sweep` have none.
    pub fn indices<Form, K: MphfKey<Form>>(&self, keys: &[K]) -> impl Iterator<Item = usize> {
        let mut later = keys.chunks(BATCH);
        let mut ahead = [(); AHEAD].map(|()| self.prepare(later.next().unwrap_or(&[])));
        let mut turn = 0;
        keys.chunks(BATCH).flat_map(move |keys| {
            let signatures = core::mem::replace(&mut ahead[turn], self.prepare(later.next().unwrap_or(&[])));
            turn = (turn + 1) % AHEAD;
            self.batch(keys, &signatures).into_iter().take(keys.len())
        })
    }

    /// Signs a batch while those before are yet to be looked up, so that its bytes have time to reach the cache.
    #[inline(always)]
    fn prepare<Form, K: MphfKey<Form>>(&self, keys: &[K]) -> [u64; BATCH] {
        let mut signatures = [0; BATCH];
        if !matches!(self.function, Function::InShards(_)) {
            signatures.iter_mut().zip(keys).for_each(|(signature, key)| *signature = self.signature(key));
        }
        match &self.function {
            Function::InParts(method, body) => method.prefetch(|_| body, &signatures),
            Function::Sweep(sweep) => prefetch(|at| sweep.seed(signatures[at])),
            Function::RecSplit(..) | Function::InShards(_) => {}
        }
        signatures
    }

    #[inline(always)]
    fn batch<Form, K: MphfKey<Form>>(&self, keys: &[K], signatures: &[u64; BATCH]) -> [usize; BATCH] {
        let indices = match &self.function {
            Function::RecSplit(trees, codes) => {
                let forest = trees.forest(codes);
                recsplit::indices(|_| &forest, trees.is_usual, signatures)
            }
            Function::InParts(method, body) => method.indices(|_| body, signatures),
            Function::Sweep(sweep) => return core::array::from_fn(|at| sweep.index(signatures[at])),
            Function::InShards(shards) => return shards.indices(keys, self.hash.salt()),
        };
        indices.map(|index| index as usize)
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
