//! Finds where an expression ends, without parsing it.

use super::tokens::{Tokens, is_punct, is_word, starts_with_pair};
use proc_macro2::{Spacing, TokenTree};

/// Words after which an expression starts.
const LEADING: [&str; 10] =
    ["move", "async", "return", "break", "if", "match", "while", "in", "mut", "static"];

/// Where the comma after the first expression is, or else the length.
///
/// Outside brackets, an expression has commas only in generics and in a closure's parameters.
pub fn end(tokens: Tokens<'_>) -> usize {
    let (mut angles, mut in_parameters, mut in_type, mut after_operand) = (0, false, false, false);
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let TokenTree::Punct(punct) = token else {
            in_type |= is_word(token, "as");
            after_operand = !matches!(token, TokenTree::Ident(word) if LEADING.iter().any(|it| word == it));
            at += 1;
            continue;
        };
        let nested = angles > 0 || in_parameters;
        let doubled = punct.spacing() == Spacing::Joint
            && tokens.get(at + 1).is_some_and(|next| is_punct(next, punct.as_char()));
        match punct.as_char() {
            ',' if !nested => return at,
            '-' if starts_with_pair(&tokens[at..], '-', '>') => (in_type, at) = (true, at + 1),
            '=' if starts_with_pair(&tokens[at..], '=', '>') => return at,
            '<' if nested || in_type || !after_operand => angles += 1,
            '>' if angles > 0 => angles -= 1,
            '|' if in_parameters => in_parameters = false,
            '|' | '<' if doubled => at += 1,
            '|' if !after_operand => in_parameters = true,
            ':' | '&' | '*' | '\'' => {}
            _ => in_type &= nested,
        }
        after_operand = punct.as_char() == '?';
        at += 1;
    }
    at
}
