//! For counting relocations.

static MAP: recsplit::Map<&str, u32> = include!(concat!(env!("OUT_DIR"), "/macro_10000.rs"));

fn main() {
    std::env::args().skip(1).for_each(|key| println!("{:?}", MAP.get_key_value(&key)));
}
