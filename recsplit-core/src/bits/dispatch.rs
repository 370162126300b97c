//! Chooses the reader for a lookup.

use super::Lookup;

/// Runs a lookup in the quickest way that this processor has.
#[inline(always)]
pub fn dispatch<L: Lookup>(lookup: &L, input: L::Input) -> L::Output {
    #[cfg(detects_processor)]
    if let Some(bmi2) = super::bmi2::Bmi2::detect() {
        return bmi2.run(lookup, input);
    }
    #[cfg(target_pointer_width = "64")]
    return super::one_word::portable(lookup, input);
    #[cfg(not(target_pointer_width = "64"))]
    super::scan(lookup, input)
}

/// Runs `quick` in the caller's own code, where it is folded with the caller's constants, and `whole` if that gives up.
#[inline(always)]
#[cfg_attr(not(all(optimised, target_pointer_width = "64")), expect(unused_variables))]
pub fn in_place<L: Lookup>(
    quick: &impl Lookup<Input = L::Input, Output = L::Output>,
    whole: &L,
    input: L::Input,
) -> L::Output {
    #[cfg(all(optimised, target_pointer_width = "64"))]
    if let Some(output) = quick.run(super::one_word::OneWord(super::one_word::Broadword), input) {
        return output;
    }
    crate::format::hint::cold_path();
    super::scan(whole, input)
}
