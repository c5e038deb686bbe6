/* The layout for every board. It follows a board's memory map, and the sizes that the sizer wrote. */
ENTRY(reset)

stack_bytes = 4K;
stack_paint = 0x57AC57AC;
reset_record_bytes = 16;

/* RAM is in no segment, or a loader would clear the store at every reset. */
PHDRS
{
  vectors PT_LOAD;
  flash PT_LOAD;
}

SECTIONS
{
  .vectors : { vectors = .; KEEP(*(.vectors)) } > VECTORS :vectors

  .text : { *(.text* __managedcode __unbox) } > FLASH :flash

  /* Flight code has no initialised statics, so what ilc calls data (types and strings) is never written. */
  .rodata : { *(.rodata* .data*) } > FLASH :flash

  /* Image.cs reads these words. */
  .image : ALIGN(4)
  {
    image = .;
    LONG(channels) LONG(largest_mode) LONG(ring_bytes) LONG(store_bytes)
    LONG(ORIGIN(FLASH)) LONG(LOG2CEIL(LENGTH(FLASH))) LONG(LOG2CEIL(LENGTH(FAST_RAM))) LONG(LOG2CEIL(LENGTH(HEAP_RAM)))
    LONG(stack_start) LONG(reset_record_start) LONG(store_start) LONG(store_end) LONG(heap_start) LONG(heap_end)
    LONG(stack_paint)
  } > FLASH :flash

  .stack (NOLOAD) : { stack_start = .; . += stack_bytes; stack_end = .; } > FAST_RAM :NONE
  .bss (NOLOAD) : { statics_start = .; *(.bss*) . = ALIGN(8); statics_end = .; } > FAST_RAM :NONE
  .retained (NOLOAD) :
  {
    reset_record_start = .;
    . += reset_record_bytes;
    store_start = .;
    . += store_bytes;
    . = ALIGN(4);
    store_end = .;
  } > FAST_RAM :NONE
  .heap (NOLOAD) : { heap_start = .; . += heap_bytes; . = ALIGN(8); heap_end = .; } > HEAP_RAM :NONE

  /* Tables for an unwinder and a collector. */
  /DISCARD/ : { *(.ARM.exidx* .ARM.extab* .dotnet_eh_table __modules) }
}

flash_bytes = SIZEOF(.vectors) + SIZEOF(.text) + SIZEOF(.rodata) + SIZEOF(.image);
ram_bytes = SIZEOF(.stack) + SIZEOF(.bss) + SIZEOF(.retained) + SIZEOF(.heap);
