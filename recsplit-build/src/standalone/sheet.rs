//! What the templates of either language are filled from: a table's arrays, and expressions that read them.

use super::template::Blanks;
use crate::built::{Cells, PackedField, PackedValues, TextCells};
use crate::rows::Scalar;
use recsplit_engine::format::bits::PADDING;
use recsplit_engine::keys::IntType;
use recsplit_engine::store::{Column, Numbers, Pool};

/// The templates' function `bits` loads four bytes, and a field may start at the last bit of the first.
const MOST_BITS_IN_A_LOAD: u32 = 25;

/// How a language writes expressions of unsigned integers of 32, 64 or 128 `bits`.
pub trait Syntax {
    /// A line of the comment at the top, whatever the text has.
    fn comment(text: &str) -> String;
    /// The name that a function of the templates has in the file.
    fn function(&self, name: &str) -> String;
    /// A call of the function `bits`.
    fn field(&self, array: &str, at: &str, width: u32) -> String;
    fn literal(&self, number: u128, bits: u32) -> String;
    fn widened(&self, expression: &str, bits: u32) -> String;
    fn wrapping_sum(&self, left: &str, right: &str, bits: u32) -> String;
}

pub struct Array {
    pub name: String,
    pub about: String,
    pub bytes: Vec<u8>,
    /// Whether the bytes are UTF-8 that lookups hand out as text.
    pub is_text: bool,
    /// If the bytes are keys or texts end to end: the length of each.
    pub strings: Vec<usize>,
}

pub struct Sheet<S> {
    pub syntax: S,
    pub blanks: Blanks,
    pub arrays: Vec<Array>,
}

/// The expressions for one field of the values, at `entry`.
pub struct FieldCode {
    /// The bits of a number, or the number of a text.
    pub cell: String,
    /// Not 0 if an optional field has a value.
    pub present: Option<String>,
}

/// The bits of the unsigned type that a lookup computes with, for integers of this one.
pub fn word_bits(int: IntType) -> u32 {
    int.bits.max(u32::BITS)
}

impl<S: Syntax> Sheet<S> {
    pub fn new(syntax: S) -> Self {
        Self { syntax, blanks: Blanks::default(), arrays: Vec::new() }
    }

    pub fn array(&mut self, name: &str, about: &str, bytes: &[u8]) {
        let (name, about) = (name.into(), about.into());
        self.arrays.push(Array { name, about, bytes: bytes.into(), is_text: false, strings: Vec::new() });
    }

    /// The strings of a pool, each with `end` after it.
    pub fn strings(&mut self, name: &str, about: &str, pool: &Pool, end: &[u8], is_text: bool) {
        let (mut bytes, mut strings) = (Vec::new(), Vec::new());
        for string in pool.strings() {
            bytes.extend_from_slice(string);
            bytes.extend_from_slice(end);
            strings.push(string.len() + end.len());
        }
        self.arrays.push(Array { name: name.into(), about: about.into(), bytes, is_text, strings });
    }

    /// An array with room for `bits` to read beyond its last field.
    pub fn padded_array(&mut self, name: &str, about: &str, bytes: &[u8]) {
        self.array(name, about, &[bytes, &[0; PADDING]].concat());
    }

    /// Notes that the lookup reads a field of this width, at any bit.
    pub fn will_read(&mut self, width: u32) {
        self.blanks.flag("reads_fields", true);
        self.blanks.flag("long_fields", width > MOST_BITS_IN_A_LOAD);
    }

    pub fn column(&mut self, name: &str, about: &str, Column { bytes, width }: &Column) {
        // Whole words start at a byte.
        self.will_read(width % u32::BITS);
        let unit = if *width == 1 { "bit" } else { "bits" };
        self.array(name, &format!("{about}, in {width} {unit} each."), bytes);
    }

    /// Adds a column, and gives its element `entry`.
    fn cell(&mut self, name: &str, about: &str, column: &Column) -> String {
        self.column(name, about, column);
        self.syntax.field(name, &format!("entry * {}", column.width), column.width)
    }

    /// Adds the columns of some numbers, and gives the one at `entry`.
    pub fn number(&mut self, name: &str, about: &str, numbers: &Numbers, bits: u32) -> String {
        let base = numbers.base & u128::MAX >> (u128::BITS - bits);
        let about = if base == 0 { about.into() } else { format!("{about} less the least") };
        let cell = |(word, column): (usize, &Column)| match numbers.columns.len() {
            1 => self.cell(name, &about, column),
            _ => self.cell(&format!("{name}W{word}"), &format!("{about}: word {word}"), column),
        };
        let words: Vec<String> = numbers.columns.iter().enumerate().map(cell).collect();
        match (&words[..], base) {
            ([], _) => self.syntax.literal(base, bits),
            (_, 0) => self.joined(&words, bits),
            _ => self.syntax.wrapping_sum(&self.joined(&words, bits), &self.syntax.literal(base, bits), bits),
        }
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
            let cell = match &field.cells {
                Cells::Numbers { numbers, .. } => self.number(&name, &about, numbers, bits),
                Cells::Texts(TextCells::From(0)) => "entry".into(),
                Cells::Texts(TextCells::From(first)) => format!("entry + {first}"),
                Cells::Texts(TextCells::Numbered(column)) => {
                    self.cell(&name, &format!("{about}, as the number of a text"), column)
                }
            };
            let present = |column| {
                self.cell(&format!("HAS{number}"), &format!("Whether field {number} is there"), column)
            };
            FieldCode { cell, present: field.present.as_ref().map(present) }
        };
        values.fields.iter().enumerate().map(code).collect()
    }

    /// The bytes of all arrays.
    pub fn size(&self) -> usize {
        self.arrays.iter().map(|array| array.bytes.len()).sum()
    }
}
