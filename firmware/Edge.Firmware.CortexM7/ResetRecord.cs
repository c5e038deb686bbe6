using System.Runtime;
using Edge.Firmware.CortexM7.Core;
using Edge.Payload;

namespace Edge.Firmware.CortexM7;

/// <summary>
/// Carries the reason for a reset across it, in uncached RAM that start-up leaves alone. Only whole words are written:
/// the STM32H7 holds a part of a word back to work out its error-correcting code, and a reset would lose it.
/// </summary>
internal unsafe struct ResetRecord
{
    /// <summary>RAM that has just been powered is most unlikely to hold this.</summary>
    private const uint Mark = 0xED6E0C57;

    private uint _mark;
    private ResetCause _cause;
    private uint _address;

    private static ResetRecord* Kept => (ResetRecord*)Image.Get()->ResetRecordStart;

    /// <summary>Notes why and where the firmware stopped, and resets the board. It needs nothing but a stack.</summary>
    [RuntimeExport("record_and_reset")]
    public static void RecordAndReset(ResetCause cause, uint address)
    {
        Write(cause, address);
        Processor.Reset();
    }

    /// <summary>Why the board started.</summary>
    /// <param name="flagged">What the board's own reset flags say.</param>
    /// <param name="address">Where the firmware stopped, or zero.</param>
    public static ResetCause Take(ResetCause flagged, out uint address)
    {
        // The flags go first: RAM with an error-correcting code must be written before it is read.
        if (flagged == ResetCause.PowerOn || Kept->_mark != Mark)
        {
            Write(ResetCause.PowerOn, 0);
        }

        ResetCause cause = Kept->_cause != ResetCause.Unknown ? Kept->_cause
            : flagged != ResetCause.Unknown ? flagged : ResetCause.Requested;
        address = Kept->_address;
        Write(ResetCause.Unknown, 0);
        return cause;
    }

    private static void Write(ResetCause cause, uint address)
    {
        Kept->_mark = Mark;
        Kept->_cause = cause;
        Kept->_address = address;
    }
}
