//! Cuts a part into buckets of equal size, by a threshold near each bucket's expected start.
//!
//! A key's *place* is where its hash would put it if the keys were spread evenly, counted in buckets, plus a half. The
//! keys whose places have the same whole number are a *window*, so a boundary between buckets is expected in the middle
//! of each. The threshold is the fraction of the first key after the boundary.
//!
//! ```text
//! windows   |  0  |     1     |     2     |  3  |
//! buckets   |    0    |       1      |    2     |
//!                     ^ threshold    ^ threshold
//! ```

use crate::boundary::Buffer;
use crate::format::consensus::{THRESHOLD_BITS, place};
use crate::format::part::remix;

/// Gives the keys' bases bucket after bucket, and the thresholds. `None` if one of those is too far from where it is
/// expected, or would have to separate two keys in the same place.
#[inline(never)]
pub fn cut(signatures: &[u64], seed: u32, bucket_bits: u32) -> Option<(Buffer<u32>, Buffer<u32>)> {
    let (keys, last) = (signatures.len() as u32, signatures.len().saturating_sub(1) >> bucket_bits);
    let locate = |signature: u64| {
        let hash = remix(signature, seed);
        (place(hash, keys, bucket_bits), hash as u32)
    };
    // A counting sort by window. Each window but the outer ones must hold its boundary.
    let mut starts = Buffer::<u32>::zeros(last + 4);
    signatures.iter().for_each(|&it| starts[(locate(it).0 >> THRESHOLD_BITS) as usize + 2] += 1);
    (2..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
    if (1..=last)
        .any(|bucket| !(starts[bucket + 1]..starts[bucket + 2]).contains(&((bucket as u32) << bucket_bits)))
    {
        return None;
    }
    let mut located = Buffer::<[u32; 2]>::zeros(signatures.len());
    for &signature in signatures {
        let (place, base) = locate(signature);
        let at = &mut starts[(place >> THRESHOLD_BITS) as usize + 1];
        located[*at as usize] = [place as u16 as u32, base];
        *at += 1;
    }

    let (mut bases, mut thresholds) = (Buffer::zeros(signatures.len()), Buffer::new());
    for window in 0..last + 2 {
        let (start, end) = (starts[window] as usize, starts[window + 1] as usize);
        let (mut threshold, mut cursors) = (0, [start; 2]);
        if (1..=last).contains(&window) {
            cursors[1] = window << bucket_bits;
            threshold = select(&located[start..end], (cursors[1] - start) as u32)?;
            thresholds.push(threshold);
        }
        let [mut below, mut above] = cursors;
        for &[place, base] in &located[start..end] {
            let is_below = place < threshold;
            bases[if is_below { below } else { above }] = base;
            (below, above) = (below + usize::from(is_below), above + usize::from(!is_below));
        }
    }
    Some((bases, thresholds))
}

/// The place that has exactly `rank` others below it, a byte at a time.
fn select(located: &[[u32; 2]], mut rank: u32) -> Option<u32> {
    let mut found = 0;
    for shift in [8, 0] {
        let mut counts = [0u32; 256];
        for &[place, _] in located.iter().filter(|it| it[0] >> (shift + 8) == found) {
            counts[(place >> shift) as u8 as usize] += 1;
        }
        let mut byte = 0;
        while rank >= counts[byte] {
            (rank, byte) = (rank - counts[byte], byte + 1);
        }
        found = found << 8 | byte as u32;
    }
    (rank == 0).then_some(found)
}

/// Whether the bases within each bucket differ. No seed would separate two that do not.
#[inline(never)]
pub fn are_distinct(bases: &[u32], bucket_bits: u32) -> bool {
    // A hash table with eight places for each key, so that few keys probe twice.
    const SPARE_BITS: u32 = 3;
    let mut seen = Buffer::<u16>::zeros(1 << (bucket_bits + SPARE_BITS));
    bases.chunks(1 << bucket_bits).all(|bucket| {
        seen.fill(0);
        (1..).zip(bucket).all(|(number, &base)| {
            let mut at = (base >> (u32::BITS - SPARE_BITS - bucket_bits)) as usize;
            while let Some(other) = seen[at].checked_sub(1) {
                if bucket[usize::from(other)] == base {
                    return false;
                }
                at = (at + 1) & (seen.len() - 1);
            }
            seen[at] = number;
            true
        })
    })
}
