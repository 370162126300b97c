//! A hint that bytes are about to be read.

/// Starts to bring the byte at `address` into the cache, on x86-64. Any address will do.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch(address: *const u8) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has the instruction, and it never faults.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
}
