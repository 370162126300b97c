//! Asks syn where an expression ends, and what it is.
//!
//! Syn sees only an outline, with a stand-in for what each bracket and each `macro_rules!` fragment
//! holds. The tokens themselves go back to the compiler unopened, so they keep their exact meaning.

use super::tokens::{Tokens, find_arrow, inside, is_group, is_punct, is_word, list};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Arm, BinOp, Expr, Pat, Result};

/// A token for each of `tokens`.
pub fn outline(tokens: Tokens<'_>) -> TokenStream {
    tokens.iter().enumerate().map(|(at, token)| stand_in(token, tokens.get(at + 1))).collect()
}

fn stand_in(token: &TokenTree, next: Option<&TokenTree>) -> TokenTree {
    let group = match token {
        TokenTree::Group(group) => group,
        // A keyword only from edition 2024 on, where it is no expression yet.
        _ if is_word(token, "gen") => return Ident::new_raw("gen", token.span()).into(),
        _ => return token.clone(),
    };
    // A name is an expression, a type, a pattern, a path and an attribute.
    let name = TokenTree::from(Ident::new("x", group.span()));
    let (delimiter, content) = match group.delimiter() {
        Delimiter::Brace => (Delimiter::Brace, TokenStream::new()),
        Delimiter::None => match &list(group.stream())[..] {
            [tick, _] if is_punct(tick, '\'') => return token.clone(),
            [only] if !matches!(only, TokenTree::Punct(_)) && !next.is_some_and(opens_generics) => {
                return stand_in(only, next);
            }
            _ if next.is_some_and(opens_generics) => (Delimiter::Parenthesis, name.into()),
            _ => return name,
        },
        other => (other, name.into()),
    };
    let mut outline = Group::new(delimiter, content);
    outline.set_span(group.span());
    outline.into()
}

/// Whether it would, after a name that is a type.
pub fn opens_generics(token: &TokenTree) -> bool {
    is_punct(token, '<')
}

/// Parses as Rust of today, or else as that of edition 2015, in which some keywords are names.
pub fn in_any_edition<T>(tokens: TokenStream, parse: impl Fn(TokenStream) -> Result<T>) -> Result<T> {
    parse(tokens.clone()).or_else(|error| parse(with_old_names(tokens)).map_err(|_| error))
}

fn with_old_names(tokens: TokenStream) -> TokenStream {
    let rename = |token: TokenTree| match token {
        TokenTree::Group(group) => Group::new(group.delimiter(), with_old_names(group.stream())).into(),
        _ if ["async", "await", "dyn", "try"].iter().any(|word| is_word(&token, word)) => {
            Ident::new_raw(&token.to_string(), token.span()).into()
        }
        other => other,
    };
    tokens.into_iter().map(rename).collect()
}

pub fn expression(tokens: Tokens<'_>) -> Result<Expr> {
    in_any_edition(outline(tokens), syn::parse2)
}

pub fn pattern(tokens: Tokens<'_>) -> Result<Pat> {
    in_any_edition(outline(tokens), |outline| Pat::parse_multi_with_leading_vert.parse2(outline))
}

/// The length of the expression that `tokens` start with, if a comma or the end follows it.
///
/// Commas also stand in generics and in a closure's parameters, but none of those ends an expression.
pub fn expression_len(tokens: Tokens<'_>) -> Option<usize> {
    for len in 1..=tokens.len() {
        let (head, rest) = tokens.split_at(len);
        if find_arrow(&tokens[len - 1..tokens.len().min(len + 1)]).is_some() {
            break;
        } else if rest.first().is_some_and(|next| !is_punct(next, ',')) {
            continue;
        }
        // Most values are one literal, and not worth a parser.
        if matches!(head, [TokenTree::Literal(_)]) || expression(head).is_ok() {
            return Some(len);
        }
    }
    None
}

/// The length of the body that `tokens`, the rest of a `match` after an arrow, start with.
pub fn body_len(tokens: Tokens<'_>) -> Result<usize> {
    let window = &tokens[..find_arrow(tokens).map_or(tokens.len(), |arrow| arrow + 2)];
    let parse = |input: ParseStream<'_>| {
        let comma = input.parse::<Arm>()?.comma;
        Ok(window.len() - list(input.parse()?).len() - usize::from(comma.is_some()))
    };
    let outline = outline(window);
    in_any_edition(quote!(_ => #outline), |arm| parse.parse2(arm)).or_else(|error| {
        // A fragment such as an `if` needs no comma, as it would not if it were written out.
        let fragment = window.first().and_then(|first| inside(first, Delimiter::None));
        let Some(mut arms) = fragment else { return Err(error) };
        let len = arms.len();
        arms.extend(quote!(_ =>));
        body_len(&arms).ok().filter(|&body| body == len).map(|_| 1).ok_or(error)
    })
}

/// Whether a guard is `let`, or a chain with one, which parentheses would make an error.
pub fn has_let(guard: &Expr) -> bool {
    match guard {
        Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => has_let(&both.left) || has_let(&both.right),
        other => matches!(other, Expr::Let(_)),
    }
}

/// What a scrutinee is, as far as its syntax tells.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Value,
    /// A variable, or what a reference points to.
    Place,
    /// A field, an element or whatever a macro gives, which may lie in a packed struct.
    Part,
}

pub fn form(tokens: Tokens<'_>) -> Form {
    match tokens {
        [TokenTree::Group(group)] if !is_group(&tokens[0], Delimiter::Brace) => form(&list(group.stream())),
        _ => match expression(tokens) {
            Ok(Expr::Field(_) | Expr::Index(_) | Expr::Macro(_)) => Form::Part,
            Ok(Expr::Path(_) | Expr::Unary(_)) | Err(_) => Form::Place,
            Ok(_) => Form::Value,
        },
    }
}
