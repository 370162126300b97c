use recsplit::{Map, recsplit_map};

static A: Map<u64, u8> = recsplit_map! {
    1i32 => 1,
};

static B: Map<u8, u8> = recsplit_map! {
    "a" => 1,
    "b" => 2,
};

static C: Map<[u8; 2], u8> = recsplit_map! {
    *b"ab" => 1,
    *b"abc" => 2,
};

fn main() {}
