//! The way into the kernel: the `kernel` module of each folder, which does the work for each key.
//!
//! Under Cargo's default profiles, `build.rs` compiles those modules alone with optimisation
//! (`export`), and the crate links to them (`import`).

/// Declares the functions of a kernel module that others call, as its module `optimised`.
macro_rules! entry_points {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        pub mod optimised {
            #[allow(unused_imports)]
            use super::*;
            $(
                // Never inlined, since a Rust dylib does not pass the imported symbols on.
                #[inline(never)]
                #[cfg_attr(recsplit_kernel = "import", allow(unsafe_code))]
                #[cfg_attr(
                    recsplit_kernel = "export",
                    unsafe(export_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name)))
                )]
                pub fn $name($($argument: $type),*) $(-> $result)? {
                    const _: fn($($type),*) $(-> $result)? = super::$name;
                    // SAFETY: `build.rs` compiles this same declaration as the definition, with the
                    // same compiler, for the same target.
                    #[cfg(recsplit_kernel = "import")]
                    unsafe extern "Rust" {
                        #[link_name = concat!(env!("RECSPLIT_KERNEL"), stringify!($name))]
                        safe fn $name($($argument: $type),*) $(-> $result)?;
                    }
                    #[cfg(not(recsplit_kernel = "import"))]
                    use super::$name;
                    $name($($argument),*)
                }
            )*
        }
    };
}
pub(crate) use entry_points;
