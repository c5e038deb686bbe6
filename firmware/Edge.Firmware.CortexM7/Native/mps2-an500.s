@ The MPS2's watchdog raises the NMI before it resets the board.
    .include "macros.inc"

    vector_table nmi=watchdog_handler, uart_interrupt=0

function reset
    bl prepare_processor_and_memory
    b main_mps2_an500
