use recsplit::{Map, RangeSet, recsplit_map, recsplit_range_set};

static A: Map<(&str, u8), u8> = recsplit_map! {
    (NAME, 1) => 1,
};

static B: RangeSet<u8> = recsplit_range_set! {
    0..Color::RED,
};

static C: Map<u8, u8> = recsplit_map! {
    1.5 => 1,
};

static D: Map<u8, u8> = recsplit_map! {
    1..5 => 1,
};

static E: Map<&str, u8> = recsplit_map! {
    UniCase::ascii("a") => 1,
};

static F: Map<&str, u8> = recsplit_map! {
    unicase::Ascii::new("a") => 1,
};

static G: Map<u8, u8> = recsplit_map! {
    _ => 1,
};

fn main() {}
