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
    Cut,
    Unknown,
    ReceiverReset,
    TimeJump,
    ClockStep,
    FalseEphemeris,
    Slip,
}

internal static class FaultKinds
{
    public static string Name(this FaultKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    /// <summary>Whether <see cref="BoardFaults"/> inflicts it, before the run's own occultations.</summary>
    public static bool SpoilsTheBoard(this FaultKind kind) => kind is >= FaultKind.StoreFlip and <= FaultKind.Unplug;

    /// <summary>Whether only a run on a receiver's log can have it.</summary>
    public static bool NeedsALog(this FaultKind kind) => kind is >= FaultKind.Cut and <= FaultKind.Slip;

    /// <returns>Null if the target can do it.</returns>
    public static string? WhyNot(this FaultKind kind, Target target) => kind switch
    {
        FaultKind.Stall when !target.KeepsTime => "no time passes on this target",
        FaultKind.Reset or FaultKind.PowerCut when !target.CanRestart => "the rig cannot restart this target",
        _ when kind.SpoilsTheBoard() && !target.IsSpoilable => "the rig cannot reach this target's store or port",
        _ when kind.NeedsALog() && !target.TakesLogs => "this target takes no receiver's log",
        _ when kind.NeedsALog() && target.IsPhysical => "a run on a log needs a fresh payload",
        _ => null,
    };
}
