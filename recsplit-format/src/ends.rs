//! Reads a string by its ends, as tables do from format 2 on.
//!
//! Two loads of one width, from the start and from the end, cover any string of one to two times that width, because
//! they may overlap. So four widths read every string of up to 16 bytes, with no loop and no byte beyond it.

use super::hint::select_unpredictable;
use super::mix::{folded_multiply, long_words, product};
use super::words::{chunk_words, fold};

/// The longest key that [`ends`] tells from every other key of its length.
pub const ENDS_LEN: usize = 16;
/// The longest key that four chunks cover.
pub const CHUNKS_LEN: usize = 64;

/// The shortest key of a table whose records lie in their slots.
pub const DIRECT_LEAST: usize = 2;

/// The bytes that [`ends`] takes from each end of a key of this length.
pub const fn width(len: usize) -> usize {
    match len {
        0..=2 => len,
        3 => 2,
        4..=7 => 4,
        _ => 8,
    }
}

/// The bits of a key's first and last word that [`ends`] keeps.
pub const fn masks(len: usize) -> [u64; 2] {
    let low = ((1u128 << (8 * width(len))) - 1) as u64;
    [low, if len < 2 { 0 } else { low.swap_bytes() }]
}

/// The first bytes of a key at the bottom of a word, and its last at the top of another: as many as [`width`] says, but
/// at most `WIDEST`. A lone byte is only in the first. A key of less than `LEAST` bytes may read as zeros.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub fn ends<const LEAST: usize, const WIDEST: usize>(key: &[u8]) -> [u64; 2] {
    if cfg!(target_pointer_width = "64") {
        without_branches::<LEAST, WIDEST>(key)
    } else {
        with_branches(key, WIDEST)
    }
}

/// [`ends`] for small targets, and for constants.
#[inline(always)]
pub const fn with_branches(key: &[u8], widest: usize) -> [u64; 2] {
    if let (Some(&head), Some(&tail), 8) = (key.first_chunk(), key.last_chunk(), widest) {
        return [u64::from_le_bytes(head), u64::from_le_bytes(tail)];
    }
    let [head, tail] = match *key {
        [a, b, c, d, ..] => [[a, b, c, d], if let Some(&tail) = key.last_chunk() { tail } else { [0; 4] }],
        [a, b, c] => [[a, b, 0, 0], [0, 0, b, c]],
        [a, b] => [[a, b, 0, 0], [0, 0, a, b]],
        [a] => [[a, 0, 0, 0], [0; 4]],
        [] => [[0; 4]; 2],
    };
    [u32::from_le_bytes(head) as u64, (u32::from_le_bytes(tail) as u64) << 32]
}

/// Makes the loads of every width, from zeros if the key is too short for one. Those that do read the key agree.
#[inline(always)]
#[allow(unsafe_code)]
fn without_branches<const LEAST: usize, const WIDEST: usize>(key: &[u8]) -> [u64; 2] {
    // Slices would take a second choice for each width, that of the length: a tenth of a lookup's time.
    #[inline(always)]
    fn load<const N: usize>(key: &[u8], least: usize, widest: usize) -> [[u8; N]; 2] {
        const { assert!(N <= 8) };
        if N < width(least) || N > widest {
            return [[0; N]; 2];
        }
        let zeros: &'static [u8; 16] = &[0; 16];
        let from = select_unpredictable(key.len() >= N, key.as_ptr(), zeros.as_ptr().wrapping_add(8));
        // SAFETY: `from` is the key, which then has `N` bytes or more; or else the key has under 8, and `from` has 8
        // zeros on either side.
        unsafe { [from.cast::<[u8; N]>().read(), from.add(key.len()).sub(N).cast::<[u8; N]>().read()] }
    }
    let ([[one], _], two) = (load::<1>(key, LEAST, WIDEST), load(key, LEAST, WIDEST));
    let (four, eight) = (load(key, LEAST, WIDEST), load(key, LEAST, WIDEST));
    let head = one as u32 | u16::from_le_bytes(two[0]) as u32 | u32::from_le_bytes(four[0]);
    let tail = (u16::from_le_bytes(two[1]) as u32) << 16 | u32::from_le_bytes(four[1]);
    [head as u64 | u64::from_le_bytes(eight[0]), (tail as u64) << 32 | u64::from_le_bytes(eight[1])]
}

