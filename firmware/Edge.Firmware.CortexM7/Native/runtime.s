@ What code from ilc calls, where C# will not do: it needs a return address, a special convention or one instruction.
    .include "macros.inc"

function fail_bounds_check
    movs r0, #CAUSE_BOUNDS_CHECK
    b stop_at_caller

@ ilc names the unwinder too, though nothing calls it.
function __aeabi_unwind_cpp_pr0
function __aeabi_unwind_cpp_pr1
function fail_other_check
    movs r0, #CAUSE_FAULT

@ Less the Thumb bit and two bytes, the return address lies within the call.
function stop_at_caller
    sub r1, lr, #3
    b stop

@ r0: the type. r1: an array's length.
function RhpNewFast
function RhpNewFastAlign8
    movs r1, #0
function RhpNewArrayFast
function RhpNewArrayFastAlign8
function RhpNewPtrArrayFast
    push {r4, lr}
    bl heap_allocate
    pop {r4, lr}
    cbz r0, 1f
    bx lr
1:  movs r0, #CAUSE_ALLOCATION
    b stop_at_caller

@ With no collector, a write barrier is only the write.
function RhpAssignRef
function RhpCheckedAssignRef
    str r1, [r0]
    bx lr

@ Nor is there a mode to change on the way into C# and out.
function RhpReversePInvoke
function RhpReversePInvokeReturn
    bx lr

function divide_signed
    sdiv r0, r0, r1
    bx lr

function divide_unsigned
    udiv r0, r0, r1
    bx lr
