/* One table from a data file, and one from gperf's input. Build it with CMake or with Meson. */
#include <stdio.h>

#include "colors.h"
#include "ports.h"

int main(void) {
    uint16_t port;
    const struct color *color = find_color("grey", 4);
    if (!color || !ports_get("ssh", 3, &port)) return 1;
    printf("grey is %06lx, and ssh is %d\n", color->value, port);
    return 0;
}
