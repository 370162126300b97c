//! Code that never runs, in which the compiler checks the user's patterns.

use crate::parse::arms::Arm;
use crate::parse::pattern::{Alternative, Name, Pattern};
use crate::parse::tokens::attribute_names;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// A `match` on `value` with every pattern and no code. It gives the type errors and the warnings of
/// unreachable patterns that the hashed match, which has no literals, cannot.
pub fn of(value: &TokenStream, arms: &[Arm<'_>]) -> TokenStream {
    let arms = arms.iter().map(|arm| {
        // A doc comment is a warning, once.
        let attributes =
            attribute_names(arm.attributes).filter(|(name, _)| name != "doc").flat_map(|it| it.1);
        let pattern = pattern(&arm.alternatives);
        let (guard, names) =
            (arm.guard.map(|_| quote!(if true)), arm.alternatives[0].names().map(|it| &it.ident));
        quote_spanned!(Span::mixed_site()=> #(#attributes)* #pattern #guard => { #(let _ = &#names;)* })
    });
    quote_spanned!(Span::mixed_site()=> if false { match #value { #(#arms)* } })
}

fn pattern(alternatives: &[Alternative]) -> TokenStream {
    // Nothing here is changed, which would be a warning.
    let immutable = |Name { by_ref, ident, .. }: &Name| quote!(#by_ref #ident);
    let bindings = |it: &Alternative| {
        let bindings = it.bindings.iter().map(immutable);
        quote!(#(#bindings @)*)
    };
    let bare = |it: &Alternative| match &it.pattern {
        Pattern::Key(key) => key.tokens.clone(),
        Pattern::Wild(token) => token.to_token_stream(),
        Pattern::Name(name) => immutable(name),
        Pattern::Test(tokens) | Pattern::Opaque(tokens) => quote!(#(#tokens)*),
    };
    let (bindings, bare): (Vec<TokenStream>, Vec<TokenStream>) =
        alternatives.iter().map(|it| (bindings(it), bare(it))).unzip();
    match &bindings[..] {
        // Clippy objects to the same binding twice.
        [first, _, ..]
            if !first.is_empty() && bindings.iter().all(|it| it.to_string() == first.to_string()) =>
        {
            quote_spanned!(Span::mixed_site()=> #first (#(#bare)|*))
        }
        _ => quote!(#(#bindings #bare)|*),
    }
}

/// Fails to compile if a lone name is a constant, which would be compared with its case. Only a constant
/// gives a type to the value that it is matched with.
pub fn refuse_constants(helpers: &TokenStream, arms: &[Arm<'_>]) -> TokenStream {
    let check = |pattern: &Pattern| {
        let Pattern::Name(Name { ident, .. }) = pattern else { return None };
        Some(quote_spanned!(Span::mixed_site().located_at(ident.span())=> if false {
            let __any = #helpers::never();
            match __any { #ident => { let _ = &#ident; } _ => {} }
            #helpers::Matched(__any).require_binding();
        }))
    };
    arms.iter().flat_map(Arm::patterns).filter_map(check).collect()
}
