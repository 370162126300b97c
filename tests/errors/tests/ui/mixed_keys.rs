use recsplit::{Map, recsplit_map};

static A: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    2 => 2,
};

static B: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    b"b" => 2,
};

static C: Map<(u8, u8), u8> = recsplit_map! {
    (1, 2) => 1,
    (1, 'b') => 2,
};

fn main() {}
