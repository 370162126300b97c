//! The type of a header's values, and the statements that fill one in.

use super::names::{self, Member, TypeName};
use super::syntax::C;
use crate::built::{PackedField, PackedValues};
use crate::rows::{Scalar, Shape};
use crate::standalone::sheet::{FieldCode, Sheet, Syntax};
use recsplit_engine::keys::IntType;

pub fn int_type(int: IntType) -> String {
    format!("{}int{}_t", if int.signed { "" } else { "u" }, int.bits)
}

pub fn describe(values: &PackedValues<'_>, table: &str, sheet: &mut Sheet<C>) {
    let (codes, text) = (sheet.fields(values), TypeName::of(table, "Text"));
    let row = match values.shape {
        Shape::Struct(name) => TypeName::of_row(table, name),
        Shape::Single | Shape::Tuple => TypeName::of(table, "Row"),
    };
    let (mut members, mut statements, mut value_type) = (Vec::new(), Vec::new(), row.exact.clone());
    for ((field, code), member) in values.fields.iter().zip(codes).zip(names::members(values)) {
        let type_name = match field.scalar {
            Scalar::Int(int) => int_type(int),
            Scalar::F32 => "float".into(),
            Scalar::F64 => "double".into(),
            Scalar::Bool => "bool".into(),
            Scalar::Char => "uint32_t".into(),
            Scalar::Text => text.exact.clone(),
        };
        sheet.blanks.flag("floats", field.scalar == Scalar::F32);
        sheet.blanks.flag("doubles", field.scalar == Scalar::F64);
        let fill = |name: Option<&str>| assignments(field, &type_name, name, &code, &sheet.syntax);
        let declare = |name: &str| match code.present {
            Some(_) => format!("    struct {{ bool present; {type_name} value; }} {name};"),
            None => format!("    {type_name} {name};"),
        };
        statements.push(
            member.as_ref().map_or_else(|| fill(None), |member| either(member, |name| fill(Some(name)))),
        );
        match (&member, &code.present) {
            (Some(member), _) => members.push(either(member, declare)),
            (None, Some(_)) => members.push(format!("    bool present;\n    {type_name} value;")),
            (None, None) => value_type = type_name,
        }
    }
    if let Some(pool) = &values.texts {
        let about = [
            "Where each text would start without the zeros",
            "The texts of the values, each with a zero after it.",
        ];
        sheet.texts(pool, about, &[0]);
    }
    let blanks = &mut sheet.blanks;
    blanks.flag("row", !members.is_empty());
    blanks.set("row_struct", row.definition(&members.join("\n")));
    blanks.set("text_struct", text.definition("    const char *bytes;\n    size_t len;"));
    blanks.set("statements", statements.join("\n"));
    blanks.set("value_parameter", format!(", {value_type} *value"));
    blanks.set("value_type", value_type);
    blanks.set("text_type", text.exact);
}

/// Lines about a member, for each name that it may have.
fn either(Member { name, beside_macro }: &Member, lines: impl Fn(&str) -> String) -> String {
    match beside_macro {
        Some(other) => format!("#ifdef {name}\n{}\n#else\n{}\n#endif", lines(other), lines(name)),
        None => lines(name),
    }
}

/// The lines that fill in one member of `*value`, or all of it.
fn assignments(
    field: &PackedField<'_>,
    type_name: &str,
    member: Option<&str>,
    FieldCode { cell, present }: &FieldCode,
    syntax: &C,
) -> String {
    let within = member.map_or("value->".into(), |name| format!("value->{name}."));
    let target = match (member, present) {
        (_, Some(_)) => format!("{within}value"),
        (Some(name), None) => format!("value->{name}"),
        (None, None) => "*value".into(),
    };
    let assignment = match field.scalar {
        Scalar::Int(_) | Scalar::Char => format!("{target} = ({type_name}){cell};"),
        Scalar::F32 | Scalar::F64 => format!("{target} = {}({cell});", syntax.function(type_name)),
        Scalar::Bool => format!("{target} = {cell} != 0;"),
        Scalar::Text => format!("{}({cell}, &{target});", syntax.function("text")).replace("&*", ""),
    };
    let presence = present.iter().map(|present| format!("    {within}present = {present} != 0;\n"));
    presence.collect::<String>() + "    " + &assignment
}
