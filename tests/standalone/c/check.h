/* What src/digest.rs and src/case.rs do, for C. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#define STORED PROGMEM
#define READ(pointer) pgm_read_byte(pointer)
#else
#define STORED
#define READ(pointer) (*(const unsigned char *)(pointer))
#endif

enum { EITHER = 2, LONGEST_QUERY = 700 };

static inline uint32_t small(uint32_t state, uint32_t word) {
    return (((state << 11) | (state >> 21)) ^ word) * 0x2545f491u + 1;
}

static inline uint32_t large(uint32_t state, uint64_t word) {
    return small(small(state, (uint32_t)word), (uint32_t)(word >> 32));
}

static inline uint32_t stored_bytes(uint32_t state, const void *bytes, size_t len) {
    state = small(state, (uint32_t)len);
    for (size_t at = 0; at < len; at++) state = small(state, READ((const unsigned char *)bytes + at));
    return state;
}

/* A value's text must end with a zero. */
#define TEXT(state, text) (stored_bytes(state, (text).bytes, (text).len) + READ((text).bytes + (text).len))

static inline uint32_t float_bits(float number) {
    union { float number; uint32_t bits; } both;
    both.number = number;
    return both.bits;
}

static inline uint64_t double_bits(double number) {
    union { double number; uint64_t bits; } both;
    both.number = number;
    return both.bits;
}

/* A list whose items are unsigned, or have 32 or 64 bits. */
#define LIST(state, list) stored_items(state, (list).items, (list).len, sizeof *(list).items)

static inline uint32_t stored_item(uint32_t state, const void *item, size_t size) {
    union { unsigned char bytes[8]; uint16_t two; uint32_t four; uint64_t eight; } all;
    all.eight = 0;
    for (size_t at = 0; at < size; at++) all.bytes[at] = READ((const unsigned char *)item + at);
    return size == 8 ? large(state, all.eight) : small(state, size == 4 ? all.four : size == 2 ? all.two : all.bytes[0]);
}

static inline uint32_t stored_items(uint32_t state, const void *items, size_t len, size_t size) {
    state = small(state, (uint32_t)len);
    for (size_t at = 0; at < len; at++) state = stored_item(state, (const unsigned char *)items + at * size, size);
    return state;
}

static inline uint64_t integer(const unsigned char *query, size_t len) {
    uint64_t word = 0;
    while (len > 0) word = word << 8 | query[--len];
    return word;
}

/* Ends where its buffer does, so that a sanitizer sees any read beyond it. */
static inline const unsigned char *copied(const void *stored, size_t len) {
    static unsigned char buffer[LONGEST_QUERY];
    unsigned char *copy = buffer + (LONGEST_QUERY - len);
    for (size_t at = 0; at < len; at++) copy[at] = READ((const unsigned char *)stored + at);
    return copy;
}

/* Whether the table has the query, with its index and its value's digest. */
typedef bool Answer(const unsigned char *query, size_t len, size_t *index, uint32_t *digest);

/* Gives the number of wrong answers. */
static inline uint32_t check_answers(const unsigned char *queries, uint32_t count, Answer *answer, uint32_t *trace) {
    uint32_t wrong = 0;
    for (*trace = 0; count > 0; count--) {
        size_t len = (size_t)integer(copied(queries, 2), 2), index = 0;
        uint32_t digest = 0, expected = (uint32_t)integer(copied(queries + 3 + len, 4), 4);
        unsigned char verdict = READ(queries + 2 + len);
        bool is_found = answer(copied(queries + 2, len), len, &index, &digest);
        if (verdict != EITHER && (is_found != (verdict == 1) || (is_found && digest != expected))) wrong++;
        *trace = is_found ? small(small(*trace, 1), (uint32_t)index) : small(*trace, 0);
        queries += 7 + len;
    }
    return wrong;
}

#endif
