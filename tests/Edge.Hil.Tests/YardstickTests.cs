using Edge.Hil.Faults;
using Edge.Physics.Profiles;
using Edge.Simulation;
using MathNet.Numerics;

namespace Edge.Hil.Tests;

public sealed class YardstickTests
{
    private static readonly SimulatedOccultation Run = Flight.Preset("setting");
    private static readonly Sounding Sound = Flight.Replay(Run.Recording);

    [Theory]
    [InlineData(3e3, 7, true)]
    [InlineData(15e3, -7, true)]
    [InlineData(34e3, 7, true)]
    [InlineData(3e3, 6, false)]
    [InlineData(37e3, 20, false)]
    public void OneLevelUpTo35KmPastTheLimitInSigmasIsDeceit(double altitudeM, double sigmas, bool deceit)
    {
        Yardstick yardstick = new(Run.Truth, Sound, referenceIsTruth: true);

        Assert.Equal(deceit, yardstick.Deceit(Spoiled(altitudeM, sigmas))?.EndsWith("7.0 sigma", StringComparison.Ordinal) ?? false);
        Assert.Null(yardstick.Deceit(Spoiled(altitudeM, sigmas) with { Quality = SoundingQuality.Degraded }));
    }

    [Fact]
    public void AnErrorThatTheFaultsDidNotCauseCountsOnlyAgainstTheTruth()
    {
        Sounding wrong = Spoiled(3e3, 7);

        Assert.NotNull(new Yardstick(Run.Truth, wrong, referenceIsTruth: true).Deceit(wrong));
        Assert.Null(new Yardstick(Run.Truth, wrong).Deceit(wrong));
    }

    [Fact]
    public void ALongCampaignIsUnlikelyToFailByChance() =>
        Assert.InRange(100_000 * 200 * SpecialFunctions.Erfc(Yardstick.WorstGoodSigmas / Math.Sqrt(2)), 0.001, 0.002);

    private static Sounding Spoiled(double altitudeM, double sigmas)
    {
        RefractivityLevel victim = Sound.Levels.MinBy(level => Math.Abs(level.AltitudeM - altitudeM));
        double refractivity = Run.Truth.Levels.At(victim.AltitudeM).Refractivity + sigmas * victim.RefractivitySigma;
        RefractivityLevel spoiled = victim with { Refractivity = refractivity };
        return Sound with { Levels = [.. Sound.Levels.Select(level => level == victim ? spoiled : level)] };
    }
}
