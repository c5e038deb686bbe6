using Edge.Link.Framing;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>
/// A profile in one message of a small satellite modem: refractivity at every level, in the finest steps that fit, with its
/// uncertainty and the tangent points. It has no memory of its own.
/// </summary>
internal static class CompactCodec
{
    /// <summary>Of the whole frame.</summary>
    public const int LongestBytes = 340;

    /// <summary>Here every code of refractivity is 0 and every code of a sigma 0 or 1, so any mode's ladder fits.</summary>
    private const int MostCoarsening = 80;

    /// <summary>Refractivity's step doubles with so much coarsening, and the sigmas' with twice as much.</summary>
    private const int CoarseningPerDoubling = 4;

    /// <summary>Few profiles need more, and the search then goes by doublings to save time.</summary>
    private const int FinelySoughtCoarsening = 8;

    private const double LogOfTwo = 0.6931471805599453;
    private const double SigmaStep = LogOfTwo / 8;

    /// <summary>A sigma is coded as a share of its value, and none is larger than this.</summary>
    private const double LargestShare = 1e3;

    /// <summary>Coding is harmless while its error is within half the sigma, or this share of refractivity, in RMS.</summary>
    private const double HarmlessShare = 1e-4;

    /// <summary>About 640 m on the ground. The reach is that of the full packet.</summary>
    private const double TrackUnit = 1e-4;
    private const int LargestTrackCode = 3276;

    /// <param name="frame">It is begun and filled.</param>
    /// <param name="profile">It is not changed.</param>
    /// <param name="codes">Room for a code at every level.</param>
    /// <returns>The flags that the packet has.</returns>
    public static ProfileFlags Write(FrameWriter frame, Profile profile, int[] codes)
    {
        BitWriter body = frame.Body;
        ProfileFlags flags = profile.Flags;
        if (profile.IsRejected)
        {
            frame.Begin();
            ProfileHeader.WriteOpening(body, profile, flags);
            return flags;
        }

        int levels = profile.Refractivity.End - profile.Refractivity.Start;
        for (int coarsening = 0; coarsening <= MostCoarsening;
            coarsening += coarsening < FinelySoughtCoarsening ? 1 : CoarseningPerDoubling)
        {
            double step = RefractivityStep(coarsening);
            bool harmless = QuantiseRefractivity(profile.Refractivity, step, codes);
            flags = profile.Flags | (harmless ? ProfileFlags.None : ProfileFlags.CoarselyCoded);
            frame.Begin();
            ProfileHeader.WriteOpening(body, profile, flags);
            ProfileLayout.WriteExtent(body, profile, Quantiser.Value(codes[levels - 1], step, 0));
            body.Write(coarsening, 8);
            RiceCode.Write(body, codes, levels, ProfileLayout.ValueOrder);
            WriteSigmas(body, profile, coarsening, codes);
            WriteTrack(body, profile.Track.North, codes);
            WriteTrack(body, profile.Track.East, codes);
            if (!body.Overflowed && body.EndByte + Frame.CrcBytes <= LongestBytes)
            {
                break;
            }
        }

        return flags;
    }

    /// <returns>False if the body is not that of a compact profile.</returns>
    public static bool Read(BitReader body, Profile profile, int[] codes, DryAir air)
    {
        bool sound = ProfileHeader.ReadOpening(body, profile);
        if (!sound || profile.IsRejected)
        {
            return sound;
        }

        sound = ProfileLayout.ReadExtent(body, profile);
        int coarsening = body.Read(8);
        if (!sound || coarsening > MostCoarsening)
        {
            return false;
        }

        LevelSeries refractivity = profile.Refractivity;
        double step = RefractivityStep(coarsening);
        RiceCode.Read(body, codes, refractivity.End - refractivity.Start, ProfileLayout.ValueOrder);
        for (int level = refractivity.Start; level < refractivity.End; level++)
        {
            refractivity.Values[level] = (float)Quantiser.Value(codes[level - refractivity.Start], step, 0);
        }

        air.SetLatitude(profile.Place.LatitudeRad);
        air.Integrate(profile);
        ReadSigmas(body, profile, coarsening, codes);
        return ReadTrack(body, profile.Track.North, codes) && ReadTrack(body, profile.Track.East, codes) && !body.Overran;
    }

    /// <summary>Of the logarithm. The finest is the full packet's, and gives the very same values.</summary>
    private static double RefractivityStep(int coarsening) =>
        Quantiser.RefractivityStep * Scalar.Exp(LogOfTwo * coarsening / CoarseningPerDoubling);

