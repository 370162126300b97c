//! Evaluates the literals that can be keys.

use super::tokens::{Tokens, error, flatten, is_punct, is_word, split_commas, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use recsplit_engine::keys::Literal;
use syn::{Lit, Result};

pub struct Key {
    pub literal: Literal<'static>,
    /// As written, for the compiler to check and for errors to point at.
    pub tokens: TokenStream,
}

impl Key {
    pub fn parse(tokens: Tokens<'_>) -> Result<Self> {
        Ok(Self { literal: literal(tokens)?, tokens: stream(tokens) })
    }
}

const EXPECTED: &str =
    "expected a key: a string, byte string, byte array, char, bool or integer literal, or a tuple of these";

fn literal(tokens: Tokens<'_>) -> Result<Literal<'static>> {
    let flat = flatten(tokens);
    let bytes_only = |inner: Tokens<'_>| match literal(inner)? {
        bytes @ Literal::Bytes(_) => Ok(bytes),
        _ => Err(error(tokens, EXPECTED)),
    };
    match &flat[..] {
        [TokenTree::Literal(token)] => single(&Lit::new(token.clone()), tokens),
        [word] if is_word(word, "true") || is_word(word, "false") => Ok(Literal::Bool(is_word(word, "true"))),
        [TokenTree::Group(group)] if group.delimiter() != Delimiter::Brace => {
            let inner: Vec<TokenTree> = group.stream().into_iter().collect();
            if group.delimiter() == Delimiter::Bracket { array(&inner) } else { tuple(&inner, tokens) }
        }
        [minus, rest @ ..] if is_punct(minus, '-') && !rest.is_empty() => match literal(rest)? {
            Literal::Int(word, int) => Ok(Literal::Int(word.wrapping_neg(), int)),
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
                "stringify" => stringify(&arguments),
                _ => Err(error(tokens, "only `concat!` and `stringify!` can give a key, since other macros expand after this one; write the literal, or build the table in build.rs")),
            }
            .map(|text| Literal::Text(text.into()))
        }
        [TokenTree::Ident(first), .., TokenTree::Group(_)]
            if first.to_string().starts_with("UniCase") || first.to_string().starts_with("Uncased") =>
        {
            Err(error(
                tokens,
                "write the plain string, and start the table with `#![recsplit(ignore_ascii_case)]`",
            ))
        }
        path @ [.., TokenTree::Ident(_)]
            if path.iter().all(|it| matches!(it, TokenTree::Ident(_)) || is_punct(it, ':')) =>
        {
            Err(error(
                tokens,
                "a constant or an enum variant cannot be a key: a macro runs before names are resolved, so it sees \
             the name but not its value; write the literal, use `match` or `#[derive(Keywords)]` for an enum, \
             or build the table in build.rs with `recsplit_build::Table`",
            ))
        }
        _ => Err(error(tokens, EXPECTED)),
    }
}

fn single(lit: &Lit, tokens: Tokens<'_>) -> Result<Literal<'static>> {
    match lit {
        Lit::Str(text) if text.suffix().is_empty() => Ok(Literal::Text(text.value().into())),
        Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Ok(Literal::Bytes(bytes.value().into())),
        Lit::Byte(byte) => Ok(Literal::untyped_int(byte.value().into())),
        Lit::Char(char) => Ok(Literal::Char(char.value())),
        Lit::Int(int) if !int.suffix().starts_with('f') => {
            let digits = int.base10_digits();
            let word = digits.parse().or_else(|_| digits.parse().map(|negative: i128| negative as u128));
            word.map(Literal::untyped_int)
                .map_err(|_| error(tokens, "this key does not fit any integer type"))
        }
        Lit::Int(_) | Lit::Float(_) => {
            Err(error(tokens, "a float cannot be a key; use its bits, or a scaled integer"))
        }
        _ => Err(error(tokens, EXPECTED)),
    }
}

fn tuple(inner: Tokens<'_>, whole: Tokens<'_>) -> Result<Literal<'static>> {
    match &split_commas(inner)[..] {
        [only] if only.len() == inner.len() => literal(only),
        parts if parts.is_empty() || parts.len() > 12 || parts.iter().any(|part| part.is_empty()) => {
            Err(error(whole, "a tuple key has from 1 to 12 fields"))
        }
        parts => parts.iter().map(|part| literal(part)).collect::<Result<_>>().map(Literal::Tuple),
    }
}

fn array(inner: Tokens<'_>) -> Result<Literal<'static>> {
    let byte = |tokens: Tokens<'_>| match literal(tokens)? {
        Literal::Int(byte @ 0..=255, _) => Ok(byte as u8),
        _ => Err(error(tokens, "an array key holds bytes, from 0 to 255; for other numbers use a tuple")),
    };
    let bytes = match inner.iter().position(|token| is_punct(token, ';')) {
        Some(at) => match literal(&inner[at + 1..])? {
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
        match literal(tokens)? {
            Literal::Text(text) => Ok(text.into_owned()),
            Literal::Char(char) => Ok(char.to_string()),
            Literal::Bool(bool) => Ok(bool.to_string()),
            _ => Err(error(tokens, "`concat!` takes string, char, number and bool literals")),
        }
    };
    split_commas(arguments).into_iter().map(part).collect()
}

/// The compiler does not promise how it spaces several tokens, so a guess could make a key miss.
fn stringify(arguments: Tokens<'_>) -> Result<String> {
    match &flatten(arguments)[..] {
        [] => Ok(String::new()),
        [token] if !matches!(token, TokenTree::Group(_)) => Ok(token.to_string()),
        [minus, number @ TokenTree::Literal(_)] if is_punct(minus, '-') => Ok(format!("-{number}")),
        _ => Err(error(
            arguments,
            "`stringify!` in a key takes one name or literal, since the spacing of more is not fixed; write the string",
        )),
    }
}
