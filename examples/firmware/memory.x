/* The nRF51822 of the BBC micro:bit, which QEMU emulates. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}

SECTIONS
{
  .tables : { *(.tables) } > FLASH
} INSERT AFTER .rodata;
