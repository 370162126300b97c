/* Prints what a program can learn from the generated table.h. case.h says which names and types that has. */
#include <stdio.h>
#include <stdlib.h>
#include "case.h"

#ifdef PLAIN_COMPILER
#undef __GNUC__
#undef __clang__
#undef __UINT32_TYPE__
#endif
#ifdef SMALL_POINTERS
#undef __SIZEOF_SIZE_T__
#endif
#ifndef INCLUDES
#include <string.h>
#endif
#include "table.h"

/* The compiler checks these types. */
static RESULT *(*const find)(const char *, size_t) = FIND;
#ifdef LIST
static ELEMENT *const list = LIST;
#endif

static void print_key(const char *key, size_t len) {
    while (len-- > 0) printf("%02x", (unsigned)*key++ & 0xffu);
}

static void print_found(RESULT *found, size_t len) {
#ifdef SLOT
    print_key(TEXT(found->SLOT), len);
    printf(" %d %d %d", found->number, found->pair[0], found->pair[1]);
#else
    print_key(found, len);
#endif
}

/* A query is two bytes of length and then its own. It lies alone in its allocation, with ZEROS zeros after it. */
static void answer(void) {
    int low;
    while ((low = getchar()) != EOF) {
        size_t len = (size_t)(low | getchar() << 8);
        char *key = (char *)calloc(len + ZEROS, 1);
        RESULT *found;
        if (fread(key, 1, len, stdin) != len) abort();
        found = find(key, len);
        print_key(key, len);
        printf(found ? " is " : " is unknown");
        if (found) print_found(found, len);
#if defined(LIST) && defined(SLOT)
        /* Equal keywords follow, and their numbers are equal in all but the last two digits. */
        while (found && found + 1 < list + sizeof LIST / sizeof *LIST && found->number > 0 && found[1].number / 100 == found->number / 100) {
            printf(", then ");
            print_found(++found, len);
        }
#endif
#if defined(HASH) && defined(LIST)
        if (found) printf(", hashed to %d", KEY(list[HASH(key, len)]) == FOUND(find(key, len)));
#endif
#if defined(HASH) && defined(CONSTANT)
        if (found) printf(", within %d", (int)HASH(key, len) >= CONSTANT(MIN_HASH_VALUE) && (int)HASH(key, len) <= CONSTANT(MAX_HASH_VALUE));
#endif
        printf("\n");
        free(key);
    }
}

int main(void) {
#ifdef LIST
    size_t at;
    for (at = 0; at < sizeof LIST / sizeof *LIST; at++) {
        if (IS_EMPTY(list[at])) continue;
        printf("listed ");
#ifdef LENGTHS
        if (LENGTHS[at] > 0) print_key(KEY(list[at]), LENGTHS[at]);
#else
        print_key(KEY(list[at]), strlen(KEY(list[at])));
#endif
#ifdef SLOT
        printf(" %d", list[at].number);
#endif
        printf("\n");
    }
#endif
#ifdef CONSTANT
    printf("constants %d %d %d\n", CONSTANT(TOTAL_KEYWORDS), CONSTANT(MIN_WORD_LENGTH), CONSTANT(MAX_WORD_LENGTH));
#endif
#ifdef LINES
    printf("lines %d %d %s\n", first_line, last_line, last_file);
#endif
    answer();
    return 0;
}
