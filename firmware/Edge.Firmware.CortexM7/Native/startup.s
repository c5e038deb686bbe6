@ From reset to C#, and from an exception back to C#.
    .include "macros.inc"

    .equ SCB_VTOR, 0xE000ED08
    .equ SCB_CPACR, 0xE000ED88
    .equ FPU_FPCCR, 0xE000EF34
    .equ FPU_FPCCR_ASPEN, 1 << 31
    .equ FPU_FULL_ACCESS, 0xF << 20
    .equ FRAME_PC, 24

    @ By 64-bit words, which also sets the error-correcting code of RAM that has just been powered.
    .macro fill start, end, value
    ldr r0, =\start
    ldr r1, =\end
    ldr r2, =\value
    mov r3, r2
1:  cmp r0, r1
    itt lo
    strdlo r2, r3, [r0], #8
    blo 1b
    .endm

function prepare_processor_and_memory
    ldr r0, =SCB_VTOR
    ldr r1, =vectors
    str r1, [r0]

    ldr r0, =SCB_CPACR
    ldr r1, =FPU_FULL_ACCESS
    str r1, [r0]

    @ No lazy stacking: it could write to a stack that has overflowed, from within the handler that reports it.
    ldr r0, =FPU_FPCCR
    ldr r1, =FPU_FPCCR_ASPEN
    str r1, [r0]
    dsb
    isb

    @ Round to nearest and keep subnormals, as every other target does.
    movs r0, #0
    vmsr fpscr, r0

    fill stack_start, stack_end, stack_paint
    fill statics_start, statics_end, 0
    fill heap_start, heap_end, 0
    fill second_heap_start, second_heap_end, 0
    fill fast_heap_start, fast_heap_end, 0
    bx lr

function tick_handler
    ldr r0, [sp, #FRAME_PC]
    b on_tick

function watchdog_handler
    movs r0, #CAUSE_WATCHDOG
    b stop_in_exception

function fault_handler
    movs r0, #CAUSE_FAULT

@ The address is that of the instruction. If the stack had no room to save it, it is the stack pointer.
function stop_in_exception
    mov r1, sp
    ldr r2, =stack_start
    ldr r3, =stack_end - FRAME_PC
    cmp r1, r2
    blo stop
    cmp r1, r3
    bhs stop
    ldr r1, [r1, #FRAME_PC]

    @ A fault of the load in try_load is its answer. The bus reports a load's fault at the load itself.
    ldr r2, =risky_load
    cmp r0, #CAUSE_FAULT
    it eq
    cmpeq r1, r2
    bne stop
    ldr r1, =load_failed
    str r1, [sp, #FRAME_PC]
    bx lr

@ r0: the cause. r1: the address.
function stop
    cpsid i
    ldr r2, =stack_end
    mov sp, r2
    b record_and_reset

@ r0: the address. r1: where the word goes.
function try_load
risky_load:
    ldr r2, [r0]
    str r2, [r1]
    movs r0, #1
    bx lr
load_failed:
    movs r0, #0
    bx lr

function get_image
    ldr r0, =image
    bx lr

function wait_for_interrupt
    dsb
    wfi
    bx lr

function synchronise
    dsb
    isb
    bx lr
