//! Reading bit arrays, in three ways that give the same answers.
//!
//! Bit `i` is bit `i % 8` of byte `i / 8`. Reads out of bounds give arbitrary values, never a panic.

#[cfg(all(target_arch = "x86_64", not(target_os = "none"), not(target_env = "sgx"), not(miri)))]
mod bmi2;
#[cfg(any(test, not(target_pointer_width = "64")))]
mod narrow;
#[cfg(target_pointer_width = "64")]
mod wide;

#[cfg(not(target_pointer_width = "64"))]
pub use narrow::Narrow as Native;
#[cfg(target_pointer_width = "64")]
pub use wide::Broadword as Native;

pub trait Bits: Copy {
    /// Whether a mispredicted branch costs more than a needless step.
    const PIPELINED: bool;

    /// The `width` bits at `position`, at most 32.
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32;

    /// Passes `skip` ones from `position`, and gives the position reached and that of the next one.
    fn gap(self, bytes: &[u8], position: u32, skip: u32) -> (u32, u32);
}

/// A lookup that can run on any [`Bits`].
pub trait Lookup {
    fn run<B: Bits>(&self, bits: B, signature: u64) -> u32;
}

/// Runs a lookup in the quickest way that this processor has.
#[inline]
pub fn dispatch(lookup: &impl Lookup, signature: u64) -> u32 {
    #[cfg(all(target_arch = "x86_64", not(target_os = "none"), not(target_env = "sgx"), not(miri)))]
    if let Some(bmi2) = bmi2::Bmi2::detect() {
        return bmi2.run(lookup, signature);
    }
    portable(lookup, signature)
}

#[inline(never)]
fn portable(lookup: &impl Lookup, signature: u64) -> u32 {
    lookup.run(Native, signature)
}

#[cfg(test)]
mod tests;
