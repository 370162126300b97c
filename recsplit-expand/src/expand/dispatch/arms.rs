//! The arms, with the numbers of entries in place of literals. An arm that has any other pattern
//! beside them is left to the compiler whole.

use crate::parse::arms::Arm;
use crate::parse::pattern::Pattern;
use crate::parse::{fragments, grammar};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// The entry of each key of an arm.
pub type Entries = Vec<Literal>;

/// The optimiser turns no more comparisons than about this into one jump.
const LONGEST_CHAIN: usize = 64;

pub fn as_written(arm: &Arm<'_>) -> TokenStream {
    finish(arm, &fragments::pattern(arm.pattern), &own_guard(arm))
}

/// For a match on the entry and a copy of the scrutinee, which is one jump whatever the guards. The first arm
/// that has only literals takes the `spare` numbers.
pub fn paired(arm: &Arm<'_>, entries: &Entries, spare: &mut TokenStream) -> TokenStream {
    let pair = match without_literals(arm, entries) {
        Some(rest) => {
            let spare = std::mem::take(spare);
            quote!(#(#entries)|* #spare, #rest)
        }
        None => {
            let pattern = fragments::pattern(arm.pattern);
            quote!(_, #pattern)
        }
    };
    finish(arm, &quote_spanned!(Span::mixed_site()=> (#pair)), &own_guard(arm))
}

/// For a match on the scrutinee where it is, after an arm that has set `entry`.
pub fn guarded(arms: &[Arm<'_>], entries: &[Entries], entry: &Ident) -> TokenStream {
    let span = Span::mixed_site();
    let one = |&(arm, entries): &(&Arm<'_>, &Entries)| {
        let Some(pattern) = without_literals(arm, entries) else { return as_written(arm) };
        let guard = arm.guard.map(|tokens| match fragments::expression(tokens) {
            guard if grammar::expression(tokens).is_ok_and(|it| grammar::has_let(&it)) => quote!(&& #guard),
            guard => quote_spanned!(span=> && (#guard)),
        });
        finish(arm, &pattern, &quote_spanned!(span=> if (#(#entry == #entries)||*) #guard))
    };
    let is_bare = |&(arm, entries): &(&Arm<'_>, &Entries)| {
        entries.len() == arm.alternatives.len()
            && arm.guard.is_none()
            && !arm.is_gated()
            && arm.names().next().is_none()
    };
    let run = |run: &[(&Arm<'_>, &Entries)]| {
        let (Some(((last, _), others)), true) = (run.split_last(), run.len() > LONGEST_CHAIN) else {
            return run.iter().map(one).collect();
        };
        let all = run.iter().flat_map(|(_, entries)| *entries);
        let others = others.iter().map(|(arm, entries)| finish(arm, &quote!(#(#entries)|*), &quote!()));
        let last = finish(last, &quote!(_), &quote!());
        quote_spanned!(span=> _ if ::core::matches!(#entry, #(#all)|*) => match #entry { #(#others)* #last },)
    };
    let arms: Vec<(&Arm<'_>, &Entries)> = arms.iter().zip(entries).collect();
    arms.chunk_by(|a, b| is_bare(a) && is_bare(b)).map(run).collect()
}

/// What is left of a pattern that has only literals. Each has the same bindings, or the shadow is an error.
fn without_literals(arm: &Arm<'_>, entries: &Entries) -> Option<TokenStream> {
    let first = arm.alternatives.first().filter(|_| entries.len() == arm.alternatives.len())?;
    let (Pattern::Key(key), bindings) = (&first.pattern, &first.bindings) else { return None };
    Some(if bindings.is_empty() {
        quote_spanned!(Span::mixed_site().located_at(key.span())=> _)
    } else {
        quote!(#(#bindings)@*)
    })
}

fn own_guard(arm: &Arm<'_>) -> TokenStream {
    arm.guard.map(fragments::expression).map(|guard| quote!(if #guard)).unwrap_or_default()
}

fn finish(arm: &Arm<'_>, pattern: &TokenStream, guard: &TokenStream) -> TokenStream {
    let (attributes, body) = (arm.attributes, fragments::expression(arm.body));
    quote!(#(#attributes)* #pattern #guard => #body,)
}
