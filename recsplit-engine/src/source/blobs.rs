//! Bulk data as `static` byte arrays, each one token however long it is.

use super::kernel::optimised::literal;
use crate::keys::Strings;
use crate::store;
use std::fmt::Write;

/// Past this, `include_bytes!` compiles quicker than a literal.
const MOST_INLINE_BYTES: usize = 1 << 16;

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

    pub fn variable(&mut self, name: &str, type_name: &str, value: &str) {
        let _ = writeln!(self.items, "static {name}: {type_name} = {value};");
    }

    /// Declares a lookup. Unlike a closure, it needs no shim to become a pointer.
    pub fn function(&mut self, name: &str, body: &str) {
        let _ = writeln!(self.items, "fn {name}(__key: &[u8]) -> rt::Found {{ {body} }}");
    }

    /// Declares a rare path of one, which then takes no registers from the common path.
    pub fn rare_function(&mut self, name: &str, body: &str) {
        self.items += "#[inline(never)]\n";
        self.function(name, body);
    }

    pub fn are_placed(&self) -> bool {
        self.link_section.is_some()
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

    /// Declares a `static`, and gives an expression that borrows it.
    pub fn array(&mut self, name: &str, type_name: &str, items: Vec<String>) -> String {
        let (len, items) = (items.len(), items.join(",\n    "));
        self.variable(name, &format!("[{type_name}; {len}]"), &format!("[\n    {items},\n]"));
        format!("&{name}")
    }

    /// Declares the constant `name`, an `rt::Blob`. It is text if `is_text`, unless it is in a link section.
    pub fn blob(&mut self, name: &str, bytes: &[u8], is_text: bool) {
        let value = match is_text && self.link_section.is_none() {
            false => format!("rt::Blob::Bytes({})", self.bytes(bytes)),
            true => {
                let literal = self.file("include_str", bytes).unwrap_or_else(|| quote(bytes, true));
                self.declare(&format!("rt::Text<{}>", bytes.len()), &format!("rt::Text::new({literal})"))
                    + ".blob()"
            }
        };
        self.constant(name, "rt::Blob", &value);
    }

    /// Declares `{name}_BLOB` and `{name}_OFFSETS`, and gives an `rt::Strings` of them.
    pub fn strings(&mut self, name: &str, strings: &Strings, is_text: bool) -> String {
        self.blob(&format!("{name}_BLOB"), &strings.bytes, is_text);
        let offsets = self.column(&strings.offsets, strings.bytes.len());
        self.constant(&format!("{name}_OFFSETS"), "rt::Column", &offsets);
        format!("rt::Strings {{ blob: {name}_BLOB, places: rt::Places::Offsets(&{name}_OFFSETS) }}")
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
        self.file("include_bytes", bytes).unwrap_or_else(|| quote(bytes, false))
    }

    /// Numbers a blob and, if it goes into a file, gives the call that includes that.
    fn file(&mut self, include: &str, bytes: &[u8]) -> Option<String> {
        self.count += 1;
        let stem = self.file_stem.as_ref().filter(|_| bytes.len() > MOST_INLINE_BYTES)?;
        let name = format!("{stem}.{}.bin", self.count);
        let expression = format!("rt::{include}!({name:?})");
        self.files.push((name, bytes.into()));
        Some(expression)
    }
}

fn quote(bytes: &[u8], is_text: bool) -> String {
    String::from_utf8(literal(bytes, is_text).into()).unwrap_or_default()
}
