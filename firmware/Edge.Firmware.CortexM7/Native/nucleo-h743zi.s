    .include "macros.inc"

    .equ PWR_CSR1, 0x58024804
    .equ PWR_CR3, 0x5802480C
    .equ PWR_CSR1_ACTVOSRDY, 1 << 13
    .equ PWR_CR3_BYPASS, 1 << 0
    .equ PWR_CR3_LDOEN, 1 << 1
    .equ PWR_CR3_SCUEN, 1 << 2
    .equ RCC_AHB2ENR, 0x580244DC
    .equ RCC_AHB2ENR_SRAM1EN, 1 << 29
    .equ RCC_AHB2ENR_SRAM2EN, 1 << 30
    .equ RCC_AHB2ENR_SRAM3EN, 1 << 31
    .equ USART2_IRQn, 38

    vector_table nmi=fault_handler, unused=USART2_IRQn
    .word on_receiver, on_link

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

    @ SRAM1 to SRAM3 start with no clock. Reading back gives it time to reach them.
    ldr r0, =RCC_AHB2ENR
    ldr r1, [r0]
    orr r1, #(RCC_AHB2ENR_SRAM1EN | RCC_AHB2ENR_SRAM2EN | RCC_AHB2ENR_SRAM3EN)
    str r1, [r0]
    ldr r1, [r0]
    dsb

    bl prepare_processor_and_memory
    b main_nucleo_h743zi
