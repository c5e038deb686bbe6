/* The layout for every board. It follows a board's memory map, and the sizes that the sizer wrote. */
ENTRY(reset)

stack_bytes = 4K;
stack_paint = 0x57AC57AC;
reset_record_bytes = 16;

/* The heap fills one RAM after another. If it needs several, an array that does not fit at the end of one leaves a gap. */
spread_bytes = ALIGN(heap_bytes <= LENGTH(HEAP_RAM) ? heap_bytes : heap_bytes + heap_gap_bytes, 8);
first_heap_bytes = MIN(spread_bytes, LENGTH(HEAP_RAM));
second_heap_bytes = MIN(spread_bytes - first_heap_bytes, LENGTH(SECOND_RAM));
second_ram_log2_bytes = LOG2CEIL(LENGTH(SECOND_RAM)) - 1;

/* RAM is in no segment, or a loader would clear the reset record at every reset. */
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
    LONG(channels) LONG(largest_mode)
    LONG(receiver_baud) LONG(receiver_ring_bytes) LONG(link_ring_bytes) LONG(downlink_bytes) LONG(store_bytes)
    LONG(ORIGIN(FLASH)) LONG(LOG2CEIL(LENGTH(FLASH))) LONG(ORIGIN(STORE)) LONG(LOG2CEIL(LENGTH(STORE)))
    LONG(LOG2CEIL(LENGTH(FAST_RAM))) LONG(LOG2CEIL(LENGTH(HEAP_RAM)))
    LONG(second_ram_log2_bytes) LONG(LOG2CEIL(LENGTH(SECOND_RAM) - (1 << second_ram_log2_bytes)))
    LONG(stack_start) LONG(reset_record_start) LONG(fast_heap_start) LONG(fast_heap_end)
    LONG(heap_start) LONG(heap_end) LONG(second_heap_start) LONG(second_heap_end)
    LONG(stack_paint)
  } > FLASH :flash

  .stack (NOLOAD) : { stack_start = .; . += stack_bytes; stack_end = .; } > FAST_RAM :NONE
  .bss (NOLOAD) : { statics_start = .; *(.bss*) . = ALIGN(8); statics_end = .; } > FAST_RAM :NONE
  .retained (NOLOAD) : { reset_record_start = .; . += reset_record_bytes; } > FAST_RAM :NONE
  .fast_heap (NOLOAD) :
  {
    fast_heap_start = .;
    . += spread_bytes - first_heap_bytes - second_heap_bytes;
    fast_heap_end = .;
  } > FAST_RAM :NONE
  .heap (NOLOAD) : { heap_start = .; . += first_heap_bytes; heap_end = .; } > HEAP_RAM :NONE
  .second_heap (NOLOAD) : { second_heap_start = .; . += second_heap_bytes; second_heap_end = .; } > SECOND_RAM :NONE

  /* Tables for an unwinder and a collector. */
  /DISCARD/ : { *(.ARM.exidx* .ARM.extab* .dotnet_eh_table __modules) }
}

flash_bytes = SIZEOF(.vectors) + SIZEOF(.text) + SIZEOF(.rodata) + SIZEOF(.image);
ram_bytes = SIZEOF(.stack) + SIZEOF(.bss) + SIZEOF(.retained) + spread_bytes;
store_start = ORIGIN(STORE);
