/* A Cortex-M0 program with no C library. It looks units up, and prints through the debugger, which here is QEMU. */
#include "units.h"

enum { PRINT = 0x04, EXIT = 0x18, EXIT_PASSED = 0x20026, EXIT_FAILED = 0x20023 };

static void ask_debugger(uint32_t operation, uintptr_t argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

/* Prints the unit's symbol and gives its thousandths, or 0 if there is no such unit. */
static uint32_t show(const char *name) {
    size_t len = 0;
    while (name[len]) len++;
    UnitsRow unit;
    if (!units_get(name, len, &unit)) return 0;
    ask_debugger(PRINT, (uintptr_t)unit.symbol.bytes);
    ask_debugger(PRINT, (uintptr_t)"\n");
    return unit.millis;
}

void reset(void) {
    bool passed = show("Volt") == 1000 && show("kiloohm") == 1000000 && show("volts") == 0;
    for (;;) ask_debugger(EXIT, passed ? EXIT_PASSED : EXIT_FAILED);
}
