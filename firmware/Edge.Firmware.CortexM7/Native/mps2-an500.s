@ The MPS2's watchdog raises the NMI before it resets the board.
    .include "macros.inc"

    vector_table nmi=watchdog_handler, unused=0
    .word on_link, on_link, on_receiver, on_receiver

function reset
    bl prepare_processor_and_memory
    b main_mps2_an500
