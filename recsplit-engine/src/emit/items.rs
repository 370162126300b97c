//! The items that a table's block declares. Bulk data becomes `static` byte arrays, each one token however long it is.

use super::kernel::optimised::literal;
use crate::store::{Column, Pool};
use std::fmt::Write;

/// Past this, `include_bytes!` compiles quicker than a literal.
const MOST_INLINE_BYTES: usize = 1 << 16;

/// What all source calls the run time, `recsplit::__v3`. Whoever writes a block declares that.
pub const RUN_TIME: &str = "rt";
/// What a lookup calls its argument.
pub(super) const KEY: &str = "__key";

/// The names of a pool's two constants, and an `rt::Strings` of them.
#[derive(Debug)]
pub struct PoolCode {
    pub blob: String,
    pub offsets: String,
    pub strings: String,
}

impl PoolCode {
    /// An `rt::Pool` of them.
    pub(super) fn bytes(&self) -> String {
        format!("rt::Pool::new({}.bytes(), {})", self.blob, self.offsets)
    }
}

#[derive(Debug, Default)]
pub struct Items {
    link_section: Option<String>,
    /// What the names of files for large blobs start with. Without it, all are literals.
    file_stem: Option<String>,
    count: usize,
    items: String,
    pub files: Vec<(String, Vec<u8>)>,
}

impl Items {
    pub fn new(link_section: Option<String>, file_stem: Option<String>) -> Self {
        Self { link_section, file_stem, ..Self::default() }
    }

    /// Removes and returns the items declared so far, a line or more each.
    pub fn take(&mut self) -> String {
        std::mem::take(&mut self.items)
    }

    /// Adds items that were taken.
    pub(super) fn restore(&mut self, items: &str) {
        self.items += items;
    }

    pub fn constant(&mut self, name: &str, type_name: &str, value: &str) -> String {
        let _ = writeln!(self.items, "const {name}: {type_name} = {value};");
        name.into()
    }

    pub fn variable(&mut self, name: &str, type_name: &str, value: &str) -> String {
        let _ = writeln!(self.items, "static {name}: {type_name} = {value};");
        name.into()
    }

    /// Declares a lookup of [`KEY`]. Unlike a closure, it needs no shim to become a pointer.
    pub(super) fn function(&mut self, name: &str, body: &str) -> String {
        let _ = writeln!(self.items, "fn {name}({KEY}: &[u8]) -> rt::Found {{ {body} }}");
        name.into()
    }

    /// Declares a rare path of one, which then takes no registers from the common path.
    pub(super) fn rare_function(&mut self, name: &str, body: &str) -> String {
        self.items += "#[inline(never)]\n";
        self.function(name, body)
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
        let name = self.declare(
            &format!("rt::AlignedBytes<{}>", bytes.len()),
            &format!("rt::AlignedBytes::new(*{literal})"),
        );
        format!("{name}.bytes()")
    }

    pub fn column(&mut self, column: &Column) -> String {
        format!("rt::Column::new({}, {})", self.bytes(&column.bytes), column.width)
    }

    /// Declares a constant for a column.
    pub fn named_column(&mut self, name: &str, column: &Column) -> String {
        let value = self.column(column);
        self.constant(name, "rt::Column<'static>", &value)
    }

    /// Declares a `static`, and gives an expression that borrows it.
    pub fn array(&mut self, name: &str, type_name: &str, items: Vec<String>) -> String {
        let (len, items) = (items.len(), items.join(",\n    "));
        format!("&{}", self.variable(name, &format!("[{type_name}; {len}]"), &format!("[\n    {items},\n]")))
    }

    /// Declares the constant `name`, an `rt::Blob`. It is text if `is_text`, unless it is in a link section.
    pub fn blob(&mut self, name: &str, bytes: &[u8], is_text: bool) -> String {
        let value = match is_text && self.link_section.is_none() {
            false => format!("rt::Blob::of_bytes({})", self.bytes(bytes)),
            true => {
                let literal = self.file("include_str", bytes).unwrap_or_else(|| quote(bytes, true));
                self.declare(&format!("rt::Text<{}>", bytes.len()), &format!("rt::Text::new({literal})"))
                    + ".blob()"
            }
        };
        self.constant(name, "rt::Blob", &value)
    }

    /// Declares a pool's constants, whose names start with `name`.
    pub fn pool(&mut self, name: &str, pool: &Pool, is_text: bool) -> PoolCode {
        let blob = self.blob(&format!("{name}_BLOB"), &pool.bytes, is_text);
        let offsets = self.named_column(&format!("{name}_OFFSETS"), &pool.offsets);
        let strings = format!("rt::Strings::in_pool({blob}, {offsets})");
        PoolCode { blob, offsets, strings }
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

/// A string literal if the bytes are text, or else a byte string.
pub fn quote(bytes: &[u8], is_text: bool) -> String {
    String::from_utf8(literal(bytes, is_text).into()).unwrap_or_default()
}

pub fn indent(lines: &str, depth: usize) -> String {
    let (margin, mut indented) = ("    ".repeat(depth), String::new());
    for line in lines.split_inclusive('\n') {
        indented += if line == "\n" { "" } else { &margin };
        indented += line;
    }
    indented
}
