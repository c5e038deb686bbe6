using Edge.Link.Framing;
using Edge.Navigation.Finding;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Quality;

namespace Edge.Link.Profiles;

/// <summary>
/// Packs a profile into the body of one frame. Pressure and temperature are left for the ground to integrate again.
/// </summary>
internal sealed class ProfileEncoder(int levels)
{
    /// <summary>A kilometre, at which the sigmas are worked out.</summary>
    private const int SigmaStride = 5;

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

    /// <summary>Gives the true pressure with the top refractivity as coded, so that its rounding reaches no other level.</summary>
    private static double TopTemperatureK(Profile profile, int coarsening)
    {
        double top = profile.Refractivity.Values[profile.Refractivity.End - 1];
        double coded = Quantiser.ToRefractivity(Quantiser.FromRefractivity(top, coarsening), coarsening);
        return profile.TopTemperatureK * Scalar.Ratio(top, coded);
    }

    private void WriteLevels(BitWriter body, Profile profile, int coarsening)
    {
        LevelSeries refractivity = profile.Refractivity;
        LevelSeries bending = profile.Bending;
        for (int zone = 0; zone < LevelLadder.Zones; zone++)
        {
            body.Write(profile.Ladder.StepM[zone] / ProfileLayout.StepUnitM, 8);
            body.Write(profile.Ladder.Steps[zone], 16);
        }

        body.Write(refractivity.Start, 16);
        body.Write(bending.Start, 16);
        body.Write(bending.End, 16);
        body.WriteUnsigned(TopTemperatureK(profile, coarsening), ProfileLayout.TemperatureUnitK, 16);
        body.Write(coarsening, 4);
        body.Write(SigmaStride, 4);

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
        int count = ProfileLayout.SigmaCount(series.End - series.Start, SigmaStride);
        for (int i = 0; i < count; i++)
        {
            _codes[i] = Quantiser.FromSigma(sigmas[Scalar.Min(series.Start + i * SigmaStride, series.End - 1)]);
        }

        RiceCode.Write(body, _codes, count, ProfileLayout.SigmaOrder);
    }
}
