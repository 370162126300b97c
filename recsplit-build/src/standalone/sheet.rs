//! What the templates of either language are filled from: a table's arrays, and expressions that read them.

use super::template::Blanks;
use crate::built::{Cells, Items, ListCells, PackedField, PackedValues, TextCells};
use crate::rows::Scalar;
use recsplit_engine::format::bits::PADDING;
use recsplit_engine::keys::{IntType, KeyKind};
use recsplit_engine::store::{Column, Numbers, Pool};

/// The templates' function `bits` loads four bytes, and a field may start at the last bit of the first.
const MOST_BITS_IN_A_LOAD: u32 = 25;
pub const LINE_LEN: usize = 100;

/// How a language writes expressions of unsigned integers of 32, 64 or 128 `bits`.
pub trait Syntax {
    /// A line of the comment at the top, whatever the text has.
    fn comment(text: &str) -> String;
    /// The name that a function of the templates has in the file.
    fn function(&self, name: &str) -> String;
    /// A call of the function `bits`.
    fn field(&self, array: &str, at: &str, width: u32) -> String;
    /// Element `index`, a variable, of an array of integers of 1, 2 or 4 `bytes`.
    fn element(&self, array: &str, index: &str, bytes: u32) -> String;
    /// A term of the sum of the form `bytes`, but for its multiplier. No string is shorter than `shortest`.
    fn byte(&self, position: i8, kind: &KeyKind, shortest: usize) -> String;
    /// The bits of the unsigned type in which the form `sorted` compares keys of this one.
    fn narrowest_word(&self, int: IntType) -> u32;
    /// A line of the function that returns `code` if `word` is from `first` to `last`.
    fn range(&self, first: &str, last: &str, code: u8) -> String;
    /// That of a number, a `bool` or a `char`.
    fn type_name(&self, scalar: Scalar) -> String;
    /// The one of those that has these bits, as an element of an array of its type.
    fn item(&self, scalar: Scalar, bits: u128) -> String;
    fn literal(&self, number: u128, bits: u32) -> String;
    fn widened(&self, expression: &str, bits: u32) -> String;
    fn wrapping_sum(&self, left: &str, right: &str, bits: u32) -> String;
}

/// The targets that need an array, by whether their pointers have 64 bits.
#[derive(Clone, Copy, PartialEq)]
pub enum Targets {
    All,
    Large,
    Small,
}

pub struct Array {
    pub targets: Targets,
    pub name: String,
    pub about: String,
    pub bytes: Vec<u8>,
    /// Whether the bytes are UTF-8 that lookups hand out as text.
    pub is_text: bool,
    /// If the bytes are keys or texts end to end: the length of each.
    pub strings: Vec<usize>,
    /// Rust has it as integers if this is not 1, since its compiler would not always join the loads of their bytes.
    pub element_len: usize,
}

/// An array that is handed out, and so has the type of its elements.
pub struct TypedArray {
    pub name: String,
    pub about: &'static str,
    pub type_name: String,
    pub elements: Vec<String>,
    /// 0 if only the compiler knows.
    pub size: usize,
}

impl TypedArray {
    /// Each starts with a line break, and each element ends with a comma.
    pub fn lines(&self) -> String {
        let (mut lines, mut line_end) = (String::new(), 0);
        for element in &self.elements {
            if lines.len() + element.len() >= line_end || self.size == 0 {
                lines += "\n   ";
                line_end = lines.len() + LINE_LEN;
            }
            lines.extend([" ", element, ","]);
        }
        lines
    }
}

pub struct Sheet<S> {
    pub syntax: S,
    pub blanks: Blanks,
    pub arrays: Vec<Array>,
    pub typed_arrays: Vec<TypedArray>,
    /// Those of the arrays that are added next.
    pub targets: Targets,
    /// Whether a cell takes 1, 2 or 4 whole bytes, which is quicker to read and needs less code.
    has_whole_cells: bool,
}

/// The expressions for one field of the values, at `entry`.
pub struct FieldCode {
    /// The bits of a number, the number of a text, or where a list starts.
    pub cell: String,
    /// For a list, the name of the array of its items, and its length.
    pub list: Option<(String, String)>,
    /// Not 0 if an optional field has a value.
    pub present: Option<String>,
}

/// The bits of the unsigned type that a lookup computes with, for integers of this one.
pub fn word_bits(int: IntType) -> u32 {
    int.bits.max(u32::BITS)
}

