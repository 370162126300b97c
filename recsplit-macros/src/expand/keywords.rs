//! `#[derive(Keywords)]`.

use super::index::Indexed;
use crate::parse::key::Key;
use crate::parse::keywords::{self, Keywords};
use proc_macro2::{Literal as Token, TokenStream};
use quote::quote;
use recsplit_build::__private::{Literal, Options};
use syn::{DeriveInput, Result};

pub fn expand(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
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
    let DeriveInput { ident, vis, generics, .. } = &input;
    let (impl_generics, type_generics, where_clause) = generics.split_for_impl();
    quote! {
        #error
        #[allow(dead_code, deprecated)]
        impl #impl_generics #ident #type_generics #where_clause {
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

fn bodies(input: &DeriveInput) -> Result<[TokenStream; 3]> {
    let Keywords { krate, settings, variants, keys, owners } = keywords::parse(input)?;
    let indexed = Indexed::new(&keys.iter().collect::<Vec<&Key>>(), &settings, Options::default())?;
    let index = indexed.body(&krate, &quote!(&[]));
    let entries = (0..keys.len()).map(Token::usize_unsuffixed);
    let found = indexed.order.iter().map(|&number| &variants[owners[number]]);
    let names = keys.iter().filter_map(|key| {
        if let Literal::Text(text) = &key.literal { Some(Token::string(text)) } else { None }
    });
    let names = names.take(variants.len());
    Ok([
        quote!(#(Self::#variants),*),
        quote! {
            match #krate::__v1::Keys::<&str>::find(&const { #index }, __text).number() {
                #(#entries => ::core::option::Option::Some(Self::#found),)*
                _ => ::core::option::Option::None,
            }
        },
        quote!(match *self { #(Self::#variants => #names,)* }),
    ])
}
