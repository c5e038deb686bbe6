using Edge.Numerics;
using Edge.Retrieval.Bending;

namespace Edge.Retrieval.Quality;

/// <summary>Holds a finished profile against what air and a sound receiver can do.</summary>
/// <remarks>The limits are empirical.</remarks>
internal static class QualityControl
{
    private const double NoisiestRad = 1e-5;
    private const double LargestDriftMPerS = 0.015;
    private const double HighestFloorM = 40e3;
    private const double HighestBottomM = 12e3;
    private const double LongestGapInWavelengths = 1.2;

    /// <summary>
    /// Scintillation is weak from an S4 of 0.1. Interference and a signal strength in steps of 1 dB can give as much, so the phase
    /// must bear it out. The phase alone, at 0.07 rad on L1, shows what a smoothed signal strength hides.
    /// </summary>
    private const double CalmestS4 = 0.1;
    private const double WeakestPhaseM = 0.0007;
    private const double CalmestPhaseM = 0.002;

    /// <summary>The band in which a good profile is vouched for.</summary>
    public const double CoreBottomM = 8e3;
    private const double CoreTopM = 35e3;

    /// <summary>Sound broadcast orbits and clocks alone give nearly 1 % at that band's top.</summary>
    private const double LargestRelativeSigma = 0.01;
    private const double LargestBroadcastSigma = 0.02;

    /// <summary>No air under 61 km is outside these. Dry temperature is far under the true one in moist air.</summary>
    private const float LeastRefractivity = 1e-3f;
    private const float MostRefractivity = 600;
    private const float ColdestK = 50;
    private const float HottestK = 650;

    /// <summary>The coldest tropopause and the warmest stratosphere, with a margin.</summary>
    private const double ColdestCoreK = 170;
    private const double HottestCoreK = 310;

    /// <summary>Two bands of impact height, and the departure from the climatology that weather can give in each.</summary>
    private const double LowerBandBottomM = 11e3;
    private const double LowerBandTopM = 23e3;
    private const double MiddleBandTopM = 38e3;
    private const double LowerBandDeparture = 0.12;
    private const double MiddleBandDeparture = 0.3;
    private const double UnphysicalInDepartures = 4;
    private const int FewestBandLevels = 15;

    /// <summary>Whether the levels could be air at all. What follows may then divide by refractivity.</summary>
    public static bool IsPhysical(Profile profile)
    {
        for (int level = profile.Refractivity.Start; level < profile.Refractivity.End; level++)
        {
            if (profile.Refractivity.Values[level] is < LeastRefractivity or > MostRefractivity
                || profile.DryTemperatureK[level] is < ColdestK or > HottestK)
            {
                return false;
            }
        }

        return profile.Refractivity.End - profile.Refractivity.Start > 1 && profile.Bending.End - profile.Bending.Start > 1;
    }

    public static ProfileFlags Assess(Profile profile, BendingClimatology climatology, SelfCalibration calibration, NoiseProfile noise)
    {
        Diagnostics found = profile.Diagnostics;
        return When(found.SlipsRepaired > 0, ProfileFlags.SlipsRepaired)
            | When(found.GapsBridged > 0, ProfileFlags.GapsBridged)
            | When(found.DriftMPerS != 0, ProfileFlags.DriftRemoved)
            | When(Scalar.Abs(found.DriftMPerS) > LargestDriftMPerS || calibration.IsUnsteady, ProfileFlags.LargeDrift)
            | When(found.PhaseScatterM > (found.S4 > CalmestS4 ? WeakestPhaseM : CalmestPhaseM), ProfileFlags.Scintillation)
            | When(!calibration.WasPossible, ProfileFlags.StartsLow)
            | When(found.BendingNoiseRad > NoisiestRad, ProfileFlags.NoisyBending)
            | When(found.SecondCarrierFloorM > HighestFloorM, ProfileFlags.SecondCarrierLostHigh)
            | When(profile.Ladder.HeightM(profile.Refractivity.Start) > HighestBottomM, ProfileFlags.EndsHigh)
            | When(noise.HasDoubtfulGap || HasLongGap(noise), ProfileFlags.LongGap)
            | CompareWithClimatology(profile, climatology)
            | CheckCore(profile);
    }

    private static ProfileFlags When(bool condition, ProfileFlags flag) => condition ? flag : ProfileFlags.None;

    private static bool HasLongGap(NoiseProfile noise)
    {
        for (int node = Scalar.Max(noise.Start, noise.Grid.LevelOver(CoreBottomM)); node < ErrorBudget.Nodes; node++)
        {
            if (noise.GapM[node] > LongestGapInWavelengths * noise.WavelengthM[node])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Weather moves the lower stratosphere's mean bending by under 10 %, and the middle's by up to a third in polar winter.
    /// A clock that is a second out, as after a missed leap second, moves both by about 40 %.
    /// </summary>
    private static ProfileFlags CompareWithClimatology(Profile profile, BendingClimatology climatology)
    {
        double excess = Scalar.Max(
            Departure(profile, climatology, LowerBandBottomM, LowerBandTopM) / LowerBandDeparture,
            Departure(profile, climatology, LowerBandTopM, MiddleBandTopM) / MiddleBandDeparture);
        return excess > UnphysicalInDepartures ? ProfileFlags.Unphysical : When(excess > 1, ProfileFlags.FarFromClimatology);
    }

    /// <summary>The size of the logarithm of the mean ratio to the climatology; zero for a band that is mostly absent.</summary>
    private static double Departure(Profile profile, BendingClimatology climatology, double bottomM, double topM)
    {
        int start = Scalar.Max(profile.Bending.Start, profile.Ladder.LevelOver(bottomM));
        int end = Scalar.Min(profile.Bending.End, profile.Ladder.LevelOver(topM));
        double sum = 0;
        int count = 0;
        for (int level = start; level < end; level += 2, count++)
        {
            sum += profile.Bending.Values[level] / climatology.BendingAt(profile.Ladder.HeightM(level));
        }

        return count < FewestBandLevels ? 0 : Scalar.Abs(Scalar.Log(sum / count));
    }

    private static ProfileFlags CheckCore(Profile profile)
    {
        const int Apart = 5;
        const double SteepestCoolingKPerM = 0.016;
        ProfileFlags flags = ProfileFlags.None;
        double largestSigma = profile.Header.BroadcastOrbits ? LargestBroadcastSigma : LargestRelativeSigma;
        int end = profile.Ladder.LevelOver(CoreTopM);
        for (int level = Scalar.Max(profile.Refractivity.Start, profile.Ladder.LevelOver(CoreBottomM)); level < end; level++)
        {
            double temperatureK = profile.DryTemperatureK[level];
            double depthM = profile.Ladder.HeightM(level + Apart) - profile.Ladder.HeightM(level);
            bool unstable = temperatureK - profile.DryTemperatureK[level + Apart] > SteepestCoolingKPerM * depthM;
            flags |= When(temperatureK is < ColdestCoreK or > HottestCoreK || unstable, ProfileFlags.UnlikelyTemperature)
                | When(profile.Refractivity.Sigmas[level] > largestSigma * profile.Refractivity.Values[level],
                    ProfileFlags.LargeUncertainty);
        }

        return flags;
    }
}
