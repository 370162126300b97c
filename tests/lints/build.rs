//! Writes each shape of value in each way: as a file, as an expression, nested, and in macros.

use recsplit_build::{Error, Layout, Table, TableKey, source::Source};
use std::fmt::Write;

/// Types and values that clippy takes no offence at where a user writes them.
const VALUES: [(&str, &str); 16] = [
    ("u8", "7"),
    ("i8", "-7"),
    ("u8", "3 + 4"),
    ("()", "()"),
    ("(u8,)", "(1,)"),
    ("(u8, u8)", "(62, 0)"),
    ("((u8, u8), &str)", "((1, 2), \"),(\")"),
    ("&str", "\"a, b\""),
    ("char", "','"),
    ("[u8; 2]", "[1, 2]"),
    ("&[u8]", "&[1, 2]"),
    ("Option<(u8, u8)>", "Some((1, 2))"),
    ("Point", "Point { x: 1, y: 2 }"),
    ("u32", "{ let (a, b) = (1, 2); a + b }"),
    ("fn(u8, u8) -> u8", "|a, b| a + b"),
    ("&str", "concat!(\"$\", 1)"),
];

#[derive(Default)]
struct Program {
    source: String,
    count: usize,
}

impl Program {
    /// Declares a `static` of each table that the builder gives.
    fn table<S: Source + Clone>(&mut self, table: &Table<S>) -> Result<(), Error> {
        for (layout, bits) in [(Layout::Fast, None), (Layout::Compact, None), (Layout::Compact, Some(8))] {
            let mut table = table.clone();
            if let Some(bits) = bits {
                table.fingerprint_bits(bits);
            }
            self.file_and_expression(table.layout(layout))?;
        }
        Ok(())
    }

    fn file_and_expression<S: Source>(&mut self, table: &Table<S>) -> Result<(), Error> {
        let (file, expression) = (table.to_source()?, table.to_expression()?);
        let (_, declared) = file.split_once("pub static T: ").expect("the table is named T");
        let (type_name, _) = declared.split_once(" = ").expect("it has a value");
        self.module(&format!(
            "{file}\n#[allow(clippy::type_complexity)]\npub static E: {type_name} = {expression};"
        ));
        Ok(())
    }

    fn module(&mut self, items: &str) {
        self.count += 1;
        let import = if items.contains("Point") { "use crate::Point;" } else { "" };
        writeln!(self.source, "pub mod table_{} {{ {import}\n{items}\n}}", self.count)
            .expect("it is a string");
    }

    fn keys(&mut self, keys: &[impl TableKey]) -> Result<(), Error> {
        self.table(Table::set("T").entries(keys))
    }
}

fn main() -> Result<(), Error> {
    let mut program = Program::default();
    for (type_name, value) in VALUES {
        let mut map = Table::map("T", type_name);
        program.table(map.entry("a", value).entry("b", value))?;
        let nested = format!("recsplit::Map<&str, {type_name}>");
        program.table(Table::map("T", nested).entry('x', map.to_expression()?))?;
        program.module(&format!(
            "pub static PLAIN: recsplit::Map<u8, {type_name}> = recsplit::recsplit_map! {{ 1 | 2 => {value} }};
            #[allow(clippy::type_complexity)]
            pub static GATED: recsplit::Map<(u8, u8), {type_name}> = recsplit::recsplit_map! {{
                (1, 2) => {value}, #[cfg(unix)] (3, 4) => {value}
            }};"
        ));
    }
    for (type_name, value) in VALUES {
        program.file_and_expression(Table::map("T", type_name).range('a'..='z', value))?;
        program.module(&format!(
            "#[allow(clippy::type_complexity)]
            pub static RANGES: [recsplit::RangeMap<u32, {type_name}>; 2] = [
                recsplit::recsplit_range_map! {{ 1..5 | 9..=u32::MAX => {value} }},
                recsplit::recsplit_range_map! {{ 1..5 => {value}, #[cfg(unix)] 9..=u32::MAX => {value} }},
            ];"
        ));
    }
    program.file_and_expression(Table::set("T").range(-1_000_000i64..).layout(Layout::Compact))?;
    program.file_and_expression(Table::packed::<(u8, &str)>("T").range(1usize..9, (1, "a")))?;
    program.keys(&(0..400).map(|it| "key".repeat(it % 30) + &it.to_string()).collect::<Vec<String>>())?;
    program.keys(&["if", "else"])?;
    program.keys(&[&b"a"[..], b"a byte string of some length"])?;
    program.keys(&[1usize, 2, 3])?;
    program.keys(&[-1_000_000i64, 1 << 40])?;
    program.keys(&[true, false])?;
    program.keys(&[("a", 1_000_000u32), ("b", 2)])?;
    program.table(Table::packed::<Option<&str>>("T").entry(1u8, Some("é")).entry(2u8, None))?;
    let mut row = Table::packed::<(isize, u128, f32, Option<f64>, bool, char, &str)>("T");
    program.table(
        row.entry("a", (-1, u128::MAX, 0.5, None, true, 'é', "x"))
            .entry("b", (1, 0, 1.0, Some(2.0), false, 'b', "x")),
    )?;
    program.module(&row.fields(["a", "b", "c", "d", "e", "f", "g"]).to_source()?);
    let variants: Vec<String> = (0..300).map(|it| format!("V{it}")).collect();
    let derive = "#[derive(recsplit::Keywords)] #[recsplit(derive(FromStr, TryFromBytes))]";
    let _ = writeln!(program.source, "{derive} pub enum Many {{ {} }}", variants.join(", "));

    let out_dir = std::env::var("OUT_DIR").expect("Cargo sets it");
    std::fs::write(out_dir + "/tables.rs", program.source).expect("it can be written");
    Table::map("WRITTEN", "(u32, u8)")
        .entries((0..20_000u32).map(|it| (it * 99, format!("({it}, 0)"))))
        .write()
}
