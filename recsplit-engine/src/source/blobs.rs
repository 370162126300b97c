//! Bulk data as `static` byte arrays, each one token however long it is.

use crate::keys::Strings;
use crate::store;
use std::fmt::Write;

/// Past this, `include_bytes!` compiles quicker than a literal.
const MOST_INLINE_BYTES: usize = 1 << 16;
const LINE_LEN: usize = 80;

/// The items that a table's expression starts with.
#[derive(Debug, Default)]
pub struct Blobs {
    link_section: Option<String>,
    /// What the names of files for large blobs start with. Without it, all are literals.
    file_stem: Option<String>,
    count: usize,
    items: String,
    pub files: Vec<(String, Vec<u8>)>,
}

impl Blobs {
    pub fn new(link_section: Option<String>, file_stem: Option<String>) -> Self {
        Self { link_section, file_stem, ..Self::default() }
    }

    /// Removes and returns the items declared so far, a line or more each.
    pub fn take_items(&mut self) -> String {
        std::mem::take(&mut self.items)
    }

    pub fn constant(&mut self, name: &str, type_name: &str, value: &str) {
        let _ = writeln!(self.items, "const {name}: {type_name} = {value};");
    }

    /// Declares a `static`, so that no copy is made of it, and gives an expression that borrows it.
    pub fn bytes(&mut self, bytes: &[u8]) -> String {
        let literal = self.literal(bytes);
        format!("&{}", self.declare(&format!("[u8; {}]", bytes.len()), &format!("*{literal}")))
    }

    pub fn aligned(&mut self, bytes: &[u8]) -> String {
        let literal = self.literal(bytes);
        let name =
            self.declare(&format!("rt::Aligned<{}>", bytes.len()), &format!("rt::Aligned(*{literal})"));
        format!("&{name}.0")
    }

    pub fn packed_column(&mut self, bytes: &[u8], width: u32) -> String {
        format!("rt::Column {{ bytes: {}, width: {width} }}", self.bytes(bytes))
    }

    /// A column just wide enough for `most`.
    pub fn column(&mut self, values: &[u32], most: usize) -> String {
        let width = usize::BITS - most.leading_zeros();
        self.packed_column(&store::pack(values, width), width)
    }

    pub fn pool(&mut self, strings: &Strings) -> String {
        let bytes = self.bytes(&strings.bytes);
        format!(
            "rt::Pool {{ bytes: {bytes}, offsets: {} }}",
            self.column(&strings.offsets, strings.bytes.len())
        )
    }

    fn declare(&mut self, type_name: &str, value: &str) -> String {
        let name = format!("BYTES_{}", self.count);
        let _ = match &self.link_section {
            None => writeln!(self.items, "static {name}: {type_name} = {value};"),
            Some(section) => {
                writeln!(self.items, "rt::placed!({section:?}, static {name}: {type_name} = {value};);")
            }
        };
        name
    }

    /// An expression of type `&[u8; N]`.
    pub fn literal(&mut self, bytes: &[u8]) -> String {
        self.count += 1;
        match &self.file_stem {
            Some(stem) if bytes.len() > MOST_INLINE_BYTES => {
                let name = format!("{stem}.{}.bin", self.count);
                let expression = format!("rt::include_bytes!({name:?})");
                self.files.push((name, bytes.into()));
                expression
            }
            _ => byte_string(bytes),
        }
    }
}

/// Only characters that mean nothing to a lexer, an editor or a formatter stand for themselves.
fn byte_string(bytes: &[u8]) -> String {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    let mut literal = b"b\"".to_vec();
    let mut line_end = if bytes.len() > LINE_LEN / 8 { 0 } else { usize::MAX };
    for &byte in bytes {
        if literal.len() >= line_end {
            literal.extend_from_slice(b"\\\n    ");
            line_end = literal.len() + LINE_LEN;
        }
        match byte {
            b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'_' | b'-' | b'.' => literal.push(byte),
            _ => literal.extend_from_slice(&[b'\\', b'x', HEX[byte as usize >> 4], HEX[byte as usize & 15]]),
        }
    }
    literal.push(b'"');
    String::from_utf8(literal).unwrap_or_default()
}
