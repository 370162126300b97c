//! The range macros, and the range tables' methods.

use recsplit::{PackedRangeMap, RangeMap, RangeSet, recsplit_range_map, recsplit_range_set};

static CLASS: RangeMap<char, u8> = recsplit_range_map! { 'a'..='z' | '_' => 1, '0'..='9' => 2 };
static HIGH: RangeSet<u32> = recsplit_range_set! { 0x80..0x100, 0x1000.. };

#[test]
fn lookups_give_the_value_or_the_run() {
    assert!(CLASS.get(&'q') == Some(&1) && HIGH.contains(&0x90) && !HIGH.contains(&0x100));
    assert_eq!((CLASS[&'_'], CLASS.contains_key(&'`'), CLASS.get_run(&'`')), (1, false, None));
    assert_eq!(CLASS.get_run(&'q'), Some(('a'..='z', &1)));
    assert_eq!([HIGH.get_run(&u32::MAX), HIGH.get_run(&0)], [Some(0x1000..=u32::MAX), None]);
}

#[test]
fn lookups_work_in_constants() {
    const LIST: RangeMap<i64, u8> = recsplit_range_map! { ..-5 => 1, 7..=1_000_000_000_000 => 2 };
    const FOUND: [Option<&u8>; 4] = [CLASS.get(&'7'), CLASS.get(&'é'), LIST.get(&i64::MIN), LIST.get(&6)];
    const END: u32 = *HIGH.get_run(&0x80).unwrap().end();
    assert_eq!((FOUND, END, const { LIST.len() }), ([Some(&2), None, Some(&1), None], 0xff, 2));
}

#[test]
fn runs_come_in_order_from_both_ends() {
    assert_eq!(format!("{CLASS:?}"), "{'0'..='9': 2, '_'..='_': 1, 'a'..='z': 1}");
    let mut runs = CLASS.iter();
    assert_eq!(
        (runs.len(), runs.next_back(), runs.next()),
        (3, Some(('a'..='z', &1)), Some(('0'..='9', &2)))
    );
    assert_eq!((runs.clone().count(), runs.next_back(), runs.next()), (1, Some(('_'..='_', &1)), None));
    assert_eq!(
        serde_json::to_string(&HIGH).unwrap(),
        r#"[{"start":128,"end":255},{"start":4096,"end":4294967295}]"#
    );
}

#[test]
fn tables_may_be_empty_or_whole() {
    static NONE: RangeMap<i8, u8> = recsplit_range_map! {};
    static ALL: RangeSet<u128> = recsplit_range_set! { 0..=u128::MAX };
    static ANY: RangeMap<char, u8> = recsplit_range_map! { _ => 1 };
    assert!(NONE.is_empty() && NONE.get(&0).is_none() && NONE.iter().next().is_none());
    assert!(RangeSet::<u8>::new().is_empty() && PackedRangeMap::<char, u8>::default().get(&'a').is_none());
    assert!(ALL.iter().eq([0..=u128::MAX]) && ANY.iter().eq([('\0'..=char::MAX, &1)]));
}

