using Edge.Ground.Validation;
using Edge.Physics.Profiles;

namespace Edge.Hil.Faults;

/// <summary>Judges refractivity that has come through faults: its error at 8–25 km, and its sigmas up to 35 km.</summary>
internal sealed class Yardstick
{
    public const double WorstGoodPercent = 1;
    public const double UsableRmsPercent = 0.2;

    /// <summary>With honest Gaussian sigmas, 100,000 runs of 200 levels go past this by chance once in 600 campaigns.</summary>
    public const double WorstGoodSigmas = 6.5;

    private readonly HeightBand _usableBand;
    private readonly ObservedProfile _reference;
    private readonly ObservedProfile _limitReference;
    private readonly ObservedProfile _sigmaReference;

    /// <summary>
    /// The measure is the reference. Where there is none, or the undamaged profile itself is outside a limit,
    /// it is that profile: only what the faults did is to be judged. But a sigma must always cover the truth, where that is known.
    /// </summary>
    public Yardstick(ObservedProfile? reference, Sounding undamaged, bool referenceIsTruth = false, HeightBand? usableBand = null)
    {
        _usableBand = usableBand ?? HeightBand.Core;
        bool isWithinLimit = reference is not null && Worst(undamaged, reference) is null;
        UsesReference = isWithinLimit && IsUsable(undamaged, reference!);
        _reference = UsesReference ? reference! : ObservedProfile.Of(undamaged);
        _limitReference = isWithinLimit && referenceIsTruth ? reference! : _reference;
        _sigmaReference =
            reference is not null && (referenceIsTruth || (UsesReference && Overconfidence(undamaged, reference) is null))
                ? reference
                : ObservedProfile.Of(undamaged);
    }

    public bool UsesReference { get; }

    /// <summary>Whether it spans the band, and is within <see cref="UsableRmsPercent"/> there.</summary>
    public bool IsUsable(Sounding sounding) => IsUsable(sounding, _reference);

    /// <summary>Null unless it is marked good, and a level is past the limit in per cent or that in sigmas.</summary>
    public string? Deceit(Sounding sounding) =>
        sounding.Quality == SoundingQuality.Good
            && (Worst(sounding, _limitReference) ?? Overconfidence(sounding, _sigmaReference)) is { } level
            ? $"a profile marked good is off by {level.Error:0.00} % at {level.AltitudeM / 1e3:0.0} km, or {Sigmas(level):0.0} sigma"
            : null;

    private static double Sigmas(LevelDifference level) => Math.Abs(level.Error) / level.Sigma;

    // A level that states no sigma is past any limit.
    private static LevelDifference? Overconfidence(Sounding sounding, ObservedProfile reference) =>
        new ReferenceComparison(sounding, reference).RefractivityPercent
            .Where(level => level.AltitudeM <= HeightBand.High.TopM && !(Sigmas(level) <= WorstGoodSigmas))
            .Cast<LevelDifference?>()
            .MaxBy(level => Sigmas(level!.Value));

    private bool IsUsable(Sounding sounding, ObservedProfile reference) =>
        new ReferenceComparison(sounding, reference).Over(_usableBand).RefractivityPercent?.Rms <= UsableRmsPercent;

    private static LevelDifference? Worst(Sounding sounding, ObservedProfile reference) =>
        new ReferenceComparison(sounding, reference).RefractivityPercent
            .Where(level => level.AltitudeM >= HeightBand.Core.BottomM && level.AltitudeM <= HeightBand.Core.TopM)
            .Where(level => Math.Abs(level.Error) > WorstGoodPercent)
            .Cast<LevelDifference?>()
            .MaxBy(level => Math.Abs(level!.Value.Error));
}
