//! Which tables there are, and what a plain map or a sorted list says of their queries.

use crate::digest::Digest;
use crate::keys::Kind::{self, Bytes, Char, Int, Text};
use crate::tables::{Row, Sources, Spec};
use crate::values::Values;
use recsplit_build::Language;
use recsplit_build::Layout::{self, Compact, Fast, Fastest};
use std::collections::{HashMap, HashSet};
use test_support::Random;

/// So that a case fits an AVR.
const MOST_QUERY_BYTES: usize = 9000;

pub struct Case {
    pub name: String,
    pub spec: Spec,
    pub sources: Sources,
    /// Each with the row that it must find.
    pub queries: Vec<(Vec<u8>, Option<usize>)>,
    pub rows_digest: u32,
}

struct Cases(Vec<Case>, Random);

pub fn all(with_large: bool) -> Vec<Case> {
    let mut cases = Cases(Vec::new(), Random(23));
    for layout in [Fast, Compact] {
        cases.of_strings(layout);
        cases.of_integers(layout);
        cases.of_ranges(layout);
    }
    cases.of_rows();
    [Language::Rust, Language::C].into_iter().for_each(|language| cases.of_small_forms(language));
    cases.of_other_values();
    for trees in [[2, 1], [5, 2000], [12, 9]] {
        cases.strings(Spec { trees: Some(trees), ..cases.spec(Text, Compact) }, 300, [0, 9]);
    }
    // The first piece differs in its top bit, and the second in what that leaves after one round of mixing.
    let twins = [*b"\0\0\0\0\0\0\0\0", *b"\0\0\0\x80\0\0\x01\x80", *b"\0\0\0\x80\0\0\0\x80"];
    cases.given(cases.spec(Bytes, Compact), twins.map(Vec::from).into());
    cases.given(cases.spec(Bytes, Fast), twins.map(Vec::from).into());
    if with_large {
        let light = |kind, layout| Spec { values: Values::Short, ..cases.spec(kind, layout) };
        let [many, trees, prints, numbers] =
            [light(Bytes, Fast), light(Text, Compact), light(Text, Fast), light(Int("i32"), Compact)];
        cases.strings(Spec { values: Values::None, ..many }, 132_000, [0, 9]);
        cases.strings(Spec { values: Values::None, ..cases.spec(Text, Fastest) }, 35_000, [1, 14]);
        cases.strings(Spec { ignores_case: true, ..trees }, 17_000, [0, 20]);
        cases.strings(Spec { fingerprint_bits: Some(12), ..prints }, 17_000, [0, 12]);
        cases.integers(Spec { fingerprint_bits: Some(32), ..numbers }, 17_000, 1 << 20);
    }
    cases.0
}

impl Cases {
    /// The values take turns.
    fn spec(&self, kind: Kind, layout: Layout) -> Spec {
        let values = Values::IN_C[self.0.len() % Values::IN_C.len()];
        let (is_ranges, ignores_case, is_ordered) = (false, false, false);
        Spec {
            kind,
            values,
            layout,
            is_ranges,
            ignores_case,
            is_ordered,
            terminates_keys: false,
            fingerprint_bits: None,
            trees: None,
            small: None,
        }
    }

    fn of_strings(&mut self, layout: Layout) {
        for (kind, count, lens) in [
            (Text, 0, [0, 0]),
            (Text, 1, [0, 0]),
            (Bytes, 50, [0, 10]),
            (Text, 200, [2, 9]),
            (Bytes, 140, [0, 90]),
        ] {
            self.strings(self.spec(kind, layout), count, lens);
        }
        for (kind, count, lens) in [(Text, 3, [5, 12]), (Text, 150, [0, 3]), (Bytes, 60, [0, 30])] {
            self.strings(Spec { ignores_case: true, ..self.spec(kind, layout) }, count, lens);
        }
        self.strings(Spec { is_ordered: true, ..self.spec(Text, layout) }, 150, [0, 8]);
        self.strings(Spec { values: Values::Source, ..self.spec(Text, layout) }, 20, [0, 8]);
        for (bits, count, ignores_case) in [(0, 5, false), (7, 200, true), (29, 40, false)] {
            self.strings(
                Spec { fingerprint_bits: Some(bits), ignores_case, ..self.spec(Text, layout) },
                count,
                [0, 20],
            );
        }
    }

