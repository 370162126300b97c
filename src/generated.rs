//! The macros that generated files call.

/// Opens a generated file, if this release reads its format.
#[doc(hidden)]
#[macro_export]
macro_rules! __generated {
    (format = 1; $($items:tt)*) => { $($items)* };
    (format = 2; $($rest:tt)*) => { $crate::__generated! { @ $($rest)* } };
    (format = 3; $($rest:tt)*) => { $crate::__generated! { @ $($rest)* } };
    // The lints on style pass over what this crate's macro has in its body. So do those that catch an
    // overflow, which is why the user's values are an argument.
    (@ let $dollar:tt $name:ident = $values:tt; = $($table:tt)*) => {{
        macro_rules! __recsplit_table { ($dollar $name:tt) => { $($table)* } }
        __recsplit_table!($values)
    }};
    (@ let $dollar:tt $name:ident = $values:tt; $($items:tt)*) => {
        macro_rules! __recsplit_table { ($dollar $name:tt) => { $crate::__declare! { $($items)* } } }
        __recsplit_table! { $values }
    };
    (@ $($rest:tt)*) => { $crate::__generated! { @ let $__none = (); $($rest)* } };
    (format = $format:tt $($items:tt)*) => {
        ::core::compile_error! {
            ::core::concat!(
                "this file was generated in recsplit format ",
                ::core::stringify!($format),
                ", but this release of recsplit reads only formats 1 to 3: upgrade the `recsplit` dependency"
            )
        }
    };
}

/// Declares a file's items. As another crate's macro makes them, they are neither dead nor unreachable.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare {
    // Each visibility is written here, since one from the file would make the item the file's.
    ($(#[$attribute:meta])* pub($scope:ident) $($rest:tt)*) => {
        $crate::__declare! { @[pub($scope)] $(#[$attribute])* $($rest)* }
    };
    ($(#[$attribute:meta])* pub $($rest:tt)*) => {
        $crate::__declare! { @[pub] $(#[$attribute])* $($rest)* }
    };
    (
        @[$($visibility:tt)*] $(#[$attribute:meta])* struct $name:ident {
            $($(#[$doc:meta])* pub $field:ident: $type:ty,)*
        }
        $($table:tt)*
    ) => {
        $(#[$attribute])*
        $($visibility)* struct $name { $($(#[$doc])* pub $field: $type,)* }
        $crate::__declare! { $($table)* }
    };
    (@[$($visibility:tt)*] $(#[$attribute:meta])* static $name:ident: $type:ty = $($value:tt)*) => {
        $(#[$attribute])* $($visibility)* static $name: $type = $($value)*
        // What only the values name is not dead either.
        const _: () = { let _ = &$name; };
    };
    (@[$($visibility:tt)*] $(#[$attribute:meta])* static $alias:ident as $name:ident: $type:ty = $($value:tt)*) => {
        $crate::__declare! { @[$($visibility)*] #[doc(hidden)] $(#[$attribute])* static $name: $type = $($value)* }
        #[doc(inline)] $(#[$attribute])* $($visibility)* use $name as $alias;
    };
    ($(#[$attribute:meta])* $keyword:ident $($rest:tt)*) => {
        $crate::__declare! { @[] $(#[$attribute])* $keyword $($rest)* }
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
    ($section:literal, static $name:ident: rt::AlignedBytes<$len:literal> = $bytes:expr;) => {
        $crate::__placed!(@check $section);
        #[unsafe(link_section = $section)]
        static $name: $crate::__v3::AlignedBytes<$len> = $bytes;
    };
    (@check $section:literal) => {
        const _: () = $crate::__section::check($section);
    };
}
