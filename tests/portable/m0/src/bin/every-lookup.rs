#![no_std]
#![no_main]

use core::hint::black_box;
use recsplit::{ApproxMap, Map, recsplit_approx_map, recsplit_map};
use test_portable::fresh::*;

static FOLDED: Map<&str, u8> =
    recsplit_map! { #![recsplit(ignore_ascii_case)] "a" => 1, "a key of over sixteen bytes" => 2 };
static FOLDED_COMPACT: Map<&[u8], u8> =
    recsplit_map! { #![recsplit(ignore_ascii_case, layout = compact)] b"a" => 1, b"b" => 2 };
static TUPLES: Map<(&str, i64), u8> = recsplit_map! { ("a", 1) => 1, ("b", -1) => 2 };
static APPROX: ApproxMap<&str, u8> = recsplit_approx_map! { "a" => 1, "b" => 2 };

test_m0::program! {
    "" => |key| (FAST_TEXT.get_index(key), COMPACT_TEXT.get_key(key), ROWS.get(key), FOLDED.get(key), APPROX.get(key));
    &0 => |key| (FAST_NUMBERS.contains(key), COMPACT_NUMBERS.contains(key), HUGE.contains(key));
    &b""[..] => |key| FOLDED_COMPACT.get(key);
    &b""[..] => |key| recsplit::MapFile::from_bytes(black_box(MAP_FILES[1])).ok().map(|map| (map.get(key), map.values().last()));
    &("", 0) => |key| TUPLES.get(key);
    &'a' => |key| GUESSES.get(key);
    &'a' => |key| (black_box(&char_ranges::FAST_MAP).get_run(key), black_box(&char_ranges::COMPACT_SET).contains(key));
    &0 => |key| (black_box(&wide_ranges::FAST_SET).get_run(key), wide_ranges::PACKED.get(key));
    "" => |key| recsplit::recsplit_match!(match key { "a" => 1, "b" => 2, _ => 0 });
}
