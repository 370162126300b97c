use recsplit::{Map, recsplit_map};

static A: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    "b"
};

static B: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    "b" =>
};

static C: Map<&str, u8> = recsplit_map! {
    "a" => 1
    "b" => 2,
};

static D: Map<&str, u8> = recsplit_map! {
    "a" | => 1,
};

static E: Map<&str, u8> = recsplit_map! {
    "a" => u8::,
};

static F: Map<&str, u8> = recsplit_map! {
    "a" => 1,,
};

fn main() {}
