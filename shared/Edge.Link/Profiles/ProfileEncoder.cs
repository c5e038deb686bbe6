using Edge.Link.Framing;
using Edge.Navigation.Finding;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>
/// Packs a profile into the body of one frame. Pressure and temperature are left for the ground to integrate again.
/// </summary>
internal sealed class ProfileEncoder(int levels)
{
    /// <summary>Steps twice the finest still keep refractivity within 0.01 %.</summary>
    private const int HarmlessCoarsening = 1;

    private readonly int[] _codes = new int[levels];

    /// <summary>Begins a frame and fills it. A profile too rough to fit is coded in coarser steps, until it does.</summary>
    public void Write(FrameWriter frame, Profile profile, Provenance? provenance = null)
    {
        for (int coarsening = 0; coarsening <= ProfileLayout.MostCoarsening; coarsening++)
        {
            profile.Flags |= coarsening > HarmlessCoarsening ? ProfileFlags.CoarselyCoded : ProfileFlags.None;
            frame.Begin();
            ProfileHeader.Write(frame.Body, profile);
            if (!profile.IsRejected)
            {
                WriteLevels(frame.Body, profile, coarsening);
                TrustBlock.Write(frame.Body, profile);
            }

            if (!profile.IsRejected && provenance is { IsWhole: true })
            {
                ProvenanceBlock.Write(frame.Body, provenance, profile.Header.StartGpsS + profile.Place.TimeS);
            }

            if (!frame.Body.Overflowed)
            {
                return;
            }
        }
    }

    /// <summary>Begins a frame and fills it with the compact packet. The profile is left as it is.</summary>
    /// <returns>The flags that the packet has.</returns>
    public ProfileFlags WriteCompact(FrameWriter frame, Profile profile) => CompactCodec.Write(frame, profile, _codes);

    private void WriteLevels(BitWriter body, Profile profile, int coarsening)
    {
        LevelSeries refractivity = profile.Refractivity;
        LevelSeries bending = profile.Bending;
        int topCode = Quantiser.FromRefractivity(refractivity.Values[refractivity.End - 1], coarsening);
        ProfileLayout.WriteExtent(body, profile, Quantiser.ToRefractivity(topCode, coarsening));
        body.Write(coarsening, 4);
        body.Write(ProfileLayout.SigmaStride, 4);

        for (int level = refractivity.Start; level < refractivity.End; level++)
        {
            _codes[level - refractivity.Start] = Quantiser.FromRefractivity(refractivity.Values[level], coarsening);
        }

        RiceCode.Write(body, _codes, refractivity.End - refractivity.Start, ProfileLayout.ValueOrder);
        for (int level = bending.Start; level < bending.End; level++)
        {
            _codes[level - bending.Start] = Quantiser.FromBending(bending.Values[level], coarsening);
        }

        RiceCode.Write(body, _codes, bending.End - bending.Start, ProfileLayout.ValueOrder);
        WriteSigmas(body, refractivity.Sigmas, refractivity);
        WriteSigmas(body, profile.DryTemperatureSigmaK, refractivity);
        WriteSigmas(body, bending.Sigmas, bending);
    }

    private void WriteSigmas(BitWriter body, float[] sigmas, LevelSeries series)
    {
        int count = ProfileLayout.SigmaCount(series.End - series.Start, ProfileLayout.SigmaStride);
        for (int i = 0; i < count; i++)
        {
            _codes[i] = Quantiser.FromSigma(sigmas[ProfileLayout.SigmaLevel(series, i)]);
        }

        RiceCode.Write(body, _codes, count, ProfileLayout.SigmaOrder);
    }
}
