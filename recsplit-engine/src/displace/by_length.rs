//! A function for the strings of each length.

use super::part::{self, Load, SECONDS_A_KEY};
use crate::format::ends::{BLOCKS_LEN, ENDS_LEN};
use crate::format::{group::MARGINS, mix::salt};
use crate::keys::{Lengths, Strings};
use crate::signatures::{MAX_ATTEMPTS, kernel::Reading, no_seed, sign};
use crate::source::{Blobs, IndexSource, Solution, Typed};
use crate::{Buffer, Error};
use crate::{runs::Resources, threads::Threads};
use recsplit_core::__v2::Hash;

pub fn solve(
    keys: &Strings,
    lengths: &Lengths,
    fold: bool,
    load: Load,
    resources: &Resources,
) -> Result<Solution, Error> {
    let seconds = keys.len() as f64 * SECONDS_A_KEY;
    let pool = if seconds < 1e-3 { Threads::Exactly(1) } else { resources.threads }.pool(seconds);
    for attempt in 0..MAX_ATTEMPTS {
        let salt = salt(attempt.into());
        let hash = match attempt {
            0..4 => Hash::Ends(salt),
            4..8 => Hash::Quick(salt),
            _ => Hash::Xxh3(salt),
        };
        let reading = Reading::Whole { fold };
        let hashes = sign(keys, reading, hash);
        let solved = pool.run(lengths.count(), |group| {
            let mut rows = lengths.rows_of(group).to_vec();
            let pilots = part::solve(&hashes, 1, &mut rows, load).ok_or(())?;
            resources.progress.iter().for_each(|progress| progress(lengths.count()));
            Ok::<_, ()>((rows, pilots))
        });
        let Ok(solved) = solved else { continue };
        let (mut function, mut rows) = (Parts::default(), Vec::new());
        for (group, (own_rows, pilots)) in lengths.groups.iter().zip(solved) {
            function.push(
                group.len,
                [group.start + MARGINS[0] as u32, group.first, own_rows.len() as u32],
                &pilots,
            );
            rows.extend_from_slice(&own_rows);
        }
        function.skip_to(ENDS_LEN + 1);
        return Ok(Solution { hash, reading, function: Box::new(function), rows: Some(rows) });
    }
    Err(no_seed())
}

#[derive(Debug, Default)]
struct Parts {
    /// The arguments of each `rt::Part`.
    parts: Vec<[u32; 5]>,
    pilots: Buffer<u8>,
}

impl Parts {
    fn skip_to(&mut self, len: usize) {
        self.parts.resize(self.parts.len().max(len), [MARGINS[0] as u32, u32::MAX, 0, 0, 1]);
    }

    fn push(&mut self, len: u32, [start, first, count]: [u32; 3], pilots: &[u8]) {
        self.skip_to((len as usize).min(BLOCKS_LEN + 1));
        self.parts.push([start, first, count, self.pilots.len() as u32, pilots.len() as u32]);
        self.pilots.extend_from_slice(pilots);
    }
}

impl IndexSource for Parts {
    /// It names `GROUPED`.
    fn source(&self, _: usize, blobs: &mut Blobs) -> Typed {
        let part = |[start, first, count, first_bucket, buckets]: &[u32; 5]| {
            format!(
                "rt::Part {{ start: {start}, first: {first}, count: {count}, first_bucket: {first_bucket}, buckets: {buckets} }}"
            )
        };
        let parts = blobs.array("PARTS", "rt::Part", self.parts.iter().map(part).collect());
        let pilots = blobs.bytes(&self.pilots);
        Typed {
            type_name: "rt::ByLength".into(),
            value: format!("rt::ByLength::new(GROUPED, {parts}, {pilots})"),
        }
    }
}
