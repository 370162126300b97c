//! The key type of a generated file, and its keys as a slice of that type.

use super::declaration::{Declaration, pointer_sized_check};
use crate::Error;
use recsplit_engine::keys::{Extreme, IntType, KeyKind, KeyList};
use recsplit_engine::{emit::Items, ranges::RangeTable, table::Table};

/// The key type, and the last argument of [`KeysCode`](recsplit_engine::emit::KeysCode).
pub fn key_array(
    declaration: &Declaration,
    keys: &KeyList,
    table: &Table,
    items: &mut Items,
) -> Result<(String, String), Error> {
    let Declaration { crate_path, key_type: declared, .. } = declaration;
    let (rows, len) = (&table.rows[..], table.rows.len());
    let stored = table.needs_key_array();
    let shown = if stored { rows } else { &rows[..len.min(2)] };
    let list = |rows: &[u32], before: &str, after: &str| {
        let line = |&row: &u32| format!("    {before}{}{after},\n", keys.get(row as usize).source());
        let list = format!("&[\n{}]", rows.iter().map(line).collect::<String>());
        let hold = |list: String, extreme: Extreme| format!("rt::holding({list}, {})", extreme.arguments());
        format!("const {{ {} }}", keys.extremes.iter().fold(list, hold))
    };
    let mut blob = |stride: usize| {
        let mut bytes = Vec::new();
        for &row in rows {
            bytes.extend_from_slice(&keys.strings.get(row as usize)[..stride]);
        }
        items.literal(&bytes)
    };

    let type_name = declared.clone().unwrap_or_else(|| keys.kind().type_name());
    let source = match *keys.kind() {
        KeyKind::Custom if declared.is_none() => {
            return Err(Error::option(
                "keys given as Phf(..) need key_type, such as \"recsplit::Phf<MyKey>\"",
            ));
        }
        KeyKind::Custom => list(shown, &format!("{crate_path}::Phf("), ")"),
        _ if len == 0 => "&[]".into(),
        KeyKind::Text => "&[\"\"]".into(),
        KeyKind::Bytes if !type_name.contains(';') => "&[b\"\" as &[u8]]".into(),
        KeyKind::Bytes => {
            // The length is part of the type, so the compiler is also shown a key of another.
            let len_of = |row: u32| keys.strings.get(row as usize).len();
            let odd = rows.iter().find(|&&row| len_of(row) != len_of(rows[0]));
            let deref = if type_name.starts_with('[') { "*" } else { "" };
            list(&[rows[0], *odd.unwrap_or(&rows[0])], deref, "")
        }
        KeyKind::Int(given) => {
            let int = IntType::named(&type_name).unwrap_or(given);
            let pointer_sized = int.is_pointer_sized();
            let checked =
                if int != given || pointer_sized { check_fit(keys, given, int)? } else { String::new() };
            let stride = int.bits as usize / 8;
            match stored {
                true => format!(
                    "const {{ {checked}&rt::ints::<{}, {len}>({}, {stride}) }}",
                    int.name,
                    blob(stride)
                ),
                false => format!("const {{ {checked}&[0{}] }}", int.name),
            }
        }
        KeyKind::Char if stored => format!("const {{ &rt::chars::<{len}>({}) }}", blob(4)),
        KeyKind::Char | KeyKind::Bool | KeyKind::Tuple(_) => list(shown, "", ""),
    };
    Ok((type_name, source))
}

/// The same for a range table, which shows the compiler only its least and its greatest key.
pub fn range_samples(
    declaration: &Declaration,
    table: &RangeTable,
    kind: Option<&KeyKind>,
) -> Result<(String, String), Error> {
    let type_name = declaration.key_type.clone().or(kind.map(KeyKind::type_name));
    let type_name = type_name
        .ok_or_else(|| Error::option("a range table with no key to tell its type needs key_type"))?;
    let keys: Vec<String> = table.extremes.iter().map(|(_, key)| key.source()).collect();
    let hold =
        |list: String, (extreme, _): &(Extreme, _)| format!("rt::holding({list}, {})", extreme.arguments());
    Ok((
        type_name,
        format!("const {{ {} }}", table.extremes.iter().fold(format!("&[{}]", keys.join(", ")), hold)),
    ))
}

/// Checks that keys of type `given` fit `int`, and gives a statement that checks it on the target.
fn check_fit(keys: &KeyList, given: IntType, int: IntType) -> Result<String, Error> {
    let (mut least, mut most) = (0, 0);
    for row in 0..keys.len() {
        let (negative, magnitude) = given.sign_and_magnitude(keys.word(row));
        let word = int.word(negative, magnitude);
        let word = word.ok_or_else(|| {
            Error::input(format!("the key {} does not fit {}", keys.describe(row), int.name))
        })?;
        (least, most) = (least.min(word as i128), most.max(word as i128));
    }
    Ok(pointer_sized_check(int, least, most))
}
