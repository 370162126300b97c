# `make run` starts the shell, and needs clang, lld and qemu-system-arm. With the command installed, add RECSPLIT=recsplit.
RECSPLIT ?= cargo run --quiet --package recsplit-build --features cli --
CFLAGS = --target=thumbv6m-none-eabi -std=c99 -ffreestanding -Os -Wall -Wextra -Wpedantic -Wconversion -Werror
QEMU = qemu-system-arm -M microbit -display none -serial stdio -semihosting-config enable=on,target=native -kernel

.PHONY: run check
run: target/firmware.elf
	$(QEMU) $<

check: target/firmware.elf
	printf 'help\nSAY hello\nhelps\nquit\n' | $(QEMU) $< >target/session
	printf '> help\r\ncommands: help echo say quit\r\n> SAY hello\r\nhello\r\n> helps\r\nno such command\r\n> quit\r\n' | diff - target/session

target/firmware.elf: main.c commands.h memory.ld target/shell.h
	clang $(CFLAGS) -I. -Itarget -nostdlib -fuse-ld=lld -Wl,-T,memory.ld main.c -o $@

target/shell.h: commands.csv
	mkdir -p target
	$(RECSPLIT) gen $< --name shell --key name --value-source handler:command_fn --include commands.h \
	    --ignore-ascii-case --ordered --zero-terminated-keys --link-section .tables -o $@
