//! Reads and compares a short key with one instruction each, on x86-64 processors that have AVX-512.
//!
//! Only 128-bit registers are used, which slow no processor's clock.
#![allow(unsafe_code, clippy::incompatible_msrv)]

use super::short::Short;
use crate::format::ends::{self, ENDS_LEN};
use crate::store::Found;
use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

const UNKNOWN: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;
static STATE: AtomicU8 = AtomicU8::new(UNKNOWN);

/// `None` if the processor lacks the instructions.
///
/// # Safety
///
/// `short` was made for the key's length, which is at most 16.
#[inline(always)]
pub unsafe fn find(key: &[u8], short: &Short, salt: u64) -> Option<Found> {
    // Both calls are the last thing that a lookup does, so that it saves no registers for them.
    // SAFETY: the caller vouches for `short`, and the state for the processor.
    unsafe {
        match STATE.load(Relaxed) {
            PRESENT.. => Some(with_masks(key, short, salt)),
            ABSENT => None,
            UNKNOWN => Some(first_lookup(key, short, salt)),
        }
    }
}

#[cold]
#[inline(never)]
unsafe fn first_lookup(key: &[u8], short: &Short, salt: u64) -> Found {
    STATE.store(if ask_processor() { PRESENT } else { ABSENT }, Relaxed);
    // SAFETY: as for `find`.
    unsafe { short.find::<false, 0>(salt, key) }
}

#[allow(unused_unsafe)] // Newer compilers know it.
fn ask_processor() -> bool {
    const OSXSAVE: u32 = 1 << 27;
    const BMI2_AND_AVX512_F_BW_VL: u32 = 1 << 8 | 1 << 16 | 1 << 30 | 1 << 31;
    /// The registers that the operating system must save: SSE, AVX, masks and both upper parts.
    const SAVED: u64 = 0xe6;
    // SAFETY: every x86-64 processor has CPUID, and one that reports OSXSAVE has XGETBV.
    unsafe {
        __cpuid_count(0, 0).eax >= 7
            && __cpuid_count(1, 0).ecx & OSXSAVE != 0
            && _xgetbv(0) & SAVED == SAVED
            && __cpuid_count(7, 0).ebx & BMI2_AND_AVX512_F_BW_VL == BMI2_AND_AVX512_F_BW_VL
    }
}

/// For each length, where each byte of [`ends::ends`] comes from. The top bit makes it zero.
static ENDS: [[u8; 16]; ENDS_LEN + 1] = {
    let (mut shuffles, mut cell) = ([[0x80; 16]; ENDS_LEN + 1], 0);
    while cell < 16 * (ENDS_LEN + 1) {
        let (len, at) = (cell / 16, cell % 16);
        if ends::masks(len)[at / 8].to_le_bytes()[at % 8] != 0 {
            shuffles[len][at] = if at < 8 { at } else { len + at - 16 } as u8;
        }
        cell += 1;
    }
    shuffles
};

/// # Safety
///
/// As for [`find`], and the processor has these features.
#[inline]
#[target_feature(enable = "bmi2,avx512f,avx512bw,avx512vl")]
unsafe fn with_masks(key: &[u8], short: &Short, salt: u64) -> Found {
    let mask = _bzhi_u32(u32::MAX, key.len() as u32) as u16;
    // SAFETY: a masked load touches only the bytes of its mask, which are those of the key or of the string.
    unsafe {
        let bytes = _mm_maskz_loadu_epi8(mask, key.as_ptr().cast());
        let ends = _mm_shuffle_epi8(bytes, _mm_loadu_si128(ENDS.get_unchecked(key.len()).as_ptr().cast()));
        let ends = [_mm_cvtsi128_si64(ends) as u64, _mm_extract_epi64::<1>(ends) as u64];
        let (entry, start) = short.candidate(ends::hash_ends::<false>(ends, salt), key.len());
        Found {
            entry,
            hit: _mm_mask_cmpneq_epi8_mask(mask, bytes, _mm_maskz_loadu_epi8(mask, start.cast())) == 0,
        }
    }
}
