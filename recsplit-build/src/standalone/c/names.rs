//! The user's names and words, in spellings that mean nothing to C or C++.

use crate::built::{PackedField, PackedValues};
use crate::rows::{Shape, names::struct_name};
use std::collections::HashSet;

/// The keywords of C23 and C++23, and the macros in small letters that compilers or standard headers define.
const RESERVED: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await \
    co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype default \
    delete do double dynamic_cast else enum errno explicit export extern false float for friend goto i386 if imaginary \
    inline int linux long math_errhandling mips mutable namespace new noexcept noreturn not not_eq nullptr operator or \
    or_eq powerpc private protected public register reinterpret_cast requires restrict return short signed sizeof sparc \
    static static_assert static_cast stderr stdin stdout struct sun switch template this thread_local throw true try \
    typedef typeid typename typeof typeof_unqual union unix unsigned using vector virtual void volatile while xor xor_eq";

/// Macros in small letters that only some programs have: those of Windows, Qt and POSIX.
const SOMETIMES_MACROS: &str = "cdecl emit far foreach forever h_addr h_errno hyper interface near pascal s6_addr s_addr \
    sa_handler sa_sigaction si_addr si_pid si_status si_uid si_value signals slots small st_atime st_ctime st_mtime";

/// A field's name in the struct.
pub struct Member {
    pub name: String,
    /// What it is called instead, in a program that has a macro of that name.
    pub beside_macro: Option<String>,
}

/// The member for each field, or `None` if the one field is the value itself.
pub fn members(values: &PackedValues<'_>) -> Vec<Option<Member>> {
    let mut taken: HashSet<String> = values.fields.iter().map(|field| field.name.into()).collect();
    let mut unique = |name: &str| {
        let mut name = name.to_owned();
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        name
    };
    let member = |(number, PackedField { name, .. }): (usize, &PackedField<'_>)| match values.shape {
        Shape::Single => None,
        Shape::Tuple => Some(Member { name: format!("field_{number}"), beside_macro: None }),
        Shape::Struct(_) if is_reserved(name) => Some(Member { name: unique(name), beside_macro: None }),
        Shape::Struct(_) => {
            let beside_macro =
                SOMETIMES_MACROS.split_whitespace().any(|it| it == *name).then(|| unique(name));
            Some(Member { name: (*name).into(), beside_macro })
        }
    };
    values.fields.iter().enumerate().map(member).collect()
}

/// The name of a struct that is called after its table.
pub struct TypeName {
    /// It keeps each underscore that no capital can stand for, so no other table has it: `Iso_639_1Row`.
    pub exact: String,
    /// It keeps none, so other tables may have it too: `Iso6391Row`. `None` if none is likely to.
    short: Option<String>,
}

impl TypeName {
    pub fn of(table: &str, suffix: &str) -> Self {
        let word = |(at, word): (usize, &str)| match word.split_at_checked(1) {
            Some((first, rest)) if at == 0 || word.starts_with(char::is_alphabetic) => {
                first.to_ascii_uppercase() + &rest.to_ascii_lowercase()
            }
            _ => format!("_{}", word.to_ascii_lowercase()),
        };
        let exact = table.split('_').enumerate().map(word).collect::<String>() + suffix;
        let short = exact.contains(|it: char| !it.is_alphabetic()).then(|| exact.replace('_', ""));
        Self { exact, short }
    }

    /// For a struct that has the name `given`, which may be the default.
    pub fn of_row(table: &str, given: &str) -> Self {
        if given == struct_name(table) {
            Self::of(table, "Row")
        } else {
            Self { exact: given.into(), short: None }
        }
    }

    /// The short name goes to the table whose exact name it is, or else to the first that is included.
    pub fn definition(&self, members: &str) -> String {
        let exact = &self.exact;
        let definition = format!("typedef struct {exact} {{\n{members}\n}} {exact};");
        match &self.short {
            Some(short) => {
                format!("#undef {exact}\n{definition}\n#ifndef {short}\n#define {short} {exact}\n#endif")
            }
            None => definition,
        }
    }
}

/// Whether the header, or one that it includes, has a use for this name of a struct.
pub fn is_taken(name: &str, table: &str, has_lists_of_texts: bool) -> bool {
    let is_type = |suffix: &str| {
        let TypeName { exact, short } = TypeName::of(table, suffix);
        exact == name || short.as_deref() == Some(name)
    };
    let is_limit = name.rsplit_once('_').is_some_and(|(kind, end)| {
        let kind = kind.trim_end_matches(char::is_numeric);
        ["MIN", "MAX", "C", "WIDTH"].contains(&end)
            && (["INT", "INT_LEAST", "INT_FAST", "INTPTR", "INTMAX"]
                .contains(&kind.strip_prefix('U').unwrap_or(kind))
                || ["PTRDIFF", "SIG_ATOMIC", "SIZE", "WCHAR", "WINT"].contains(&kind))
    });
    is_limit
        || ["NULL", "PROGMEM"].contains(&name)
        || is_type("Text")
        || has_lists_of_texts && is_type("Texts")
        || [&table.to_ascii_uppercase(), "RECSPLIT"]
            .iter()
            .any(|prefix| name.starts_with(&format!("{prefix}_")))
}

/// The line that includes a header. `None` if C leaves the meaning of its name open.
pub fn include(header: &str) -> Option<String> {
    let system = header.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    let path = system.or_else(|| header.strip_prefix('"')?.strip_suffix('"')).unwrap_or(header);
    let is_odd = path.contains(|it: char| it.is_control() || "\"'<>\\*?".contains(it)) || path.contains("//");
    (!is_odd && !path.is_empty())
        .then(|| if system.is_some() { format!("#include <{path}>") } else { format!("#include \"{path}\"") })
}

/// A name with a capital may be a macro or a type, and so may one that ends in `_t`.
fn is_reserved(name: &str) -> bool {
    name.contains(char::is_uppercase)
        || name.ends_with("_t")
        || RESERVED.split_whitespace().any(|it| it == name)
}

/// Text for a block comment. It cannot end that, start another, or hold a trigraph or a character that is not printed.
pub fn in_comment(text: &str) -> String {
    let mut safe = String::new();
    for char in text.chars() {
        if matches!((safe.chars().last(), char), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            safe.push(' ');
        }
        match char {
            '"' | '\'' | '\\' => safe.push(char),
            _ => safe.extend(char.escape_debug()),
        }
    }
    safe
}
