//! Programs that only look keys up, for `.ci/inspect-elf`.
#![no_std]

use cortex_m as _;

/// A program that looks an unknown key up in each table.
#[macro_export]
macro_rules! program {
    ($($key:expr => $lookup:expr;)*) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            loop {
                $(core::hint::black_box(($lookup)(core::hint::black_box($key)));)*
            }
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
            unsafe extern "C" {
                /// Defined nowhere, so that a program that can panic does not link.
                safe fn a_lookup_can_panic() -> !;
            }
            a_lookup_can_panic()
        }
    };
}

/// A lookup in a table of its own, whose keys start with `$prefix`.
#[macro_export]
macro_rules! keywords {
    ($layout:ident, $prefix:literal) => {
        $crate::keywords!($layout, $prefix, a b c d e f g h i j k l)
    };
    ($layout:ident, $prefix:literal, $($letter:ident)*) => {{
        static SET: recsplit::Set<&str> =
            recsplit::recsplit_set! { #![recsplit(layout = $layout)] $(concat!($prefix, stringify!($letter))),* };
        |key| SET.get_index(key)
    }};
}
