//! Maps, beside an array of the same entries, and enums, beside their discriminants.

use crate::{Case, Writer};

const KEYS: [(&str, &[&str]); 4] = [
    ("&str", &[r#""a""#, r#"r"b\n""#, "stringify!(- 1)", "stringify!(-2)", r#"concat!("c", -1, 2.50)"#]),
    ("u8", &["0", "b'a'", "0xff", "(7)", "1", "2", "3", "300"]),
    ("i8", &["-128", "-(1)", "127", "0", "5i8", "6", "7", "0xff"]),
    ("(char, i16)", &["('a', -1)", "('a', 1)", "('b', -32768)", "('c', 0)"]),
];

pub fn case(writer: &mut Writer<'_>) -> Case {
    let [ours, plain] = if writer.one_in(5) { derive(writer) } else { map(writer) };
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
