/* The nRF51822 of the BBC micro:bit, which QEMU emulates. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}

ENTRY(reset)

SECTIONS
{
  .vectors : { LONG(ORIGIN(RAM) + LENGTH(RAM)) LONG(reset | 1) } > FLASH
  .text : { *(.text*) *(.rodata*) } > FLASH
  .tables : { *(.tables) } > FLASH
  /DISCARD/ : { *(.ARM.exidx*) }
}
