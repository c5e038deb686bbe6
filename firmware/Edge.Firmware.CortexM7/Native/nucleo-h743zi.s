    .include "macros.inc"

    .equ PWR_CSR1, 0x58024804
    .equ PWR_CR3, 0x5802480C
    .equ PWR_CSR1_ACTVOSRDY, 1 << 13
    .equ PWR_CR3_BYPASS, 1 << 0
    .equ PWR_CR3_LDOEN, 1 << 1
    .equ PWR_CR3_SCUEN, 1 << 2
    .equ USART3_IRQn, 39

    vector_table nmi=fault_handler, uart_interrupt=USART3_IRQn

@ After power-on the STM32H7's RAM may not be written until the supply has been chosen, so C#, with its stack, cannot do it.
function reset
    ldr r0, =PWR_CR3
    ldr r1, [r0]
    bic r1, #(PWR_CR3_SCUEN | PWR_CR3_BYPASS)
    orr r1, #PWR_CR3_LDOEN
    str r1, [r0]
    ldr r0, =PWR_CSR1
1:  ldr r1, [r0]
    tst r1, #PWR_CSR1_ACTVOSRDY
    beq 1b

    bl prepare_processor_and_memory
    b main_nucleo_h743zi
