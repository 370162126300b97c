//! The match through a hash: the lookup, and one of two ways to act on it.

use super::arms::{self, Entries};
use super::shadow;
use crate::expand::{filling::Filling, index::Indexed};
use crate::parse::arms::Arm;
use crate::parse::fragments;
use crate::parse::grammar::{self, Form};
use crate::parse::key::Key;
use crate::parse::pattern::Pattern;
use crate::parse::statement::Match;
use proc_macro2::{Ident, Literal as Number, Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::{keys::Literal, table::Options};
use syn::Result;

/// `firsts` has, for each key of the arms, the first that is the same.
pub fn expand(
    krate: &TokenStream,
    statement: &Match,
    arms: &[Arm<'_>],
    firsts: &[u32],
    ignore_case: bool,
) -> Result<TokenStream> {
    let keys: Vec<&Key> = arms.iter().flat_map(Arm::keys).collect();
    let distinct: Vec<usize> = (0..keys.len()).filter(|&number| firsts[number] as usize == number).collect();
    let distinct_keys: Vec<&Key> = distinct.iter().map(|&number| keys[number]).collect();
    let indexed = Indexed::new(&distinct_keys, &statement.settings, Options::default())?;
    let mut entries = vec![0; keys.len()];
    for (entry, &number) in indexed.order.iter().enumerate() {
        entries[distinct[number]] = entry;
    }
    let mut entries = firsts.iter().map(|&first| Number::usize_unsuffixed(entries[first as usize]));
    let entries: Vec<Entries> =
        arms.iter().map(|arm| entries.by_ref().take(arm.keys().count()).collect()).collect();

    let span = Span::mixed_site();
    let [entry, value] = ["entry", "value"].map(|name| Ident::new(&format!("__{name}"), span));
    let (index, helpers) = (indexed.expression(krate, &distinct_keys), quote!(#krate::__macros));
    let kind = keys.first().map(|key| &key.literal);
    let find = |key_type: TokenStream| quote!(#entry = #krate::__macros::Keys::<#key_type>::find(&#index, *#value).number(););
    let lookup = match kind {
        None => TokenStream::new(),
        Some(Literal::Text(_)) => {
            [find(quote!(&::core::primitive::str)), shadow::of(&quote!(""), arms)].into_iter().collect()
        }
        Some(Literal::Bytes(_)) => {
            let shadow = shadow::of(&quote!((*#value).__recsplit_bytes()), arms);
            [find(quote!(&[::core::primitive::u8])), shadow].into_iter().collect()
        }
        // The patterns come first, since they may be what tells the type.
        Some(_) => {
            let shadow = shadow::of(&quote!(#helpers::like(#value)), arms);
            quote!(#shadow #entry = #helpers::find_scalar(#value, &#index).number();)
        }
    };
    let constants = if ignore_case { shadow::refuse_constants(&helpers, arms) } else { TokenStream::new() };

    let is_scalar = !matches!(kind, None | Some(Literal::Text(_) | Literal::Bytes(_)));
    let Match { keyword, attributes, scrutinee, .. } = statement;
    let (form, mut scrutinee) = (grammar::form(scrutinee), fragments::expression(scrutinee));

    // A name may be a constant and an arm may be off. Then the shadow has shown that no value is left.
    let is_sure = |arm: &Arm<'_>| {
        arm.guard.is_none() && !arm.is_gated() && arm.patterns().any(|it| matches!(it, Pattern::Wild(_)))
    };
    let has_rest = !keys.is_empty() && !arms.iter().any(is_sure);
    let rest = has_rest.then(|| quote_spanned!(span=> _ => #helpers::diverge(),));
    let mut typing = TokenStream::new();
    // An integer may be behind a `&mut`, which a copy would move. But to borrow a part may be an error.
    let body = if arms.iter().any(Arm::borrows) || is_scalar && form == Form::Place {
        let arms = arms::guarded(arms, &entries, &entry);
        quote_spanned!(span=> ref #value if { #lookup #constants false } => #helpers::diverge(), #arms #rest)
    } else {
        if is_scalar && form == Form::Part && arms.iter().flat_map(Arm::names).next().is_none() {
            // A method needs the type, which may be known only from the patterns.
            let key = &keys[0].tokens;
            typing = quote_spanned!(span=> if false { match #scrutinee { #key => {} _ => {} } #helpers::diverge() });
            scrutinee = quote_spanned!(span=> (#scrutinee).__recsplit_scalar());
        }
        let Filling { mask, mut spare } = Filling::new(distinct.len());
        let arms = arms.iter().zip(&entries).map(|(arm, entries)| arms::paired(arm, entries, &mut spare));
        quote_spanned!(span=> __copy => match ({ let #value = &__copy; #lookup #constants #entry #mask }, __copy) { #(#arms)* #rest })
    };
    // The edition of `recsplit-macros` lets the scrutinee's temporaries outlive the block, as they outlive a `match`.
    Ok(quote_spanned!(span=> {
        use #helpers::{AsBytes as _, AsScalar as _};
        let mut #entry = 0usize;
        #typing
        #keyword #scrutinee { #(#attributes)* #body }
    }))
}
