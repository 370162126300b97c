//! The macros that generated files call.

/// Opens a generated file, if this release reads its format.
#[doc(hidden)]
#[macro_export]
macro_rules! __generated {
    (format = 1; $($items:tt)*) => { $($items)* };
    (format = $format:tt; $($items:tt)*) => {
        ::core::compile_error! {
            ::core::concat!(
                "this file was generated in recsplit format ",
                ::core::stringify!($format),
                ", but this release of recsplit reads only format 1: upgrade the `recsplit` dependency"
            )
        }
    };
}

/// Places a `static` of plain bytes, which no lookup trusts for its safety, in a link section.
#[doc(hidden)]
#[macro_export]
macro_rules! __placed {
    ($section:literal, $item:item) => {
        #[unsafe(link_section = $section)]
        $item
    };
}
