//! A key of a map or a set: a literal, which the macro evaluates, or a constant expression, which only the compiler can.

use super::key::Key;
use super::tokens::{Tokens, error, flatten, inside, is_group, is_punct, is_word, split_commas, stream};
use super::{fragments, grammar};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Expr, Result};

pub enum TableKey {
    Literal(Key),
    Constant { written: TokenStream, expression: TokenStream },
}

/// The wrappers with which phf ignores case, and their constructors.
const CASELESS: [&str; 4] = ["UniCase", "Ascii", "Uncased", "UncasedStr"];
const CONSTRUCTORS: [&str; 4] = ["new", "ascii", "unicode", "from_borrowed"];

impl TableKey {
    pub fn literal(&self) -> Option<&Key> {
        match self {
            Self::Literal(key) => Some(key),
            Self::Constant { .. } => None,
        }
    }

    /// For errors to name.
    pub fn written(&self) -> &TokenStream {
        match self {
            Self::Literal(key) => &key.tokens,
            Self::Constant { written, .. } => written,
        }
    }

    /// For the compiler to evaluate.
    pub fn expression(&self) -> &TokenStream {
        match self {
            Self::Literal(key) => &key.tokens,
            Self::Constant { expression, .. } => expression,
        }
    }
}

/// The keys that `|` joins.
pub fn alternatives(tokens: Tokens<'_>) -> Result<Vec<TableKey>> {
    // Most constants are a name, and not worth a parser.
    if matches!(tokens, [TokenTree::Ident(name)] if name.to_string().starts_with(|it: char| it.is_ascii_uppercase()))
    {
        return Ok(vec![TableKey::Constant { written: stream(tokens), expression: stream(tokens) }]);
    }
    let is_bar = |token: &TokenTree| is_punct(token, '|');
    let mut keys = Vec::new();
    for part in tokens.split(is_bar) {
        // A fragment may hold several literals.
        let flat = flatten(part);
        let literal = |tokens: Tokens<'_>| Key::parse(tokens).map(TableKey::Literal);
        if flat.split(is_bar).any(<[TokenTree]>::is_empty) {
            return Err(error(tokens, "expected a key on both sides of `|`"));
        }
        match flat.split(is_bar).map(literal).collect::<Result<Vec<TableKey>>>() {
            Ok(literals) => keys.extend(literals),
            Err(_) if is_group(&part[0], Delimiter::None) && part.len() == 1 && flat.iter().any(is_bar) => {
                let advice = "pass the keys one by one, or put a bitwise `|` in parentheses";
                return Err(error(
                    part,
                    format!("in a macro's fragment, this `|` could join keys or bits; {advice}"),
                ));
            }
            Err(cause) if cannot_be_a_constant(&flat) => return Err(cause),
            Err(_) => keys.push(constant(part)?),
        }
    }
    Ok(keys)
}

/// Whether it is a lone literal or a tuple, so that what is wrong with it as a literal is the better message.
fn cannot_be_a_constant(flat: Tokens<'_>) -> bool {
    let is_tuple = |inner: Vec<TokenTree>| {
        split_commas(&inner).first().is_none_or(|first| first.len() < inner.len())
            && grammar::expression(&inner).is_err()
    };
    match flat {
        [TokenTree::Literal(_)] => true,
        [minus, TokenTree::Literal(_)] => is_punct(minus, '-'),
        [only] => inside(only, Delimiter::Parenthesis).is_some_and(is_tuple),
        _ => false,
    }
}

fn constant(tokens: Tokens<'_>) -> Result<TableKey> {
    let is_one_of = |token: &TokenTree, words: &[&str]| words.iter().any(|word| is_word(token, word));
    match (&flatten(tokens)[..], grammar::expression(tokens)) {
        ([.., wrapper, _, _, new, TokenTree::Group(_)], _)
            if is_one_of(wrapper, &CASELESS) && is_one_of(new, &CONSTRUCTORS) =>
        {
            Err(error(
                tokens,
                "write the plain string, and start the table with `#![recsplit(ignore_ascii_case)]`",
            ))
        }
        (_, Ok(Expr::Range(_))) => Err(error(
            tokens,
            "a range cannot be a key here; use `recsplit_range_map!` or `recsplit_range_set!`",
        )),
        (_, Ok(Expr::Infer(_)) | Err(_)) => {
            Err(error(tokens, "expected a key: a literal or a constant expression"))
        }
        _ => Ok(TableKey::Constant { written: stream(tokens), expression: fragments::expression(tokens) }),
    }
}
