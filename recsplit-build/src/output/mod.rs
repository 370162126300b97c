//! Writing files so that a failure leaves nothing behind.

mod destination;
mod draft;
mod piles;
#[cfg(feature = "cli")]
mod probe;
mod replace;
mod temporary;

pub use draft::Draft;
pub use piles::Piles;
#[cfg(feature = "cli")]
pub use probe::{Output, probe};
#[cfg(feature = "cli")]
pub use replace::write_and_renew;
pub use replace::write_atomically;
pub use temporary::TempPath;
#[cfg(all(unix, feature = "cli"))]
pub use temporary::clean_up;
#[cfg(feature = "cli")]
pub use temporary::clean_up_if_free;
