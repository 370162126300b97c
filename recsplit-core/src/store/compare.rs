//! Comparing a stored string with a query.

use crate::format::ends::{ENDS_LEN, ends};
use crate::format::hint::{chunks, select_unpredictable};
use crate::format::words::{first_word, fold, last_word};

/// Whether they are equal, lowering A to Z first if `FOLD`.
#[inline(always)]
pub fn same<const FOLD: bool>(stored: &[u8], key: &[u8]) -> bool {
    if !cfg!(target_pointer_width = "64") {
        let same = |(a, b): (&u8, &u8)| if FOLD { a.eq_ignore_ascii_case(b) } else { a == b };
        stored.len() == key.len() && stored.iter().zip(key).all(same)
    } else if key.len() > ENDS_LEN {
        same_long::<FOLD>(stored, key)
    } else {
        // With one length, the choices of what to load are made once, and before the stored key is known.
        let is_as_long = stored.len() == key.len();
        let stored = select_unpredictable(is_as_long, stored, key);
        is_as_long & (difference::<FOLD>(ends::<0, 8>(stored), ends::<0, 8>(key)) == 0)
    }
}

#[inline(always)]
pub fn difference<const FOLD: bool>([a, b]: [u64; 2], [c, d]: [u64; 2]) -> u64 {
    (fold::<FOLD>(a) ^ fold::<FOLD>(c)) | (fold::<FOLD>(b) ^ fold::<FOLD>(d))
}

#[inline(always)]
fn chunk_difference<const FOLD: bool>(a: &[u8; 16], b: &[u8; 16]) -> u64 {
    difference::<FOLD>([first_word(a), last_word(a)], [first_word(b), last_word(b)])
}

/// Compares strings of at least 16 bytes.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub fn same_long<const FOLD: bool>(a: &[u8], b: &[u8]) -> bool {
    if cfg!(optimised) { same_chunks::<FOLD>(a, b) } else { same_chunks_shared(a, b, FOLD) }
}

/// It is not generic, so a dev build compiles it once, and not in each crate with a table.
fn same_chunks_shared(a: &[u8], b: &[u8], ignores_case: bool) -> bool {
    if ignores_case { same_chunks::<true>(a, b) } else { same_chunks::<false>(a, b) }
}

#[inline(always)]
fn same_chunks<const FOLD: bool>(a: &[u8], b: &[u8]) -> bool {
    let (Some((a_start, a_rest)), Some((b_start, b_rest))) = (a.split_first_chunk(), b.split_first_chunk())
    else {
        return false;
    };
    let (Some(a_end), Some(b_end), true) = (a.last_chunk(), b.last_chunk(), a.len() == b.len()) else {
        return false;
    };
    // Those are all of most strings, and take no branch that depends on their bytes.
    (chunk_difference::<FOLD>(a_start, b_start) | chunk_difference::<FOLD>(a_end, b_end) == 0)
        & chunks(a_rest).zip(chunks(b_rest)).all(|(a, b)| chunk_difference::<FOLD>(a, b) == 0)
}

/// [`same`] for the compiler to run.
pub const fn same_in_constant(mut a: &[u8], mut b: &[u8], ignores_case: bool) -> bool {
    while let ([x, more_a @ ..], [y, more_b @ ..]) = (a, b) {
        if *x != *y && !(ignores_case && x.eq_ignore_ascii_case(y)) {
            return false;
        }
        (a, b) = (more_a, more_b);
    }
    a.is_empty() && b.is_empty()
}
