//! The least and the greatest of each integer field, for the compiler to check against the key type.

use super::Literal;

#[derive(Clone, Copy, Debug)]
pub struct Extreme {
    /// Among the integer fields of a key, from 0.
    pub field: usize,
    pub negative: bool,
    pub magnitude: u128,
    pub row: usize,
}

impl Extreme {
    /// The arguments of `rt::holding` after the keys.
    pub fn arguments(self) -> String {
        let Self { field, negative, magnitude, .. } = self;
        let sign = if negative { "-" } else { "" };
        format!(
            "{field}, {negative}, {magnitude}, \"{sign}{magnitude} does not fit the key type of this table\""
        )
    }
}

/// For each field, the furthest number above zero and the furthest below.
#[derive(Clone, Debug, Default)]
pub struct Extremes(Vec<Option<Extreme>>);

impl Extremes {
    /// Notes the integers of a key, whose first is number `field`, and gives the number of the next.
    pub(super) fn note(&mut self, key: &Literal<'_>, field: usize, row: usize) -> usize {
        match *key {
            Literal::Tuple(ref fields) => fields.iter().fold(field, |field, it| self.note(it, field, row)),
            Literal::Int(word, int) => {
                let (negative, magnitude) = int.sign_and_magnitude(word);
                if self.0.len() == 2 * field {
                    self.0.extend([None; 2]);
                }
                let furthest = &mut self.0[2 * field + usize::from(negative)];
                if !matches!(furthest, Some(known) if known.magnitude >= magnitude) {
                    *furthest = Some(Extreme { field, negative, magnitude, row });
                }
                field + 1
            }
            Literal::Text(_)
            | Literal::Bytes(_)
            | Literal::Char(_)
            | Literal::Bool(_)
            | Literal::Custom(..) => field,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Extreme> {
        self.0.iter().flatten().copied()
    }
}
