//! Builds [`recsplit`](https://docs.rs/recsplit)'s RecSplit functions with the search on a GPU.
//!
//! The bytes are those that [`MphfBuilder::build`] gives for the same keys and options, and `recsplit::Mphf` reads them.
//!
//! ```
//! use recsplit_build::{Mphf, MphfBuilder};
//!
//! let keys: Vec<u64> = (0..1000).collect();
//! let bytes = recsplit_gpu::build(&MphfBuilder::new().leaf_size(12), &keys)?;
//! assert!(Mphf::from_bytes(&bytes)?.index(&7) < 1000);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Its speed on hardware has not been measured. Choose it only if you need RecSplit's own format with large leaves:
//! `Algorithm::Consensus` on one core gives smaller functions than the published GPURecSplit, and in less time.

// The engine walks the trees, and hands `search` the nodes of one level at a time. That packs them into a `dispatch`,
// with as much work for each as `schedule` allows, and the `device` runs the `shader` on it.

mod adapter;
mod device;
mod dispatch;
mod gpu;
mod progress;
mod schedule;
mod search;
mod shader;

pub use gpu::Gpu;
#[doc(hidden)]
pub use search::Counts;

use recsplit_build::{Error, MphfBuilder, MphfKey};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Opens the best GPU, as [`Gpu::open`] does, and builds the function of `keys` on it.
///
/// # Errors
///
/// As for [`Gpu::open`] and [`Gpu::build`].
pub fn build<Form, K: MphfKey<Form> + Sync>(builder: &MphfBuilder, keys: &[K]) -> Result<Vec<u8>, Error> {
    Gpu::open()?.build(builder, keys)
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/gpu.md")]
struct Manual;
