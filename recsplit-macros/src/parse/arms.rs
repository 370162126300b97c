//! The arms of a `match`. Only their patterns are looked into.

use super::expression;
use super::key::Key;
use super::tokens::{
    Tokens, error, find_arrow, flatten, inside, is_group, is_punct, is_word, split_attributes,
};
use proc_macro2::{Delimiter, TokenTree};
use syn::Result;

pub struct Arm<'a> {
    pub attributes: Tokens<'a>,
    pub alternatives: Vec<Alternative>,
    pub has_guard: bool,
    /// The guard, the arrow, the body and its comma.
    pub rest: Tokens<'a>,
}

pub struct Alternative {
    /// The names before `@`, each with its `ref` or `mut`.
    pub bindings: Vec<Vec<TokenTree>>,
    pub pattern: Pattern,
}

pub enum Pattern {
    Key(Key),
    /// `_` or a binding.
    Any(Vec<TokenTree>),
    /// A range, a constant or a slice pattern, which the compiler matches.
    Other(Vec<TokenTree>),
}

pub fn parse(mut tokens: Tokens<'_>) -> Result<Vec<Arm<'_>>> {
    let mut arms = Vec::new();
    while !tokens.is_empty() {
        let (attributes, arm) = split_attributes(tokens);
        let arrow = find_arrow(arm)
            .ok_or_else(|| error(tokens, "this arm is not complete; write `pattern => expression`"))?;
        let pattern_len = arm[..arrow].iter().position(|token| is_word(token, "if")).unwrap_or(arrow);
        let body_len = body_len(&arm[arrow + 2..])
            .ok_or_else(|| error(&arm[..arrow + 2], "this arm needs an expression, and a comma after it"))?;
        if pattern_len == 0 {
            return Err(error(&arm[..arrow + 2], "expected a pattern"));
        }
        let mut alternatives = Vec::new();
        pattern(&arm[..pattern_len], &[], &mut alternatives);
        let end = arrow + 2 + body_len;
        arms.push(Arm {
            attributes,
            alternatives,
            has_guard: pattern_len < arrow,
            rest: &arm[pattern_len..end],
        });
        tokens = &arm[end..];
    }
    Ok(arms)
}

/// The length of a body with its comma. A body that ends in braces needs none.
fn body_len(tokens: Tokens<'_>) -> Option<usize> {
    let end = expression::end(tokens);
    let is_block = |token: &TokenTree| is_group(token, Delimiter::Brace) || is_group(token, Delimiter::None);
    let next_arrow = find_arrow(tokens).unwrap_or(0);
    let after_block =
        (1..end.min(next_arrow)).find(|&at| is_block(&tokens[at - 1]) && starts_arm(&tokens[at..next_arrow]));
    match tokens.get(end) {
        _ if end == 0 => None,
        _ if after_block.is_some() => after_block,
        Some(comma) => is_punct(comma, ',').then_some(end + 1),
        None => Some(end),
    }
}

/// Whether `head`, which an arrow follows, is a pattern and perhaps a guard.
fn starts_arm(head: Tokens<'_>) -> bool {
    let (_, head) = split_attributes(head);
    let pattern = head.split(|token| is_word(token, "if")).next().unwrap_or(head);
    let cannot_be_in_pattern = |at: usize| match &pattern[at] {
        TokenTree::Punct(punct) => !"|@-&.=:!<>".contains(punct.as_char()),
        token if is_group(token, Delimiter::Brace) => at == 0 || !is_punct(&pattern[at - 1], '!'),
        token => is_word(token, "else") || is_word(token, "as"),
    };
    let is_method_call = matches!(pattern, [dot, TokenTree::Ident(_), ..] if is_punct(dot, '.'));
    let ends_in_operator =
        pattern.last().is_none_or(|last| matches!(last, TokenTree::Punct(it) if it.as_char() != '.'));
    !is_method_call && !ends_in_operator && !(0..pattern.len()).any(cannot_be_in_pattern)
}

fn pattern(tokens: Tokens<'_>, bindings: &[Vec<TokenTree>], alternatives: &mut Vec<Alternative>) {
    for tokens in tokens.split(|token| is_punct(token, '|')).filter(|part| !part.is_empty()) {
        if let Some(at) = tokens.iter().position(|token| is_punct(token, '@')) {
            pattern(&tokens[at + 1..], &[bindings, &[tokens[..at].to_vec()]].concat(), alternatives);
            continue;
        }
        let parenthesised = inside(&tokens[0], Delimiter::Parenthesis)
            .or_else(|| inside(&tokens[0], Delimiter::None))
            .filter(|inner| tokens.len() == 1 && !inner.iter().any(|it| is_punct(it, ',')));
        if let Some(inner) = parenthesised.filter(|inner| !inner.is_empty()) {
            pattern(&inner, bindings, alternatives);
            continue;
        }
        let tokens = &flatten(tokens)[..];
        let is_compound = |token: &TokenTree| {
            is_group(token, Delimiter::Parenthesis) || is_group(token, Delimiter::Bracket)
        };
        let pattern = match Key::parse(tokens) {
            Ok(key) if tokens.first().is_some_and(|it| !is_compound(it) && !is_punct(it, '&')) => {
                Pattern::Key(key)
            }
            _ if is_catch_all(tokens) => Pattern::Any(tokens.to_vec()),
            _ => Pattern::Other(tokens.to_vec()),
        };
        alternatives.push(Alternative { bindings: bindings.to_vec(), pattern });
    }
}

/// A name in upper case is taken for a constant.
fn is_catch_all(tokens: Tokens<'_>) -> bool {
    tokens.iter().all(
        |token| matches!(token, TokenTree::Ident(name) if !name.to_string().starts_with(char::is_uppercase)),
    )
}
