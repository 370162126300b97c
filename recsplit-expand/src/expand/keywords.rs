//! `#[derive(Keywords)]`.
//!
//! The enum gets two private functions, one from bytes to a variant and one from a variant to its name. Every item and trait
//! that the user asks for calls those, so none depends on another, and the table exists once.

use super::filling::Filling;
use super::index::Indexed;
use crate::parse::item::{self, Enum};
use crate::parse::key::Key;
use crate::parse::keywords::{self, Interface, Item, Keywords, Trait};
use crate::parse::options::Setting;
use crate::parse::tokens::{list, report, stream};
use proc_macro2::{Ident, Literal as Token, Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::table::Options;
use syn::Result;

/// With the macro's own spans, paths mean the same in every edition.
macro_rules! code {
    ($($tokens:tt)*) => { quote_spanned!(Span::mixed_site()=> $($tokens)*) };
}

/// Inlined, the lookup's `match` meets any later one on the variant, such as that of `as_str`. The optimiser then joins
/// the two arm by arm, in cubic time: a tenth of a second for this many, and 17 s for 1,000.
const MOST_KEYS_TO_INLINE: usize = 256;

/// The parts of the expansion that depend on the variants.
struct Bodies {
    variants: TokenStream,
    /// The attribute and the body of the function that finds the variant of `__text`.
    inline: TokenStream,
    find: TokenStream,
    name: TokenStream,
    traits: TokenStream,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let input = match item::parse(input, "recsplit") {
        Ok(input) => input,
        Err(error) => return report(error),
    };
    let (interface, bodies) = keywords::enum_settings(&input)
        .and_then(|settings| Ok((Interface::parse(&input, &settings)?, bodies(&input, &settings))))
        .unwrap_or_else(|error| (Interface::usual(&input), Err(error)));
    // After an error the items still exist, so that no other error follows from their use.
    let Bodies { variants, inline, find, name, traits } = bodies.unwrap_or_else(|error| Bodies {
        variants: code!(),
        inline: code!(),
        find: code!(::core::option::Option::None),
        name: code!(""),
        traits: report(error),
    });
    let mut visibility = list(interface.visibility);
    // An item that starts with a token of the user's would be reported if it is not used.
    visibility.iter_mut().take(1).for_each(|word| word.set_span(Span::call_site().located_at(word.span())));
    let items = interface.items.iter().map(|&item| declare(item, &input, &stream(&visibility), &variants));
    let (ident, (generics, arguments, clause)) = (derived(&input.name), input.generics.split_for_impl());
    code! {
        #traits
        #(#items)*

        impl #generics #ident #arguments #clause {
            #inline
            fn __recsplit_find(__text: &[::core::primitive::u8]) -> ::core::option::Option<Self> { #find }

            #[inline]
            const fn __recsplit_name(&self) -> &'static ::core::primitive::str { #name }
        }
    }
}

fn declare(item: Item, input: &Enum, vis: &TokenStream, variants: &TokenStream) -> TokenStream {
    let (ident, (generics, arguments, clause)) = (derived(&input.name), input.generics.split_for_impl());
    let (text, found) = (code!(::core::primitive::str), code!(::core::option::Option<Self>));
    let bounds = clause.iter().flat_map(|clause| &clause.predicates);
    let is_static = (item == Item::Variants).then(|| code!(Self: 'static));
    let item = match item {
        Item::FromKeyword => code! {
            /// The variant that has this name or alias.
            #[inline]
            #[must_use]
            #vis fn from_keyword(__text: &#text) -> #found { Self::__recsplit_find(__text.as_bytes()) }
        },
        Item::FromKeywordBytes => code! {
            /// The variant whose name or alias has these bytes, which need not be UTF-8.
            #[inline]
            #[must_use]
            #vis fn from_keyword_bytes(__text: &[::core::primitive::u8]) -> #found { Self::__recsplit_find(__text) }
        },
        Item::AsStr => code! {
            /// The name of this variant.
            #[inline]
            #[must_use]
            #vis const fn as_str(&self) -> &'static #text { self.__recsplit_name() }
        },
        Item::Variants => code! {
            /// Every keyword, in the order of declaration.
            #vis const VARIANTS: &'static [Self] = &[#variants];
        },
    };
    code!(impl #generics #ident #arguments where #(#bounds,)* #is_static { #item })
}

/// The name as the derive's own, whose use of something deprecated is no warning.
fn derived(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site().located_at(name.span()));
    name
}

fn bodies(input: &Enum, settings: &[Setting]) -> Result<Bodies> {
    let Keywords { krate, traits, names, skipped, keys, owners } = keywords::parse(input, settings)?;
    let krate = krate.unwrap_or_else(|| code!(::recsplit));
    let variants: Vec<Ident> = input.variants.iter().map(|variant| derived(&variant.name)).collect();
    let indexed = Indexed::new(&keys.iter().collect::<Vec<&Key>>(), settings, Options::default())?;
    let index = indexed.code.body(&krate, &quote!(&[]));
    let Filling { mask, mut spare } = Filling::new(keys.len());
    let entries = (0..keys.len()).map(Token::usize_unsuffixed).map(|entry| {
        let spare = std::mem::take(&mut spare);
        quote!(#entry #spare)
    });
    let found = indexed.order.iter().map(|&number| &variants[owners[number]]);
    let listed = variants.iter().zip(skipped).filter(|(_, skipped)| !skipped).map(|(name, _)| name);
    let find = code! {
        match #krate::__macros::Keys::<&[::core::primitive::u8]>::find(&const { #index }, __text).number() #mask {
            #(#entries => ::core::option::Option::Some(Self::#found),)*
            _ => ::core::option::Option::None,
        }
    };
    let inline = if keys.len() <= MOST_KEYS_TO_INLINE { code!(#[inline]) } else { code!(#[inline(never)]) };
    Ok(Bodies {
        variants: code!(#(Self::#listed),*),
        name: code!(match *self { #(Self::#variants { .. } => #names,)* }),
        traits: traits.iter().map(|&wanted| implement(wanted, input, &krate)).collect(),
        inline,
        find,
    })
}

fn implement(wanted: Trait, input: &Enum, krate: &TokenStream) -> TokenStream {
    let (ident, text) = (derived(&input.name), code!(::core::primitive::str));
    let (generics, arguments, clause) = input.generics.split_for_impl();
    let (this, error, name) = (code!(#ident #arguments), code!(#krate::ParseKeywordError), ident.to_string());
    let result = code!(::core::result::Result<Self, #error>);
    let block = |path: TokenStream, target: &TokenStream, items: TokenStream| code!(#[automatically_derived] impl #generics #path for #target #clause { #items });
    let parse = |function: TokenStream, from: &TokenStream| {
        code! {
            #[inline]
            fn #function(__text: &#from) -> #result {
                Self::__recsplit_find(::core::convert::AsRef::as_ref(__text)).ok_or(#error::__of(#name))
            }
        }
    };
    let try_from = |from: &TokenStream| {
        let function = parse(code!(try_from), from);
        block(code!(::core::convert::TryFrom<&#from>), &this, code!(type Error = #error; #function))
    };
    let into_name = |from: &TokenStream| {
        let function = code!(#[inline] fn from(__variant: #from) -> Self { __variant.__recsplit_name() });
        block(code!(::core::convert::From<#from>), &code!(&'static #text), function)
    };
    match wanted {
        Trait::FromStr => {
            let function = parse(code!(from_str), &text);
            block(code!(::core::str::FromStr), &this, code!(type Err = #error; #function))
        }
        Trait::TryFromStr => try_from(&text),
        Trait::TryFromBytes => try_from(&code!([::core::primitive::u8])),
        Trait::Display => {
            let function = code! {
                fn fmt(&self, __to: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { __to.pad(self.__recsplit_name()) }
            };
            block(code!(::core::fmt::Display), &this, function)
        }
        Trait::AsRef => {
            let function = code!(#[inline] fn as_ref(&self) -> &#text { self.__recsplit_name() });
            block(code!(::core::convert::AsRef<#text>), &this, function)
        }
        Trait::IntoStaticStr => [into_name(&this), into_name(&code!(&#this))].into_iter().collect(),
    }
}
