using System.Text.Json;
using Edge.Replay.Targets;

namespace Edge.Hil.Faults;

/// <summary>Each kind draws from a stream of its own number, so new ones go last.</summary>
internal enum FaultKind
{
    Flip,
    Lose,
    Repeat,
    Reorder,
    Noise,
    Stall,
    Reset,
    PowerCut,
    StoreFlip,
    StoreWipe,
    StoreCut,
    BadStore,
    DownlinkStall,
    Unplug,
}

internal static class FaultKinds
{
    public static string Name(this FaultKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    /// <summary>Whether <see cref="BoardFaults"/> inflicts it, before the run's own occultations.</summary>
    public static bool SpoilsTheBoard(this FaultKind kind) => kind is >= FaultKind.StoreFlip and <= FaultKind.Unplug;

    /// <returns>Null if the target can do it.</returns>
    public static string? WhyNot(this FaultKind kind, Target target) => kind switch
    {
        FaultKind.Stall when !target.KeepsTime => "no time passes on this target",
        FaultKind.Reset or FaultKind.PowerCut when !target.CanRestart => "the rig cannot restart this target",
        _ when kind.SpoilsTheBoard() && !target.IsSpoilable => "the rig cannot reach this target's store or port",
        _ => null,
    };
}
