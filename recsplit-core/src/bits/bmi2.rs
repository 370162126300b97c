//! Selects with `pdep`, on the x86-64 processors where it is quick.
#![allow(unsafe_code)]

use super::Lookup;
use super::one_word::{self, Select};
use core::arch::x86_64::{__cpuid_count, _MM_HINT_T0, _bzhi_u32, _mm_prefetch, _pdep_u64};
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Proof that the processor has BMI1, BMI2 and POPCNT.
#[derive(Clone, Copy)]
pub struct Bmi2(());

const UNKNOWN: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;
static STATE: AtomicU8 = AtomicU8::new(UNKNOWN);

#[cold]
fn ask_processor() -> bool {
    const BMI1_AND_BMI2: u32 = 1 << 3 | 1 << 8;
    const POPCNT: u32 = 1 << 23;
    #[allow(unused_unsafe)] // Newer compilers know it.
    // SAFETY: every x86-64 processor has CPUID.
    let cpuid = |leaf: u32| unsafe { __cpuid_count(leaf, 0) };
    let present =
        cpuid(0).eax >= 7 && cpuid(7).ebx & BMI1_AND_BMI2 == BMI1_AND_BMI2 && cpuid(1).ecx & POPCNT != 0;
    // AMD's families 0x15 to 0x18 run `pdep` in microcode, slower than plain arithmetic.
    let family = cpuid(1).eax;
    let microcoded = (0x15..=0x18).contains(&((family >> 8 & 0xf) + (family >> 20 & 0xff)));
    let usable = present && !microcoded;
    STATE.store(if usable { PRESENT } else { ABSENT }, Relaxed);
    usable
}

impl Bmi2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        let state = STATE.load(Relaxed);
        (state == PRESENT || state == UNKNOWN && ask_processor()).then_some(Self(()))
    }

    #[inline(always)]
    pub fn run<L: Lookup>(self, lookup: &L, input: L::Input) -> L::Output {
        #[target_feature(enable = "bmi1,bmi2,popcnt")]
        unsafe fn run<L: Lookup>(bmi2: Bmi2, lookup: &L, input: L::Input) -> L::Output {
            one_word::run(bmi2, lookup, input)
        }
        // SAFETY: only `detect` makes a `Bmi2`, and only when CPUID reports these features.
        unsafe { run(self, lookup, input) }
    }
}

impl Select for Bmi2 {
    #[inline(always)]
    fn prefetch(self, address: *const u8) {
        // SAFETY: every x86-64 processor has the instruction, and it never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
    }

    #[inline(always)]
    fn low_bits(self, word: u64, width: u32) -> u32 {
        // SAFETY: only `detect` makes a `Bmi2`, and only when CPUID reports BMI2.
        unsafe { _bzhi_u32(word as u32, width) }
    }

    #[inline(always)]
    fn two_ones(self, word: u64, rank: u32) -> Option<[u32; 2]> {
        // SAFETY: only `detect` makes a `Bmi2`, and only when CPUID reports BMI2.
        let both = unsafe { _pdep_u64(3 << rank, word) };
        let second = core::num::NonZero::new(both & both.wrapping_sub(1))?;
        Some([both.trailing_zeros(), second.trailing_zeros()])
    }
}
