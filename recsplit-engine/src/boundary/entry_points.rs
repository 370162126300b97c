//! Declares the functions that cross the boundary.

/// Names the functions of a kernel module that the rest of the crate calls. Their twins in the new
/// module `optimised` run the precompiled code, if there is any.
macro_rules! entry_points {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        #[cfg(recsplit_kernel = "export")]
        mod exported {
            use super::*;
            use $crate::boundary::Argument;
            $(
                #[unsafe(export_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name)))]
                extern "C" fn $name($($argument: <$type as Argument>::C),*) $(-> $result)? {
                    super::$name($(<$type>::from_c($argument)),*)
                }
            )*
        }

        // Unit tests are linked without passing through an rlib, so they keep the ordinary module.
        #[cfg(all(recsplit_kernel = "import", not(test)))]
        #[allow(unsafe_code)]
        // A `u128` crosses only in memory, where the same compiler lays it out alike.
        #[cfg_attr(not(has_ffi_u128), allow(improper_ctypes))]
        pub mod optimised {
            use super::*;
            use $crate::boundary::Argument;
            $(
                // Never inlined, since a Rust dylib does not pass the imported symbols on.
                #[inline(never)]
                pub fn $name($($argument: $type),*) $(-> $result)? {
                    // The definition must match, though no code is generated for it.
                    #[allow(dead_code)]
                    const DEFINITION: fn($($type),*) $(-> $result)? = super::$name;
                    // SAFETY: the build script compiles `exported`, above, from this same declaration.
                    unsafe extern "C" {
                        #[link_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name))]
                        safe fn $name($($argument: <$type as Argument>::C),*) $(-> $result)?;
                    }
                    $crate::boundary::connect();
                    $name($(Argument::to_c($argument)),*)
                }
            )*
        }

        #[cfg(not(all(recsplit_kernel = "import", not(test))))]
        pub mod optimised {
            use super::*;
            $(
                pub fn $name($($argument: $type),*) $(-> $result)? {
                    super::$name($($argument),*)
                }
            )*
        }
    };
}

/// Lets types that C has cross as they are.
macro_rules! by_value {
    ($($(for<$parameter:ident>)? ($type:ty)),*) => {$(
        impl<$($parameter)?> $crate::boundary::Argument for $type {
            type C = Self;

            fn to_c(self) -> Self {
                self
            }

            fn from_c(argument: Self) -> Self {
                argument
            }
        }
    )*};
}

by_value!((bool), (u32), (u64), for<T> (&T), for<T> (&mut T));

pub(crate) use {by_value, entry_points};
