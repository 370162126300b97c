#![allow(overflowing_literals)]
use recsplit::{Map, recsplit_map};

static A: Map<u8, u8> = recsplit_map! {
    2 => 1,
    256 => 2,
};

fn main() {}
