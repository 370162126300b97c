//! The user's names and words, in spellings that mean nothing to C or C++.

use crate::built::PackedValues;
use crate::rows::Shape;

/// The keywords of C23 and C++23, and the macros in small letters that compilers or standard headers define.
const RESERVED: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await \
    co_return co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype default \
    delete do double dynamic_cast else enum errno explicit export extern false float for friend goto i386 if imaginary \
    inline int linux long math_errhandling mips mutable namespace new noexcept noreturn not not_eq nullptr operator or \
    or_eq powerpc private protected public register reinterpret_cast requires restrict return short signed sizeof sparc \
    static static_assert static_cast stderr stdin stdout struct sun switch template this thread_local throw true try \
    typedef typeid typename typeof typeof_unqual union unix unsigned using vector virtual void volatile while xor xor_eq";

/// The member for each field, or `None` if the one field is the value itself.
pub fn members(values: &PackedValues<'_>) -> Vec<Option<String>> {
    let mut taken: Vec<String> = values.fields.iter().map(|field| field.name.into()).collect();
    let member = |number: usize| match values.shape {
        Shape::Single => None,
        Shape::Tuple => Some(format!("field_{number}")),
        Shape::Struct(_) => {
            let mut name = taken[number].clone();
            if is_reserved(&name) {
                while taken.contains(&name) {
                    name.push('_');
                }
                taken.push(name.clone());
            }
            Some(name)
        }
    };
    (0..values.fields.len()).map(member).collect()
}

/// A name with a capital may be a macro or a type, and so may one that ends in `_t`.
fn is_reserved(name: &str) -> bool {
    name.contains(char::is_uppercase)
        || name.ends_with("_t")
        || RESERVED.split_whitespace().any(|it| it == name)
}

/// Lines of a block comment. They cannot end it, start another, or hold a trigraph or a character that is not printed.
pub fn comment(text: &str) -> String {
    let line = |line: &str| {
        let mut safe = String::from(" * ");
        for char in line.chars() {
            if matches!((safe.chars().last(), char), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
                safe.push(' ');
            }
            match char {
                '"' | '\'' | '\\' => safe.push(char),
                _ => safe.extend(char.escape_debug()),
            }
        }
        safe.trim_end().to_owned()
    };
    text.lines().map(line).chain([" *".into()]).collect::<Vec<String>>().join("\n")
}
