//! Code that is written once over [`Lanes`], and run on each instruction set.

mod backend;
mod lanes;
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

pub use backend::{Available, Backend};
pub use lanes::{Lanes, OnLanes, weight};

#[inline(always)]
pub fn run<T: OnLanes>(backend: Available, search: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    return x86::run(backend, search, portable::run);
    #[cfg(not(target_arch = "x86_64"))]
    {
        let _ = backend;
        portable::run(search)
    }
}
