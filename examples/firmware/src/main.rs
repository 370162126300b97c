//! A Cortex-M0 program that checks its tables, and reports through QEMU's exit code.
#![no_std]
#![no_main]

use cortex_m as _;
use cortex_m_semihosting::debug;
use recsplit::{ApproxSet, Map, recsplit_approx_set, recsplit_map};

static COMMANDS: Map<&str, fn(u32) -> u32> = recsplit_map! {
    #![recsplit(layout = compact, ignore_ascii_case)]
    "clear" => |_| 0,
    "inc" | "increment" => |value| value.wrapping_add(1),
    "dec" | "decrement" => |value| value.wrapping_sub(1),
    "double" => |value| value << 1,
    "invert" => |value| !value,
};

/// A foreign name is accepted once in 256 times, and no name takes any flash.
static BLOCKS: ApproxSet<&str> = recsplit_approx_set! { "uart", "spi", "adc", "timer", "rtc" };

include!(concat!(env!("OUT_DIR"), "/registers.rs"));

/// The file again, only to check the table against.
const FILE: &str = include_str!("../registers.csv");

const EXPECTED: [(&str, u32); 7] = [
    ("CLEAR", 0),
    ("inc", 22),
    ("Increment", 22),
    ("dec", 20),
    ("decrement", 20),
    ("double", 42),
    ("invert", !21),
];

fn commands_run() -> bool {
    let runs = |&(name, result): &(&str, u32)| COMMANDS.get(name).map(|command| command(21)) == Some(result);
    COMMANDS.len() == EXPECTED.len() && EXPECTED.iter().all(runs)
}

fn registers_match_the_file() -> bool {
    let matches = |line: &str| {
        let mut cells = line.split(',');
        let (name, address, writable) = (cells.next()?, cells.next()?, cells.next()?);
        let address = u32::from_str_radix(address.strip_prefix("0x")?, 16).ok()?;
        let expected = Register { address, writable: writable == "true" };
        Some(REGISTERS.get(name)? == expected && BLOCKS.contains(name.split('.').next()?))
    };
    FILE.lines().skip(1).filter(|line| matches(line) == Some(true)).count() == REGISTERS.len()
        && FILE.lines().count() == REGISTERS.len() + 1
}

/// Tries every key with each byte changed to each digit, which no key has.
fn foreign_keys_are_refused() -> bool {
    let (mut tried, mut accepted) = (0, 0);
    for key in COMMANDS.keys().chain(REGISTERS.keys()) {
        for (at, digit) in (0..key.len()).flat_map(|at| (b'0'..=b'9').map(move |digit| (at, digit))) {
            let mut buffer = [0; 16];
            let bytes = &mut buffer[..key.len()];
            bytes.copy_from_slice(key.as_bytes());
            bytes[at] = digit;
            let Ok(foreign) = core::str::from_utf8(bytes) else { return false };
            if COMMANDS.contains_key(foreign) || REGISTERS.contains_key(foreign) {
                return false;
            }
            tried += 1;
            accepted += u32::from(BLOCKS.contains(foreign));
        }
    }
    tried > 4000 && accepted < tried / 128
}

fn exit(passed: bool) -> ! {
    loop {
        debug::exit(if passed { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    exit(commands_run() && registers_match_the_file() && foreign_keys_are_refused())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(false)
}
