//! Turns the engine's source into tokens.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use recsplit_engine::emit::{Items, KeysCode, RUN_TIME};
use recsplit_engine::keys::Extreme;
use syn::{Error, Result};

/// The source of a table's keys, as tokens.
pub struct Code {
    items: TokenStream,
    constructor: TokenStream,
    arguments: TokenStream,
    /// The arguments of each `rt::holding`, and the key that it is for.
    extremes: Vec<(TokenStream, Span)>,
}

impl Code {
    /// `span` gives that of a row's key.
    pub fn new(
        code: &KeysCode,
        mut items: Items,
        extremes: &[Extreme],
        span: &dyn Fn(usize) -> Span,
    ) -> Result<Self> {
        let extreme = |extreme: &Extreme| Ok((lex(&extreme.arguments())?, span(extreme.row)));
        Ok(Self {
            items: lex(&items.take())?,
            constructor: lex(&code.constructor)?,
            arguments: lex(&code.arguments)?,
            extremes: extremes.iter().map(extreme).collect::<Result<_>>()?,
        })
    }

    /// Statements that end in the `Keys` or the `Runs`, given its keys or samples of them as a slice.
    pub fn body(&self, krate: &TokenStream, slice: &TokenStream) -> TokenStream {
        let Self { items, constructor, arguments, .. } = self;
        let rt = Ident::new(RUN_TIME, Span::call_site());
        let slice = self.extremes.iter().fold(slice.clone(), |slice, (arguments, span)| {
            let rt = Ident::new(RUN_TIME, Span::call_site().located_at(*span));
            quote_spanned!(Span::call_site().located_at(*span)=> #rt::holding(#slice, #arguments))
        });
        quote!(use #krate::__v3 as #rt; #items #constructor(#arguments #slice))
    }
}

/// Through the compiler's lexer, which is optimised even when this crate is not.
pub fn lex(source: &str) -> Result<TokenStream> {
    let tokens = source.parse::<proc_macro::TokenStream>();
    tokens.map(TokenStream::from).map_err(|error| Error::new(Span::call_site(), error))
}
