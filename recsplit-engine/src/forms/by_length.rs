//! `by_length`: the strings of each length lie together, and have pilots of their own.

use crate::displace::{Load, Pilots, SECONDS_A_KEY};
use crate::format::ends::{CHUNKS_LEN, ENDS_LEN};
use crate::format::group::Part;
use crate::format::{group::Group, group::MARGINS, mix::salt};
use crate::index::Job;
use crate::index::hashes::{self, CHEAP_ATTEMPTS};
use crate::keys::{Lengths, gather};
use crate::signatures::{no_seed, sign};
use crate::store::Groups;
use crate::threads::{SECONDS_WORTH_A_THREAD, Threads};
use crate::{Buffer, Error};
use recsplit_core::__writer::Hash;

/// For a length that no key has. Its lookup reads a pilot and a string all the same, and finds no entry.
const EMPTY: Part = Part { start: MARGINS[0] as u32, first: u32::MAX, count: 0, first_bucket: 0, buckets: 1 };

#[derive(Debug)]
pub struct ByLength {
    pub hash: Hash,
    /// One for each length from 0 to the greatest, but at least to 16 and at most to 64. Then one for each later group.
    pub parts: Vec<Part>,
    pub pilots: Buffer<u8>,
    pub keys: Groups,
}

/// The pilots of each group, with its rows by slot.
type Solved = Vec<(Pilots, Vec<u32>)>;

impl ByLength {
    pub(crate) fn build(job: &Job<'_>, load: Load, lengths: Lengths) -> Result<(Self, Vec<u32>), Error> {
        let ends = (0..CHEAP_ATTEMPTS).map(|attempt| Hash::Ends(salt(attempt.into())));
        let mut hashes = ends.chain(hashes::mixed(CHEAP_ATTEMPTS).into_iter().map(|it| it.hash));
        let (hash, solved) =
            hashes.find_map(|hash| Some((hash, solve(job, load, &lengths, hash)?))).ok_or_else(no_seed)?;

        let (mut parts, mut pilots, mut rows) = (Vec::new(), Buffer::new(), Vec::new());
        for (&Group { len, first, start }, (own, own_rows)) in lengths.groups.iter().zip(solved) {
            parts.resize(parts.len().max((len as usize).min(CHUNKS_LEN + 1)), EMPTY);
            parts.push(Part {
                start: start + MARGINS[0] as u32,
                first,
                count: own_rows.len() as u32,
                first_bucket: pilots.len() as u32,
                buckets: own.pilots.len() as u32,
            });
            pilots.extend_from_slice(&own.pilots);
            rows.extend_from_slice(&own_rows);
        }
        parts.resize(parts.len().max(ENDS_LEN + 1), EMPTY);
        let keys = Groups::new(&gather(job.keys, &rows), lengths.groups, MARGINS);
        Ok((Self { hash, parts, pilots, keys }, rows))
    }

    pub fn size(&self) -> usize {
        size_of_val(&self.parts[..]) + self.pilots.len() + self.keys.size()
    }
}

/// `None` if the hash fails any group.
fn solve(job: &Job<'_>, load: Load, lengths: &Lengths, hash: Hash) -> Option<Solved> {
    let (hashes, seconds) = (sign(job.keys, job.whole(), hash), job.keys.len() as f64 * SECONDS_A_KEY);
    let threads = if seconds < SECONDS_WORTH_A_THREAD { Threads::Exactly(1) } else { job.resources.threads };
    let solved = threads.pool(seconds).run(lengths.count(), |group| {
        let mut rows = lengths.rows_of(group).to_vec();
        let pilots = Pilots::solve(&hashes, 1, &mut rows, load).ok_or(())?;
        job.resources.progress.iter().for_each(|progress| progress(lengths.count()));
        Ok::<_, ()>((pilots, rows))
    });
    solved.ok()
}
