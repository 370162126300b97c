//! Very many integers with fingerprints of a byte, in one part. It is slower to build, but spares each lookup a sixth.

use super::Load;
use super::flat::MOST_KEYS_FOR_ONE_PART;
use super::kernel::optimised::search_pilots;
use crate::Buffer;
use crate::format::mix::salt;
use crate::keys::{Strings, all_rows};
use crate::signatures::{kernel::Reading, sign};
use crate::source::Blobs;
use recsplit_core::__v2::{Column, Hash};

/// So many take a second, and more are ever likelier to have a slot that no key can reach.
const MOST_KEYS: usize = 1 << 21;
const ATTEMPTS: u64 = 6;

/// An `rt::Filter`.
#[derive(Debug)]
pub struct Filter {
    salt: u64,
    pilots: Buffer<u8>,
    fingerprints: Vec<u8>,
}

impl Filter {
    /// Also gives the keys' rows by slot. `None` leaves the keys to the usual search.
    pub fn solve(keys: &Strings, load: Load) -> Option<(Self, Vec<u32>)> {
        if !(MOST_KEYS_FOR_ONE_PART + 1..=MOST_KEYS).contains(&keys.len()) {
            return None;
        }
        (0..ATTEMPTS).map(salt).find_map(|salt| {
            let hashes = sign(keys, Reading::Word, Hash::Quick(salt));
            let (mut rows, mut pilots) = (all_rows(keys), Buffer::new());
            let is_solved = search_pilots(&hashes, 1, &mut rows, load.buckets(keys.len()), &mut pilots);
            is_solved.then(|| {
                let fingerprints = rows
                    .iter()
                    .map(|&row| Column::low_fingerprint(hashes[row as usize], u8::BITS) as u8)
                    .collect();
                (Self { salt, pilots, fingerprints }, rows.into())
            })
        })
    }

    pub fn source(&self, blobs: &mut Blobs) -> String {
        let [pilots, fingerprints] =
            [&self.pilots[..], &self.fingerprints].map(|it| format!("rt::Filled::new({})", blobs.bytes(it)));
        format!("rt::Filter {{ salt: {:#x}, pilots: {pilots}, fingerprints: {fingerprints} }}", self.salt)
    }
}
