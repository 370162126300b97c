//! Names the struct that packed values may be.

use super::{Field, Shape, names};
use crate::Error;
use std::collections::HashSet;

/// The struct `given`, or else the one for the table `table`.
pub fn struct_shape(given: Option<&str>, table: &str) -> Result<Shape, Error> {
    let name = given.map_or_else(|| names::struct_name(table), String::from);
    names::check_identifier("name of the struct", &name)?;
    // Generated code names primitive types and a module.
    if !name.starts_with(char::is_uppercase) {
        return Err(Error::option(format!(
            "the name of the struct must start with a capital, unlike {name:?}"
        )));
    }
    Ok(Shape::Struct(name))
}

/// The first field whose name is taken or is no identifier.
pub fn misnamed(fields: &[Field]) -> Option<usize> {
    let mut taken = HashSet::new();
    fields.iter().position(|field| !names::is_identifier(&field.name) || !taken.insert(&field.name))
}
