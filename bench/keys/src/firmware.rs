//! The few keys that firmware has.

use crate::Random;
use std::collections::BTreeSet;

/// Those of a serial shell.
pub const COMMANDS: [&str; 16] = [
    "help",
    "reset",
    "status",
    "version",
    "led",
    "read",
    "write",
    "erase",
    "baud",
    "echo",
    "sleep",
    "uptime",
    "adc",
    "pwm",
    "gpio",
    "calibrate",
];

/// The blocks of a device's registers.
pub const RANGES: [[u16; 2]; 6] = [
    [0x0010, 0x003f],
    [0x0100, 0x011f],
    [0x0400, 0x07ff],
    [0x1000, 0x100b],
    [0x2000, 0x5fff],
    [0xf000, 0xf0ff],
];

/// 24 identifiers of a CAN bus, which have 11 bits.
pub fn identifiers() -> Vec<u16> {
    let (mut random, mut keys) = (Random(8), BTreeSet::new());
    while keys.len() < 24 {
        keys.insert(random.below(1 << 11) as u16);
    }
    keys.into_iter().collect()
}
