using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Retrieval;

namespace Edge.Link.Profiles;

/// <summary>What the encoders and the decoders of a profile's levels agree on, for the full packet and the compact one.</summary>
internal static class ProfileLayout
{
    /// <summary>The most levels that a ladder may have.</summary>
    public const int MostLevels = 1024;

    public const int MostCoarsening = 15;

    /// <summary>Values are coded as second differences, and sigmas as first.</summary>
    public const int ValueOrder = 2;
    public const int SigmaOrder = 1;

    /// <summary>A kilometre, at which the sigmas are worked out.</summary>
    public const int SigmaStride = 5;

    public const int StepUnitM = 10;
    public const double TemperatureUnitK = 0.01;

    /// <summary>Sigmas are coded at a series' first level, every so many from there, and at its last.</summary>
    public static int SigmaCount(int levels, int stride) => (levels + stride - 2) / stride + 1;

    public static int SigmaLevel(LevelSeries series, int index) => Scalar.Min(series.Start + index * SigmaStride, series.End - 1);

    /// <summary>The code of a sigma, between those that were sent. The level counts from the series' first.</summary>
    public static double SigmaCodeAt(int[] codes, int level, int levels, int stride)
    {
        int below = Scalar.Min(level / stride, SigmaCount(levels, stride) - 2);
        double share = (level - below * stride) / (double)Scalar.Min(stride, levels - 1 - below * stride);
        return codes[below] + share * ((double)codes[below + 1] - codes[below]);
    }

    /// <summary>Writes the ladder, the levels that each series has on it, and the top temperature.</summary>
    /// <param name="body">Where they go.</param>
    /// <param name="profile">Not a rejected one.</param>
    /// <param name="codedTop">
    /// The top refractivity as the ground will have it. The temperature gives the true pressure with that, so that its rounding
    /// reaches no other level.
    /// </param>
    public static void WriteExtent(BitWriter body, Profile profile, double codedTop)
    {
        for (int zone = 0; zone < LevelLadder.Zones; zone++)
        {
            body.Write(profile.Ladder.StepM[zone] / StepUnitM, 8);
            body.Write(profile.Ladder.Steps[zone], 16);
        }

        double top = profile.Refractivity.Values[profile.Refractivity.End - 1];
        body.Write(profile.Refractivity.Start, 16);
        body.Write(profile.Bending.Start, 16);
        body.Write(profile.Bending.End, 16);
        body.WriteUnsigned(profile.TopTemperatureK * Scalar.Ratio(top, codedTop), TemperatureUnitK, 16);
    }

    /// <returns>False if no profile can have such levels.</returns>
    public static bool ReadExtent(BitReader body, Profile profile)
    {
        LevelSeries refractivity = profile.Refractivity;
        LevelSeries bending = profile.Bending;
        bool stepsRise = true;
        for (int zone = 0; zone < LevelLadder.Zones; zone++)
        {
            profile.Ladder.SetZone(zone, body.Read(8) * StepUnitM, body.Read(16));
            stepsRise &= profile.Ladder.StepM[zone] > 0;
        }

        refractivity.Start = body.Read(16);
        refractivity.End = profile.Ladder.Count;
        bending.Start = body.Read(16);
        bending.End = body.Read(16);
        profile.TopTemperatureK = body.Read(16) * TemperatureUnitK;
        return stepsRise && refractivity.End <= MostLevels && bending.End <= refractivity.End
            && refractivity.End - refractivity.Start >= 2 && bending.End - bending.Start >= 2;
    }
}
