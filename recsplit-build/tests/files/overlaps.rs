//! Seeded ranges that overlap, against a search of all rows for each key.

use recsplit_build::{Duplicates, Table};
use test_support::Random;

/// The first key, the last, and the value. The first row has the least and the greatest key, as the model's table will.
fn rows(random: &mut Random) -> Vec<(i8, i8, u8)> {
    let row = |_| {
        let [a, b] = [(); 2].map(|()| *random.pick(&[-128, -127, -9, -1, 0, 1, 5, 14, 40, 126, 127]));
        (a.min(b), a.max(b), random.below(3) as u8)
    };
    [(i8::MIN, i8::MAX, 9)].into_iter().chain((0..7).map(row)).collect()
}

fn with_policy(rows: &[(i8, i8, u8)], policy: Duplicates) -> Option<String> {
    let mut table = Table::packed::<u8>("TABLE");
    rows.iter().for_each(|&(first, last, value)| _ = table.range(first..=last, value));
    table.duplicates(policy).to_source().ok()
}

fn covering(rows: &[(i8, i8, u8)], key: i8) -> impl Iterator<Item = &(i8, i8, u8)> {
    rows.iter().filter(move |row| (row.0..=row.1).contains(&key))
}

#[test]
fn each_key_collects_the_values_of_its_rows() {
    let random = &mut Random(5);
    for rows in (0..50).map(|_| rows(random)) {
        let mut model = Table::packed::<Vec<u8>>("TABLE");
        (i8::MIN..=i8::MAX)
            .for_each(|key| _ = model.range(key..=key, covering(&rows, key).map(|row| row.2).collect()));
        assert_eq!(with_policy(&rows, Duplicates::Collect), model.to_source().ok(), "{rows:?}");
    }
}

#[test]
fn the_narrowest_wins_and_a_tie_is_an_error() {
    let (random, width, mut ties) = (&mut Random(6), |row: &(i8, i8, u8)| row.1.abs_diff(row.0), 0);
    for rows in (0..150).map(|_| rows(random)) {
        let is_tie = |a: &(i8, i8, u8), b: &(i8, i8, u8)| {
            width(a) == width(b) && a.2 != b.2 && a.0 <= b.1 && b.0 <= a.1
        };
        let has_tie = rows.iter().any(|a| rows.iter().any(|b| is_tie(a, b)));
        let found = with_policy(&rows, Duplicates::Narrowest);
        ties += usize::from(has_tie);
        assert_eq!(found.is_none(), has_tie, "{rows:?}");
        let winner = |key: i8| covering(&rows, key).min_by_key(|row| width(row)).unwrap();
        let model: Vec<(i8, i8, u8)> = (i8::MIN..=i8::MAX).map(|key| (key, key, winner(key).2)).collect();
        assert!(has_tie || found == with_policy(&model, Duplicates::Error), "{rows:?}");
    }
    assert!((10..140).contains(&ties));
}

#[test]
fn an_open_range_is_as_wide_as_its_type_makes_it() {
    let source = |policy: Duplicates| {
        Table::packed::<u8>("T").range(..10u8, 1).range(0..=20u8, 2).duplicates(policy).to_source().unwrap()
    };
    assert_eq!(source(Duplicates::Narrowest), source(Duplicates::KeepFirst));
}
