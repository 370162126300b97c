//! `#[derive(Keywords)]`.

use super::index::Indexed;
use crate::parse::item::{self, Enum};
use crate::parse::key::Key;
use crate::parse::keywords::{self, Keywords};
use proc_macro2::{Ident, Literal as Token, TokenStream};
use quote::quote;
use recsplit_engine::{keys::Literal, table::Options};
use syn::Result;

pub fn expand(input: TokenStream) -> TokenStream {
    let input = match item::parse(input, "recsplit") {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    // After an error the items still exist, so that no other error follows from their use.
    let (error, [variants, find, name]) = match bodies(&input) {
        Ok(bodies) => (TokenStream::new(), bodies),
        Err(error) => {
            (error.into_compile_error(), [quote!(), quote!(::core::option::Option::None), quote!("")])
        }
    };
    let Enum { name: ident, visibility: vis, .. } = &input;
    quote! {
        #error
        #[allow(deprecated)]
        impl #ident {
            /// Every variant, in the order of declaration.
            #vis const VARIANTS: &'static [Self] = &[#variants];

            /// The variant that has this name or alias.
            #[inline]
            #[must_use]
            #vis fn from_keyword(__text: &str) -> ::core::option::Option<Self> { #find }

            /// The name of this variant.
            #[must_use]
            #vis const fn as_str(&self) -> &'static str { #name }
        }
    }
}

fn bodies(input: &Enum) -> Result<[TokenStream; 3]> {
    let Keywords { krate, settings, keys, owners } = keywords::parse(input)?;
    let variants: Vec<&Ident> = input.variants.iter().map(|variant| &variant.name).collect();
    let indexed = Indexed::new(&keys.iter().collect::<Vec<&Key>>(), &settings, Options::default())?;
    let index = indexed.body(&krate, &quote!(&[]));
    let entries = (0..keys.len()).map(Token::usize_unsuffixed);
    let found = indexed.order.iter().map(|&number| variants[owners[number]]);
    let names = keys.iter().filter_map(|key| {
        if let Literal::Text(text) = &key.literal {
            Some(Token::string(text))
        } else {
            None
        }
    });
    let names = names.take(variants.len());
    Ok([
        quote!(#(Self::#variants),*),
        quote! {
            match #krate::__v2::Keys::<&str>::find(&const { #index }, __text).number() {
                #(#entries => ::core::option::Option::Some(Self::#found),)*
                _ => ::core::option::Option::None,
            }
        },
        quote!(match *self { #(Self::#variants => #names,)* }),
    ])
}
