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
