//! The patterns of a range table: literals, ranges of them, and `_`.

use super::grammar;
use super::key::Key;
use super::tokens::{Tokens, error, flatten, inside, is_punct, is_word, starts_with_pair, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use recsplit_engine::keys::{IntType, Literal};
use std::ops::Bound;
use syn::{Pat, Result};

/// One alternative of a pattern.
pub struct Range {
    pub tokens: TokenStream,
    /// `None` for `_`.
    pub bounds: Option<[Bound<End>; 2]>,
}

#[derive(Clone)]
pub struct End {
    pub tokens: TokenStream,
    /// `None` for a limit of `usize` or `isize`. A macro does not know the pointer width, so that end is left open.
    pub literal: Option<Literal<'static>>,
    /// The source of what a path such as `u8::MAX` is taken for, for the compiler to confirm.
    pub limit: Option<String>,
}

impl Range {
    pub fn ends(&self) -> impl Iterator<Item = &End> {
        self.bounds.iter().flatten().filter_map(|bound| match bound {
            Bound::Included(end) | Bound::Excluded(end) => Some(end),
            Bound::Unbounded => None,
        })
    }
}

pub fn alternatives(tokens: Tokens<'_>) -> Result<Vec<Range>> {
    let flat = flatten(tokens);
    let all = &flat[usize::from(flat.first().is_some_and(|first| is_punct(first, '|')))..];
    let mut ranges = Vec::new();
    for tokens in all.split(|token| is_punct(token, '|')) {
        match (tokens, tokens.first().and_then(|first| inside(first, Delimiter::Parenthesis))) {
            ([], _) => return Err(error(&flat, "expected a range on both sides of `|`")),
            ([_], Some(inner)) if !inner.is_empty() => ranges.extend(alternatives(&inner)?),
            _ => ranges.push(Range { tokens: stream(tokens), bounds: bounds(tokens)? }),
        }
    }
    Ok(ranges)
}

fn bounds(tokens: Tokens<'_>) -> Result<Option<[Bound<End>; 2]>> {
    let Some(dots) = (0..tokens.len()).find(|&at| starts_with_pair(&tokens[at..], '.', '.')) else {
        return match tokens {
            [wild] if is_word(wild, "_") => Ok(None),
            _ => end(tokens, None).map(|end| Some([Bound::Included(end.clone()), Bound::Included(end)])),
        };
    };
    let (start, rest) = (&tokens[..dots], &tokens[dots + 2..]);
    let is_inclusive = rest.first().is_some_and(|next| is_punct(next, '=') || is_punct(next, '.'));
    let last = &rest[usize::from(is_inclusive)..];
    // Most are two literals, and not worth a parser.
    let is_plain =
        matches!((start, last), ([TokenTree::Literal(_)], [TokenTree::Literal(_)])) && tokens.len() == 5;
    if !is_plain && !matches!(grammar::pattern(tokens), Ok(Pat::Range(_) | Pat::Rest(_))) {
        return Err(error(tokens, "expected a range of literals, such as `1..=9`, `1..10`, `1..` or `..=9`"));
    }
    let start = if start.is_empty() { Bound::Unbounded } else { Bound::Included(end(start, Some("MIN"))?) };
    let last = match last {
        [] => Bound::Unbounded,
        _ if is_inclusive => Bound::Included(end(last, Some("MAX"))?),
        _ => Bound::Excluded(end(last, None)?),
    };
    Ok(Some([start, last]))
}

/// The type and the constant in a path such as `u8::MAX`, `<u8>::MAX` or `core::u8::MAX`.
fn limit(tokens: Tokens<'_>) -> Option<(String, &'static str)> {
    let is_path = tokens
        .iter()
        .all(|it| matches!(it, TokenTree::Ident(_)) || ":<>".chars().any(|char| is_punct(it, char)));
    let mut words = tokens.iter().rev().filter(|it| is_path && matches!(it, TokenTree::Ident(_)));
    let (constant, name) = (words.next()?, words.next()?.to_string());
    let constant = ["MIN", "MAX"].into_iter().find(|it| is_word(constant, it))?;
    (name == "char" || IntType::named(&name).is_some()).then_some((name, constant))
}

/// `open` is the limit that would mean the same as no end.
fn end(tokens: Tokens<'_>, open: Option<&str>) -> Result<End> {
    let Some((name, constant)) = limit(tokens) else {
        let key = Key::parse(tokens).map_err(|cause| match tokens {
            [TokenTree::Literal(_)] | [_, TokenTree::Literal(_)] => cause,
            _ => {
                let problem =
                    "a range table takes only literals, since a macro cannot see the value of a constant";
                error(tokens, format!("{problem}; write the literal, or build the table in build.rs"))
            }
        })?;
        return Ok(End { tokens: key.tokens, literal: Some(key.literal), limit: None });
    };
    let literal = match (IntType::named(&name), constant) {
        (None, "MIN") => Literal::Char(char::MIN),
        (None, _) => Literal::Char(char::MAX),
        (Some(IntType { signed: false, .. }), "MIN") => Literal::Int(0, IntType::untyped(false)),
        (Some(int), _) if int.is_pointer_sized() && open == Some(constant) => {
            return Ok(End {
                tokens: stream(tokens),
                literal: None,
                limit: Some(format!("<{name}>::{constant}")),
            });
        }
        (Some(int), _) if int.is_pointer_sized() => {
            let message = "a macro does not know the target's pointer width; write `MIN` only before `..`, and `MAX` only after `..=`";
            return Err(error(tokens, message));
        }
        (Some(int), "MIN") => Literal::Int(!int.max(), IntType::untyped(true)),
        (Some(int), _) => Literal::Int(int.max(), IntType::untyped(false)),
    };
    let suffix = if name == "char" { "" } else { &name };
    Ok(End { tokens: stream(tokens), limit: Some(literal.source() + suffix), literal: Some(literal) })
}
