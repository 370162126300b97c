//! How C spells the expressions that both languages share.

use super::names;
use crate::rows::Scalar;
use crate::standalone::sheet::Syntax;
use recsplit_engine::format::bytes::LENGTH;
use recsplit_engine::keys::{IntType, KeyKind};

pub fn int_type(int: IntType) -> String {
    format!("{}int{}_t", if int.signed { "" } else { "u" }, int.bits)
}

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
    pub fn constant(&self, name: &str) -> String {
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

    fn element(&self, array: &str, index: &str, bytes: u32) -> String {
        let array = self.constant(array);
        match bytes {
            1 => format!("(unsigned){}({array} + {index})", self.constant("READ")),
            2 => format!("{}({array} + 2 * {index})", self.function("half")),
            _ => format!("{}({array} + 4 * {index}, true)", self.function("word")),
        }
    }

    fn byte(&self, position: i8, kind: &KeyKind, shortest: usize) -> String {
        let distance = usize::from(position.unsigned_abs());
        let (byte, least) = match position {
            _ if !kind.is_string() => return format!("(unsigned)(word >> {} & 0xff)", 8 * distance),
            LENGTH => return "(unsigned)(len & 0xff)".into(),
            0.. => (format!("(unsigned)bytes[{distance}]"), distance + 1),
            _ => (format!("(unsigned)bytes[len - {distance}]"), distance),
        };
        if least <= shortest { byte } else { format!("(len >= {least} ? {byte} : 0)") }
    }

    fn narrowest_word(&self, int: IntType) -> u32 {
        int.bits
    }

    fn range(&self, first: &str, last: &str, code: u8) -> String {
        format!("    if ({}(word, {first}, {last})) return {code};", self.function("within"))
    }

    fn type_name(&self, scalar: Scalar) -> String {
        match scalar {
            Scalar::Int(int) => int_type(int),
            Scalar::F32 => "float".into(),
            Scalar::F64 => "double".into(),
            Scalar::Bool => "bool".into(),
            Scalar::Char => "uint32_t".into(),
            Scalar::Text => unreachable!("each table has its own type for texts"),
        }
    }

    fn item(&self, scalar: Scalar, bits: u128) -> String {
        match scalar {
            // Its magnitude fits no signed type.
            Scalar::Int(_) if bits == i64::MIN as u128 => "INT64_MIN".into(),
            Scalar::Int(IntType { signed: false, .. }) | Scalar::Char => self.literal(bits, 0),
            Scalar::F32 => scalar.debug(bits) + "f",
            Scalar::Int(_) | Scalar::F64 | Scalar::Bool | Scalar::Text => scalar.debug(bits),
        }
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
