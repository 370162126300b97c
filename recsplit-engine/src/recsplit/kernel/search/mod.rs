//! The seed searches of the nodes, for each back end.
//!
//! Each search tries the seeds from `seeds.start` on, and gives the lowest that works. It may give
//! one a little past `seeds.end`, which the caller discards.

mod backend;
mod lanes;
mod node;
mod portable;
mod scalar;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use backend::{Available, Backend};
pub use node::{Leaf, Search, Split};

pub fn of(backend: Available) -> Search {
    match backend.get() {
        Backend::Scalar => scalar::SEARCH,
        #[cfg(target_arch = "x86_64")]
        Backend::Avx2 | Backend::Avx512 => x86::search(backend).unwrap_or(portable::SEARCH),
        _ => portable::SEARCH,
    }
}
