//! Compares the core, standalone Rust and C, and reports through QEMU's exit code.
#![no_std]
#![no_main]

use cortex_m as _;
use cortex_m_semihosting::{debug, heprintln};

#[cortex_m_rt::entry]
fn main() -> ! {
    test_standalone::check();
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    heprintln!("{}", info);
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}
