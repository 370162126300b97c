//! Gives a few short strings the `Direct` slots that they would have as literals, which halves a lookup's time.
//!
//! The slots are a constant of their own, so a program has either them or the other arrays, and never both.
#![allow(unsafe_code)]

use super::lookup::Constants;
use crate::format::mix::{salt, sum};
use crate::forms::rows::Direct;
use crate::store::const_key::{ConstKey, bytes_of, records, records_mut};

/// About four times what the fullest slots take on average.
const TRIALS: u16 = 1000;

#[allow(missing_debug_implementations)]
#[repr(C, align(16))]
pub struct Slots<K: ConstKey, const SLOTS: usize> {
    slots: [K::Record; SLOTS],
    /// `None` if the keys do not suit them.
    multiplier: Option<u64>,
    pub(crate) constants: &'static Constants<K>,
}

impl<K: ConstKey, const SLOTS: usize> Slots<K, SLOTS> {
    const SHIFT: u32 = u64::BITS.wrapping_sub(SLOTS.trailing_zeros());

    pub const fn new(constants: &'static Constants<K>) -> Self {
        let mut this = Self { slots: [K::BLANK; SLOTS], multiplier: None, constants };
        let slots = records_mut::<K>(&mut this.slots);
        if !constants.may_be_direct || slots.is_empty() {
            return this;
        }
        let keys = constants.records.split_at(constants.keys.len()).0;
        let Some(multiplier) = multiplier::<SLOTS>(keys, Self::SHIFT) else { return this };
        // A free slot has the first key, which is looked for elsewhere.
        let (first, mut slot, mut entry) = (filled(keys, 0), 0, 0);
        while slot < SLOTS {
            slots[slot] = first;
            slot += 1;
        }
        while entry < keys.len() {
            slots[(sum(keys[entry]).wrapping_mul(multiplier) >> Self::SHIFT) as usize] = filled(keys, entry);
            entry += 1;
        }
        this.multiplier = Some(multiplier);
        this
    }

    pub(crate) const fn direct(&'static self) -> Option<Direct> {
        let Some(multiplier) = self.multiplier else { return None };
        // SAFETY: `records` gives a slice of `u64`s, which has no padding.
        Some(Direct::new(multiplier, Self::SHIFT, unsafe { bytes_of(records::<K>(&self.slots)) }))
    }
}

const fn filled(keys: &[[u64; 2]], entry: usize) -> [u64; 2] {
    let [word, len] = keys[entry];
    [word.to_le(), (len | (entry as u64) << 32).to_le()]
}

const fn multiplier<const SLOTS: usize>(keys: &[[u64; 2]], shift: u32) -> Option<u64> {
    let (mut taken_in_trial, mut trial) = ([0; SLOTS], 0);
    'trials: while trial < TRIALS {
        trial += 1;
        let (multiplier, mut rest) = (salt(trial as u64) | 1, keys);
        while let [[word, len], after @ ..] = rest {
            // `wide_slot` of `sum`, without their calls.
            let slot = (((*word as u128 + *len as u128) as u64 as u128 * multiplier as u128) as u64 >> shift)
                as usize;
            if taken_in_trial[slot] == trial {
                continue 'trials;
            }
            taken_in_trial[slot] = trial;
            rest = after;
        }
        return Some(multiplier);
    }
    None
}
