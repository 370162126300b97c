MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 2M
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}

/* Above the addresses at which discarded code keeps its debug information. */
_stext = 0x10000;
