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

    @ The processor's sixteen entries, then the board's as far as its UART's. No other interrupt is ever enabled.
    .macro vector_table nmi, uart_interrupt
    .section .vectors, "a"
    .word stack_end, reset, \nmi
    .rept 12
    .word fault_handler
    .endr
    .word tick_handler
    .rept \uart_interrupt
    .word fault_handler
    .endr
    .word on_receive
    .endm
