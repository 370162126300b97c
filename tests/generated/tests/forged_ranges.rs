//! A range table whose bytes and parameters are noise may give wrong answers, but must not panic or hang.

use recsplit::__v2::{EliasFano, Runs, Trie};
use recsplit::{RangeKey, RangeMap, RangeSet};
use test_support::Random;

fn bytes(random: &mut Random) -> &'static [u8] {
    let mask = *random.pick(&[0, 1, 0x11, 0xff]);
    Vec::leak((0..random.below(300)).map(|_| random.word() as u8 & mask).collect())
}

/// As often small as large.
fn number(random: &mut Random) -> u32 {
    (random.word() >> 32 >> random.below(33)) as u32
}

fn runs<K, const SET: bool>(random: &mut Random) -> Runs<K, SET> {
    let [values, count, below, ends, buckets, samples, strides, low_width, code_width] =
        [(); 9].map(|()| number(random));
    let [a, b, c] = [(); 3].map(|()| bytes(random));
    if random.below(2) == 0 {
        let trie =
            Trie { top: &a[..a.len() % 7], middle: b, leaves: c, below: below as u8, above: ends as u8 };
        return Runs::trie(values, count % 50, random.below(c.len() + 1), trie, &[]);
    }
    let (origin, low_width, code_width) = (random.word() as i16 as u128, low_width as u8, code_width as u8);
    let list = EliasFano { origin, below, ends, buckets, low_width, code_width, samples, strides, bytes: a };
    Runs::elias_fano(values, count % 50, b, list, &[])
}

fn probe<K: RangeKey>(random: &mut Random, key: fn(u32) -> K) {
    let (map, set) =
        (RangeMap { __runs: runs(random), __values: &[1, 2, 3] }, RangeSet { __runs: runs(random) });
    for _ in 0..20 {
        let key = key(number(random));
        assert!(map.get_run(&key).is_none_or(|(run, _)| run.contains(&key)));
        assert!(set.get_run(&key).is_none_or(|run| run.contains(&key)));
    }
    assert!(map.iter().count() <= map.len() && set.iter().rev().count() <= set.len());
}

#[test]
fn forged_tables_give_runs_that_hold_their_keys() {
    let random = &mut Random(5);
    for _ in 0..200 {
        probe(random, |number| number as i8);
        probe(random, |number| number);
        probe(random, |number| char::from_u32(number).unwrap_or('a'));
        probe(random, |number| i128::from(number as i32) << (number % 97));
    }
}
