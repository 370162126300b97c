//! Bare functions on random 128-bit keys: space, construction and lookup. Times include hashing.

mod chd;
mod contender;

use crate::measure::{at_least, at_most, row, table};
use contender::{Contender, compare};

pub fn run() {
    let keys = bench_keys::random_u128(1_000_000);
    let cs = [Contender::chd(), Contender::recsplit(5,5,|b|b), Contender::recsplit(8,100,|b|b), Contender::recsplit(12,9,|b|b), Contender::recsplit(8,100,|b|b.threads(2))];
    for (c,f) in cs.iter().zip(compare(&cs,&keys,3)) { println!("{} {:.4} {:.1} {:.1} {:.1}",c.name,f.bits,f.build_ns,f.lookup_ns,f.batch_ns) }
}
