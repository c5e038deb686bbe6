/* Parts of the board's larger RAMs, with the NUCLEO's sizes. Code starts far from zero, so that a null reference traps.
   STORE has the stand-in flash, and then the mailbox. */
MEMORY
{
  VECTORS (r)     : ORIGIN = 0x00000000, LENGTH = 1K
  FLASH (rx)      : ORIGIN = 0x00100000, LENGTH = 1M
  STORE           : ORIGIN = 0x60000000, LENGTH = 2M
  FAST_RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 128K
  HEAP_RAM (rw)   : ORIGIN = 0x20100000, LENGTH = 512K
  SECOND_RAM (rw) : ORIGIN = 0x20200000, LENGTH = 288K
}
