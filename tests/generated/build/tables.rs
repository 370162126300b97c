//! Tables from `Table`.

use recsplit_build::{Column, Duplicates, Error, Hex, Layout, Phf, Table};
use unicase::UniCase;

/// A key that the tests define again, with another hash.
struct Fickle(u32);

impl phf_shared::PhfHash for Fickle {
    fn phf_hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u32(self.0);
    }
}

impl phf_shared::FmtConst for Fickle {
    fn fmt_const(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Fickle({})", self.0)
    }
}

pub fn write() -> Result<(), Error> {
    let mut opcodes = Table::map("OPCODES", "u8");
    opcodes.entry("nop", "0x90").entry(String::from("ret"), String::from("0xc3 // near"));
    opcodes.layout(Layout::Compact).write()?;

    Table::map("TEXTS", "&str").entry(b"ab", "\"two\n  lines\"").key_type("[u8; 2]").write()?;
    Table::map("WIDENED", "u8").entry(1i32, "1").entry(2, "2").key_type("u64").write()?;
    Table::map("EMPTY", "u8").key_type("u16").write()?;
    Table::map("CASELESS", "u8")
        .entry(Phf(UniCase::new("Straße")), "1")
        .entry(Phf(UniCase::new("b")), "2")
        .key_type("recsplit::Phf<unicase::UniCase<&'static str>>")
        .write()?;

    // More keys than `fast` and the tiny hash are for, and blobs too large for literals.
    let mut large = Table::map("LARGE", "u32");
    (0..20_000).for_each(|i| _ = large.entry(format!("Key number {i}"), i.to_string()));
    large.ignore_ascii_case(true).write()?;
    let mut numbers = Table::set("NUMBERS");
    (0..50_000i64).for_each(|i| _ = numbers.entry((i - 25_000) << 32));
    numbers.layout(Layout::Fast).write()?;

    let mut nested = Table::map("NESTED", "recsplit::Map<u8, &str>");
    for name in ["a", "b"] {
        let values = (1..4u8).map(|number| (number, format!("\"{name}{number}\"")));
        nested.entry(name, Table::map("INNER", "&str").entries(values).to_expression()?);
    }
    nested.write()?;
    let defines_a_macro = "{ macro_rules! sum { ($($n:expr),*) => { 0 $(+ $n)* } } sum!(1, 2) }";
    Table::map("DEFINING", "u8").entry("a", defines_a_macro).write()?;
    let words = (0..50).map(|number| Phf(Fickle(number)));
    Table::set("FICKLE").entries(words.clone()).key_type("recsplit::Phf<Fickle>").write()?;
    Table::set("FICKLE_GUESS")
        .entries(words)
        .key_type("recsplit::Phf<Fickle>")
        .fingerprint_bits(0)
        .write()?;

    Table::packed::<u16>("VENDORS").entry("acme", 0x1234).write()?;
    let mut devices = Table::packed::<(&str, Option<i8>, f32, char)>("DEVICES");
    for number in 0..100u8 {
        let name = format!("device {}", number / 10);
        devices.entry((1u16, number), (&name, (number > 0).then_some(-1), 0.5, 'é'));
    }
    devices.write()?;
    Table::packed::<(Option<String>, bool)>("NAMED")
        .entries([('a', (None, true)), ('b', (Some("\"".into()), false))])
        .fields(["text", "flag"])
        .write()?;

    Table::set("IN_PARTS").entries((0..132_000u32).map(|number| number * 3)).write()?;
    approximate()?;
    files()
}

fn approximate() -> Result<(), Error> {
    let (mut tables, mut list) = (String::new(), String::new());
    for (len, layout) in [
        (3, Layout::Compact),
        (500, Layout::Compact),
        (500, Layout::Fast),
        (17_000, Layout::Compact),
        (132_000, Layout::Fast),
    ] {
        // So many keys are swept, and take narrow fingerprints from the index's own hash.
        for &bits in if len > 100_000 { &[3, 8][..] } else { &[0, 1, 3, 8, 11, 32] } {
            let name = format!("{layout:?}_{len}_{bits}").to_uppercase();
            let (mut text, mut numbers) =
                (Table::set(format!("TEXT_{name}")), Table::set(format!("NUMBERS_{name}")));
            for i in 0..len {
                text.entry(format!("key {i}"));
                numbers.entry(i as u32);
            }
            tables += &text.layout(layout).fingerprint_bits(bits).to_source()?;
            tables += &numbers.layout(layout).fingerprint_bits(bits).to_source()?;
            list += &format!("({bits}, &TEXT_{name}, &NUMBERS_{name}),");
        }
    }
    let type_name = "&[(i32, &recsplit::ApproxSet<&str>, &recsplit::ApproxSet<u32>)]";
    crate::write("approximate.rs", &format!("{tables} static TABLES: {type_name} = &[{list}];"));
    Ok(())
}

fn files() -> Result<(), Error> {
    let file = |name: &str| Table::from_file(name, "data/cells.csv").duplicates(Duplicates::KeepLast).clone();
    file("ROWS")
        .key("key")
        .value::<i128>("Wide Number")
        .value::<Option<i8>>("small")
        .value::<f64>("float")
        .value::<bool>("type")
        .value::<char>("char")
        .value::<Option<&str>>("text")
        .value::<usize>(Column::LINE)
        .ordered(true)
        .write()?;
    file("POINTS").key_as::<Hex<char>>("point").value::<String>("group").write()?;
    file("GUESSES").key("key").value::<f32>("float").fingerprint_bits(16).write()?;
    file("CODE").key("key").value_source("source", "Option<u8>").duplicates(Duplicates::KeepFirst).write()
}
