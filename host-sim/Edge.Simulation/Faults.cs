namespace Edge.Simulation;

internal enum Carrier
{
    First,
    Second,
}

/// <summary>When a fault happens: by the clock, or as the first carrier's ray passes an impact height.</summary>
internal readonly record struct Moment(double Value, bool IsHeight)
{
    /// <param name="timeS">From the first sample.</param>
    public static Moment AtTime(double timeS) => new(timeS, IsHeight: false);

    /// <param name="impactHeightM">Impact parameter less the radius of curvature; the surface is near 2 km.</param>
    public static Moment AtHeight(double impactHeightM) => new(impactHeightM, IsHeight: true);

    public override string ToString() => IsHeight ? $"impact height {Value} m" : $"time {Value} s";
}

/// <summary>A step in one carrier's phase, which stays for all later samples.</summary>
internal sealed record Slip(Carrier Carrier, Moment At, int HalfCycles);

/// <summary>Samples that are absent from the recording, on both carriers.</summary>
internal sealed record Gap(Moment From, double DurationS);

/// <summary>What the receiver reports for a carrier that it no longer tracks.</summary>
internal enum LossKind
{
    /// <summary>NaN for phase and SNR.</summary>
    Missing,

    /// <summary>Thermal noise alone.</summary>
    Noise,

    /// <summary>A phase that leaves the truth at a steady acceleration, with an SNR that gives no warning.</summary>
    RunAway,
}

/// <summary>The second carrier is not tracked below this impact height.</summary>
internal sealed record CarrierLoss(double ImpactHeightM, LossKind Kind = LossKind.Missing);
