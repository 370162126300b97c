//! Passes expressions through without parsing them.

use super::tokens::{Tokens, flatten, is_group, is_punct, is_word, list, starts_with_pair, stream};
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// Words after which an expression or a type starts.
const LEADING: [&str; 12] =
    ["as", "const", "move", "async", "return", "break", "if", "match", "while", "in", "mut", "static"];

/// Where the comma after the first expression is, or else the length.
///
/// Outside brackets, an expression has commas only in generics and in a closure's parameters.
pub fn end(tokens: Tokens<'_>) -> usize {
    let (mut angles, mut in_parameters, mut in_type, mut after_operand) = (0, false, false, false);
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let TokenTree::Punct(punct) = token else {
            in_type |= is_word(token, "as");
            let is_lifetime = at > 0 && is_punct(&tokens[at - 1], '\'');
            after_operand = !is_lifetime
                && !matches!(token, TokenTree::Ident(word) if LEADING.iter().any(|it| word == it));
            at += 1;
            continue;
        };
        let nested = angles > 0 || in_parameters;
        let doubled = punct.spacing() == Spacing::Joint
            && tokens.get(at + 1).is_some_and(|next| is_punct(next, punct.as_char()));
        match punct.as_char() {
            ',' if !nested => return at,
            '-' if starts_with_pair(&tokens[at..], '-', '>') => {
                (in_type, at) = (in_type || angles == 0, at + 1)
            }
            '=' if starts_with_pair(&tokens[at..], '=', '>') => return at,
            '<' if starts_with_pair(&tokens[at..], '<', '=') => in_type = false,
            '<' if nested || in_type || !after_operand => angles += 1,
            '>' if angles > 0 => angles -= 1,
            '|' if in_parameters => in_parameters = false,
            '|' | '<' | '&' if doubled && after_operand => (in_type, at) = (in_type && nested, at + 1),
            '|' if doubled => at += 1,
            '|' if !after_operand => in_parameters = true,
            ':' | '\'' => {}
            '&' | '*' if !after_operand => {}
            _ => in_type &= nested,
        }
        after_operand = punct.as_char() == '?';
        at += 1;
    }
    at
}

/// The tokens, to be given back to the compiler.
///
/// It ignores the invisible group around a `macro_rules!` fragment that a procedural macro has
/// handled, which would turn `$sum * 2` into `a + b * 2`. So such a group becomes parentheses.
pub fn emit(tokens: Tokens<'_>) -> TokenStream {
    if !tokens.iter().any(|token| is_group(token, Delimiter::None)) {
        return stream(tokens);
    }
    let guard = |token: &TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let inner = list(group.stream());
            let delimiter =
                if has_operator(&flatten(&inner)) { Delimiter::Parenthesis } else { Delimiter::None };
            Group::new(delimiter, emit(&inner)).into()
        }
        _ => token.clone(),
    };
    tokens.iter().map(guard).collect()
}

/// False for a path, a lifetime or a block, which must not get parentheses.
fn has_operator(tokens: Tokens<'_>) -> bool {
    let mut angles = 0;
    for (at, token) in tokens.iter().enumerate() {
        match token {
            _ if starts_with_pair(&tokens[at..], '<', '<') => return true,
            _ if is_punct(token, '<') => angles += 1,
            _ if is_punct(token, '>') && angles > 0 => angles -= 1,
            _ if angles > 0 || is_punct(token, ':') || is_punct(token, '\'') => {}
            TokenTree::Punct(_) => return true,
            _ if is_word(token, "as") || at > 0 && is_group(token, Delimiter::Brace) => return true,
            _ => {}
        }
    }
    angles > 0
}
