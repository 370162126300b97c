//! The macros of [`recsplit`](https://docs.rs/recsplit), which documents them.
//!
//! All their work is in `recsplit-expand`. Cargo starts on a library once its dependencies are checked, but on macros only
//! once theirs are compiled, so a cold build is quicker with nothing here.

use proc_macro::TokenStream;

/// Takes `[crate path] Type entries`.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    recsplit_expand::table(input.into()).into()
}

/// Takes `[crate path] match ...`.
#[doc(hidden)]
#[proc_macro]
pub fn dispatch(input: TokenStream) -> TokenStream {
    recsplit_expand::dispatch(input.into()).into()
}

/// Indexes the keys that `#[cfg]` has left.
#[doc(hidden)]
#[proc_macro_derive(EnabledKeys, attributes(recsplit_keys))]
pub fn enabled_keys(input: TokenStream) -> TokenStream {
    recsplit_expand::enabled_keys(input.into()).into()
}

/// Likewise for ranges.
#[doc(hidden)]
#[proc_macro_derive(EnabledRanges, attributes(recsplit_ranges))]
pub fn enabled_ranges(input: TokenStream) -> TokenStream {
    recsplit_expand::enabled_ranges(input.into()).into()
}

#[allow(missing_docs)] // Documented where `recsplit` re-exports it.
#[proc_macro_derive(Keywords, attributes(recsplit))]
pub fn keywords(input: TokenStream) -> TokenStream {
    recsplit_expand::keywords(input.into()).into()
}
