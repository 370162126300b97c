//! A pattern, as a list of alternatives.

use super::grammar;
use super::key::Key;
use super::tokens::{Tokens, inside, is_punct, list};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Pat, PatIdent, Result};

pub struct Alternative {
    /// The names before each `@`, from the outside in.
    pub bindings: Vec<Name>,
    pub pattern: Pattern,
}

pub enum Pattern {
    Key(Key),
    Wild(TokenTree),
    /// A binding, or else a constant: only the compiler knows.
    Name(Name),
    /// One that binds nothing, such as a range.
    Test(Vec<TokenTree>),
    /// One that may bind names of its own, such as a slice or a macro.
    Opaque(Vec<TokenTree>),
}

/// A name with its `ref` and `mut`.
#[derive(Clone)]
pub struct Name {
    pub by_ref: Option<Ident>,
    mutability: Option<Ident>,
    pub ident: Ident,
}

impl Name {
    fn of(name: PatIdent) -> Self {
        Self {
            by_ref: name.by_ref.map(|word| Ident::new("ref", word.span)),
            mutability: name.mutability.map(|word| Ident::new("mut", word.span)),
            ident: name.ident,
        }
    }
}

impl ToTokens for Name {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(
            self.by_ref.iter().chain(&self.mutability).chain([&self.ident]).cloned().map(TokenTree::from),
        );
    }
}

impl Alternative {
    /// Whatever may be a binding.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.bindings.iter().chain(if let Pattern::Name(name) = &self.pattern { Some(name) } else { None })
    }
}

pub fn parse(tokens: Tokens<'_>) -> Result<Vec<Alternative>> {
    let mut alternatives = Vec::new();
    add(tokens, &[], &mut alternatives)?;
    Ok(alternatives)
}

fn add(tokens: Tokens<'_>, bindings: &[Name], alternatives: &mut Vec<Alternative>) -> Result<()> {
    // Outside brackets, a pattern has no other `|`.
    let tokens = &tokens[usize::from(tokens.first().is_some_and(|first| is_punct(first, '|')))..];
    for tokens in tokens.split(|token| is_punct(token, '|')) {
        if let Some(inner) = enclosed(tokens) {
            add(&inner, bindings, alternatives)?;
            continue;
        }
        let pattern = match grammar::pattern(tokens)? {
            Pat::Ident(name) if name.subpat.is_some() => {
                let at = tokens.iter().position(|token| is_punct(token, '@')).unwrap_or(0);
                add(&tokens[at + 1..], &[bindings, &[Name::of(name)]].concat(), alternatives)?;
                continue;
            }
            Pat::Ident(name) => Pattern::Name(Name::of(name)),
            Pat::Wild(_) => Pattern::Wild(tokens[0].clone()),
            Pat::Lit(_) => Key::parse(tokens).map_or_else(|_| Pattern::Test(tokens.to_vec()), Pattern::Key),
            Pat::Macro(_) => {
                Key::parse(tokens).map_or_else(|_| Pattern::Opaque(tokens.to_vec()), Pattern::Key)
            }
            Pat::Range(_) | Pat::Path(_) => Pattern::Test(tokens.to_vec()),
            Pat::Slice(_) if has_no_names(tokens) => Pattern::Test(tokens.to_vec()),
            _ => Pattern::Opaque(tokens.to_vec()),
        };
        alternatives.push(Alternative { bindings: bindings.to_vec(), pattern });
    }
    Ok(())
}

/// The one pattern in parentheses or in a fragment.
fn enclosed(tokens: Tokens<'_>) -> Option<Vec<TokenTree>> {
    let [only] = tokens else { return None };
    let inner = inside(only, Delimiter::Parenthesis).or_else(|| inside(only, Delimiter::None))?;
    grammar::pattern(&inner).is_ok_and(|it| !matches!(it, Pat::Rest(_))).then_some(inner)
}

/// Nor any fragments.
fn has_no_names(tokens: Tokens<'_>) -> bool {
    tokens.iter().all(|token| match token {
        TokenTree::Ident(name) => name == "_",
        TokenTree::Group(group) => {
            group.delimiter() != Delimiter::None && has_no_names(&list(group.stream()))
        }
        _ => true,
    })
}
