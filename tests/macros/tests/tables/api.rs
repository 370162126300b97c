use recsplit::{ApproxMap, ApproxSet, Map, OrderedMap, OrderedSet, Set};
use recsplit::{recsplit_approx_map, recsplit_map, recsplit_ordered_map, recsplit_ordered_set, recsplit_set};

static MAP: Map<&str, u8> = recsplit_map! { #![recsplit(layout = compact)] "a" => 1, "b" => 2, "c" => 3 };
static ORDERED: OrderedMap<&str, u8> =
    recsplit_ordered_map! { #![recsplit(layout = compact)] "c" => 3, "a" => 1, "b" => 2 };

#[test]
fn lookups() {
    assert_eq!((MAP.get("b"), MAP.get_key("b"), MAP["b"]), (Some(&2), Some("b"), 2));
    assert_eq!((MAP.get_entry("b"), MAP.get_key_value("z")), (Some(("b", &2)), None));
    assert!(MAP.contains_key("a") && !MAP.contains_key("") && !MAP.is_empty());
}

#[test]
#[should_panic(expected = "the key is not in the map")]
fn indexing_by_a_foreign_key_panics() {
    let _ = MAP["z"];
}

#[test]
fn indices_are_dense_and_follow_iteration() {
    for (index, (key, value)) in MAP.iter().enumerate() {
        assert_eq!((MAP.get_index(key), MAP.index(index)), (Some(index), Some((key, value))));
    }
    assert_eq!((MAP.index(3), MAP.index(usize::MAX), MAP.get_index("z")), (None, None, None));
    assert_eq!(["c", "a", "b"].map(|key| ORDERED.get_index(key).unwrap()), [0, 1, 2]);
}

#[test]
fn iterators_are_double_ended_exact_and_fused() {
    let mut entries = ORDERED.entries();
    assert_eq!(
        (entries.len(), entries.next_back(), entries.next(), entries.len()),
        (3, Some(("b", &2)), Some(("c", &3)), 1)
    );
    assert_eq!(format!("{:?}", entries.clone()), r#"[("a", 1)]"#);
    assert_eq!((entries.nth(1), entries.next(), entries.next_back()), (None, None, None));
    assert!(ORDERED.keys().rev().eq(["b", "a", "c"]) && ORDERED.values().eq(&[3, 1, 2]));
    assert!((&MAP).into_iter().eq(MAP.keys().zip(MAP.values())));
}

#[test]
fn equality_is_by_content() {
    static FAST: Map<&str, u8> = recsplit_map! { "c" => 3, "b" => 2, "a" => 1 };
    static OTHER_VALUE: Map<&str, u8> = recsplit_map! { "a" => 1, "b" => 2, "c" => 4 };
    static OTHER_CASE: Map<&str, u8> =
        recsplit_map! { #![recsplit(ignore_ascii_case)] "A" => 1, "b" => 2, "c" => 3 };
    assert_eq!(MAP, FAST.clone());
    for other in [&OTHER_VALUE, &OTHER_CASE, &Map::new()] {
        assert_ne!(&MAP, other);
        assert_ne!(other, &MAP);
    }
    assert_eq!(ORDERED, recsplit_ordered_map! { "c" => 3, "a" => 1, "b" => 2 });
    assert_ne!(ORDERED, recsplit_ordered_map! { "a" => 1, "b" => 2, "c" => 3 });
    assert_eq!(recsplit_set! { 1, 2 }, recsplit_set! { 2, 1 });
    assert_ne!(recsplit_ordered_set! { 1, 2 }, recsplit_ordered_set! { 2, 1 });
}

#[test]
fn sets_of_strings_compare() {
    let (small, large): (Set<&str>, Set<&str>) = (recsplit_set! { "a" }, recsplit_set! { "a", "b" });
    assert!(small.is_subset(&large) && large.is_superset(&small) && !large.is_subset(&small));
    assert!(!small.is_disjoint(&large) && large.is_disjoint(&recsplit_set! { "c" }));
    assert!(!recsplit_set! { #![recsplit(ignore_ascii_case)] "A" }.is_disjoint(&small));
}

#[test]
fn defaults_are_empty_whatever_the_value_type() {
    struct Plain;
    assert!(Map::<&str, Plain>::default().clone().get("").is_none());
    assert!(!OrderedSet::<u8>::default().contains(&0) && !ApproxSet::<&str>::default().contains(""));
    assert_eq!(OrderedMap::<(u8, u8), u8>::default().iter().len(), 0);
}

#[test]
fn debug_shows_the_entries() {
    assert_eq!(format!("{ORDERED:?}"), r#"{"c": 3, "a": 1, "b": 2}"#);
    assert_eq!(format!("{:?}", recsplit_ordered_set! { 'b', 'a' }), "{'b', 'a'}");
}

#[test]
fn no_fingerprint_accepts_every_key() {
    static UNITS: ApproxMap<&str, u16> =
        recsplit_approx_map! { #![recsplit(fingerprint_bits = 0)] "volt" => 1, "ohm" => 2 };
    assert_eq!((UNITS.get("volt"), UNITS.get("ohm")), (Some(&1), Some(&2)));
    assert!((0..100).all(|number| UNITS.contains_key(&number.to_string())));
    assert_eq!(format!("{UNITS:?}"), "ApproxMap { len: 2, .. }");
}

#[test]
fn tables_serialize() {
    assert_eq!(serde_json::to_string(&ORDERED).unwrap(), r#"{"c":3,"a":1,"b":2}"#);
    assert_eq!(serde_json::to_value(&MAP).unwrap(), serde_json::json!({"a": 1, "b": 2, "c": 3}));
    assert_eq!(
        serde_json::to_string(&recsplit_ordered_set! { (1, "x"), (0, "y") }).unwrap(),
        r#"[[1,"x"],[0,"y"]]"#
    );
}

#[test]
fn constants_can_look_up() {
    static PORTS: Map<&str, u16> = recsplit_map! { "http" => 80, "" => 0, "ssh" => 22 };
    const PORT: u16 = *PORTS.get_const("http").unwrap();
    const CHARS: OrderedSet<char> = recsplit_ordered_set! { #![recsplit(layout = compact)] 'a', 'é' };
    const BYTES: Set<[u8; 2]> = recsplit_set! { #![recsplit(ignore_ascii_case)] *b"a[", *b"zz" };
    const SIGNED: OrderedMap<i128, u8> = recsplit_ordered_map! { -1 => 1, 255 => 2 };
    const YES: [bool; 3] =
        [CHARS.contains_const(&'é'), BYTES.contains_const(b"A["), PORTS.get_const("").is_some()];
    const NO: [bool; 5] = [
        CHARS.contains_const(&'A'),
        BYTES.contains_const(b"a{"),
        PORTS.get_const("HTTP").is_some(),
        Set::<u8>::new().contains_const(&0),
        Set::<&str>::new().contains_const(""),
    ];
    assert_eq!((PORT, YES, NO, const { SIGNED.get_const(&-1) }), (80, [true; 3], [false; 5], Some(&1)));
}

#[test]
fn tables_of_text_take_bytes() {
    macro_rules! check {
        ($($table:ident $make:ident { $($option:tt)* })*) => {$({
            static MAP: recsplit::$table<&str, u8> =
                recsplit::$make! { #![recsplit($($option)*)] "red" => 1, "grün" => 2, "a rather long colour" => 3 };
            for key in ["red", "RED", "grün", "a rather long colour", "", "re"] {
                assert_eq!(MAP.get_bytes(key.as_bytes()), MAP.get(key));
                assert_eq!(MAP.get_index_bytes(key.as_bytes()), MAP.get_index(key));
                assert_eq!(MAP.contains_bytes(key.as_bytes()), MAP.contains_key(key));
            }
            assert_eq!([&b"red"[..], b"gr\xfcn", b"gr\xc3"].map(|key| MAP.get_bytes(key)), [Some(&1), None, None]);
        })*};
    }
    check! {
        Map recsplit_map {}
        OrderedMap recsplit_ordered_map { ignore_ascii_case, layout = compact }
        ApproxMap recsplit_approx_map { fingerprint_bits = 32 }
    }
    static SET: recsplit::Set<&str> = recsplit::recsplit_set! { "if", "else" };
    assert_eq!([SET.contains_bytes(b"else"), SET.contains_bytes(b"els\xe5")], [true, false]);
}
