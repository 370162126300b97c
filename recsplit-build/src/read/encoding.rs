//! What the first bytes of a file say of its encoding.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

const PACKED: [(&[u8], &str); 7] = [
    (b"\x1f\x8b", "gzip"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"\xfd7zXZ", "xz"),
    (b"\x04\x22\x4d\x18", "lz4"),
    (b"7z\xbc\xaf", "7-Zip"),
    (b"PK\x03\x04", "zip, as an .xlsx or .ods spreadsheet is"),
    // After "BZh" and a digit, which may well be text.
    (b"1AY&SY", "bzip2"),
];

/// Why the bytes are not text in any encoding that is read, if that is plain.
pub fn refusal(start: &[u8]) -> Option<String> {
    if start.starts_with(b"\xff\xfe\0\0") || start.starts_with(b"\0\0\xfe\xff") {
        return Some("the file is UTF-32, which is not supported; save it as UTF-8".into());
    } else if start.starts_with(b"\xd0\xcf\x11\xe0") {
        return Some("the file is an .xls spreadsheet or another Office document; save it as CSV".into());
    }
    let (last, others) = PACKED.split_last()?;
    let found = match start {
        [b'B', b'Z', b'h', _, rest @ ..] if rest.starts_with(last.0) => last,
        _ => others.iter().find(|(magic, _)| start.starts_with(magic))?,
    };
    Some(format!("the file is compressed with {}; give the text that it holds", found.1))
}

/// The byte order, if `start` is surely UTF-16 although it has no mark.
pub fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let pairs = start[..start.len().min(4096)].chunks_exact(2);
    let little: Vec<u16> = pairs.map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect();
    let big: Vec<u16> = little.iter().map(|unit| unit.swap_bytes()).collect();
    let signs: [fn(&[u16]) -> bool; 3] = [has_line_ends, is_mostly_latin, has_one_alphabet];
    signs.iter().find_map(|sign| match (sign(&little), sign(&big)) {
        (true, false) => Some(UTF_16LE),
        (false, true) => Some(UTF_16BE),
        _ => None,
    })
}

/// In any other encoding, each would be a NUL beside a line end.
fn has_line_ends(units: &[u16]) -> bool {
    let is_control = |unit: u16| unit < 0x20 && ![0x09, 0x0a, 0x0d, 0x1a].contains(&unit);
    // Text of one byte a character with a stray NUL has line ends inside other units too.
    let count = |test: fn(u16) -> bool| units.iter().filter(|&&unit| test(unit)).count();
    let (whole, inside) =
        (count(|it| it == 0x0a || it == 0x0d), count(|it| it >> 8 == 0x0a && it & 0xff < 0x80));
    whole > 0 && (whole >= inside || has_one_alphabet(units)) && !units.iter().copied().any(is_control)
}

fn is_mostly_latin(units: &[u16]) -> bool {
    let zeros = [8, 0].map(|shift| units.iter().filter(|&&unit| unit >> shift & 0xff == 0).count());
    zeros[0] > units.len() / 2 && zeros[1] <= units.len() / 16
}

/// Greek, Cyrillic, Hebrew, Arabic and the like, whose high byte would otherwise be a control character.
fn has_one_alphabet(units: &[u16]) -> bool {
    let mut pages = units.iter().map(|unit| unit >> 8).filter(|&page| page != 0);
    let is_control = |page: &u16| *page < 0x20 && ![0x09, 0x0a, 0x0d, 0x1a].contains(page);
    pages.next().filter(is_control).is_some_and(|first| pages.all(|page| page == first))
}
