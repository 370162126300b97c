//! Reads bytes as a data file. The first four choose the format and the options.
#![no_main]

use recsplit_build::Format::{Csv, Delimited, Json, JsonLines, Tsv, Words};
use recsplit_build::{Column, Duplicates, ErrorKind, Hex, Table};
use std::net::{Ipv4Addr, Ipv6Addr};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[format, columns, flags, more], file)) = bytes.split_first_chunk() else { return };
    let path = std::env::temp_dir().join(format!("recsplit-fuzz-{}", std::process::id()));
    std::fs::write(&path, file).unwrap();
    let mut table = Table::from_file("TABLE", &path);
    if let Some(&format) = [Words, Delimited, Json, JsonLines, Csv, Tsv].get(usize::from(format % 8)) {
        table.format(format);
    }
    if columns == u8::MAX {
        table
            .unicode_defaults(true)
            .replace("a", "b")
            .key_as::<Hex<char>>(1)
            .value::<&str>(2)
            .range_table(true);
    }
    match columns % 10 {
        _ if columns == u8::MAX => &mut table,
        0 if columns % 40 == 10 => {
            table.key_as::<Hex<&[u8]>>(1).value::<Vec<&str>>(2..).skip_empty_values(true)
        }
        0 if columns % 40 == 20 => table.key_as::<Ipv4Addr>(1).value::<Option<Vec<i8>>>(2).range_table(true),
        0 if columns % 40 == 30 => {
            table.key_as::<Ipv6Addr>("a").value::<Vec<Hex<char>>>("b.*").list_separator("|").range_table(true)
        }
        0 => &mut table,
        1 => table.key("a").value::<u16>("b"),
        2 => table.key_as::<i64>(1).value::<Option<f64>>(2).value::<&str>(3),
        3 => table.value::<Option<&str>>("value").value::<u8>(Column::LINE),
        4 => table.key_as::<Hex<char>>("a").value::<bool>("b").value::<char>("c"),
        5 => table.key(2..).value::<&str>(1),
        6 => table.key_as::<i16>(1).value::<Option<&str>>(2..),
        7 => table.key_as::<Hex<u16>>(1..=2).value::<Option<u8>>(3..=4),
        8 => table.key("a.b").value::<Option<i32>>("/c/*/d"),
        _ => table.key_as::<u128>(1),
    };
    let flag = |bit: u8| u16::from_le_bytes([flags, more]) >> bit & 1 == 1;
    let policy =
        [Duplicates::KeepLast, Duplicates::Narrowest, Duplicates::Collect][usize::from(columns / 10 % 3)];
    table.trim(flag(0)).duplicates(if flag(2) { policy } else { Duplicates::Error });
    for bit in (1..16).filter(|&bit| bit != 2 && flag(bit)) {
        match bit {
            1 => table.quoting(format & 8 == 0),
            3 => table.comment("#"),
            4 => table.decimal_separator(','),
            5 => table.header(format & 16 == 0),
            6 => {
                table.encoding(["windows-1252", "shift_jis", "utf-16le", "gb18030"][usize::from(format >> 6)])
            }
            7 => table.ignore_ascii_case(true),
            8 => table.inline_comment(if format & 32 == 0 { "#" } else { "//" }),
            9 => table.delimiter_whitespace(),
            10 => table.ragged(true),
            11 if columns >= 200 => table.range_table(true).range_end(2),
            11 if columns >= 100 => table.range_table(true),
            // A wide range is slow, and no fault.
            11 => table.ranges(columns % 10 != 2 && columns % 10 != 9),
            12 => table.skip_empty_keys(true),
            13 => table.keep_where(if format & 32 == 0 { Column::from(1) } else { "c".into() }, ["1", ""]),
            14 => table.records(["", "/a", "/*", "/a/*/0"][usize::from(format >> 6)]),
            _ => table.skip_lines(1),
        };
    }
    match table.to_source() {
        Ok(source) => assert!(source.is_ascii()),
        Err(error) if error.kind() == ErrorKind::InvalidOption => {}
        Err(error) => assert!(error.to_string().starts_with(&format!("{}:", path.display())), "{error}"),
    }
});
