//! The link sections that may hold a table's bytes. The compiler evaluates these, in generated code.

/// The starts of well-known sections in which plain bytes would be taken for code or pointers, or be lost.
const SPECIAL: &[&str] = &[
    ".init",
    ".fini",
    ".preinit_array",
    ".ctors",
    ".dtors",
    ".CRT",
    ".got",
    ".plt",
    ".dynamic",
    ".dynsym",
    ".interp",
    ".eh_frame",
    ".ARM.exidx",
    ".idata",
    ".reloc",
    ".drectve",
    ".bss",
    ".sbss",
    ".lbss",
    ".tbss",
    ".tdata",
    ".tls",
    ".uninit",
    ".vector_table",
    ".isr_vector",
    "__PAGEZERO",
    "__LINKEDIT",
    "__DWARF",
];

/// Likewise on Mach-O, in any segment. The linker merges what seem to be equal literals.
const SPECIAL_IN_SEGMENT: &[&str] = &[
    "__mod",
    "__init_offsets",
    "__interpose",
    "__got",
    "__auth_got",
    "__la_symbol_ptr",
    "__nl_symbol_ptr",
    "__stubs",
    "__objc",
    "__swift5",
    "__eh_frame",
    "__compact_unwind",
    "__unwind_info",
    "__bss",
    "__common",
    "__thread",
    "__cstring",
    "__cfstring",
    "__literal",
];

/// What start-up code leaves as it finds it is called so, with many a prefix.
const UNINITIALISED: &[&str] = &["noinit", "no_init"];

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
    // On Mach-O a name is `segment,section,type,attributes`, and only the type `regular` holds plain bytes.
    let name = section.as_bytes();
    let in_segment = after_comma(name);
    let kind = after_comma(in_segment);
    starts_with_any(name, SPECIAL)
        || starts_with_any(in_segment, SPECIAL_IN_SEGMENT)
        || !kind.is_empty() && !starts_with_word(kind, b"regular")
        || has_any(after_comma(kind), &["debug"])
        || has_any(name, UNINITIALISED)
}

/// Empty if there is none.
const fn after_comma(mut name: &[u8]) -> &[u8] {
    while let [first, rest @ ..] = name {
        name = rest;
        if *first == b',' {
            break;
        }
    }
    name
}

const fn has_any(mut name: &[u8], words: &[&str]) -> bool {
    let mut starts_word = true;
    while let [first, rest @ ..] = name {
        if starts_word && starts_with_any(name, words) {
            return true;
        }
        (name, starts_word) = (rest, !first.is_ascii_alphabetic());
    }
    false
}

const fn starts_with_any(name: &[u8], mut starts: &[&str]) -> bool {
    while let [start, others @ ..] = starts {
        if starts_with_word(name, start.as_bytes()) {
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

#[test]
fn sections_that_do_not_keep_plain_bytes_are_special() {
    let special = ".noinit .noinit.tables .rtc_noinit .init_array.5 .CRT$XCU .bss __DATA,__bss __DATA_CONST,__mod_init_func \
        __DATA,__x,mod_init_funcs __DATA,__x,zerofill __TEXT,__x,cstring_literals __TEXT,__literal8 __DATA,__x,regular,debug";
    special.split(' ').for_each(|name| assert!(is_special(name), "{name}"));
    let plain = ".tables .rodata.bss .initials .debug_commands .casinoinit __TEXT,__tables __DATA,__models \
        __DATA,__x,regular __DATA,__x,regular,no_dead_strip";
    plain.split(' ').for_each(|name| assert!(!is_special(name), "{name}"));
}
