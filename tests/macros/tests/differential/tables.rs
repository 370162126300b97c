//! Maps, beside an array of the same entries or a `match` on the same constants, and enums, beside their discriminants.

use crate::{Case, Writer};

const KEYS: [(&str, &[&str]); 4] = [
    ("&str", &[r#""a""#, r#"r"b\n""#, "stringify!(- 1)", "stringify!(-2)", r#"concat!("c", -1, 2.50)"#]),
    ("u8", &["0", "b'a'", "0xff", "(7)", "1", "2", "3", "300"]),
    ("i8", &["-128", "-(1)", "127", "0", "5i8", "6", "7", "0xff"]),
    ("(char, i16)", &["('a', -1)", "('a', 1)", "('b', -32768)", "('c', 0)"]),
];

pub fn case(writer: &mut Writer<'_>) -> Case {
    let [ours, plain] = match writer.random.below(10) {
        0 | 1 => derive(writer),
        2..5 => constants(writer),
        _ => map(writer),
    };
    let program = |body: &str| {
        format!("{{ const A: i32 = 12; const B: i32 = -2; {} }}", constant(&writer.finish(body)))
    };
    Case { ours: program(&ours), plain: program(&plain) }
}

/// With constants in place of the variables.
fn constant(source: &str) -> String {
    let mut result = String::from("let _ = (A, B); ");
    for piece in source.split_inclusive(|it: char| !it.is_alphanumeric() && !"_'\"\\".contains(it)) {
        let is_variable = piece.starts_with(['a', 'b'])
            && !piece[1..].starts_with(|it: char| it.is_alphanumeric() || "_'\"".contains(it));
        result += &if is_variable { piece.to_uppercase() } else { piece.into() };
    }
    result
}

fn map(writer: &mut Writer<'_>) -> [String; 2] {
    let (key_type, keys) = *writer.random.pick(&KEYS);
    let mut keys = keys.to_vec();
    let (mut entries, mut pairs) = (String::new(), String::new());
    for _ in 0..1 + writer.random.below(3) {
        let key = keys.swap_remove(writer.random.below(keys.len()));
        let key = writer.maybe("expr", key);
        let value = if writer.one_in(3) {
            format!("0 + if {} {{ 1 }} else {{ 0 }}", writer.bool(2))
        } else {
            writer.int(2)
        };
        let gate = if writer.one_in(8) { writer.pick(&["#[cfg(any())]", "#[cfg(all())]"]) } else { "" };
        entries += &format!("{gate} {key} => {value},");
        pairs += &format!("{gate} ({key}, {value}),");
    }
    let pairs = format!("const PAIRS: &[({key_type}, i32)] = &[{pairs}]; for (key, _value) in PAIRS");
    let map =
        format!("static MAP: recsplit::Map<{key_type}, i32> = recsplit::recsplit_map! {{ {entries} }};");
    [
        format!("{map} {pairs} {{ out.push((key, MAP[key])); }} out.push(MAP.len());"),
        format!("{pairs} {{ out.push((key, _value)); }} out.push(PAIRS.len());"),
    ]
}

/// Each key is also a constant `K0`, `K1` and so on, which a `match` can name and the queries are made from.
fn constants(writer: &mut Writer<'_>) -> [String; 2] {
    let is_text = writer.one_in(3);
    let key_type = if is_text { "&str" } else { "i32" };
    let (mut items, mut entries, mut arms, mut queries) =
        (String::new(), String::new(), String::new(), String::new());
    let mut enabled = Vec::new();
    for number in 0..1 + writer.random.below(4) {
        let key = match (is_text, writer.random.below(3)) {
            (true, 0) => writer.pick(&["WORD", "_HEAD", r#""put""#, r#"env!("CARGO_PKG_VERSION")"#]).into(),
            (true, _) => format!(
                r#"if {} {{ "a key of over 15 bytes {number}" }} else {{ "{number}" }}"#,
                writer.bool(2)
            ),
            (false, 0) => (100 * number).to_string(),
            (false, _) => writer.int(2),
        };
        // A bare `|` would join keys.
        let key = if key.contains('|') || writer.has_fragment_with('|') { format!("({key})") } else { key };
        let gate = if writer.one_in(8) { "#[cfg(any())]" } else { "" };
        items += &format!("const K{number}: {key_type} = {key};");
        entries += &format!("{gate} {key} => {number},");
        arms += &format!("{gate} K{number} => Some({number}),");
        queries += &if is_text {
            format!("K{number}, &K{number}[1..],")
        } else {
            format!("K{number}, K{number} ^ 1,")
        };
        enabled.extend(gate.is_empty().then_some(number));
    }
    let pairs = enabled
        .iter()
        .flat_map(|&later| enabled.iter().filter(move |&&it| it < later).map(move |it| (it, later)));
    let part = if is_text { ".as_bytes()" } else { "" };
    let distinct: String = pairs
        .map(|(first, later)| {
            format!(
                "const _: () = {{ const K: {} = K{first}{part}; assert!(!matches!(K{later}{part}, K)) }};",
                if is_text { "&[u8]" } else { "i32" }
            )
        })
        .collect();
    let (map, query) =
        (format!("recsplit::recsplit_map! {{ {entries} }}"), if is_text { "query" } else { "&query" });
    [
        format!(
            "{items} static MAP: recsplit::Map<{key_type}, u8> = {map}; for query in [{queries}] {{ out.push(MAP.get({query})); }}"
        ),
        format!(
            "{items} {distinct} for query in [{queries}] {{ out.push(match query {{ {arms} _ => None::<u8> }}); }}"
        ),
    ]
}

fn derive(writer: &mut Writer<'_>) -> [String; 2] {
    let cast = writer.maybe("expr", "1u8 as i32").replace("1u8 as i32", "1");
    let variants = format!("P = {cast} << 20, Q = {}, R = 1 << 21,", writer.int(2));
    let show = "out.push((variant as i32, name));";
    [
        format!(
            "#[derive(Clone, Copy, recsplit::Keywords)] #[repr(i32)] enum E {{ {variants} }} \
             for name in E::VARIANTS.iter().map(E::as_str) {{ let variant = E::from_keyword(name).unwrap(); {show} }}"
        ),
        format!(
            "#[derive(Clone, Copy)] #[repr(i32)] enum E {{ {variants} }} \
             for (variant, name) in [(E::P, \"P\"), (E::Q, \"Q\"), (E::R, \"R\")] {{ {show} }}"
        ),
    ]
}
