//! Checks at compile time that keys are what the builder took them for. No lint level turns these off.

use super::tuple::{Fields, TupleField};

/// Gives `keys` back if integer field number `field` of their type, counting from 0, can hold a number.
///
/// # Panics
///
/// With `message`, if it cannot.
#[track_caller]
pub const fn holding<K: TupleField>(
    keys: &'static [K],
    field: usize,
    negative: bool,
    magnitude: u128,
    message: &str,
) -> &'static [K] {
    if let Ok([below, above]) = limits(&K::FIELDS, field) {
        assert!(magnitude <= if negative { below } else { above }, "{}", message);
    }
    keys
}

/// The limits of that integer field, or else its number among those that follow.
const fn limits(fields: &Fields, mut field: usize) -> Result<[u128; 2], usize> {
    match *fields {
        Fields::Integer { below, above } if field == 0 => Ok([below, above]),
        Fields::Integer { .. } => Err(field - 1),
        Fields::Other => Err(field),
        Fields::Tuple(mut inner) => {
            while let [first, rest @ ..] = inner {
                match limits(first, field) {
                    Ok(limits) => return Ok(limits),
                    Err(later) => (field, inner) = (later, rest),
                }
            }
            Err(field)
        }
    }
}

/// Whether two strings are equal, in a constant.
pub const fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    crate::store::compare::same_in_constant(a, b, false)
}