/// The record of a key of up to 8 bytes.
#[inline(always)]
pub fn short_record<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    as_short_record(ends::<LEAST, 4>(key), key.len())
}

#[inline(always)]
pub const fn as_short_record([low, high]: [u64; 2], len: usize) -> [u64; 2] {
    [low | high, len as u64]
}

/// The record of a key of up to 15 bytes, whose ends overlap by the byte that makes way for its length.
/// Of a longer key it is a sample, which is often enough for a hash.
#[inline(always)]
pub fn record<const LEAST: usize>(key: &[u8]) -> [u64; 2] {
    as_record(ends::<LEAST, 8>(key), key.len())
}

#[inline(always)]
pub const fn as_record([low, high]: [u64; 2], len: usize) -> [u64; 2] {
    // As a rotation, since two shifts become an instruction that AMD's processors run in microcode.
    [low, (high & !0xff | len as u8 as u64).rotate_right(8)]
}

/// The first two and the last two chunks of a key of at least 16 bytes. They overlap unless it has 64.
#[inline(always)]
pub const fn chunks(key: &[u8]) -> [&[u8; 16]; 4] {
    #[inline(always)]
    const fn chunk(found: Option<&[u8; 16]>) -> &[u8; 16] {
        if let Some(chunk) = found { chunk } else { &[0; 16] }
    }
    // As prefix and suffix, so that the optimiser sees them to be in bounds.
    let both = if key.len() < 32 { key.len() } else { 32 };
    let (head, tail) = (key.split_at(both).0, key.split_at(key.len() - both).1);
    [chunk(key.first_chunk()), chunk(head.last_chunk()), chunk(tail.first_chunk()), chunk(key.last_chunk())]
}

/// The hash of a key's ends.
#[inline(always)]
pub const fn hash_ends<const FOLD: bool>([low, high]: [u64; 2], salt: u64) -> u64 {
    let low = fold::<FOLD>(low).wrapping_mul(salt | 1);
    low.wrapping_add(fold::<FOLD>(high).wrapping_mul(salt.rotate_left(32) | 1))
}

/// The hash of a key of 17 to 64 bytes. A word of zeros hides its neighbour, and such keys need a better one.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub const fn hash_chunks<const FOLD: bool>(key: &[u8]) -> u64 {
    #[inline(always)]
    const fn then<const FOLD: bool>(hash: u64, chunk: &[u8; 16]) -> u64 {
        let [low, high] = chunk_words::<FOLD>(chunk);
        hash.rotate_left(23).wrapping_add(folded_multiply(low, high))
    }
    let [a, b, c, d] = chunks(key);
    then::<FOLD>(then::<FOLD>(then::<FOLD>(then::<FOLD>(0, a), b), c), d)
}

/// Tells a key from others of its length.
#[inline(always)]
pub fn hash<const FOLD: bool>(key: &[u8], salt: u64) -> u64 {
    if key.len() <= ENDS_LEN {
        hash_ends::<FOLD>(ends::<0, 8>(key), salt)
    } else {
        hash_long::<FOLD>(key, salt)
    }
}

/// [`hash`] for the compiler to run.
pub const fn hash_in_constant<const FOLD: bool>(key: &[u8], salt: u64) -> u64 {
    if key.len() <= ENDS_LEN {
        hash_ends::<FOLD>(with_branches(key, 8), salt)
    } else {
        hash_long::<FOLD>(key, salt)
    }
}

#[inline(always)]
const fn hash_long<const FOLD: bool>(key: &[u8], salt: u64) -> u64 {
    if key.len() <= CHUNKS_LEN {
        hash_chunks::<FOLD>(key)
    } else {
        product(long_words::<FOLD>(key, salt), salt)
    }
}

#[test]
fn every_way_to_read_the_ends_agrees() {
    use super::words::first_word;
    let bytes: [u8; 48] = core::array::from_fn(|at| 0xff - at as u8);
    for len in 0..=32 {
        let (key, [low, high]) = (&bytes[8..8 + len], masks(len));
        let expected = [first_word(&bytes[8..]) & low, first_word(&bytes[len..]) & high];
        assert_eq!([without_branches::<0, 8>(key), with_branches(key, 8)], [expected; 2]);
        assert_eq!(without_branches::<0, 4>(key), with_branches(key, 4));
        assert_eq!(without_branches::<5, 8>(key), if len < 4 { [0; 2] } else { expected });
    }
}
