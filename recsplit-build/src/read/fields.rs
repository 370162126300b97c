//! Names the struct and the fields that columns of values become.

use super::request::{ColumnKind, Request, Selection};
use crate::Error;
use crate::rows::names;
use crate::rows::{Field, Packed};

/// The values of the table `table`, with no rows yet.
pub fn empty(request: &Request, table: &str) -> Result<Packed, Error> {
    let is_struct = request.values.len() > 1 || request.values.iter().any(|it| it.field.is_some());
    let struct_name = request.struct_name.clone().or_else(|| is_struct.then(|| names::struct_name(table)));
    if let Some(name) = &struct_name {
        names::check_identifier("name of the struct", name)?;
        // Generated code names primitive types and a module.
        if !name.starts_with(char::is_uppercase) {
            return Err(Error::option(format!(
                "the name of the struct must start with a capital, unlike {name:?}"
            )));
        }
    }
    let mut fields: Vec<Field> = Vec::new();
    for Selection { column, cell_type, field } in &request.values {
        let name = field.clone().unwrap_or_else(|| match &column.0 {
            ColumnKind::Name(name) => names::field_name(name),
            ColumnKind::Number(number) => format!("column_{number}"),
            ColumnKind::Line => "line".into(),
        });
        if struct_name.is_some()
            && (!names::is_identifier(&name) || fields.iter().any(|other| other.name == name))
        {
            let problem = "which is taken or is no ASCII identifier; give the field a name";
            return Err(Error::option(format!("column {column} would be the field {name:?}, {problem}")));
        }
        fields.push(Field::new(name, cell_type.scalar, cell_type.optional));
    }
    Ok(Packed { struct_name, fields })
}
