/* The two banks of flash, the DTCM, the AXI SRAM, and SRAM1 to SRAM3. Nothing is loaded into the store's bank. */
MEMORY
{
  FLASH (rx)      : ORIGIN = 0x08000000, LENGTH = 1M
  STORE           : ORIGIN = 0x08100000, LENGTH = 1M
  FAST_RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 128K
  HEAP_RAM (rw)   : ORIGIN = 0x24000000, LENGTH = 512K
  SECOND_RAM (rw) : ORIGIN = 0x30000000, LENGTH = 288K
}
REGION_ALIAS("VECTORS", FLASH);