impl<S: Syntax> Sheet<S> {
    /// It starts with the arrays of the table's main form.
    pub fn new(syntax: S, mut blanks: Blanks, has_small: bool, has_rows: bool) -> Self {
        blanks.flag("small", has_small);
        blanks.flag("rows", has_rows);
        Self {
            syntax,
            blanks,
            arrays: Vec::new(),
            typed_arrays: Vec::new(),
            targets: if has_small { Targets::Large } else { Targets::All },
            has_whole_cells: has_small || has_rows,
        }
    }

    pub fn array(&mut self, name: &str, about: &str, bytes: &[u8]) {
        self.elements(name, about, bytes, 1);
    }

    /// An array of bytes, of pilots of two, or of rows.
    pub fn elements(&mut self, name: &str, about: &str, bytes: &[u8], element_len: usize) {
        let (targets, name, about, bytes) = (self.targets, name.into(), about.into(), bytes.into());
        self.arrays.push(Array {
            targets,
            name,
            about,
            bytes,
            is_text: false,
            strings: Vec::new(),
            element_len,
        });
    }

    /// The strings of a pool, each with `end` after it.
    pub fn strings(&mut self, name: &str, about: &str, pool: &Pool, end: &[u8], is_text: bool) {
        let (mut bytes, mut strings) = (Vec::new(), Vec::new());
        for string in pool.strings() {
            bytes.extend_from_slice(string);
            bytes.extend_from_slice(end);
            strings.push(string.len() + end.len());
        }
        self.arrays.push(Array {
            targets: self.targets,
            name: name.into(),
            about: about.into(),
            bytes,
            is_text,
            strings,
            element_len: 1,
        });
    }

    /// An array with room for `bits` to read beyond its last field.
    pub fn padded_array(&mut self, name: &str, about: &str, bytes: &[u8]) {
        self.array(name, about, &[bytes, &[0; PADDING]].concat());
    }

    /// Notes that the lookup reads a field of this width, at any bit.
    pub fn will_read(&mut self, width: u32) {
        self.blanks.flag("reads_fields", true);
        self.blanks.flag("reads_words", true);
        self.blanks.flag("long_fields", width > MOST_BITS_IN_A_LOAD);
    }

    pub fn column(&mut self, name: &str, about: &str, Column { bytes, width, .. }: &Column) {
        // Whole words start at a byte.
        self.will_read(width % u32::BITS);
        let unit = if *width == 1 { "bit" } else { "bits" };
        self.array(name, &format!("{about}, in {width} {unit} each."), bytes);
    }

    /// Adds a column, and gives its element at the variable `index`.
    pub fn cell(&mut self, name: &str, about: &str, column: &Column, index: &str) -> String {
        if !self.has_whole_cells {
            self.column(name, about, column);
            return self.syntax.field(name, &format!("{index} * {}", column.width), column.width);
        }
        let (width, mut bytes) = (whole_width(column), Vec::new());
        for entry in 0..column.len {
            bytes.extend_from_slice(&column.get(entry).to_le_bytes()[..width as usize / 8]);
        }
        self.blanks.flag("reads_halves", width == u16::BITS);
        self.blanks.flag("reads_words", width == u32::BITS);
        self.array(name, &format!("{about}, in {width} bits each."), &bytes);
        self.syntax.element(name, index, width / u8::BITS)
    }

    /// Adds the texts of the values, each with `end` after it.
    pub fn texts(&mut self, pool: &Pool, [about_bounds, about]: [&str; 2], end: &[u8]) {
        self.blanks.flag("texts", true);
        let bound = self.cell("BOUNDS", about_bounds, &pool.offsets, "number");
        self.blanks.set("bound", bound);
        self.strings("TEXTS", about, pool, end, true);
    }

    /// Adds the columns of some numbers, and gives the one at `entry`.
    pub fn number(&mut self, name: &str, about: &str, numbers: &Numbers, bits: u32) -> String {
        let base = numbers.base & u128::MAX >> (u128::BITS - bits);
        if let Some(plain) = self.without_base(base, &numbers.columns) {
            return self.number(name, about, &Numbers { base: 0, columns: vec![plain] }, bits);
        }
        let about = if base == 0 { about.into() } else { format!("{about} less the least") };
        let cell = |(word, column): (usize, &Column)| match numbers.columns.len() {
            1 => self.cell(name, &about, column, "entry"),
            _ => self.cell(&format!("{name}W{word}"), &format!("{about}: word {word}"), column, "entry"),
        };
        let words: Vec<String> = numbers.columns.iter().enumerate().map(cell).collect();
        match (&words[..], base) {
            ([], _) => self.syntax.literal(base, bits),
            (_, 0) => self.joined(&words, bits),
            _ => self.syntax.wrapping_sum(&self.joined(&words, bits), &self.syntax.literal(base, bits), bits),
        }
    }

