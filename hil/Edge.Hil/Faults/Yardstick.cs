using Edge.Ground.Validation;
using Edge.Physics.Profiles;

namespace Edge.Hil.Faults;

/// <summary>Judges the refractivity of a profile that has come through faults, at 8–25 km.</summary>
internal sealed class Yardstick
{
    public const double WorstGoodPercent = 1;
    public const double UsableRmsPercent = 0.2;

    private readonly ObservedProfile _reference;

    /// <summary>
    /// The measure is the reference. Where there is none, or the undamaged profile itself is outside a limit,
    /// it is that profile: only what the faults did is to be judged.
    /// </summary>
    public Yardstick(ObservedProfile? reference, Sounding undamaged)
    {
        UsesReference = reference is not null && IsUsable(undamaged, reference) && Worst(undamaged, reference) is null;
        _reference = UsesReference ? reference! : ObservedProfile.Of(undamaged);
    }

    public bool UsesReference { get; }

    /// <summary>Whether it spans the band, and is within <see cref="UsableRmsPercent"/> there.</summary>
    public bool IsUsable(Sounding sounding) => IsUsable(sounding, _reference);

    /// <summary>Null unless it is marked good, and a level is off by more than <see cref="WorstGoodPercent"/>.</summary>
    public string? Deceit(Sounding sounding) => sounding.Quality == SoundingQuality.Good && Worst(sounding, _reference) is { } level
        ? $"a profile marked good is off by {level.Error:0.00} % at {level.AltitudeM / 1e3:0.0} km"
        : null;

    private static bool IsUsable(Sounding sounding, ObservedProfile reference) =>
        new ReferenceComparison(sounding, reference).Over(HeightBand.Core).RefractivityPercent?.Rms <= UsableRmsPercent;

    private static LevelDifference? Worst(Sounding sounding, ObservedProfile reference) =>
        new ReferenceComparison(sounding, reference).RefractivityPercent
            .Where(level => level.AltitudeM >= HeightBand.Core.BottomM && level.AltitudeM <= HeightBand.Core.TopM)
            .Where(level => Math.Abs(level.Error) > WorstGoodPercent)
            .Cast<LevelDifference?>()
            .MaxBy(level => Math.Abs(level!.Value.Error));
}
