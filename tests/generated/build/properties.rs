//! For each key set, layout and case rule, a test that puts every macro through `check`.

use test_support::Random;

fn string_sets() -> Vec<(&'static str, Vec<String>)> {
    let mut random = Random(1);
    // Shaped like HTML's entity names: stems in two cases, with suffixes and a semicolon.
    let stems = ["a", "Left", "NotSquareSuper", "CounterClockwiseContour"];
    let suffixes = ["acute;", "Arrow;", "ArrowBar;", "setEqual;", "Integral;"];
    let names = stems.iter().flat_map(|stem| suffixes.map(|suffix| format!("{stem}{suffix}")));
    let mut prefixes: Vec<String> =
        names.flat_map(|name| (0..=name.len()).map(move |len| name[..len].to_owned())).collect();
    prefixes.sort_by_key(|prefix| prefix.to_ascii_lowercase());
    prefixes.dedup_by_key(|prefix| prefix.to_ascii_lowercase());
    let words =
        |count: usize, width: usize| (0..count).map(|number| format!("K{:0width$}", number * 7)).collect();
    vec![
        ("one", random.strings(1, 3)),
        ("two", random.strings(2, 9)),
        ("short", random.strings(40, 8)),
        ("direct", (0..100).map(|number| format!("k{}", number * number * number)).collect()),
        ("pairs", random.strings(60, 15)),
        ("mixed", random.strings(257, 40)),
        ("repeats", (0..=64).map(|len| "a".repeat(len)).collect()),
        ("same_ends", (0..20).map(|number| format!("a common start {number:03} and a common end")).collect()),
        (
            "one_same_end",
            [random.strings(30, 9), (1..3).map(|it| format!("the start {it} the end of it")).collect()]
                .concat(),
        ),
        ("prefixes", prefixes),
        ("numbered_short", words(300, 7)),
        ("numbered_long", [words(280, 9), words(20, 33)].concat()),
    ]
}

fn integer_sets() -> [(&'static str, Vec<u64>); 5] {
    [
        ("few", Random(2).words(7)),
        ("sparse", Random(3).words(600)),
        ("dense", (0..1024).collect()),
        ("hundreds", (0..700).map(|i| i * 100).collect()),
        ("shifted", (0..700).map(|i| i << 32).collect()),
    ]
}

/// `keys` are literals of `key_type`, and key `i` has the value `i`.
fn test(name: &str, key_type: &str, keys: &[String], options: &str) -> String {
    let options = format!("#![recsplit({options})]");
    let (list, entries) = (
        keys.join(","),
        keys.iter().enumerate().map(|(i, key)| format!("{key} => {i},")).collect::<String>(),
    );
    let mut derive = String::new();
    if key_type == "&str" {
        let variants: String =
            keys.iter().enumerate().map(|(i, key)| format!("#[recsplit(rename = {key})] V{i},")).collect();
        let options = options.replace("#!", "#");
        derive = format!(
            "&|key| {{ #[derive(Keywords)] {options} enum E {{ {variants} }} E::from_keyword(key).map(|it| it as usize) }}"
        );
    }
    let mut constants = String::new();
    if options.contains("fast") && !options.contains("fastest") {
        let entries: String = (0..keys.len()).map(|i| format!("KEYS[{i}] => {i},")).collect();
        let table = format!(
            "static TABLE: OrderedMap<{key_type}, usize> = recsplit_ordered_map! {{ {options} {entries} }};"
        );
        constants = format!(
            "&|key| {{ {table} let found = TABLE.get(key); assert_eq!(found, TABLE.get_const(key)); found.copied() }},"
        );
    }
    let approx = options.replace(")]", ", fingerprint_bits = 32)]");
    let scrutinee = if key_type == "u64" { "*key" } else { "key" };
    format!(
        "#[test] fn {name}() {{
            const KEYS: &[{key_type}] = &[{list}];
            static MAP: Map<{key_type}, usize> = recsplit_map! {{ {options} {entries} }};
            static ORDERED_MAP: OrderedMap<{key_type}, usize> = recsplit_ordered_map! {{ {options} {entries} }};
            static APPROX_MAP: ApproxMap<{key_type}, usize> = recsplit_approx_map! {{ {approx} {entries} }};
            static SET: Set<{key_type}> = recsplit_set! {{ {options} {list} }};
            static ORDERED_SET: OrderedSet<{key_type}> = recsplit_ordered_set! {{ {options} {list} }};
            static APPROX_SET: ApproxSet<{key_type}> = recsplit_approx_set! {{ {approx} {list} }};
            check::<{key_type}>(KEYS, {}, &[
                &|key| MAP.get(key).copied(),
                &|key| ORDERED_MAP.get(key).copied(),
                &|key| MAP.get_const(key).copied(),
                &|key| ORDERED_SET.contains_const(key).then(|| *ORDERED_MAP.get_const(key).unwrap()),
                &|key| APPROX_MAP.get(key).copied(),
                &|key| SET.get_key(key).and_then(|key| ORDERED_SET.get_index(key)),
                &|key| ORDERED_SET.get_index(key),
                &|key| APPROX_SET.contains(key).then(|| MAP[key]),
                &|key| Some(recsplit_match!(match {scrutinee} {{ {options} {entries} _ => return None }})),
                {constants}
                {derive}
            ]);
        }}\n",
        options.contains("ignore"),
    )
}

pub fn write() {
    let mut source = String::new();
    for layout in ["fastest", "fast", "compact"] {
        let options = format!("layout = {layout}");
        // Only many strings make `fastest` differ from `fast`.
        for (name, keys) in string_sets().into_iter().filter(|it| layout != "fastest" || it.1.len() > 256) {
            let text: Vec<String> = keys.iter().map(|key| format!("{key:?}")).collect();
            source += &test(&format!("{name}_{layout}"), "&str", &text, &options);
            source += &test(
                &format!("{name}_{layout}_folded"),
                "&str",
                &text,
                &format!("{options}, ignore_ascii_case"),
            );
            if name == "pairs" {
                let bytes: Vec<String> =
                    keys.iter().map(|key| format!("b\"{}\"", key.as_bytes().escape_ascii())).collect();
                source += &test(
                    &format!("bytes_{layout}_folded"),
                    "&[u8]",
                    &bytes,
                    &format!("{options}, ignore_ascii_case"),
                );
            }
        }
        for (name, keys) in integer_sets().into_iter().filter(|_| layout != "fastest") {
            source += &test(
                &format!("{name}_{layout}"),
                "u64",
                &keys.iter().map(u64::to_string).collect::<Vec<String>>(),
                &options,
            );
        }
    }
    let gated: String = (0..300)
        .map(|i| format!("#[cfg({}())] \"{i}\" => {i},", if i % 3 > 0 { "all" } else { "any" }))
        .collect();
    source += &format!("static GATED: OrderedMap<&str, usize> = recsplit_ordered_map! {{ {gated} }};");
    crate::write("properties.rs", &source);

    for len in [10, 10_000] {
        let entries: String = (0..len).map(|i| format!("\"key {i}\" => {i},")).collect();
        crate::write(&format!("macro_{len}.rs"), &format!("recsplit::recsplit_map! {{ {entries} }}"));
    }
}
