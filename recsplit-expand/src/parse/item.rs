//! The enum that a derive is given.

use super::grammar;
use super::tokens::{error, inside, is_punct, list, stream};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, Data, DeriveInput, Fields, Generics, Meta, Result, Visibility};

/// What stands between the parentheses of each helper attribute.
pub type Helpers = Vec<Vec<TokenTree>>;

pub struct Enum {
    pub helpers: Helpers,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub helpers: Helpers,
    pub name: Ident,
    pub fields: Fields,
}

/// Parses an enum, and keeps the attributes named `helper`.
pub fn parse(input: TokenStream, helper: &str) -> Result<Enum> {
    let DeriveInput { attrs, vis: visibility, ident: name, generics, data, .. } =
        grammar::in_any_edition(outline(input), syn::parse2)?;
    let Data::Enum(data) = data else {
        return Err(error(&[name.into()], "`Keywords` can be derived only for an enum"));
    };
    let mut variants = Vec::new();
    for syn::Variant { attrs, ident: name, fields, .. } in data.variants {
        variants.push(Variant { helpers: helpers(attrs, helper)?, name, fields });
    }
    Ok(Enum { helpers: helpers(attrs, helper)?, visibility, name, generics, variants })
}

/// The item with an outline of its variants, but with their attributes whole.
fn outline(item: TokenStream) -> TokenStream {
    let mut item = list(item);
    if let Some(body) = item.last_mut() {
        if let Some(mut variants) = inside(body, Delimiter::Brace) {
            // An empty fragment is a visibility.
            variants.retain(|token| !inside(token, Delimiter::None).is_some_and(|it| it.is_empty()));
            let mut outline = list(grammar::outline(&variants));
            for at in (1..variants.len()).filter(|&at| is_punct(&variants[at - 1], '#')) {
                outline[at] = variants[at].clone();
            }
            *body = Group::new(Delimiter::Brace, stream(&outline)).into();
        }
    }
    stream(&item)
}

fn helpers(attributes: Vec<Attribute>, helper: &str) -> Result<Helpers> {
    let mut helpers = Vec::new();
    for attribute in attributes.into_iter().filter(|it| it.path().is_ident(helper)) {
        let Meta::List(meta) = attribute.meta else {
            return Err(error(&list(attribute.to_token_stream()), format!("expected `#[{helper}(...)]`")));
        };
        helpers.push(list(meta.tokens));
    }
    Ok(helpers)
}
