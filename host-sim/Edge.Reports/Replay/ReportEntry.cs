using Edge.Formats.Recordings;
using Edge.Physics.Profiles;

namespace Edge.Reports.Replay;

/// <summary>One occultation for the report.</summary>
/// <param name="Order">Its place among the inputs. Entries of one order are sorted by stem.</param>
/// <param name="Stem">The name of its output files.</param>
/// <param name="Source">The input, as the user knows it.</param>
/// <param name="Sounding">What was decoded from the downlink.</param>
internal sealed record ReportEntry(int Order, string Stem, string Source, Sounding Sounding)
{
    /// <summary>Null when only the downlink is at hand.</summary>
    public Recording? Recording { get; init; }

    /// <summary>If none is given, the one stored in the recording.</summary>
    public ObservedProfile? Reference { get => field ?? Recording?.Reference; init; }

    /// <summary>What the receiver sent to the payload for this occultation.</summary>
    public long? ReceiverBytes { get; init; }

    /// <summary>A sentence each. The recording's own are added to those given.</summary>
    public IReadOnlyList<string> Warnings { get => [.. field.Union(Recording?.Warnings ?? [])]; init; } = [];
}
