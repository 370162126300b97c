//! Names the fields that columns of values become.

use super::column::{ColumnKind, Count};
use super::request::{Request, Selection};
use crate::Error;
use crate::audience::{Audience, FIELD};
use crate::rows::{Field, Packed, Shape, misnamed, names, struct_shape};

/// The values of the table `table`, with no rows yet.
pub fn empty(request: &Request, table: &str, audience: &Audience) -> Result<Packed, Error> {
    let field = |Selection { column, cell_type, field, .. }: &Selection| {
        let name = field.clone().unwrap_or_else(|| match &column.0 {
            ColumnKind::Name(name) => names::field_name(name),
            ColumnKind::Number(number) | ColumnKind::Span(number, _) => format!("column_{number}"),
            ColumnKind::Count(Count::Line) => "line".into(),
            ColumnKind::Count(Count::Index) => "index".into(),
        });
        Field::new(name, cell_type.scalar, cell_type.optional, cell_type.list)
    };
    let fields: Vec<Field> = request.values.iter().map(field).collect();
    if request.struct_name.is_none() && matches!(request.values[..], [Selection { field: None, .. }]) {
        return Ok(Packed { shape: Shape::Single, fields });
    }
    let shape = struct_shape(request.struct_name.as_deref(), table)?;
    if let Some(at) = misnamed(&fields) {
        let (column, name) = (&request.values[at].column, &fields[at].name);
        let problem = format!(
            "which is taken or is no ASCII identifier; give the field a name ({})",
            audience.spell(FIELD)
        );
        return Err(Error::option(format!("column {column} would be the field {name:?}, {problem}")));
    }
    Ok(Packed { shape, fields })
}