    /// The numbers themselves, if they take no more whole bytes than their excess over `base` does.
    fn without_base(&self, base: u128, columns: &[Column]) -> Option<Column> {
        let ([column], true, Ok(base @ 1..)) = (columns, self.has_whole_cells, u32::try_from(base)) else {
            return None;
        };
        let (width, mut numbers) = (whole_width(column), Vec::new());
        for entry in 0..column.len {
            numbers.push(column.get(entry).checked_add(base).filter(|&it| u64::from(it) >> width == 0)?);
        }
        Some(Column::new(&numbers, width))
    }

    /// One integer from its words of 32 bits, the lowest first.
    pub fn joined(&self, words: &[String], bits: u32) -> String {
        let shifted = |(word, expression): (u32, &String)| match word {
            0 if bits == u32::BITS => expression.clone(),
            0 => self.syntax.widened(expression, bits),
            _ => format!("{} << {}", self.syntax.widened(expression, bits), word * u32::BITS),
        };
        let joined = (0..).zip(words).map(shifted).collect::<Vec<String>>().join(" | ");
        if words.len() > 1 { format!("({joined})") } else { joined }
    }

    /// Adds the arrays of all fields, but not their pool of texts, which each language lays out in its own way.
    pub fn fields(&mut self, values: &PackedValues<'_>) -> Vec<FieldCode> {
        let code = |(number, field): (usize, &PackedField<'_>)| {
            let (name, about) = (format!("FIELD{number}"), format!("Field {number} of each value"));
            let bits = match field.scalar {
                Scalar::Int(int) => word_bits(int),
                Scalar::F64 => u64::BITS,
                Scalar::F32 | Scalar::Bool | Scalar::Char | Scalar::Text => u32::BITS,
            };
            let mut list = None;
            let cell = match &field.cells {
                Cells::Lists(ListCells { items, starts, lens }) => {
                    let len = self.number(
                        &format!("LENS{number}"),
                        &format!("The length of each list in field {number}"),
                        lens,
                        u32::BITS,
                    );
                    list = Some((format!("ITEMS{items}"), len));
                    self.number(
                        &name,
                        &format!("Where each list in field {number} starts"),
                        starts,
                        u32::BITS,
                    )
                }
                Cells::Numbers { numbers, .. } => self.number(&name, &about, numbers, bits),
                Cells::Texts(TextCells::From(0)) => "entry".into(),
                Cells::Texts(TextCells::From(first)) => format!("entry + {first}"),
                Cells::Texts(TextCells::Numbered(column)) => {
                    self.cell(&name, &format!("{about}, as the number of a text"), column, "entry")
                }
            };
            let present = |column| {
                self.cell(
                    &format!("HAS{number}"),
                    &format!("Whether field {number} is there"),
                    column,
                    "entry",
                )
            };
            FieldCode { cell, list, present: field.present.as_ref().map(present) }
        };
        let codes = values.fields.iter().enumerate().map(code).collect();
        values
            .items
            .iter()
            .enumerate()
            .for_each(|(number, items)| self.items(format!("ITEMS{number}"), items));
        codes
    }

    fn items(&mut self, name: String, items: &Items) {
        if items.scalar == Scalar::Text {
            let item =
                self.cell(&name, "The texts of all lists, as their numbers", &items.text_numbers(), "at");
            self.blanks.flag("text_lists", true);
            return self.blanks.set("item", item);
        }
        self.typed_arrays.push(TypedArray {
            name,
            about: "The items of the lists, end to end.",
            type_name: self.syntax.type_name(items.scalar),
            elements: items.bits.iter().map(|&bits| self.syntax.item(items.scalar, bits)).collect(),
            size: items.size(),
        });
    }

    /// The bytes of all arrays on a 64-bit target, and on a smaller one.
    pub fn sizes(&self, len: fn(&Array) -> usize) -> [usize; 2] {
        let typed: usize = self.typed_arrays.iter().map(|it| it.size).sum();
        [Targets::Small, Targets::Large].map(|others| {
            typed + self.arrays.iter().filter(|it| it.targets != others).map(len).sum::<usize>()
        })
    }
}

fn whole_width(column: &Column) -> u32 {
    column.width.next_power_of_two().max(u8::BITS)
}