    /// Each length of row and each least length of key. The last two are too many for rows, unless those are asked for.
    fn of_rows(&mut self) {
        for (layout, count, lens, ignores_case, is_ordered) in [
            (Fast, 9, [4, 8], false, false),
            (Fast, 9, [2, 8], true, false),
            (Fast, 9, [8, 15], false, false),
            (Fast, 40, [3, 31], false, true),
            (Fastest, 260, [0, 8], false, false),
            (Fastest, 260, [2, 40], true, true),
            (Fast, 260, [0, 40], true, false),
            (Fast, 260, [0, 12], false, true),
        ] {
            self.strings(Spec { ignores_case, is_ordered, ..self.spec(Text, layout) }, count, lens);
        }
    }

    /// Lists and source, in tables of each kind. Some have keys that end with a zero.
    fn of_other_values(&mut self) {
        use Values::{Chars, Collected, Doubles, Lists, Literal, Words};
        for (values, layout, count, longest, small) in [
            (Chars, Fast, 30, 40, None),
            (Words, Fast, 30, 9, Some(Language::C)),
            (Lists, Compact, 150, 20, None),
            (Collected, Fast, 270, 9, None),
            (Literal, Fast, 20, 9, None),
            (Literal, Compact, 0, 0, None),
            (Lists, Fast, 0, 0, None),
        ] {
            let mut keys = Text.strings(count, [0, longest], &mut self.1);
            keys.retain(|key| !key.contains(&0));
            self.given(Spec { values, small, terminates_keys: true, ..self.spec(Text, layout) }, keys);
        }
        self.integers(Spec { values: Doubles, ..self.spec(Int("u16"), Fast) }, 9, 300);
        for (values, count) in [(Lists, 40), (Collected, 30), (Literal, 5)] {
            let places = Int("u32").places(2 * count, 9000, &mut self.1);
            self.ranges(Spec { values, ..self.spec(Int("u32"), Fast) }, &places);
        }
    }

    fn of_small_forms(&mut self, language: Language) {
        let spec = |cases: &Self, kind| Spec { small: Some(language), ..cases.spec(kind, Fast) };
        self.strings(spec(self, Bytes), 60, [0, 10]);
        self.strings(Spec { ignores_case: true, ..spec(self, Text) }, 10, [3, 20]);
        self.given(spec(self, Bytes), vec![vec![1; 300], vec![1; 44], vec![2]]);
        for (kind, count, span) in [(Int("i16"), 24, u128::MAX), (Int("u64"), 5, 1 << 40)] {
            self.integers(spec(self, kind), count, span);
        }
        for (kind, count) in [(Int("i16"), 6), (Char, 3), (Int("i64"), 8)] {
            let places = kind.places(2 * count, 30_000, &mut self.1);
            self.ranges(spec(self, kind), &places);
        }
    }

    fn of_integers(&mut self, layout: Layout) {
        let all = u128::MAX;
        for (name, count, span) in [
            ("u8", 1, 0),
            ("i8", 256, all),
            ("u16", 60, 300),
            ("i32", 200, 1 << 27),
            ("u32", 9, all),
            ("i64", 150, all),
            ("u64", 30, 1 << 40),
            ("i128", 140, all),
            ("isize", 9, 999),
        ] {
            self.integers(self.spec(Int(name), layout), count, span);
        }
        self.integers(Spec { is_ordered: true, ..self.spec(Char, layout) }, 40, all);
        self.integers(Spec { values: Values::Huge, ..self.spec(Int("usize"), layout) }, 20, all);
        self.integers(Spec { fingerprint_bits: Some(8), ..self.spec(Int("u64"), layout) }, 170, all);
    }

    fn of_ranges(&mut self, layout: Layout) {
        let all = u128::MAX;
        let kinds = [
            (Char, 300, 9000),
            (Char, 300, 9000),
            (Int("u8"), 5, all),
            (Int("i16"), 40, 2000),
            (Int("u32"), 150, all),
            (Int("i64"), 90, all),
            (Int("u64"), 1, all),
            (Int("i128"), 30, all),
        ];
        for (number, (kind, count, span)) in kinds.into_iter().enumerate() {
            let places = kind.places(2 * count, span, &mut self.1);
            let spec = self.spec(kind, layout);
            self.ranges(
                Spec { values: if number == 0 { Values::None } else { spec.values }, ..spec },
                &places,
            );
        }
        // Small keys of a signed type with all others in one run, and a crowd beside a range far away.
        let (signed, zero) = (Int("i32"), Int("i32").place_of_zero());
        let small: Vec<u128> = [0].into_iter().chain((1..80).map(|it| zero + it * it)).collect();
        self.ranges(Spec { values: Values::Short, ..self.spec(signed, layout) }, &small);
        let crowd: Vec<u128> = (5..405).map(|it| 3 * it).chain([1 << 31, 1 << 31]).collect();
        self.ranges(Spec { values: Values::None, ..self.spec(Int("u32"), layout) }, &crowd);
        self.ranges(Spec { values: Values::Source, ..self.spec(Int("usize"), layout) }, &[3, 9, 10, 700]);
    }

