//! One standalone Rust table with its queries, and its check. This also compiles on Rust 1.63.

use crate::digest::Digest;
pub use crate::digest::Listed;

/// The digest of a query's value.
pub type Answer = fn(&[u8]) -> Option<u32>;
/// The digest of an entry, and the index of its key.
pub type Entry = fn(usize) -> Option<(u32, Option<usize>)>;

pub struct Case {
    pub name: &'static str,
    /// Each is its length in two bytes, itself, a verdict, and its value's digest in four. An integer is little-endian.
    pub queries: &'static [u8],
    pub len: usize,
    pub answer: Answer,
    pub index: fn(&[u8]) -> Option<usize>,
    /// What the compiler made of the first query's index.
    pub first_index: Option<usize>,
    pub entry: Option<Entry>,
    pub is_ordered: bool,
    pub fingerprint_bits: u32,
    /// Of the rows that the table was built from: in their order if it is ordered, or else their sum.
    pub rows_digest: u32,
}

/// The verdict on a foreign key of a table that stores none.
const EITHER: u8 = 2;

impl Case {
    fn queries(&self) -> impl Iterator<Item = (&'static [u8], u8, u32)> {
        let mut rest = self.queries;
        core::iter::from_fn(move || {
            let len = usize::from(u16::from_le_bytes([*rest.first()?, rest[1]]));
            let (query, after) = rest[2..].split_at(len);
            rest = &after[5..];
            Some((query, after[0], u32::from_le_bytes([after[1], after[2], after[3], after[4]])))
        })
    }

    pub fn check_answers(&self, side: &str, answer: Answer) {
        for (query, verdict, digest) in self.queries().filter(|it| it.1 != EITHER) {
            assert_eq!(
                answer(query),
                Some(digest).filter(|_| verdict == 1),
                "{} {}: {:?}",
                self.name,
                side,
                query
            );
        }
    }

    /// Gives a digest of every index, which C must share even where a foreign key may be accepted.
    pub fn check(&self) -> u32 {
        self.check_answers("standalone", self.answer);
        let foreign = || self.queries().filter(|it| it.1 == EITHER);
        let accepted = foreign().filter(|it| (self.answer)(it.0).is_some()).count() as u64;
        assert!(accepted <= ((2 * foreign().count() as u64) >> self.fingerprint_bits) + 2, "{}", self.name);
        assert_eq!(
            self.first_index,
            self.queries().next().and_then(|it| (self.index)(it.0)),
            "{}",
            self.name
        );
        if let Some(entry) = self.entry {
            let mut all = 0u32;
            for index in 0..self.len {
                let (digest, own_index) = entry(index).expect(self.name);
                assert_eq!(own_index, Some(index), "{}", self.name);
                all = if self.is_ordered { digest.after(all) } else { all.wrapping_add(digest) };
            }
            assert_eq!(
                (all, entry(self.len), entry(usize::MAX)),
                (self.rows_digest, None, None),
                "{}",
                self.name
            );
        }
        self.queries().fold(0, |trace, (query, ..)| {
            let index = (self.index)(query);
            assert_eq!(
                index.filter(|&it| it < self.len).is_some(),
                (self.answer)(query).is_some(),
                "{}",
                self.name
            );
            index.map(|it| it as u32).after(trace)
        })
    }
}

pub const fn integer(query: &[u8]) -> u128 {
    let (mut word, mut at) = (0, query.len());
    while at > 0 {
        at -= 1;
        word = word << 8 | query[at] as u128;
    }
    word
}

pub fn char(query: &[u8]) -> char {
    char::from_u32(integer(query) as u32).expect("the queries are chars")
}

pub fn text(query: &[u8]) -> &str {
    core::str::from_utf8(query).expect("the queries are text")
}

/// The answer of two lookups, which must be the same.
pub fn agreed(query: &[u8], one: Answer, other: Answer) -> Option<u32> {
    assert_eq!(one(query), other(query));
    one(query)
}
