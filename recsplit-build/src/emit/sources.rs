//! Values that the user wrote as Rust source.

use recsplit_engine::keys::Strings;

/// Stands for the slice of values in a table's code.
pub const VALUES: &str = "$__values";

pub struct Sources {
    /// A block that gives the slice.
    pub block: String,
    /// Whether the compiler may find a path in it longer than it need be.
    pub shows_paths: bool,
    /// Whether a value may have its own parentheses inside those that it is given.
    pub doubles_parentheses: bool,
}

impl Sources {
    pub fn new(sources: &Strings, rows: &[u32]) -> Self {
        let (mut list, mut has_dollar, mut doubles_parentheses) = (String::from("&[\n"), false, false);
        for &row in rows {
            // Verbatim, as a string literal may span lines. A comment must not swallow the comma.
            let source = String::from_utf8_lossy(sources.get(row as usize));
            let gap = if source.contains("//") { "\n        " } else { "" };
            // A comma in the source must not make it two values.
            let (open, close) = if source.contains(',') { ("(", "),\n") } else { ("", ",\n") };
            list.extend(["        ", open, source.trim(), gap, close]);
            doubles_parentheses |= !open.is_empty() && source.contains('(');
            has_dollar |= may_have_dollar_token(&source);
        }
        if has_dollar {
            return Self {
                shows_paths: list.contains("::"),
                doubles_parentheses,
                block: format!("{{ {list}    ] }}"),
            };
        }
        // A macro of the file's own keeps off the lint on paths, and not those on overflow.
        let block = format!(
            "{{ macro_rules! __recsplit_values {{ () => {{ {list}    ] }} }} __recsplit_values!() }}"
        );
        Self { block, shows_paths: false, doubles_parentheses }
    }
}

/// A macro's body would take such a token as its own. Rust has one only in the brackets of a macro or an attribute.
fn may_have_dollar_token(source: &str) -> bool {
    let inside = source.split_once(['!', '#']).and_then(|(_, rest)| rest.split_once(['(', '[', '{']));
    inside.is_some_and(|(_, rest)| rest.match_indices('$').any(|(at, _)| !rest[at..].starts_with(VALUES)))
}
