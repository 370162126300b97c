//! From parsed input to code.

pub mod dispatch;
pub mod gated;
mod index;
pub mod keywords;
pub mod table;

use crate::parse::tokens::{self, inside};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Splits the crate path in brackets, which the facade's wrappers put first, from the rest.
fn crate_and_rest(input: TokenStream) -> (TokenStream, Vec<TokenTree>) {
    let mut input = input.into_iter();
    let krate = input.next().and_then(|first| inside(&first, Delimiter::Bracket));
    (tokens::stream(&krate.unwrap_or_default()), input.collect())
}
