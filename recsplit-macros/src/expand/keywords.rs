//! `#[derive(Keywords)]`.

use super::filling::Filling;
use super::index::Indexed;
use crate::parse::item::{self, Enum};
use crate::parse::key::Key;
use crate::parse::keywords::{self, Keywords, Trait};
use crate::parse::tokens::report;
use proc_macro2::{Ident, Literal as Token, Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::table::Options;
use syn::Result;

/// With this crate's own spans, paths mean the same in every edition.
macro_rules! code {
    ($($tokens:tt)*) => { quote_spanned!(Span::mixed_site()=> $($tokens)*) };
}

/// Inlined, the lookup's `match` meets any later one on the variant, such as that of `as_str`. The optimiser then joins
/// the two arm by arm, in cubic time: a tenth of a second for this many, and 17 s for 1,000.
const MOST_KEYS_TO_INLINE: usize = 256;

/// The parts of the expansion that depend on the variants.
struct Bodies {
    variants: TokenStream,
    find: Find,
    name: TokenStream,
    traits: TokenStream,
}

/// What makes a function that finds the variant of `__text`.
struct Find {
    inline: TokenStream,
    body: TokenStream,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let input = match item::parse(input, "recsplit") {
        Ok(input) => input,
        Err(error) => return report(error),
    };
    // After an error the items still exist, so that no other error follows from their use.
    let Bodies { variants, find: Find { inline, body: find }, name, traits } =
        bodies(&input).unwrap_or_else(|error| Bodies {
            variants: code!(),
            find: Find { inline: code!(), body: code!(::core::option::Option::None) },
            name: code!(""),
            traits: report(error),
        });
    let (vis, ident) = (&input.visibility, derived(&input.name));
    let (generics, arguments, clause) = input.generics.split_for_impl();
    let bounds = clause.iter().flat_map(|clause| &clause.predicates);
    code! {
        #traits

        impl #generics #ident #arguments where #(#bounds,)* Self: 'static {
            /// Every keyword, in the order of declaration.
            #vis const VARIANTS: &'static [Self] = &[#variants];
        }

        impl #generics #ident #arguments #clause {
            /// The variant that has this name or alias.
            #inline
            #[must_use]
            #vis fn from_keyword(__text: &::core::primitive::str) -> ::core::option::Option<Self> {
                let __text = __text.as_bytes();
                #find
            }

            /// The name of this variant.
            #[must_use]
            #vis const fn as_str(&self) -> &'static ::core::primitive::str { #name }
        }
    }
}

/// The name as the derive's own, whose use of something deprecated is no warning.
fn derived(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site().located_at(name.span()));
    name
}

fn bodies(input: &Enum) -> Result<Bodies> {
    let Keywords { krate, settings, traits, names, skipped, keys, owners } = keywords::parse(input)?;
    let krate = krate.unwrap_or_else(|| code!(::recsplit));
    let variants: Vec<Ident> = input.variants.iter().map(|variant| derived(&variant.name)).collect();
    let indexed = Indexed::new(&keys.iter().collect::<Vec<&Key>>(), &settings, Options::default())?;
    let index = indexed.code.body(&krate, &quote!(&[]));
    let Filling { mask, mut spare } = Filling::new(keys.len());
    let entries = (0..keys.len()).map(Token::usize_unsuffixed).map(|entry| {
        let spare = std::mem::take(&mut spare);
        quote!(#entry #spare)
    });
    let found = indexed.order.iter().map(|&number| &variants[owners[number]]);
    let listed = variants.iter().zip(skipped).filter(|(_, skipped)| !skipped).map(|(name, _)| name);
    let body = code! {
        match #krate::__v2::Keys::<&[::core::primitive::u8]>::find(&const { #index }, __text).number() #mask {
            #(#entries => ::core::option::Option::Some(Self::#found),)*
            _ => ::core::option::Option::None,
        }
    };
    let inline = if keys.len() <= MOST_KEYS_TO_INLINE { code!(#[inline]) } else { code!(#[inline(never)]) };
    let find = Find { inline, body };
    Ok(Bodies {
        variants: code!(#(Self::#listed),*),
        name: code!(match *self { #(Self::#variants { .. } => #names,)* }),
        traits: traits.iter().map(|&wanted| implement(wanted, input, &krate, &find)).collect(),
        find,
    })
}

fn implement(wanted: Trait, input: &Enum, krate: &TokenStream, find: &Find) -> TokenStream {
    let Find { inline, body: find } = find;
    let (ident, text) = (derived(&input.name), code!(::core::primitive::str));
    let (generics, arguments, clause) = input.generics.split_for_impl();
    let error = code!(#krate::ParseKeywordError);
    let (result, name) = (code!(::core::result::Result<Self, #error>), ident.to_string());
    let (path, items) = match wanted {
        Trait::FromStr => (
            code!(::core::str::FromStr),
            code! {
                type Err = #error;

                #inline
                fn from_str(__text: &#text) -> #result {
                    let __text = __text.as_bytes();
                    (#find).ok_or(#error::__of(#name))
                }
            },
        ),
        Trait::TryFromBytes => (
            code!(::core::convert::TryFrom<&[::core::primitive::u8]>),
            code! {
                type Error = #error;

                #inline
                fn try_from(__text: &[::core::primitive::u8]) -> #result { (#find).ok_or(#error::__of(#name)) }
            },
        ),
        Trait::Display => (
            code!(::core::fmt::Display),
            code! {
                fn fmt(&self, __to: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { __to.pad(self.as_str()) }
            },
        ),
        Trait::AsRef => (
            code!(::core::convert::AsRef<#text>),
            code! {
                #[inline]
                fn as_ref(&self) -> &#text { self.as_str() }
            },
        ),
    };
    code!(#[automatically_derived] impl #generics #path for #ident #arguments #clause { #items })
}
