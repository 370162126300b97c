//! Hints to the optimiser, or what stands in for them on compilers that lack them.
#![allow(clippy::incompatible_msrv)]

/// Chooses without a branch.
#[inline(always)]
pub fn select_unpredictable<T>(condition: bool, if_true: T, if_false: T) -> T {
    #[cfg(has_select_unpredictable)]
    return core::hint::select_unpredictable(condition, if_true, if_false);
    #[cfg(not(has_select_unpredictable))]
    if condition { if_true } else { if_false }
}

/// Marks a path that is rarely taken.
#[cfg(has_cold_path)]
#[inline(always)]
pub const fn cold_path() {
    core::hint::cold_path();
}

/// Marks a path that is rarely taken.
#[cfg(not(has_cold_path))]
#[cold]
#[inline]
pub const fn cold_path() {}

/// The whole chunks of 16 bytes, in a loop that cannot panic.
#[inline(always)]
pub fn chunks(bytes: &[u8]) -> impl Iterator<Item = &[u8; 16]> {
    #[cfg(has_as_chunks)]
    return bytes.as_chunks().0.iter();
    #[cfg(not(has_as_chunks))]
    (0..).map_while(|number: usize| bytes.get(number.checked_mul(16)?..)?.first_chunk())
}
