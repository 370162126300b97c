//! Tables from `build.rs`.

use unicase::UniCase;

macro_rules! include_tables {
    ($($name:literal)*) => { $(include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));)* };
}
include_tables!("opcodes" "texts" "widened" "empty" "caseless" "large" "numbers" "rows" "points" "guesses" "code");
include_tables!("nested" "defining" "fickle" "fickle_guess" "vendors" "devices" "named");

#[test]
fn values_are_rust_source() {
    assert_eq!(
        (OPCODES.get("nop"), OPCODES.get("ret"), OPCODES.get("hlt")),
        (Some(&0x90), Some(&0xc3), None)
    );
    assert_eq!(TEXTS.get(b"ab"), Some(&"two\n  lines"));
    assert_eq!([CODE["old"], CODE["007"], CODE["a\nb"]], [None, Some(1), Some(2)]);
}

#[test]
fn keys_generated_as_i32_are_found_as_u64() {
    assert_eq!((WIDENED.get(&2u64), WIDENED.get(&(2 + (1 << 32))), EMPTY.get(&0u16)), (Some(&2), None, None));
}

#[test]
fn a_phf_hash_type_is_a_key() {
    assert_eq!((CASELESS.get(&UniCase::new("STRASSE")), CASELESS.get(&UniCase::new("c"))), (Some(&1), None));
    let short_lived = String::from("B");
    assert_eq!(CASELESS.get_borrowed(&UniCase::new(short_lived.as_str())), Some(&2));
    assert!(CASELESS.contains_borrowed(&UniCase::new("B")) && !CASELESS.contains_borrowed(&UniCase::new("")));
}

#[test]
fn large_tables() {
    for i in 0..21_000 {
        assert_eq!(LARGE.get(&format!("KEY NUMBER {i}")), (i < 20_000).then_some(&i));
    }
    assert!(
        (-25_000..25_000).all(|i: i64| NUMBERS.contains(&(i << 32)) && !NUMBERS.contains(&((i << 32) + 1)))
    );
}

#[test]
fn typed_cells_come_back_exactly() {
    let row = |wide_number, small, float, type_, char, text, line| RowsRow {
        wide_number,
        small,
        float,
        type_,
        char,
        text,
        line,
    };
    let expected = [
        ("007", row(i128::MIN, None, -0.0, true, 'é', Some("\"); panic!(); /* \\ */"), 3)),
        ("a\nb", row(i128::MAX, Some(-128), 1e30, false, '"', Some("\u{202e}"), 4)),
        ("old", row(5, Some(127), 2.5, false, '\\', None, 6)),
    ];
    assert_eq!(ROWS.iter().collect::<Vec<_>>(), expected);
    assert!(ROWS.get("007").unwrap().float.is_sign_negative() && ROWS.get("7").is_none());
    assert_eq!(ROWS.values().next_back(), ROWS.get("old"));
    assert!(ROWS == ROWS.clone() && ROWS != recsplit::PackedMap::default());
    assert_eq!(
        ['😀', 'é', 'B'].map(|point| POINTS.get(&point)),
        [Some("a group with a long name"), Some("other"), None]
    );
    assert_eq!((GUESSES.get("old"), GUESSES.get("new"), GUESSES.values().len()), (Some(2.5), None, 3));
}

#[test]
fn tables_nest_and_values_may_define_macros() {
    assert_eq!((NESTED["a"][&3], NESTED["b"][&1], NESTED["b"].len(), DEFINING["a"]), ("a3", "b1", 3, 3));
}

#[test]
fn constants_look_up_large_tables() {
    const FOUND: [Option<&u32>; 2] =
        [LARGE.get_const("KEY NUMBER 19999"), LARGE.get_const("key number 20000")];
    const HAS: [bool; 2] = [NUMBERS.contains_const(&(-7 << 32)), NUMBERS.contains_const(&1)];
    assert_eq!((FOUND, HAS), ([Some(&19_999), None], [true, false]));
}

thread_local! {
    /// The keys that hash as they did not in the build script.
    static CHANGED: std::cell::Cell<fn(u32) -> bool> = const { std::cell::Cell::new(|_| false) };
}

/// A key whose hash can change.
#[derive(PartialEq)]
pub struct Fickle(u32);

impl phf_shared::PhfHash for Fickle {
    fn phf_hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u32(if CHANGED.get()(self.0) { !self.0 } else { self.0 });
    }
}

#[cfg(debug_assertions)]
#[test]
fn a_key_that_hashes_differently_than_in_the_build_script_is_reported() {
    let complains = |lookup: fn() -> bool| {
        let payload = std::panic::catch_unwind(lookup).unwrap_err();
        payload.downcast_ref::<String>().unwrap().contains("hashes differently")
    };
    assert!((0..50).all(|key| FICKLE.contains(&Fickle(key)) && FICKLE_GUESS.contains(&Fickle(key))));
    assert!(!FICKLE.contains(&Fickle(50)));
    CHANGED.set(|key| key == 17);
    assert!(complains(|| FICKLE.contains(&Fickle(17))));
    CHANGED.set(|_| true);
    assert!(complains(|| FICKLE.contains(&Fickle(50))) && complains(|| FICKLE_GUESS.contains(&Fickle(1))));
}

#[test]
fn rows_of_ones_own_are_packed() {
    assert_eq!((VENDORS.get("acme"), VENDORS.get("")), (Some(0x1234), None));
    assert_eq!(DEVICES.get(&(1, 0)), Some(("device 0", None, 0.5, 'é')));
    assert_eq!(DEVICES.get(&(1, 99)), Some(("device 9", Some(-1), 0.5, 'é')));
    assert_eq!(NAMED.get(&'a'), Some(NamedRow { text: None, flag: true }));
    assert_eq!(NAMED.get(&'b'), Some(NamedRow { text: Some("\""), flag: false }));
}

#[test]
fn an_exact_table_in_parts() {
    mod table {
        include!(concat!(env!("OUT_DIR"), "/in_parts.rs"));
    }
    assert!((0..400_000).all(|key| table::IN_PARTS.contains(&key) == (key % 3 == 0 && key < 3 * 132_000)));
}
