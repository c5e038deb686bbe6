    .syntax unified
    .thumb

    @ Edge.Payload.ResetCause
    .equ CAUSE_WATCHDOG, 3
    .equ CAUSE_FAULT, 4
    .equ CAUSE_BOUNDS_CHECK, 5
    .equ CAUSE_ALLOCATION, 6

    .macro function name
    .text
    .global \name
    .type \name, %function
    .thumb_func
\name:
    .endm

    @ The processor's sixteen entries, then so many of the board's that are never enabled. Those of its UARTs follow.
    .macro vector_table nmi, unused
    .section .vectors, "a"
    .word stack_end, reset, \nmi
    .rept 12
    .word fault_handler
    .endr
    .word tick_handler
    .rept \unused
    .word fault_handler
    .endr
    .endm
