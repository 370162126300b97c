//! How a C program is compiled for each small processor, run and measured.

use super::cost::{COLUMNS, Cost, cost, flash};
use crate::project::{Project, checkout, run as run_command};
use std::process::Command;

#[derive(Clone, Copy, PartialEq)]
pub enum Processor {
    /// With arm-none-eabi-gcc and newlib-nano, under QEMU.
    CortexM0,
    /// An ATmega1284P, with avr-gcc, under simavr.
    Avr,
}

const SMALLEST: [&str; 4] = ["-Os", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"];

const M0_FRAME: &str = r#"
#define APART __attribute__((noipa))
#define START void reset(void)
#define TIMED(statement) statement
static void finish(bool is_right) {
    register uint32_t r1 __asm__("r1") = is_right ? 0x20026 : 0x20023, r0 __asm__("r0") = 0x18;
    __asm__ volatile("bkpt 0xab" : : "r"(r0), "r"(r1));
}"#;

/// Timer 1 counts the cycles. Our table lies in program memory, and gperf's can only be copied to RAM.
const AVR_FRAME: &str = r#"
#include <avr/io.h>
#include <avr/sleep.h>
#define TABLE_PROGMEM
#define APART __attribute__((noinline, noclone))
#define START int main(void)
static uint32_t cycles;
#define TIMED(statement) TCCR1B = 1; TCNT1 = 0; statement; cycles += TCNT1
static void put(char byte) { while (!(UCSR0A & 1 << UDRE0)) {} UDR0 = byte; }
static void finish(bool is_right) {
    UCSR0B = 1 << TXEN0;
    put(is_right ? '=' : '!');
    for (int shift = 28; shift >= 0; shift -= 4) put("0123456789abcdef"[cycles >> shift & 15]);
    put('\n');
    sleep_mode();
}"#;

impl Processor {
    pub fn name(self) -> &'static str {
        if self == Self::Avr { "an AVR" } else { "a Cortex-M0" }
    }

    pub fn columns(self) -> [&'static str; 7] {
        COLUMNS.map(
            |name| if self == Self::Avr && name.starts_with("instructions") { "cycles a hit" } else { name },
        )
    }

    /// C that defines `APART` for a function that stays a call, `START`, `TIMED` and `finish`.
    pub fn frame(self) -> &'static str {
        if self == Self::Avr { AVR_FRAME } else { M0_FRAME }
    }

    pub fn cost(self, project: &Project, source: &str) -> Cost {
        project.write("main.c", source);
        let (mut gcc, program) = (
            Command::new(if self == Self::Avr { "avr-gcc" } else { "arm-none-eabi-gcc" }),
            project.0.join("a.out"),
        );
        gcc.args(SMALLEST).arg("main.c").current_dir(&project.0);
        if self == Self::CortexM0 {
            gcc.args(["-mcpu=cortex-m0", "-mthumb", "-nostartfiles", "--specs=nano.specs", "-T"]);
            run_command(gcc.arg(checkout().join("examples/firmware-c/memory.ld")));
            return cost(&program);
        }
        run_command(gcc.args(["-mmcu=atmega1284p", "-std=gnu99"]));
        let output = Command::new("simavr")
            .args(["-m", "atmega1284p", "-f", "16000000"])
            .arg(&program)
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        let (_, cycles) =
            printed.rsplit_once('=').unwrap_or_else(|| panic!("a lookup went wrong: {printed}"));
        Cost { flash: flash(&program), time: i64::from_str_radix(&cycles[..8], 16).unwrap(), stack: None }
    }
}