/// Each table must agree with a `match` on the same patterns, for every key.
macro_rules! as_match {
    ($key:ty: $($pattern:pat => $value:expr),*) => {
        let tables: [RangeMap<$key, u8>; 2] = [
            recsplit_range_map! { #![recsplit(duplicates = keep_first)] $($pattern => $value),* },
            recsplit_range_map! { #![recsplit(duplicates = keep_first, layout = compact)] $($pattern => $value),* },
        ];
        for key in <$key>::MIN..=<$key>::MAX {
            #[allow(unreachable_patterns, unused_parens, non_contiguous_range_endpoints, overlapping_range_endpoints, clippy::match_overlapping_arm)]
            let expected = match key { $($pattern => Some($value),)* _ => None };
            assert_eq!(tables.each_ref().map(|table| table.get(&key).copied()), [expected; 2], "{key:?}");
        }
    };
}

#[test]
fn every_range_pattern_means_what_it_does_in_match() {
    as_match!(i8: ..-100 => 1, -100..=-100 => 2, -5..5 | 9 => 3, (20 | 30..=31) => 4, 100.. => 5);
    as_match!(i16: (..=-0x7fff) => 1, i16::MIN..0 => 2, 1..=i16::MAX => 3);
    as_match!(u8: b'a'..=b'z' => 1, b'm'..=200 => 2, u8::MAX => 3, _ => 4);
    as_match!(u16: 0 => 1, 1_000u16..0xffff => 2, 500..=2000 => 3);
    as_match!(char: ..'a' => 1, 'é'..'\u{e000}' => 2, '\u{e000}'..=char::MAX => 3);
    as_match!(char: '\u{d7ff}' | '\u{e001}' => 1, '\u{10fffe}' => 2);
}

#[test]
fn the_last_range_may_win() {
    static MAP: RangeMap<u8, u8> =
        recsplit_range_map! { #![recsplit(duplicates = keep_last)] 1..=9 => 1, 4..=5 => 2 };
    assert!(MAP.iter().eq([(1..=3, &1), (4..=5, &2), (6..=9, &1)]));
}

#[test]
fn the_limits_of_pointer_sized_types_are_open_ends() {
    static SIZES: RangeSet<usize> = recsplit_range_set! { usize::MIN..2, 9..=usize::MAX };
    static SIGNED: RangeSet<isize> = recsplit_range_set! { isize::MIN..0, 9..=isize::MAX };
    assert!(SIZES.iter().eq([0..=1, 9..=usize::MAX]) && SIGNED.iter().eq([isize::MIN..=-1, 9..=isize::MAX]));
}

#[test]
fn neighbours_merge_only_if_their_values_are_surely_equal() {
    struct Owned(u32);
    const ONE: Owned = Owned(1);
    static MAP: RangeMap<u8, Owned> = recsplit_range_map! {
        0 => ONE,
        1 => ONE,
        2 | 3 => Owned(line!()),
        4 => Owned(line!()),
    };
    assert!(MAP.iter().map(|(run, _)| run).eq([0..=1, 2..=3, 4..=4]));
    assert_eq!(MAP[&2].0 + 1, MAP[&4].0);
    static ACROSS: RangeSet<char> = recsplit_range_set! { 'a'..='\u{d7ff}', '\u{e000}' };
    assert!(ACROSS.iter().eq(['a'..='\u{e000}']));
}

#[test]
fn a_disabled_entry_neither_overlaps_nor_needs_its_value() {
    static MAP: RangeMap<i32, u8> = recsplit_range_map! {
        #[cfg(any())] -9..=9 => missing::ITEM,
        #[cfg(not(any()))] -3..0 | 5..=i32::MAX => 1 + 1,
        #[cfg(any())] 0 => 7,
        1 => 7,
        #[cfg(any())] _ => 8,
    };
    static SET: RangeSet<char> =
        recsplit_range_set! { #![recsplit(layout = compact)] #[cfg(any())] 'a', 'a'..'c' };
    static NONE: RangeMap<u8, u8> = recsplit_range_map! { #[cfg(any())] 1.. => 1 };
    assert!(MAP.iter().eq([(-3..=-1, &2), (1..=1, &7), (5..=i32::MAX, &2)]));
    assert!(SET.iter().eq(['a'..='b']) && NONE.is_empty());
}

/// The linker marks both ends of a section whose name is an identifier.
#[cfg(target_os = "linux")]
#[test]
fn a_table_lies_in_its_link_section() {
    static PLACED: RangeSet<u32> =
        recsplit_range_set! { #![recsplit(link_section = "range_tables")] 1..5, 900 };
    unsafe extern "C" {
        static __start_range_tables: u8;
        static __stop_range_tables: u8;
    }
    assert!(std::hint::black_box(&PLACED).contains(&900));
    assert!((&raw const __stop_range_tables).addr() - (&raw const __start_range_tables).addr() >= 32);
}
