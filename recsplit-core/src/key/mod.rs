//! The types that can be keys.

pub mod countable;
pub mod fit;
pub mod pattern;
#[cfg(feature = "phf")]
pub mod phf;
mod scalar;
mod string;
mod traits;
pub mod tuple;

pub(crate) use scalar::Word;
pub use traits::Key;
use traits::Sealed;
