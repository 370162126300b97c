//! Runs every check, and reports through QEMU's exit code.
#![no_std]
#![no_main]

use cortex_m as _;
use cortex_m_semihosting::{debug, heprintln};

#[cortex_m_rt::entry]
fn main() -> ! {
    test_portable::check();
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
