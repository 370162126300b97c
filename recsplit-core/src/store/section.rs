//! The link sections that may hold a table's bytes. The compiler evaluates these, in generated code.

/// The starts of well-known sections in which plain bytes would be taken for code or pointers, or be lost.
const SPECIAL: [&str; 20] = [
    ".init",
    ".fini",
    ".preinit_array",
    ".ctors",
    ".dtors",
    ".CRT",
    ".got",
    ".plt",
    ".dynamic",
    ".eh_frame",
    ".bss",
    ".sbss",
    ".tbss",
    ".tdata",
    ".tls",
    ".uninit",
    ".vector_table",
    "__DATA,__mod",
    "__DATA,__bss",
    "__DATA,__thread",
];

/// Whether it is printable ASCII without spaces.
pub const fn is_name(section: &str) -> bool {
    let mut rest = section.as_bytes();
    while let [b'!'..=b'~', after @ ..] = rest {
        rest = after;
    }
    rest.is_empty() && !section.is_empty()
}

/// Whether the loader runs, changes or clears it.
pub const fn is_special(section: &str) -> bool {
    let mut starts = SPECIAL.as_slice();
    while let [start, others @ ..] = starts {
        if starts_with_word(section.as_bytes(), start.as_bytes()) {
            return true;
        }
        starts = others;
    }
    false
}

const fn starts_with_word(name: &[u8], start: &[u8]) -> bool {
    match (name, start) {
        ([a, name @ ..], [b, start @ ..]) => *a == *b && starts_with_word(name, start),
        ([next, ..], []) => !next.is_ascii_alphabetic(),
        ([], _) => start.is_empty(),
    }
}

/// An array under a name that a user's own `u8` cannot change.
pub type Bytes<const N: usize> = [u8; N];

/// # Panics
///
/// At compile time, unless plain bytes may be placed in `section`.
pub const fn check(section: &str) {
    assert!(is_name(section) && !is_special(section), "a table cannot be placed in this link section");
}
