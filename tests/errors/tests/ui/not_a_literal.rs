use recsplit::{Map, recsplit_map};

static A: Map<&str, u8> = recsplit_map! {
    NAME => 1,
};

static B: Map<u8, u8> = recsplit_map! {
    Color::Red => 1,
};

static C: Map<u8, u8> = recsplit_map! {
    1.5 => 1,
};

static D: Map<&str, u8> = recsplit_map! {
    env!("HOME") => 1,
};

static E: Map<&str, u8> = recsplit_map! {
    UniCase::ascii("a") => 1,
};

static F: Map<&str, u8> = recsplit_map! {
    unicase::Ascii::new("a") => 1,
};

fn main() {}
