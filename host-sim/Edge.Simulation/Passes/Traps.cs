using Edge.Physics;

namespace Edge.Simulation.Passes;

/// <summary>A stretch of a pass.</summary>
internal sealed record Spell(double FromS, double DurationS)
{
    public double UntilS => FromS + DurationS;

    public bool Contains(double timeS) => timeS >= FromS && timeS < UntilS;

    public bool Overlaps(Spell other) => FromS < other.UntilS && other.FromS < UntilS;

    public static Spell Between(double oneS, double otherS) => new(Math.Min(oneS, otherS), Math.Abs(otherS - oneS));
}

/// <summary>A step in one carrier's phase.</summary>
/// <param name="Reported">Whether the lock time starts again.</param>
internal sealed record PassSlip(SatelliteId Satellite, double AtS, double Cycles, bool SecondCarrier = false, bool Reported = true);

/// <summary>From this second on, occultations are logged at another rate.</summary>
internal sealed record RateChange(int AtS, int RateHz);

/// <summary>Thrust along the track. It begins and ends on the orbit's steps of 5 s.</summary>
internal sealed record Burn(int FromS, double SpeedChangeMPerS = 0.5, int DurationS = 20);

/// <summary>For a while the stamps are wrong by whole seconds, and the observations are as they would have been.</summary>
internal sealed record StampJump(Spell During, int JumpS);

internal enum EphemerisFaultKind
{
    /// <summary>A new issue says so, and the satellite's clock runs off at 5 cm/s.</summary>
    Unhealthy,

    /// <summary>A new issue, marked healthy, is 3 km out along the track.</summary>
    False,

    /// <summary>No further issue is logged.</summary>
    Missing,
}

/// <summary>It lasts to the end of the pass.</summary>
internal sealed record EphemerisFault(SatelliteId Satellite, EphemerisFaultKind Kind, int FromS = 0);
