//! Selects with `pdep`, on the x86-64 processors where it is quick.
//!
//! `pdep` deals the low bits of one word out to the ones of another. Dealing out `3 << rank` so keeps just the one of
//! that rank and the next, which are the two ends of a unary code.
#![allow(unsafe_code)]

use super::Lookup;
use super::one_word::{self, Select};
use core::arch::x86_64::{__cpuid_count, _bzhi_u32, _pdep_u64, CpuidResult};
use core::ops::RangeInclusive;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Proof that the processor has BMI1, BMI2 and POPCNT.
#[derive(Clone, Copy)]
pub struct Bmi2(());

const UNKNOWN: u8 = 0;
const ABSENT: u8 = 1;
const PRESENT: u8 = 2;
static STATE: AtomicU8 = AtomicU8::new(UNKNOWN);

const POPCNT: u32 = 1 << 23;
const AVX: u32 = 1 << 28;
const BMI1_AND_BMI2: u32 = 1 << 3 | 1 << 8;
/// AMD's processors before Zen 3 run `pdep` in microcode, which is slower than plain arithmetic.
const MICROCODED_FAMILIES: RangeInclusive<u32> = 0x15..=0x18;

/// Decides from the answers that `cpuid` gives for each leaf.
fn has_quick_pdep(cpuid: impl Fn(u32) -> CpuidResult) -> bool {
    let CpuidResult { eax: model, ecx: features, .. } = cpuid(1);
    let family = (model >> 8 & 0xf) + (model >> 20 & 0xff);
    // Some Skylake Celerons and Pentiums report BMI2 and trap on it (Intel's erratum SKL052). They lack AVX.
    features & (POPCNT | AVX) == POPCNT | AVX
        && cpuid(0).eax >= 7
        && cpuid(7).ebx & BMI1_AND_BMI2 == BMI1_AND_BMI2
        && !MICROCODED_FAMILIES.contains(&family)
}

#[cold]
fn ask_processor() -> bool {
    #[allow(unused_unsafe)] // Newer compilers know it.
    // SAFETY: every x86-64 processor has CPUID.
    let usable = has_quick_pdep(|leaf| unsafe { __cpuid_count(leaf, 0) });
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
        super::prefetch::prefetch(address);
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

#[test]
fn pdep_is_used_only_where_it_works_and_is_quick() {
    const SKYLAKE: u32 = 0x5_06e3;
    const ZEN_2: u32 = 0x83_0f10;
    const ZEN_3: u32 = 0xa0_0f11;
    for (name, last_leaf, model, features, extended, expected) in [
        ("Skylake", 22, SKYLAKE, POPCNT | AVX, BMI1_AND_BMI2, true),
        ("Skylake Celeron", 22, SKYLAKE, POPCNT, BMI1_AND_BMI2, false),
        ("Skylake with its leaves limited", 2, SKYLAKE, POPCNT | AVX, u32::MAX, false),
        ("Ivy Bridge", 13, 0x3_06a9, POPCNT | AVX, 0, false),
        ("Zen 2", 16, ZEN_2, POPCNT | AVX, BMI1_AND_BMI2, false),
        ("Zen 3", 16, ZEN_3, POPCNT | AVX, BMI1_AND_BMI2, true),
    ] {
        let cpuid = |leaf: u32| CpuidResult {
            eax: if leaf == 0 { last_leaf } else { model },
            ebx: extended,
            ecx: features,
            edx: 0,
        };
        assert_eq!(has_quick_pdep(cpuid), expected, "{name}");
    }
}
