//! The enum that a derive is given. The compiler has already checked its syntax.

use super::expression;
use super::tokens::{Tokens, error, flatten, inside, is_punct, is_word, list, split_attributes, stream};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::Result;

/// What stands between the parentheses of each helper attribute.
pub type Helpers = Vec<Vec<TokenTree>>;

pub struct Enum {
    pub helpers: Helpers,
    pub visibility: TokenStream,
    pub name: Ident,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub helpers: Helpers,
    pub name: Ident,
    pub fields: Option<TokenTree>,
}

/// Parses an enum, and keeps the attributes named `helper`.
pub fn parse(input: TokenStream, helper: &str) -> Result<Enum> {
    let input = flatten(&list(input));
    let (attributes, item) = split_attributes(&input);
    let keyword =
        item.iter().position(|token| ["enum", "struct", "union"].iter().any(|word| is_word(token, word)));
    let (visibility, item) = item.split_at(keyword.unwrap_or(0));
    let (name, body) = match item {
        [keyword, TokenTree::Ident(name), body] if is_word(keyword, "enum") => {
            (name.clone(), inside(body, Delimiter::Brace))
        }
        _ => {
            return Err(error(
                &item[..item.len().min(2)],
                "`Keywords` can be derived only for an enum without generics",
            ));
        }
    };
    let body = flatten(&body.unwrap_or_default());
    let (mut rest, mut variants) = (&body[..], Vec::new());
    while let (attributes, [TokenTree::Ident(name), after @ ..]) = split_attributes(rest) {
        let fields = after.first().filter(|token| matches!(token, TokenTree::Group(_))).cloned();
        variants.push(Variant { helpers: helpers(attributes, helper)?, name: name.clone(), fields });
        rest = after.get(expression::end(after) + 1..).unwrap_or(&[]);
    }
    Ok(Enum { helpers: helpers(attributes, helper)?, visibility: stream(visibility), name, variants })
}

fn helpers(attributes: Tokens<'_>, helper: &str) -> Result<Helpers> {
    let mut helpers = Vec::new();
    for attribute in attributes.chunks(2) {
        match &flatten(&inside(&attribute[1], Delimiter::Bracket).unwrap_or_default())[..] {
            [name, rest @ ..]
                if is_word(name, helper) && !rest.first().is_some_and(|next| is_punct(next, ':')) =>
            {
                let list = rest.first().and_then(|list| inside(list, Delimiter::Parenthesis));
                helpers.push(list.ok_or_else(|| error(attribute, format!("expected `#[{helper}(...)]`")))?);
            }
            _ => {}
        }
    }
    Ok(helpers)
}
