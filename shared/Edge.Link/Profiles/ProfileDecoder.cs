using Edge.Link.Framing;
using Edge.Retrieval;
using Edge.Retrieval.Inversion;

namespace Edge.Link.Profiles;

/// <summary>Unpacks what a <see cref="ProfileEncoder"/> packed, and integrates the temperature as the board did.</summary>
internal sealed class ProfileDecoder
{
    /// <summary>The profile that was last read.</summary>
    public readonly Profile Profile = new(ProfileLayout.MostLevels);

    private readonly int[] _codes = new int[ProfileLayout.MostLevels];
    private readonly DryAir _air = new();

    /// <summary>
    /// Whether the last profile with levels had a <see cref="TrustBlock"/>. Packets of the first release have none.
    /// </summary>
    public bool HasTrustBlock { get; private set; }

    /// <returns>False if the body is not that of a profile.</returns>
    public bool Read(BitReader body) => ProfileHeader.Read(body, Profile) && (Profile.IsRejected || ReadLevels(body));

    /// <summary>Leaves the satellites, the diagnostics and the values of bending as they were, since the packet has none.</summary>
    /// <returns>False if the body is not that of a compact profile.</returns>
    public bool ReadCompact(BitReader body) => CompactCodec.Read(body, Profile, _codes, _air);

    private bool ReadLevels(BitReader body)
    {
        LevelSeries refractivity = Profile.Refractivity;
        LevelSeries bending = Profile.Bending;
        bool sound = ProfileLayout.ReadExtent(body, Profile);
        int coarsening = body.Read(4);
        int stride = body.Read(4);
        if (!sound || stride == 0)
        {
            return false;
        }

        RiceCode.Read(body, _codes, refractivity.End - refractivity.Start, ProfileLayout.ValueOrder);
        for (int level = refractivity.Start; level < refractivity.End; level++)
        {
            refractivity.Values[level] = (float)Quantiser.ToRefractivity(_codes[level - refractivity.Start], coarsening);
        }

        RiceCode.Read(body, _codes, bending.End - bending.Start, ProfileLayout.ValueOrder);
        for (int level = bending.Start; level < bending.End; level++)
        {
            bending.Values[level] = (float)Quantiser.ToBending(_codes[level - bending.Start], coarsening);
        }

        ReadSigmas(body, refractivity.Sigmas, refractivity, stride);
        ReadSigmas(body, Profile.DryTemperatureSigmaK, refractivity, stride);
        ReadSigmas(body, bending.Sigmas, bending, stride);
        HasTrustBlock = TrustBlock.Read(body, Profile);
        _air.SetLatitude(Profile.Place.LatitudeRad);
        _air.Integrate(Profile);
        return !body.Overran;
    }

    private void ReadSigmas(BitReader body, float[] sigmas, LevelSeries series, int stride)
    {
        int levels = series.End - series.Start;
        RiceCode.Read(body, _codes, ProfileLayout.SigmaCount(levels, stride), ProfileLayout.SigmaOrder);
        for (int level = 0; level < levels; level++)
        {
            sigmas[series.Start + level] = (float)Quantiser.ToSigma(ProfileLayout.SigmaCodeAt(_codes, level, levels, stride));
        }
    }
}
