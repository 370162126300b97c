//! Seeded inputs that the tests and the benchmarks share.

use std::collections::BTreeSet;

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// Distinct integers.
    pub fn words(&mut self, count: usize) -> Vec<u64> {
        (0..count).map(|_| self.word()).collect()
    }

    /// Strings of up to `longest` bytes that differ even in lower case. The alphabet is small and
    /// full of pairs that differ only in the case bit.
    pub fn strings(&mut self, count: usize, longest: usize) -> Vec<String> {
        let alphabet: Vec<char> = "abzABZ@`[{_\x7f0\x10 \0éÉ".chars().collect();
        let (mut seen, mut strings) = (BTreeSet::new(), Vec::new());
        while strings.len() < count {
            let string: String = (0..self.below(longest + 1)).map(|_| *self.pick(&alphabet)).collect();
            if string.len() <= longest && seen.insert(string.to_ascii_lowercase()) {
                strings.push(string);
            }
        }
        strings
    }
}

/// A key with its prefixes, suffixes, extensions, one-byte edits and other cases.
pub fn near_misses(key: &[u8]) -> Vec<Vec<u8>> {
    let mut queries = vec![key.to_vec(), key.to_ascii_uppercase(), key.to_ascii_lowercase(), key.repeat(2)];
    for extension in [&b"a"[..], b"\0", b" ", &[b'a'; 256], &[0; 256]] {
        queries.extend([[key, extension].concat(), [extension, key].concat()]);
    }
    for at in 0..key.len() {
        queries.extend([key[..at].to_vec(), key[at + 1..].to_vec(), [&key[..at], &key[at + 1..]].concat()]);
        queries.extend([1, 0x20, 0x80].map(|flip| [&key[..at], &[key[at] ^ flip], &key[at + 1..]].concat()));
    }
    queries
}

/// Two keys whose first signatures fold to one base, so that a node with both must go on to its second base.
pub const TWINS: [u64; 2] = [58_972, 60_473];