    private static double ShareStep(int coarsening) => SigmaStep * (1 << (coarsening / (2 * CoarseningPerDoubling)));

    /// <returns>Whether the error that this makes is harmless.</returns>
    private static bool QuantiseRefractivity(LevelSeries refractivity, double step, int[] codes)
    {
        double squares = 0;
        for (int level = refractivity.Start; level < refractivity.End; level++)
        {
            double log = Scalar.Log(refractivity.Values[level]);
            int code = Quantiser.Code(log, step, 0);
            double allowed = Scalar.Max(HarmlessShare, 0.5 * Scalar.Ratio(refractivity.Sigmas[level], refractivity.Values[level]));
            squares += Scalar.Square((log - code * step) / allowed);
            codes[level - refractivity.Start] = code;
        }

        return squares <= refractivity.End - refractivity.Start;
    }

    /// <summary>Temperature's share rises and falls with refractivity's, so only the difference of their codes is sent.</summary>
    private static void WriteSigmas(BitWriter body, Profile profile, int coarsening, int[] codes)
    {
        LevelSeries refractivity = profile.Refractivity;
        int count = ProfileLayout.SigmaCount(refractivity.End - refractivity.Start, ProfileLayout.SigmaStride);
        double codingVariance = Scalar.Square(RefractivityStep(coarsening)) / 12;
        double step = ShareStep(coarsening);
        for (int series = 0; series < 2; series++)
        {
            for (int i = 0; i < count; i++)
            {
                int level = ProfileLayout.SigmaLevel(refractivity, i);
                int code = ShareCode(refractivity.Sigmas[level], refractivity.Values[level], codingVariance, step);
                codes[i] = series == 0
                    ? code
                    : ShareCode(profile.DryTemperatureSigmaK[level], profile.DryTemperatureK[level], codingVariance, step) - code;
            }

            RiceCode.Write(body, codes, count, ProfileLayout.SigmaOrder);
        }
    }

    /// <summary>It takes in the rounding of refractivity, which is as large a share of temperature, and is rounded up.</summary>
    private static int ShareCode(double sigma, double value, double codingVariance, double step)
    {
        double share = Scalar.Min(Scalar.Abs(Scalar.Ratio(sigma, value)), LargestShare);
        return Scalar.Ceiling(0.5 * Scalar.Log(share * share + codingVariance) / step);
    }

    private static void ReadSigmas(BitReader body, Profile profile, int coarsening, int[] codes)
    {
        LevelSeries refractivity = profile.Refractivity;
        int levels = refractivity.End - refractivity.Start;
        int count = ProfileLayout.SigmaCount(levels, ProfileLayout.SigmaStride);
        double step = ShareStep(coarsening);

        // The first series waits in its place until the second, which adds to it, has been read.
        float[] firstCodes = refractivity.Sigmas;
        RiceCode.Read(body, codes, count, ProfileLayout.SigmaOrder);
        for (int i = 0; i < levels; i++)
        {
            firstCodes[refractivity.Start + i] = (float)ProfileLayout.SigmaCodeAt(codes, i, levels, ProfileLayout.SigmaStride);
        }

        RiceCode.Read(body, codes, count, ProfileLayout.SigmaOrder);
        for (int level = refractivity.Start; level < refractivity.End; level++)
        {
            double code = firstCodes[level];
            double difference = ProfileLayout.SigmaCodeAt(codes, level - refractivity.Start, levels, ProfileLayout.SigmaStride);
            refractivity.Sigmas[level] = (float)(refractivity.Values[level] * Share(code, step));
            profile.DryTemperatureSigmaK[level] = (float)(profile.DryTemperatureK[level] * Share(code + difference, step));
        }
    }

    private static double Share(double code, double step) => Scalar.Min(Quantiser.Value(code, step, 0), LargestShare);

    private static void WriteTrack(BitWriter body, double[] components, int[] codes)
    {
        for (int point = 0; point < TangentTrack.Points; point++)
        {
            codes[point] = Scalar.Clamp(Scalar.Round(components[point] / TrackUnit), -LargestTrackCode, LargestTrackCode);
        }

        RiceCode.Write(body, codes, TangentTrack.Points, ProfileLayout.ValueOrder);
    }

    private static bool ReadTrack(BitReader body, double[] components, int[] codes)
    {
        bool sound = true;
        RiceCode.Read(body, codes, TangentTrack.Points, ProfileLayout.ValueOrder);
        for (int point = 0; point < TangentTrack.Points; point++)
        {
            components[point] = codes[point] * TrackUnit;
            sound &= codes[point] is >= -LargestTrackCode and <= LargestTrackCode;
        }

        return sound;
    }
}
