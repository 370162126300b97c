/* Runs the checks that CHECKS lists, and prints for each its name, its wrong answers and its digest of the indices. */
#include <stdio.h>

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static int send(char letter, FILE *stream) {
    (void)stream;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)letter;
    return 0;
}
#endif

#include SOURCE

#define CHECK(name) \
    wrong = name##_check(&trace); \
    printf("%s %lu %lu;\n", #name, (unsigned long)wrong, (unsigned long)trace);

int main(void) {
    uint32_t wrong, trace;
#ifdef __AVR__
    UCSR0B = 1 << TXEN0;
    fdevopen(send, NULL);
#endif
    CHECKS
#ifdef __AVR__
    /* This ends the simulation. */
    cli();
    sleep_mode();
#endif
    return 0;
}
