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
///
/// `forbid(unsafe_code)` does not see the attribute, so this takes no other item, and no section that
/// the builders would refuse:
///
/// ```
/// recsplit::__placed!("__DATA,__tables", static BYTES: [u8; 8] = [1; 8];);
/// ```
///
/// ```compile_fail,E0080
/// recsplit::__placed!(".init_array", static BYTES: [u8; 8] = [1; 8];);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __placed {
    ($section:literal, static $name:ident: [u8; $len:literal] = $bytes:expr;) => {
        $crate::__placed!(@check $section);
        #[unsafe(link_section = $section)]
        static $name: $crate::__section::Bytes<$len> = $bytes;
    };
    ($section:literal, static $name:ident: rt::Aligned<$len:literal> = $bytes:expr;) => {
        $crate::__placed!(@check $section);
        #[unsafe(link_section = $section)]
        static $name: $crate::__v1::Aligned<$len> = $bytes;
    };
    (@check $section:literal) => {
        const _: () = $crate::__section::check($section);
    };
}
