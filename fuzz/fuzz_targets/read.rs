//! Reads bytes as a data file. The first three choose the format and the options.
#![no_main]

use recsplit_build::{Column, Duplicates, ErrorKind, Format, Hex, Table};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[format, columns, flags], file)) = bytes.split_first_chunk() else { return };
    let path = std::env::temp_dir().join(format!("recsplit-fuzz-{}", std::process::id()));
    std::fs::write(&path, file).unwrap();
    let mut table = Table::from_file("TABLE", &path);
    table
        .format([Format::Words, Format::Delimited, Format::Json, Format::JsonLines][usize::from(format % 4)]);
    match columns % 6 {
        0 => &mut table,
        1 => table.key("a").value::<u16>("b"),
        2 => table.key_as::<i64>(1).value::<Option<f64>>(2).value::<&str>(3),
        3 => table.value::<Option<&str>>("value").value::<u8>(Column::LINE),
        4 => table.key_as::<Hex<char>>("a").value::<bool>("b").value::<char>("c"),
        _ => table.key_as::<u128>(1),
    };
    let flag = |bit: u8| flags >> bit & 1 == 1;
    table.trim(flag(0)).quoting(!flag(1)).duplicates(if flag(2) {
        Duplicates::KeepLast
    } else {
        Duplicates::Error
    });
    for bit in (3..8).filter(|&bit| flag(bit)) {
        match bit {
            3 => table.comment("#"),
            4 => table.decimal_separator(','),
            5 => table.header(format & 4 == 0),
            6 => {
                table.encoding(["windows-1252", "shift_jis", "utf-16le", "gb18030"][usize::from(format >> 6)])
            }
            _ => table.ignore_ascii_case(true),
        };
    }
    match table.to_source() {
        Ok(source) => assert!(source.is_ascii()),
        Err(error) if error.kind() == ErrorKind::InvalidOption => {}
        Err(error) => assert!(error.to_string().starts_with(&format!("{}:", path.display())), "{error}"),
    }
});
