//! The macros of [`recsplit`](https://docs.rs/recsplit), which documents them.
//!
//! They parse, validate and expand. All construction is in `recsplit-engine`.

mod expand;
mod parse;

use proc_macro::TokenStream;

/// Takes `[crate path] Type entries`.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    expand::table::expand(input.into()).into()
}

/// Takes `[crate path] match ...`.
#[doc(hidden)]
#[proc_macro]
pub fn dispatch(input: TokenStream) -> TokenStream {
    expand::dispatch::expand(input.into()).unwrap_or_else(parse::tokens::report).into()
}

/// Indexes the keys that `#[cfg]` has left.
#[doc(hidden)]
#[proc_macro_derive(EnabledKeys, attributes(recsplit_keys))]
pub fn enabled_keys(input: TokenStream) -> TokenStream {
    expand::gated::derive(input.into()).into()
}

/// Likewise for ranges.
#[doc(hidden)]
#[proc_macro_derive(EnabledRanges, attributes(recsplit_ranges))]
pub fn enabled_ranges(input: TokenStream) -> TokenStream {
    expand::ranges::derive(input.into()).into()
}

#[allow(missing_docs)] // Documented where `recsplit` re-exports it.
#[proc_macro_derive(Keywords, attributes(recsplit))]
pub fn keywords(input: TokenStream) -> TokenStream {
    expand::keywords::expand(input.into()).into()
}
