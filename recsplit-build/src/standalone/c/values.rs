//! The type of a header's values, and the statements that fill one in.

use super::names::{self, Member, TypeName};
use super::syntax::C;
use crate::built::{PackedField, PackedValues};
use crate::rows::{Scalar, Shape};
use crate::standalone::sheet::{FieldCode, Sheet, Syntax, TypedArray};
use recsplit_engine::keys::Strings;

/// Values that are C source lie in an array of their own type, and a lookup points into that.
pub fn describe_sources(type_name: &str, sources: &Strings, rows: &[u32], sheet: &mut Sheet<C>) {
    let element = |&row: &u32| {
        let source = String::from_utf8_lossy(sources.get(row as usize));
        // A comment must not swallow the comma.
        format!("{}{}", source.trim(), if source.contains("//") { "\n    " } else { "" })
    };
    let (type_name, elements) = (unqualified(type_name), rows.iter().map(element).collect());
    sheet.blanks.flag("source", true);
    sheet.blanks.set("value_type", format!("{type_name} const *"));
    sheet.blanks.set("value_parameter", format!(", {type_name} const **value"));
    sheet.blanks.set("value_count", rows.len().max(1));
    sheet.typed_arrays.push(TypedArray {
        name: "VALUES".into(),
        about: "The value of each entry.",
        type_name,
        elements,
        size: 0,
    });
}

/// The type without a `const` of its own, since C++ takes no second one.
fn unqualified(type_name: &str) -> String {
    let (inner, outer) = type_name.split_at(type_name.rfind(['*', '>']).map_or(0, |at| at + 1));
    let (inner, is_pointer) = (inner.trim(), inner.ends_with('*'));
    let inner = inner.strip_prefix("const ").filter(|_| !is_pointer).unwrap_or(inner);
    let words = [inner]
        .into_iter()
        .chain(outer.split_whitespace())
        .filter(|word| !word.is_empty() && *word != "const");
    words.collect::<Vec<&str>>().join(" ")
}

pub fn describe(values: &PackedValues<'_>, table: &str, sheet: &mut Sheet<C>) {
    let (codes, text) = (sheet.fields(values), TypeName::of(table, "Text"));
    let row = match values.shape {
        Shape::Struct(name) => TypeName::of_row(table, name),
        Shape::Single | Shape::Tuple => TypeName::of(table, "Row"),
    };
    let (texts, mut members, mut statements) = (TypeName::of(table, "Texts"), Vec::new(), Vec::new());
    let is_one_list = matches!(
        (values.shape, &codes[..]),
        (Shape::Single, [FieldCode { list: Some(_), present: None, .. }])
    );
    let row = if is_one_list { TypeName::of(table, "List") } else { row };
    let mut value_type = row.exact.clone();
    for ((field, code), member) in values.fields.iter().zip(codes).zip(names::members(values)) {
        let slice =
            |gap: &str| format!("const {} *items;{gap}size_t len;", sheet.syntax.type_name(field.scalar));
        let type_name = match (field.is_list(), field.scalar == Scalar::Text) {
            (false, false) => sheet.syntax.type_name(field.scalar),
            (false, true) => text.exact.clone(),
            (true, false) => format!("struct {{ {} }}", slice(" ")),
            (true, true) => texts.exact.clone(),
        };
        let own_members =
            (is_one_list && field.scalar != Scalar::Text).then(|| format!("    {}", slice("\n    ")));
        sheet.blanks.flag("floats", field.scalar == Scalar::F32 && !field.is_list());
        sheet.blanks.flag("doubles", field.scalar == Scalar::F64 && !field.is_list());
        sheet.blanks.flag("doubles_in_lists", field.scalar == Scalar::F64 && field.is_list());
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
            (None, None) if own_members.is_some() => members.extend(own_members),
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
    blanks.set("texts_struct", texts.definition("    size_t start;\n    size_t len;"));
    blanks.set("texts_type", texts.exact);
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
    FieldCode { cell, list, present }: &FieldCode,
    syntax: &C,
) -> String {
    let within = member.map_or("value->".into(), |name| format!("value->{name}."));
    let target = match (member, present) {
        (_, Some(_)) => format!("{within}value"),
        (Some(name), None) => format!("value->{name}"),
        (None, None) => "*value".into(),
    };
    let inside = if target == "*value" { "value->".into() } else { format!("{target}.") };
    let assignment = match (list, field.scalar) {
        (Some((items, len)), _) => {
            let start = match field.scalar == Scalar::Text {
                true => format!("start = (size_t){cell}"),
                false => format!("items = {} + {cell}", syntax.constant(items)),
            };
            format!("{inside}{start};\n    {inside}len = (size_t){len};")
        }
        (None, Scalar::Int(_) | Scalar::Char) => format!("{target} = ({type_name}){cell};"),
        (None, Scalar::F32 | Scalar::F64) => format!("{target} = {}({cell});", syntax.function(type_name)),
        (None, Scalar::Bool) => format!("{target} = {cell} != 0;"),
        (None, Scalar::Text) => format!("{}({cell}, &{target});", syntax.function("text")).replace("&*", ""),
    };
    let presence = present.iter().map(|present| format!("    {within}present = {present} != 0;\n"));
    presence.collect::<String>() + "    " + &assignment
}

#[test]
fn only_the_outermost_const_goes() {
    let types = [
        "const struct a",
        "int const",
        "const char *",
        "const char *const",
        "const Pair<const int> ",
        "constant",
    ];
    assert_eq!(
        types.map(unqualified),
        ["struct a", "int", "const char *", "const char *", "Pair<const int>", "constant"]
    );
}
