#![allow(overflowing_literals)]
use recsplit::{Map, Set, recsplit_map, recsplit_set};

static A: Map<u8, u8> = recsplit_map! {
    2 => 1,
    256 => 2,
};

static B: Set<(&str, u8, (bool, i8))> = recsplit_set! { ("a", 1, (true, -129)), ("b", 255, (true, 0)) };

static C: Set<i128> = recsplit_set! { #[cfg(all())] 0x8000_0000_0000_0000_0000_0000_0000_0000 };

mod other {
    macro_rules! shout {
        ($text:literal) => { "A" };
    }
    pub(crate) use shout as concat;
}

static D: Set<&str> = recsplit_set! { "b", other::concat!("a") };

fn main() {}
