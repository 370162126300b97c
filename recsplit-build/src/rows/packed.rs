//! Typed values, by column.

use recsplit_engine::keys::IntType;
use recsplit_engine::keys::Strings;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Int(IntType),
    F32,
    F64,
    Bool,
    Char,
    Text,
}

impl Scalar {
    #[cfg(feature = "cli")]
    pub fn named(name: &str) -> Option<Self> {
        let others = [Self::F32, Self::F64, Self::Bool, Self::Char, Self::Text];
        others.into_iter().find(|scalar| scalar.type_name() == name).or(IntType::named(name).map(Self::Int))
    }

    pub fn type_name(self) -> &'static str {
        match self {
            Self::Int(int) => int.name,
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Bool => "bool",
            Self::Char => "char",
            Self::Text => "&'static str",
        }
    }

    /// The bytes of one in an array. `usize` counts as on a 64-bit target.
    pub fn size(self) -> usize {
        match self {
            Self::Int(int) => int.bits as usize / 8,
            Self::Bool => 1,
            Self::F32 | Self::Char => 4,
            Self::F64 => 8,
            Self::Text => unreachable!("no array holds texts"),
        }
    }

    /// The one that has these bits, as Rust writes it.
    pub fn debug(self, bits: u128) -> String {
        match self {
            Self::Int(int) if int.signed => (bits as i128).to_string(),
            Self::Int(_) => bits.to_string(),
            Self::F32 => format!("{:?}", f32::from_bits(bits as u32)),
            Self::F64 => format!("{:?}", f64::from_bits(bits as u64)),
            Self::Bool => (bits != 0).to_string(),
            Self::Char => format!("{:?}", char::from_u32(bits as u32).unwrap_or_default()),
            Self::Text => unreachable!("texts are no numbers"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub scalar: Scalar,
    /// Only an optional field has this.
    pub present: Option<Vec<bool>>,
    /// Only a field of lists has this: where each row's items start, and then their number. The cells are then the items.
    pub starts: Option<Vec<u32>>,
    /// The cells of a text field.
    pub texts: Strings,
    /// The cells of any other, as bits.
    pub numbers: Vec<u128>,
    /// What stands for an absent number: one that is present, so that it widens nothing.
    filler: Option<u128>,
}

impl Field {
    pub fn new(name: String, scalar: Scalar, optional: bool, is_list: bool) -> Self {
        let (present, starts) = (optional.then(Vec::new), is_list.then(|| vec![0]));
        Self { name, scalar, present, starts, texts: Strings::default(), numbers: Vec::new(), filler: None }
    }

    pub fn push_text(&mut self, text: Option<&str>) {
        self.note(text.is_some());
        self.texts.push(text.unwrap_or("").as_bytes());
    }

    pub fn push_number(&mut self, number: Option<u128>) {
        self.note(number.is_some());
        if let (None, Some(first)) = (self.filler, number) {
            self.numbers.fill(first);
            self.filler = number;
        }
        self.numbers.push(match (number, self.filler) {
            (Some(number), _) | (None, Some(number)) => number,
            (None, None) => 0,
        });
    }

    /// Makes the cells since the last list one row.
    pub fn end_list(&mut self, is_present: bool) {
        let cells = self.cells() as u32;
        self.starts.iter_mut().for_each(|starts| starts.push(cells));
        self.present.iter_mut().for_each(|present| present.push(is_present));
    }

    pub fn cells(&self) -> usize {
        self.texts.len().max(self.numbers.len())
    }

    pub fn rows(&self) -> usize {
        self.starts.as_ref().map_or(self.cells(), |starts| starts.len() - 1)
    }

    /// Which cells a row has: the items of its list, or else its one.
    pub fn cells_of(&self, row: usize) -> Range<usize> {
        self.starts.as_ref().map_or(row..row + 1, |starts| starts[row] as usize..starts[row + 1] as usize)
    }

    fn note(&mut self, is_present: bool) {
        if let (Some(present), None) = (&mut self.present, &self.starts) {
            present.push(is_present);
        }
    }
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// The one field is the value itself.
    Single,
    Tuple,
    Struct(String),
}

#[derive(Clone, Debug)]
pub struct Packed {
    pub shape: Shape,
    pub fields: Vec<Field>,
}
