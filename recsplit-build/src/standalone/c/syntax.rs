//! How C spells the expressions that both languages share.

use super::names;
use crate::standalone::sheet::Syntax;

/// With the table's name, for the functions and for the macros and arrays.
pub struct C {
    pub(super) lower: String,
    pub(super) upper: String,
}

impl C {
    pub fn new(name: &str) -> Self {
        Self { lower: name.to_ascii_lowercase(), upper: name.to_ascii_uppercase() }
    }

    /// The name that an array or a macro of the templates has in the file.
    pub(super) fn constant(&self, name: &str) -> String {
        format!("RECSPLIT_{}_{name}", self.upper)
    }
}

impl Syntax for C {
    fn comment(text: &str) -> String {
        format!(" * {}", names::in_comment(text)).trim_end().into()
    }

    fn function(&self, name: &str) -> String {
        format!("recsplit_{}_{name}", self.lower)
    }

    fn field(&self, array: &str, at: &str, width: u32) -> String {
        format!("{}({}, {at}, {width})", self.function("bits"), self.constant(array))
    }

    fn literal(&self, number: u128, _: u32) -> String {
        format!("{number:#x}u")
    }

    fn widened(&self, expression: &str, bits: u32) -> String {
        format!("(uint{bits}_t){expression}")
    }

    fn wrapping_sum(&self, left: &str, right: &str, bits: u32) -> String {
        format!("(uint{bits}_t)({left} + {right})")
    }
}
