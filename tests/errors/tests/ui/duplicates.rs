use recsplit::{Map, recsplit_map};

static A: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    "b" => 2,
    "a" => 3,
};

static B: Map<&str, u8> = recsplit_map! {
    "a" => 1,
    "\x61" => 2,
};

static C: Map<&str, u8> = recsplit_map! {
    #![recsplit(ignore_ascii_case)]
    "a" | "A" => 1,
};

static D: Map<u8, u8> = recsplit_map! {
    16 => 1,
    0x10 => 2,
};

static E: Map<(&str, u8), u8> = recsplit_map! {
    ("a", 1) => 1,
    ("a", 1u8) => 2,
};

static F: Map<&str, u8> = recsplit_map! {
    #[cfg(true)]
    "a" => 1,
    "a" => 2,
};

fn main() {}
