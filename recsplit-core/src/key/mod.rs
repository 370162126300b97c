//! The types that can be keys.

#[cfg(feature = "phf")]
pub mod phf;
mod scalar;
mod string;
pub mod tuple;

pub(crate) use scalar::Word;
pub use scalar::find_scalar;

use crate::store::{Keys, MISS};

pub trait Sealed {}

/// A type that a table can have as its key.
///
/// | key type | `get` takes, and iterators yield |
/// |---|---|
/// | `&str` | `&str` |
/// | `&[u8]`, `[u8; N]`, `&[u8; N]` | `&[u8]` |
/// | any integer, `char`, `bool` | a reference to it |
/// | a tuple of up to 12 of these | a reference to it; the strings in it may be short-lived |
/// | `Phf<T>`, with the feature `phf` | `&T` |
///
/// An integer hashes by its value, whatever its type. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a recsplit table",
    note = "keys are `&str`, byte strings, integers, `char`, `bool` and tuples of these"
)]
pub trait Key: Sealed + Sized + 'static {
    /// The one form in which a key is looked up.
    type Borrowed<'a>: ?Sized;

    /// The only entry that `key` can be, or a number past the end.
    #[doc(hidden)]
    fn candidate(keys: &Keys<Self>, key: &Self::Borrowed<'_>) -> usize;

    /// `entry` if it holds `key`, or else a number past the end.
    #[doc(hidden)]
    fn confirm(keys: &Keys<Self>, entry: usize, key: &Self::Borrowed<'_>) -> usize;

    #[doc(hidden)]
    fn stored(keys: &Keys<Self>, entry: usize) -> Option<&'static Self::Borrowed<'static>>;
}

/// [`Key::confirm`] for keys that are stored as an array.
#[inline(always)]
fn confirm_typed<K>(keys: &Keys<K>, entry: usize, matches: impl FnOnce(&K) -> bool) -> usize {
    match keys.typed.get(entry) {
        Some(stored) => core::hint::select_unpredictable(matches(stored), entry, MISS),
        None => MISS,
    }
}
