//! Evaluates the literals that can be keys.

use super::tokens::{Tokens, error, first_span, flatten, is_punct, is_word, list, split_commas, stream};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use recsplit_engine::keys::Literal;
use syn::{Lit, Result};

pub struct Key {
    pub literal: Literal<'static>,
    /// As written, for the compiler to check and for errors to point at.
    pub tokens: TokenStream,
    /// Each macro call in it, and the text that it is taken to give.
    pub calls: Calls,
}

type Calls = Vec<(TokenStream, String)>;

impl Key {
    pub fn parse(tokens: Tokens<'_>) -> Result<Self> {
        let mut calls = Vec::new();
        Ok(Self { literal: literal(tokens, &mut calls)?, tokens: stream(tokens), calls })
    }

    /// Where it starts.
    pub fn span(&self) -> Span {
        first_span(&self.tokens)
    }
}

const EXPECTED: &str =
    "expected a string, byte string, byte array, char, bool or integer literal, or a tuple of these";

fn literal(tokens: Tokens<'_>, calls: &mut Calls) -> Result<Literal<'static>> {
    let flat = flatten(tokens);
    let bytes_only = |inner: Tokens<'_>| match literal(inner, &mut Vec::new())? {
        bytes @ Literal::Bytes(_) => Ok(bytes),
        _ => Err(error(tokens, EXPECTED)),
    };
    match &flat[..] {
        [TokenTree::Literal(token)] => single(&Lit::new(token.clone()), tokens),
        [word] if is_word(word, "true") || is_word(word, "false") => Ok(Literal::Bool(is_word(word, "true"))),
        [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            let inner: Vec<TokenTree> = group.stream().into_iter().collect();
            if group.delimiter() == Delimiter::Bracket { array(&inner) } else { tuple(&inner, tokens, calls) }
        }
        [minus, rest @ ..] if is_punct(minus, '-') && !rest.is_empty() => match literal(rest, calls)? {
            Literal::Int(word, int) => {
                let (negative, magnitude) = int.sign_and_magnitude(word);
                integer(!negative, Some(magnitude), tokens)
            }
            _ => Err(error(tokens, EXPECTED)),
        },
        // The ways to turn a byte string into the table's key type.
        [prefix, rest @ ..] if (is_punct(prefix, '*') || is_punct(prefix, '&')) && !rest.is_empty() => {
            bytes_only(rest)
        }
        [_, cast, ..] if is_word(cast, "as") => bytes_only(&flat[..1]),
        [.., name, bang, TokenTree::Group(group)] if is_punct(bang, '!') => {
            let arguments: Vec<TokenTree> = group.stream().into_iter().collect();
            match name.to_string().as_str() {
                "concat" => concat(&arguments),
                "stringify" => stringify(group),
                _ => Err(error(tokens, "only `concat!` and `stringify!` can stand for a literal, since other macros expand after this one")),
            }
            .inspect(|text| calls.push((stream(&flat), text.clone())))
            .map(|text| Literal::Text(text.into()))
        }
        [.., TokenTree::Ident(_)] => Err(error(
            tokens,
            "expected a literal; a constant can be a whole key of a map or a set, but not part of a tuple or of a range table",
        )),
        _ => Err(error(tokens, EXPECTED)),
    }
}

fn single(lit: &Lit, tokens: Tokens<'_>) -> Result<Literal<'static>> {
    match lit {
        Lit::Str(text) if text.suffix().is_empty() => Ok(Literal::Text(text.value().into())),
        Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Ok(Literal::Bytes(bytes.value().into())),
        Lit::Byte(byte) => integer(false, Some(byte.value().into()), tokens),
        Lit::Char(char) => Ok(Literal::Char(char.value())),
        Lit::Int(int) if !int.suffix().starts_with('f') => {
            let digits = int.base10_digits();
            integer(digits.starts_with('-'), digits.trim_start_matches('-').parse().ok(), tokens)
        }
        Lit::Int(_) | Lit::Float(_) => {
            Err(error(tokens, "a float cannot be a key; use its bits, or a scaled integer"))
        }
        _ => Err(error(tokens, EXPECTED)),
    }
}

fn integer(negative: bool, magnitude: Option<u128>, tokens: Tokens<'_>) -> Result<Literal<'static>> {
    let literal = magnitude.and_then(|magnitude| Literal::untyped_int(negative, magnitude));
    literal.ok_or_else(|| error(tokens, "this key does not fit any integer type"))
}

fn tuple(inner: Tokens<'_>, whole: Tokens<'_>, calls: &mut Calls) -> Result<Literal<'static>> {
    match &split_commas(inner)[..] {
        [only] if only.len() == inner.len() => literal(only, calls),
        parts if parts.is_empty() || parts.len() > 12 || parts.iter().any(|part| part.is_empty()) => {
            Err(error(whole, "a tuple key has from 1 to 12 fields"))
        }
        parts => parts.iter().map(|part| literal(part, calls)).collect::<Result<_>>().map(Literal::Tuple),
    }
}

fn array(inner: Tokens<'_>) -> Result<Literal<'static>> {
    let byte = |tokens: Tokens<'_>| match literal(tokens, &mut Vec::new())? {
        Literal::Int(byte @ 0..=255, _) => Ok(byte as u8),
        _ => Err(error(tokens, "an array key holds bytes, from 0 to 255; for other numbers use a tuple")),
    };
    let bytes = match inner.iter().position(|token| is_punct(token, ';')) {
        Some(at) => match literal(&inner[at + 1..], &mut Vec::new())? {
            Literal::Int(len @ 0..=0xffff, _) => vec![byte(&inner[..at])?; len as usize],
            _ => return Err(error(inner, "expected a length of at most 65535")),
        },
        None => split_commas(inner).into_iter().map(byte).collect::<Result<_>>()?,
    };
    Ok(Literal::Bytes(bytes.into()))
}

fn concat(arguments: Tokens<'_>) -> Result<String> {
    let part = |tokens: Tokens<'_>| {
        let flat = flatten(tokens);
        let (sign, rest) = match &flat[..] {
            [minus, rest @ ..] if is_punct(minus, '-') => ("-", rest),
            all => ("", all),
        };
        if let [TokenTree::Literal(token)] = rest {
            match Lit::new(token.clone()) {
                Lit::Int(int) => return Ok(format!("{sign}{}", int.base10_digits())),
                // `concat!` keeps a float's digits as they are written.
                Lit::Float(float) => {
                    let written = token.to_string().replace('_', "");
                    return Ok(format!("{sign}{}", written.trim_end_matches(float.suffix())));
                }
                _ => {}
            }
        }
        match literal(tokens, &mut Vec::new())? {
            Literal::Text(text) => Ok(text.into_owned()),
            Literal::Char(char) => Ok(char.to_string()),
            Literal::Bool(bool) => Ok(bool.to_string()),
            _ => Err(error(tokens, "`concat!` takes string, char, number and bool literals")),
        }
    };
    split_commas(arguments).into_iter().map(part).collect()
}

/// The compiler prints the tokens. It does not promise how it spaces several, so those are refused.
fn stringify(group: &Group) -> Result<String> {
    let arguments = &list(group.stream())[..];
    match &flatten(arguments)[..] {
        [] | [TokenTree::Ident(_) | TokenTree::Literal(_) | TokenTree::Punct(_)] => {
            Ok(group.stream().to_string())
        }
        [minus, TokenTree::Literal(_)] if is_punct(minus, '-') => Ok(group.stream().to_string()),
        _ => Err(error(
            arguments,
            "`stringify!` in a key takes one name or literal, since the spacing of more is not fixed; write the string",
        )),
    }
}
