//! `recsplit_match!`: a match through a hash, or the plain `match` where that cannot be sure to agree.
//!
//! The literals become a table. The generated code looks up the scrutinee's entry number, and matches on that number and a
//! copy of the scrutinee, so that bindings and guards work as they were written. Where a copy could differ, for a `ref`
//! binding or an integer that may be behind a `&mut`, it matches on the scrutinee itself, with the numbers in guards.
//!
//! Up to 255 entries, the numbers are filled up to a power of two whose last is the miss, so that the optimiser needs no
//! branch for one. A copy of the patterns in dead code has the compiler check them.

mod arms;
mod hashed;
mod shadow;

use super::index::{duplicate, key_list};
use crate::parse::arms::{Arm, Failure, parse};
use crate::parse::key::Key;
use crate::parse::pattern::Pattern;
use crate::parse::statement::{self, Match};
use crate::parse::tokens::{crate_and_rest, error, list};
use crate::parse::{fragments, options};
use proc_macro2::TokenStream;
use quote::quote;
use recsplit_engine::{signatures::first_occurrences, table::Options};
use syn::Result;

pub fn expand(input: TokenStream) -> TokenStream {
    try_expand(input).unwrap_or_else(crate::parse::tokens::report)
}

fn try_expand(input: TokenStream) -> Result<TokenStream> {
    let (krate, input) = crate_and_rest(input);
    let statement = statement::parse(&input)?;
    let ignore_case = options::ignores_case(&statement.settings)?;
    let mut arms = match parse(&statement.arms) {
        Ok(arms) => arms,
        Err(Failure::Unknown(_)) if statement.braces.is_some() && !ignore_case => {
            return Ok(plain(&statement, &[]));
        }
        Err(Failure::Unknown(error) | Failure::Wrong(error)) => return Err(error),
    };
    if !ignore_case {
        arms.iter_mut().filter(|arm| arm.is_gated()).for_each(leave_to_compiler);
    }

    let keys: Vec<&Key> = arms.iter().flat_map(Arm::keys).collect();
    let all = key_list(&keys)?;
    options::apply(&statement.settings, Options::default(), &all)?;
    let firsts = first_occurrences(&all, ignore_case);
    refuse_repeats(&arms, &keys, &firsts)?;
    if ignore_case {
        refuse_exact_patterns(&arms)?;
    }

    // Without a fallback, only the compiler can tell whether the patterns cover every value.
    let has_fallback = arms.iter().any(|arm| {
        arm.guard.is_none() && arm.patterns().any(|it| matches!(it, Pattern::Wild(_) | Pattern::Name(_)))
    });
    // The shadow would give false warnings for the first two. The third leaves open how to read the scrutinee.
    let is_unsure = |arm: &Arm<'_>| {
        arm.has_attribute(&["expect"])
            || arm.patterns().any(|it| matches!(it, Pattern::Opaque(_)))
            || arm.is_gated() && arm.borrows()
    };
    if !has_fallback || !ignore_case && (keys.is_empty() || arms.iter().any(is_unsure)) {
        return Ok(plain(&statement, &arms));
    }
    hashed::expand(&krate, &statement, &arms, &firsts, ignore_case)
}

fn plain(statement: &Match, arms: &[Arm<'_>]) -> TokenStream {
    let Match { keyword, scrutinee, attributes, braces, .. } = statement;
    let scrutinee = fragments::expression(scrutinee);
    if let Some(braces) = braces {
        return quote!(#keyword #scrutinee #braces);
    }
    let arms = arms.iter().map(arms::as_written);
    quote!(#keyword #scrutinee { #(#attributes)* #(#arms)* })
}

/// An arm that may be off must not bring its literals into the table.
fn leave_to_compiler(arm: &mut Arm<'_>) {
    for alternative in &mut arm.alternatives {
        if let Pattern::Key(key) = &alternative.pattern {
            alternative.pattern = Pattern::Test(list(key.tokens.clone()));
        }
    }
}

fn refuse_repeats(arms: &[Arm<'_>], keys: &[&Key], firsts: &[u32]) -> Result<()> {
    // For each distinct key, where it last stood and whether that arm always takes it.
    let mut seen: Vec<Option<(usize, bool)>> = vec![None; keys.len()];
    let mut number = 0;
    for arm in arms {
        let (start, always) = (number, arm.guard.is_none() && !arm.is_gated());
        for key in arm.keys() {
            let seen = &mut seen[firsts[number] as usize];
            if let Some((before, _)) = seen.filter(|&(before, always)| always || before >= start) {
                let advice = "remove it, or give the earlier arm a guard";
                return Err(duplicate("unreachable pattern", keys[before], key, advice));
            }
            *seen = Some((number, always));
            number += 1;
        }
    }
    Ok(())
}

/// A capital marks a constant. The shadow finds those that are named otherwise.
fn refuse_exact_patterns(arms: &[Arm<'_>]) -> Result<()> {
    for pattern in arms.iter().flat_map(Arm::patterns) {
        let tokens = match pattern {
            Pattern::Test(tokens) | Pattern::Opaque(tokens) => tokens.clone(),
            Pattern::Name(name) if name.ident.to_string().starts_with(char::is_uppercase) => {
                list(quote!(#name))
            }
            _ => continue,
        };
        return Err(error(
            &tokens,
            "with `ignore_ascii_case`, a pattern is a literal, `_` or a binding; a macro cannot see a constant's value",
        ));
    }
    Ok(())
}
