//! `#[cfg]` on entries.

use recsplit::{
    ApproxMap, Map, OrderedMap, Set, recsplit_approx_map, recsplit_map, recsplit_ordered_map, recsplit_set,
};

#[test]
fn order_is_kept_and_a_disabled_value_may_name_a_missing_item() {
    static MAP: OrderedMap<&str, i8> = recsplit_ordered_map! {
        #![recsplit(layout = compact, ignore_ascii_case)]
        "z" => 1,
        #[cfg(any())]
        "y" => missing::ITEM,
        /// Both gates must hold.
        #[cfg(not(any()))]
        #[cfg(all())]
        "x" | "w" => 1 + 1,
        #[cfg(not(any()))]
        #[cfg(any())]
        "v" => 3,
        #[cfg(not(any()))]
        "y" => -4,
    };
    assert!(MAP.iter().eq([("z", &1), ("x", &2), ("w", &2), ("y", &-4)]));
    assert_eq!((MAP.get("Y"), MAP.get("v")), (Some(&-4), None));
}

#[test]
fn all_entries_off_gives_an_empty_table() {
    static MAP: Map<&str, u8> = recsplit_map! { #[cfg(any())] "a" => 1 };
    static SET: Set<u8> = recsplit_set! { #[cfg(any())] 1 };
    assert!(MAP.is_empty() && MAP.get("a").is_none() && SET.is_empty() && !SET.contains(&1));
}

#[test]
fn gates_work_for_other_keys_and_tables() {
    static PAIRS: Map<(i8, &[u8]), u8> =
        recsplit_map! { #[cfg(any())] (0, b"") => 0, #[cfg(not(any()))] (-1, b"a") => 1 };
    static BYTES: Set<&[u8]> = recsplit_set! { #[cfg(not(any()))] b"a", b"bc" };
    static APPROX: ApproxMap<i32, u8> = recsplit_approx_map! { -1 => 1, #[cfg(any())] 2 => 2, 3 => 3 };
    assert_eq!((PAIRS.get(&(-1, b"a")), PAIRS.len()), (Some(&1), 1));
    assert!(BYTES.contains(b"a") && BYTES.contains(b"bc"));
    assert_eq!((APPROX.get(&-1), APPROX.get(&3), APPROX.len()), (Some(&1), Some(&3), 2));
}
