//! The option `duplicates` in maps and sets.

use recsplit::{
    ApproxMap, Map, OrderedMap, OrderedSet, Set, recsplit_approx_map, recsplit_map, recsplit_ordered_map,
    recsplit_ordered_set, recsplit_set,
};

const AGAIN: i32 = 11;
const WOULD_BLOCK: i32 = 11;

#[test]
fn one_of_equal_literals_stays_in_its_place() {
    static FIRST: OrderedMap<&str, u8> = recsplit_ordered_map! {
        #![recsplit(duplicates = keep_first, ignore_ascii_case)] "a" | "b" => 1, "c" | "A" => 2, "B" => 3
    };
    static LAST: OrderedMap<&str, u8> = recsplit_ordered_map! {
        #![recsplit(duplicates = keep_last, ignore_ascii_case)] "a" | "b" => 1, "c" | "A" => 2, "B" => 3
    };
    static APPROX: ApproxMap<(u8, char), u8> =
        recsplit_approx_map! { #![recsplit(duplicates = keep_last)] (1, 'a') => 1, (0x1, 'a') => 2 };
    assert!(FIRST.iter().eq([("a", &1), ("b", &1), ("c", &2)]));
    assert!(LAST.iter().eq([("c", &2), ("A", &2), ("B", &3)]));
    assert_eq!((APPROX.get(&(1, 'a')), APPROX.len()), (Some(&2), 1));
}

#[test]
fn an_entry_that_is_off_wins_nothing() {
    static LITERALS: OrderedMap<u8, u8> = recsplit_ordered_map! {
        #![recsplit(duplicates = keep_first)]
        #[cfg(any())] 1 => 0, #[cfg(not(any()))] #[cfg(any())] 1 => 1, #[cfg(not(any()))] 1 => 2, 1 => 3,
        #[cfg(any())] 2 => 4, 2 => 5, #[cfg(not(any()))] 2 => 6,
    };
    static CONSTANTS: Map<i32, u8> = recsplit_map! {
        #![recsplit(duplicates = keep_first)] #[cfg(any())] AGAIN => 0, WOULD_BLOCK => 1, 11 => 2
    };
    static NONE: Set<i32> = recsplit_set! { #![recsplit(duplicates = keep_last)] #[cfg(any())] AGAIN };
    assert!(LITERALS.iter().eq([(&1, &2), (&2, &5)]) && CONSTANTS.iter().eq([(&11, &1)]) && NONE.is_empty());
}

#[test]
fn constants_may_turn_out_equal() {
    static ERRORS: Map<i32, &str> = recsplit_map! { #![recsplit(duplicates = keep_first)] AGAIN => "again", WOULD_BLOCK => "would block", 1 << 20 => "far" };
    assert_eq!((ERRORS.get(&11), ERRORS.get(&(1 << 20)), ERRORS.len()), (Some(&"again"), Some(&"far"), 2));

    const GET: &[u8] = b"a method with a long name";
    let names: OrderedSet<&[u8]> = recsplit_ordered_set! {
        #![recsplit(duplicates = keep_last, ignore_ascii_case)] GET, b"put", b"A METHOD WITH A LONG NAME"
    };
    assert!(names.iter().eq([&b"put"[..], b"A METHOD WITH A LONG NAME"]) && names.contains(GET));
}

#[test]
fn their_values_need_not_be_copied_and_take_the_tables_type() {
    type Step = fn(i32) -> i32;
    let steps: Map<i32, (Step, String)> = recsplit_map! {
        #![recsplit(duplicates = keep_last)] AGAIN => (|at| at + 1, String::new()), WOULD_BLOCK => (|at| at - 1, String::new())
    };
    assert_eq!((steps[&11].0(5), steps.values().count()), (4, 1));
}

#[test]
fn an_index_can_be_a_pattern() {
    static TAGS: Set<&str> = recsplit_set! { #![recsplit(layout = fastest)] "a", "abbr" };
    static ERRORS: Map<i32, u8> =
        recsplit_map! { #![recsplit(duplicates = keep_last)] AGAIN => 0, 5 => 1, WOULD_BLOCK => 2 };
    const ABBR: usize = TAGS.get_index_const("abbr").unwrap();
    const BLOCKED: Option<usize> = ERRORS.get_index_const(&AGAIN);
    assert!(matches!((TAGS.get_index("abbr"), ERRORS.get_index(&11)), (Some(ABBR), BLOCKED)));
    assert_eq!((const { TAGS.get_index_const("b") }, BLOCKED), (None, Some(1)));
}
