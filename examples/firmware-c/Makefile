# `make run` needs clang, lld and qemu-system-arm. With the command installed, add RECSPLIT=recsplit.
RECSPLIT ?= cargo run --quiet --package recsplit-build --features cli --
CFLAGS = --target=thumbv6m-none-eabi -std=c99 -ffreestanding -Os -Wall -Wextra -Wpedantic -Wconversion -Werror

.PHONY: run
run: target/firmware.elf
	qemu-system-arm -M microbit -nographic -semihosting-config enable=on,target=native -kernel $<

target/firmware.elf: main.c memory.ld target/units.h
	clang $(CFLAGS) -Itarget -nostdlib -fuse-ld=lld -Wl,-T,memory.ld main.c -o $@

target/units.h: units.csv
	mkdir -p target
	$(RECSPLIT) gen $< --key name --value symbol --value millis:u32 --ignore-ascii-case \
	    --link-section .tables -o $@
