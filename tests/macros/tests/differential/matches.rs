//! Matches: every type of scrutinee, in every kind of place, with every kind of pattern and binding.

use crate::{Case, Writer};

struct Kind {
    queries: &'static str,
    /// Each is used at most once, since a repeated literal is this macro's own error.
    literals: &'static [&'static str],
    others: &'static [&'static str],
}

const KINDS: [Kind; 6] = [
    Kind {
        queries: r#"["get", "put", "head", "", "GET", "a long key of many bytes", "ab"]"#,
        literals: &[
            r#""get""#,
            r#""put""#,
            r#""""#,
            r#""a long key of many bytes""#,
            r#"concat!("a", 'b')"#,
            "stringify!(head)",
        ],
        others: &["WORD", "_HEAD", "prelude::WORD", r#"either!("GET", "x")"#],
    },
    Kind {
        queries: r#"[&b"RIFF"[..], b"", b"ab", b"\xff"]"#,
        literals: &[r#"b"RIFF""#, r#"b"""#, r#"b"ab""#, r#"b"\xff""#, r#"b"no""#],
        others: &["[]", "[b'a', ..]", "[_first]", "&[1, 2]"],
    },
    Kind {
        queries: r#"[b"RIFF", b"WAVE", b"fmt "]"#,
        literals: &[r#"b"RIFF""#, r#"b"WAVE""#, r#"b"LIST""#, r#"b"data""#, r#"b"cue ""#, r#"b"RIF""#],
        others: &["[b'f', ..]"],
    },
    Kind {
        queries: "[0u8, 1, 3, 5, 7, 8, 97, 255]",
        literals: &["0", "1", "3", "5u8", "b'a'", "0xff"],
        others: &["1..=5", "SEVEN", "eight", "u8::MAX", "200..", "either!(7, 9)"],
    },
    Kind {
        queries: "[-300i64, -1, 0, 4, 9]",
        literals: &["-300", "-1", "0", "4", "9"],
        others: &["..0", "-1..5"],
    },
    Kind { queries: "['a', 'é', 'z']", literals: &["'a'", "'é'", "'b'", "'z'"], others: &["'a'..='c'"] },
];

/// What comes first, the scrutinee, and what shows its value afterwards.
const PLACES: [[&str; 3]; 9] = [
    ["let mut q = query;", "q", "q"],
    ["let mut p = Packed(0, query);", "p.1", "{ p.1 }"],
    ["let mut p = [Point { x: query }];", "p[0].x", "p[0].x"],
    ["let mut q = query; let r = &mut q;", "*r", "*r"],
    ["let mut q = Some(query);", "q.take().unwrap()", "q"],
    ["", "*Temporary(query, &count).get()", "0"],
    ["let mut q = query;", "if a > 1 { q } else { query }", "q"],
    ["let mut q = query; let r = &mut q;", "r", "{ *r = query; q }"],
    ["let q = query;", "&q", "q"],
];

pub fn case(writer: &mut Writer<'_>) -> Case {
    let number = writer.random.below(KINDS.len());
    let kind = &KINDS[number];
    // The last two are references. Strings behind those are accepted here, and not by `match`.
    let [setup, scrutinee, after] =
        PLACES[writer.random.below(PLACES.len() - if number < 3 { 2 } else { 0 })];
    let mut literals = kind.literals.to_vec();
    let mut arms: Vec<String> =
        (0..1 + writer.random.below(4)).map(|_| arm(writer, kind, &mut literals)).collect();
    let fallback = writer.pick(&[
        "_ => 0,",
        "_ => 0,",
        "other => { out.push(&other); 1 }",
        "ref _all => 2,",
        "unused => 3,",
    ]);
    match writer.random.below(20) {
        0 => {}
        1 => arms.insert(0, fallback.into()),
        _ => arms.push(fallback.into()),
    }
    let scrutinee = writer.maybe("expr", scrutinee);
    let (arms, queries) = (arms.join(" "), kind.queries);
    let options = writer.pick(&["", "", "#![recsplit(layout = compact)]"]);
    // The fragments are defined in the loop, where its variables are theirs too.
    let program = |options: &str| {
        let statement = format!(
            "let result = (dispatch!(match {scrutinee} {{ {options} {arms} }}), count.get()); out.push(result);"
        );
        format!(
            "for query in {queries} {{ let count = std::cell::Cell::new(0); #[allow(unused_mut)] {setup} \
             {} out.push(({after}, count)); }}",
            writer.finish(&statement)
        )
    };
    Case { ours: program(options), plain: program("") }
}

fn arm(writer: &mut Writer<'_>, kind: &Kind, literals: &mut Vec<&'static str>) -> String {
    let mut alternative = |writer: &mut Writer<'_>| {
        if literals.is_empty() || writer.one_in(6) {
            return writer.pick(kind.others).to_owned();
        }
        let literal = literals.swap_remove(writer.random.below(literals.len()));
        let fragment =
            if literal.contains('!') { "pat" } else { writer.pick(&["literal", "expr", "pat_param"]) };
        writer.maybe(fragment, literal)
    };
    let mut pattern = alternative(writer);
    if writer.one_in(3) {
        let both = format!("{pattern} | {}", alternative(writer));
        pattern = format!("({})", writer.maybe("pat", &both));
    }
    let (binding, statement) = *writer.random.pick(&[
        ("", ""),
        ("", ""),
        ("", ""),
        ("", ""),
        ("x @", "out.push(&x);"),
        ("x @", ""),
        ("ref x @", "out.push(x);"),
        ("mut x @", "x = x; out.push(&mut x);"),
        ("ref mut N @", "*N = Default::default();"),
    ]);
    if binding.is_empty() && pattern.starts_with('(') && writer.one_in(2) {
        pattern = pattern[1..pattern.len() - 1].into();
    }
    let guard = match writer.random.below(6) {
        0 | 1 => format!("if {}", writer.bool(2)),
        2 => "if { count.set(count.get() + 1); a > 1 }".into(),
        _ => String::new(),
    };
    let attribute = if writer.one_in(10) { writer.pick(&["#[cfg(any())]", "#[allow(unused)]"]) } else { "" };
    let body = match writer.random.below(8) {
        _ if !statement.is_empty() => format!("{{ {statement} {} }}", writer.int(1)),
        0 => format!("if {} {{ 1 }} else {{ 2 }}", writer.bool(1)),
        1 => writer.maybe("expr", "if let 5.. | 0 = a { 1 } else { 0 }"),
        2 => writer.maybe("block", "{ a }"),
        3 => "continue,".into(),
        _ => writer.int(2) + ",",
    };
    format!("{attribute} {binding} {pattern} {guard} => {body}")
}
