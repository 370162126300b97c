//! Typed values, by column.

use recsplit_engine::keys::IntType;
use recsplit_engine::keys::Strings;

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
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub scalar: Scalar,
    /// Only an optional field has this.
    pub present: Option<Vec<bool>>,
    /// The cells of a text field.
    pub texts: Strings,
    /// The cells of any other, as bits.
    pub numbers: Vec<u128>,
    /// What stands for an absent number: one that is present, so that it widens nothing.
    filler: Option<u128>,
}

impl Field {
    pub fn new(name: String, scalar: Scalar, optional: bool) -> Self {
        let present = optional.then(Vec::new);
        Self { name, scalar, present, texts: Strings::default(), numbers: Vec::new(), filler: None }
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

    fn note(&mut self, is_present: bool) {
        if let Some(present) = &mut self.present {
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
