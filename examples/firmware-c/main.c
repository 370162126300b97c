/* A shell on the serial port of a Cortex-M0, with no C library. Its table takes each command to its handler. */
#include "shell.h"

/* The registers of the nRF51's UART. */
#define UART(offset) (*(volatile uint32_t *)(0x40002000u + (offset)))
enum { START_RX = 0x000, START_TX = 0x008, HAS_READ = 0x108, HAS_SENT = 0x11c, ENABLE = 0x500, RXD = 0x518, TXD = 0x51c };

static void print(const char *text) {
    for (; *text; text++) {
        UART(HAS_SENT) = 0;
        UART(TXD) = (unsigned char)*text;
        while (!UART(HAS_SENT)) {}
    }
}

static void read_line(char *line, size_t size) {
    for (size_t len = 0;;) {
        while (!UART(HAS_READ)) {}
        UART(HAS_READ) = 0;
        char byte = (char)UART(RXD);
        line[len] = 0;
        if (byte == '\r' || byte == '\n') break;
        if (len + 1 == size) continue;
        line[len] = byte;
        line[len + 1] = 0;
        print(line + len++);
    }
    print("\r\n");
}

/* The table's keys end with a zero, so they are printed from where they lie. */
void help(const char *arguments) {
    const char *name;
    size_t len;
    const command_fn *handler;
    (void)arguments;
    print("commands:");
    for (size_t index = 0; shell_entry(index, &name, &len, &handler); index++) {
        print(" ");
        print(name);
    }
}

void echo(const char *arguments) {
    print(arguments);
}

/* Asks the debugger, which here is QEMU, to end the program. */
void quit(const char *arguments) {
    register uint32_t operation __asm__("r0") = 0x18, reason __asm__("r1") = 0x20026;
    (void)arguments;
    __asm__ volatile("bkpt 0xab" : "+r"(operation) : "r"(reason) : "memory");
}

void reset(void) {
    UART(ENABLE) = 4;
    UART(START_RX) = 1;
    UART(START_TX) = 1;
    for (;;) {
        char line[80];
        size_t len = 0;
        print("> ");
        read_line(line, sizeof line);
        while (line[len] && line[len] != ' ') len++;
        const command_fn *handler = shell_get(line, len);
        if (handler) (*handler)(line + len + (line[len] == ' '));
        else print("no such command");
        print("\r\n");
    }
}