    fn strings(&mut self, spec: Spec, count: usize, lens: [usize; 2]) {
        let keys = spec.kind.strings(count, lens, &mut self.1);
        self.given(spec, keys);
    }

    fn given(&mut self, spec: Spec, keys: Vec<Vec<u8>>) {
        let random = &mut self.1;
        let mut queries: Vec<Vec<u8>> = keys.iter().take(100).cloned().chain([Vec::new()]).collect();
        for _ in 0..keys.len().min(1) * 500 {
            let near = spec.kind.near(random.pick(&keys).as_slice());
            queries.extend(
                Some(random.pick(&near).clone()).filter(|it| it.len() < 200 || random.below(20) == 0),
            );
        }
        self.single(spec, keys, queries);
    }

    fn integers(&mut self, spec: Spec, count: usize, span: u128) {
        let (kind, places) = (spec.kind, spec.kind.places(count, span, &mut self.1));
        let queries =
            (0..80).flat_map(|_| kind.around(*self.1.pick(&places))).map(|it| kind.at(it)).collect();
        self.single(spec, places.iter().rev().map(|&place| kind.at(place)).collect(), queries);
    }

    fn single(&mut self, spec: Spec, keys: Vec<Vec<u8>>, queries: Vec<Vec<u8>>) {
        let folded = |key: &[u8]| if spec.ignores_case { key.to_ascii_lowercase() } else { key.to_vec() };
        let map: HashMap<Vec<u8>, usize> = keys.iter().map(|key| folded(key)).zip(0..).collect();
        let queries =
            queries.into_iter().map(|query| (query.clone(), map.get(&folded(&query)).copied())).collect();
        let rows: Vec<Row> = keys.into_iter().map(|key| [key.clone(), key]).zip(0..).collect();
        self.push(spec, &rows, queries);
    }

    /// `places` are the first and the last of each range in turn.
    fn ranges(&mut self, spec: Spec, places: &[u128]) {
        let (kind, ranges) = (spec.kind, places.chunks(2).collect::<Vec<&[u128]>>());
        let values = if ranges.len() == 150 { 1000 } else { 6 };
        let rows: Vec<Row> =
            ranges.iter().map(|it| ([kind.at(it[0]), kind.at(it[1])], self.1.below(values) as u64)).collect();
        let mut queries: Vec<u128> = (0..140).step_by(3).map(|it| kind.place_of_zero() + it).collect();
        for round in 0..150 {
            queries.extend(kind.around(*self.1.pick(places)).into_iter().take(if round < 9 {
                12
            } else {
                3
            }));
        }
        let row_of = |place: u128| ranges.iter().position(|it| (it[0]..=it[1]).contains(&place));
        self.push(
            Spec { is_ranges: true, ..spec },
            &rows,
            queries.into_iter().map(|it| (kind.at(it), row_of(it))).collect(),
        );
    }

    fn push(&mut self, spec: Spec, rows: &[Row], mut queries: Vec<(Vec<u8>, Option<usize>)>) {
        let (mut bytes, mut seen) = (0, HashSet::new());
        queries.retain(|(query, _)| seen.insert(query.clone()));
        queries.retain(|(query, _)| {
            bytes += query.len() + 7;
            bytes <= MOST_QUERY_BYTES
        });
        let name = format!("case{}", self.0.len());
        let sources = spec.sources(&name.to_uppercase(), rows);
        let join = |all: u32, [_, row]: &[u32; 2]| {
            if spec.is_ordered { row.after(all) } else { all.wrapping_add(*row) }
        };
        let rows_digest = sources.digests.iter().fold(0, join);
        self.0.push(Case { name, spec, sources, queries, rows_digest });
    }
}
