//! Hash and displace, as the compiler runs it.
//!
//! Buckets and slots are powers of two, so a hash's low bits are its bucket, and its slot takes one multiplication. The
//! search takes the buckets from the largest down, and gives each the first pilot that sends its keys to free slots. A fifth
//! of the slots or more stay free, so one of the first few pilots works and nothing is ever evicted.

/// Buckets have at most two keys on average, and one in 10^10 has more than this.
pub const MOST_KEYS_IN_A_BUCKET: usize = 16;
/// Ends a list.
pub const NONE: u16 = u16::MAX;

/// A number whose low bits are a key's slot. It is no function, since the compiler takes long over a call.
macro_rules! steer {
    ($hash:expr, $pilot:expr) => {
        (($hash as u128 * ($crate::format::pilot::PILOT_BASE + $pilot as u64) as u128) as u64 >> 32)
    };
}
pub(super) use steer;

/// A key in the list of its bucket.
#[derive(Clone, Copy)]
pub struct Link {
    pub next: u16,
    pub hash: u64,
}

#[derive(Clone, Copy)]
pub struct Bucket {
    /// The entry of a key.
    pub first: u16,
    pub size: u8,
    /// Another bucket of the same size.
    pub next: u16,
}

/// Fills `pilots` and `entries`, or gives `false` if some bucket has no pilot. `taken` has a `false` for each slot.
pub const fn solve(
    links: &[Link],
    buckets: &mut [Bucket],
    taken: &mut [bool],
    pilots: &mut [u8],
    entries: &mut [[u8; 2]],
) -> bool {
    let (mut of_size, mut number) = ([NONE; MOST_KEYS_IN_A_BUCKET + 1], buckets.len());
    while number > 0 {
        number -= 1;
        let bucket = &mut buckets[number];
        bucket.next = of_size[bucket.size as usize];
        of_size[bucket.size as usize] = number as u16;
    }
    let (mask, mut size, mut own) =
        (entries.len() as u64 - 1, MOST_KEYS_IN_A_BUCKET, [0; MOST_KEYS_IN_A_BUCKET]);
    while size > 0 {
        let mut number = of_size[size];
        while number != NONE {
            let Bucket { first, next, .. } = buckets[number as usize];
            let (mut entry, mut count, mut pilot) = (first, 0, 0u8);
            while entry != NONE {
                let link = links[entry as usize];
                let slot = (steer!(link.hash, pilot) & mask) as usize;
                if !taken[slot] {
                    taken[slot] = true;
                    entries[slot] = [entry as u8, (entry >> 8) as u8];
                    own[count] = slot;
                    count += 1;
                    entry = link.next;
                    continue;
                }
                while count > 0 {
                    count -= 1;
                    taken[own[count]] = false;
                }
                if pilot == u8::MAX {
                    return false;
                }
                pilot += 1;
                entry = first;
            }
            pilots[number as usize] = pilot;
            number = next;
        }
        size -= 1;
    }
    true
}
