use recsplit::{Map, recsplit_map};

static A: Map<&str, u8> = recsplit_map! {
    #![recsplit(ignore_case)]
    "a" => 1,
};

static B: Map<&str, u8> = recsplit_map! {
    #![recsplit(leaf_size = 25)]
    "a" => 1,
};

static C: Map<&str, u8> = recsplit_map! {
    #![recsplit(layout = quick)]
    "a" => 1,
};

static D: Map<&str, u8> = recsplit_map! {
    #![recsplit(layout = fast, bucket_size = 5)]
    "a" => 1,
};

static E: Map<u8, u8> = recsplit_map! {
    #![recsplit(ignore_ascii_case)]
    1 => 1,
};

static F: Map<&str, u8> = recsplit_map! {
    #[recsplit(layout = fast)]
    "a" => 1,
};

fn main() {}
