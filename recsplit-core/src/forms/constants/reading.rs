//! Reads a key as two words, in code that the compiler's interpreter runs quickly.
//!
//! It takes as long for one call as for twenty statements, and each method of a slice or an integer is several calls.
//! So this file has operators and raw loads where others have those. A test shows that it agrees with `format`.
#![allow(unsafe_code)]

use crate::format::words::{PAIR_LEN, fold};

#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub salt: [u64; 2],
    pub ignores_case: bool,
    /// No key has over 8 bytes, so each is read as by `ends::short_record`, and not as by `ends::record`.
    pub is_short: bool,
}

#[repr(C, packed)]
struct Unaligned<T>(T);

/// The little-endian integer that starts at `$key[$at]`, and must end within `$key`.
macro_rules! load {
    ($int:ty, $key:expr, $at:expr) => {{
        let native = (*(&raw const (*$key)[$at] as *const Unaligned<$int>)).0;
        (if cfg!(target_endian = "big") { native.swap_bytes() } else { native }) as u64
    }};
}

/// The hash of two words: their product, with its halves XORed.
macro_rules! mix {
    ($low:expr, $high:expr, $salt:expr) => {{
        let product = ($low ^ $salt[0]) as u128 * ($high ^ $salt[1]) as u128;
        product as u64 ^ (product >> 64) as u64
    }};
}

#[inline(always)]
pub const fn hash([low, high]: [u64; 2], salt: [u64; 2]) -> u64 {
    mix!(low, high, salt)
}

/// The record of a string. That of a long one is only a hash, and equals no short one's.
#[inline(always)]
pub const fn record(key: &[u8], Reading { salt, ignores_case, is_short }: Reading) -> [u64; 2] {
    let (len, key) = (key.len(), key as *const [u8]);
    if len > PAIR_LEN && !is_short {
        let (mut state, mut at, last) = (len as u64, 0, len - 16);
        loop {
            // SAFETY: `at` is at most `last`, which leaves 16 bytes.
            let (mut low, mut high) = unsafe { (load!(u64, key, at), load!(u64, key, at + 8)) };
            if ignores_case {
                (low, high) = (fold::<true>(low), fold::<true>(high));
            }
            state = mix!(low, high ^ state, salt);
            if at == last {
                return [state, u64::MAX];
            }
            at = if at + 16 < last { at + 16 } else { last };
        }
    }
    // SAFETY: each arm loads no more bytes than the key has.
    let (first, last) = unsafe {
        match len {
            8.. if !is_short => (load!(u64, key, 0), load!(u64, key, len - 8)),
            4.. => (load!(u32, key, 0), load!(u32, key, len - 4) << 32),
            2.. => (load!(u16, key, 0), load!(u16, key, len - 2) << 48),
            1 => ((*key)[0] as u64, 0),
            0 => (0, 0),
        }
    };
    let (first, last) = if ignores_case { (fold::<true>(first), fold::<true>(last)) } else { (first, last) };
    if is_short { [first | last, len as u64] } else { [first, last >> 8 | (len as u64) << 56] }
}

#[test]
fn reads_a_short_key_as_a_lookup_does() {
    use crate::format::ends;
    for len in 0..=PAIR_LEN {
        let key = &b"Fifteen \xff Bytes"[..len];
        let read = |is_short: bool| record(key, Reading { salt: [1, 2], ignores_case: false, is_short });
        assert_eq!([read(true), read(false)], [ends::short_record::<0>(key), ends::record::<0>(key)]);
    }
}
