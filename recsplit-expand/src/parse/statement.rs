//! The outside of a `match`: its options, its scrutinee and its braces.

use super::options::{self, Setting};
use super::tokens::{Tokens, error, inside, is_punct, is_word};
use proc_macro2::{Delimiter, TokenTree};
use syn::Result;

pub struct Match {
    pub settings: Vec<Setting>,
    pub keyword: TokenTree,
    pub scrutinee: Vec<TokenTree>,
    /// The braces as they came, unless they hold options.
    pub braces: Option<TokenTree>,
    /// The inner attributes that are not ours.
    pub attributes: Vec<TokenTree>,
    pub arms: Vec<TokenTree>,
}

pub fn parse(input: Tokens<'_>) -> Result<Match> {
    let mut settings = Vec::new();
    let mut input = options::parse_inner(input, &options::COMMON, &mut settings)?.to_vec();
    while let Some(inner) =
        input.first().filter(|_| input.len() == 1).and_then(|it| inside(it, Delimiter::None))
    {
        input = inner;
    }
    let expected = || error(&input, "expected `match expression { ... }`");
    let [keyword, scrutinee @ .., braces] = &input[..] else { return Err(expected()) };
    let body = inside(braces, Delimiter::Brace)
        .filter(|_| is_word(keyword, "match") && !scrutinee.is_empty())
        .ok_or_else(expected)?;

    let (mut rest, mut attributes) = (&body[..], Vec::new());
    loop {
        rest = options::parse_inner(rest, &options::COMMON, &mut settings)?;
        match rest {
            [hash, bang, _, ..] if is_punct(hash, '#') && is_punct(bang, '!') => {
                attributes.extend_from_slice(&rest[..3])
            }
            _ => break,
        }
        rest = &rest[3..];
    }
    Ok(Match {
        settings,
        keyword: keyword.clone(),
        scrutinee: scrutinee.to_vec(),
        braces: (attributes.len() + rest.len() == body.len()).then(|| braces.clone()),
        attributes,
        arms: rest.to_vec(),
    })
}
