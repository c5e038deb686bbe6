using Edge.Ground.Validation;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Navigation.Finding;
using Edge.Physics;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Stations;
using Edge.Retrieval;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Quality;

namespace Edge.Ground.Refinement;

/// <summary>
/// Takes the error of broadcast orbits and clocks out of a profile, from its packet alone. The packet's bending is inverted with
/// and without the correction, and the difference is added to the payload's refractivity, which so keeps its fine structure.
/// </summary>
internal sealed class Refiner
{
    /// <summary>
    /// The steady error that precise products leave in the Doppler, mostly by the antennas' offsets. What the clocks do between
    /// their values shows as scatter above the air, which the payload's sigmas already hold.
    /// </summary>
    private const double PreciseErrorMPerS = 1e-4;

    /// <summary>
    /// Of the receiver's velocity error in three dimensions, this share reaches the Doppler: one component, on the difference
    /// between the occulted satellite's direction and the references' mean one, which is about 1.3 long.
    /// </summary>
    private const double VelocityShare = 0.75;

    private readonly Profile _profile;
    private readonly RefinementAids _aids;
    private readonly Reinversion _inversion;
    private readonly RayCorrection _rays;
    private readonly double _unknownMPerS;

    private Refiner(Profile profile, Provenance provenance, PreciseProducts products)
    {
        ReceiverPaths receiver = new(profile, provenance, products.ReceiverOrbits);
        (_profile, _aids, _inversion) = (profile, provenance.Aids, new Reinversion(profile));
        _rays = new RayCorrection(profile, provenance, receiver, products);
        _unknownMPerS =
            double.Hypot(PreciseErrorMPerS, receiver.IsPrecise ? 0 : VelocityShare * profile.Header.ReceiverVelocitySigmaMPerS);
    }

    /// <returns>The profile in a packet of its own, with the flag <c>refined</c>.</returns>
    /// <exception cref="InputException">The packet lacks what is needed, or the products do not cover it.</exception>
    public static Sounding Refine(Sounding sounding, PreciseProducts products)
    {
        LinkPacket packet = new(sounding.Packet);
        ProfileDecoder decoder = new();
        Provenance provenance = new();
        BitReader body = packet.Body;
        Profile profile = decoder.Profile;
        if (packet.Apid != Apid.Profile || !decoder.Read(body) || profile.IsRejected
            || !ProvenanceBlock.Read(body, provenance, profile.Header.StartGpsS))
        {
            throw new InputException(
                sounding.Quality == SoundingQuality.Rejected ? "it was rejected, and has no levels"
                : profile.Flags.HasFlag(ProfileFlags.Refined) ? "it is refined already"
                : "its packet does not say which orbits and clocks were used; "
                    + "only a full profile of an occultation that the payload found does");
        }

        new Refiner(profile, provenance, products).Apply();
        FrameWriter frame = new(new Crc16());
        new ProfileEncoder(ProfileLayout.MostLevels).Write(frame, profile);
        frame.Seal(Apid.Profile, packet.SequenceCount);
        return QualityControl.IsPhysical(profile)
            ? DownlinkDecoder.Decode(frame.Bytes[..frame.Length]).Single()
            : throw new InputException("with these orbits and clocks the profile cannot be air");
    }

    private void Apply()
    {
        LevelSeries bending = _profile.Bending;
        double[] measuredRad = [.. bending.Values[bending.Start..bending.End].Select(value => (double)value)];
        double[] blocksRad = _aids.BlockBendingRad[.._aids.Blocks];
        (double offsetMPerS, double offsetSigmaMPerS) = FindOffset(blocksRad);

        var before = _inversion.Invert(measuredRad, blocksRad);
        void Correct(double driftMPerS, float[] onboard, double onboardLoad)
        {
            double[] correctedRad = [.. measuredRad.Select((_, i) => CorrectedRad(measuredRad, i, driftMPerS))];
            var after = _inversion.Invert(
                correctedRad, [.. blocksRad.Select((meanRad, block) => CorrectedRad(block, meanRad, driftMPerS))]);
            Array.ConvertAll(correctedRad, value => (float)value).CopyTo(bending.Values, bending.Start);
            for (int level = _profile.Refractivity.Start; level < _profile.Refractivity.End; level++)
            {
                _profile.Refractivity.Values[level] = (float)(onboard[level] + after.Refractivity[level] - before.Refractivity[level]);
            }

            _profile.TopTemperatureK =
                (onboardLoad + after.TopLoad - before.TopLoad) / _profile.Refractivity.Values[_profile.Refractivity.End - 1];
            _inversion.Integrate(_profile);
        }

        // First with the offset one sigma out, to see what that does to each quantity.
        float[] refractivity = [.. _profile.Refractivity.Values];
        double load = _profile.TopTemperatureK * refractivity[_profile.Refractivity.End - 1];
        Correct(offsetMPerS + offsetSigmaMPerS, refractivity, load);
        float[][] displaced = [.. Values().Select(values => values.ToArray())];
        Correct(offsetMPerS, refractivity, load);
        RestateSigmas(displaced);

        _profile.Diagnostics.DriftMPerS = offsetMPerS;
        _profile.Diagnostics.DriftSigmaMPerS = offsetSigmaMPerS;
        _profile.Header.BroadcastOrbits = false;
        _profile.Flags = (_profile.Flags & ~(ProfileFlags.BroadcastOrbits | ProfileFlags.DriftRemoved)) | ProfileFlags.Refined
            | (Math.Abs(offsetMPerS) > SelfCalibration.LeastDriftMPerS ? ProfileFlags.DriftRemoved : ProfileFlags.None);
    }

    private float[][] Values() => [_profile.Refractivity.Values, _profile.DryTemperatureK, _profile.Bending.Values];

    /// <summary>At the same impact height as before: the ray has moved, so the slope of the bending counts too.</summary>
    private double CorrectedRad(double[] bendingRad, int i, double driftMPerS)
    {
        int below = Math.Max(i - 1, 0), above = Math.Min(i + 1, bendingRad.Length - 1), start = _profile.Bending.Start;
        double slopeRadPerM = (bendingRad[above] - bendingRad[below])
            / (_profile.Ladder.HeightM(start + above) - _profile.Ladder.HeightM(start + below));
        (double heightM, double errorRad) = _rays.ErrorOf(_profile.Ladder.HeightM(start + i), bendingRad[i], driftMPerS);
        return bendingRad[i] - errorRad + slopeRadPerM * heightM;
    }

    private double CorrectedRad(int block, double meanRad, double driftMPerS) =>
        meanRad - _rays.ErrorOf(Reinversion.BlockMiddleM(block), meanRad, driftMPerS).BendingRad;

    /// <summary>
    /// Self-calibration again. With the clocks gone, what is left above the air is a steady error of the receiver's velocity.
    /// It is weighed against what the filter said of that velocity.
    /// </summary>
    private (double OffsetMPerS, double SigmaMPerS) FindOffset(double[] blocksRad)
    {
        double[] offsetsMPerS =
        [
            .. from block in Enumerable.Range(0, blocksRad.Length)
               where Reinversion.BlockMiddleM(block) > SelfCalibration.BottomM
               let correctedRad = CorrectedRad(block, blocksRad[block], 0)
               select _inversion.DepartureRad(block, correctedRad) / (correctedRad - CorrectedRad(block, blocksRad[block], 1)),
        ];
        if (offsetsMPerS.Length < SelfCalibration.FewestBlocks)
        {
            return (0, _unknownMPerS);
        }

        Moments seen = Moments.Of(offsetsMPerS);
        double naturalMPerS = SelfCalibration.NaturalOffsetRad
            / (CorrectedRad(blocksRad.Length - 1, 0, 0) - CorrectedRad(blocksRad.Length - 1, 0, 1));
        double seenVariance = seen.StandardError * seen.StandardError + naturalMPerS * naturalMPerS;

        // An offset far beyond what the filter allowed for shows that it was wrong, so the offset then speaks for itself.
        double priorVariance = Math.Max(_unknownMPerS * _unknownMPerS, seen.Mean * seen.Mean - 9 * seenVariance);
        double gain = priorVariance / (priorVariance + seenVariance);

        // As on board, the ionosphere's offset is lower down too, so what is taken off of it is no error.
        double variance = gain * (seenVariance - gain * SelfCalibration.IonosphereShare * naturalMPerS * naturalMPerS);
        return (gain * seen.Mean, Math.Sqrt(Math.Max(variance, PreciseErrorMPerS * PreciseErrorMPerS)));
    }

    private void RestateSigmas(float[][] displaced)
    {
        double[] knotsM = [.. Enumerable.Range(0, RefinementAids.Knots).Select(knot => knot * RefinementAids.KnotStepM)];
        foreach ((int quantity, float[] values) in Values().Index())
        {
            Polyline shares = new(knotsM, _aids.PreciseShares.AsSpan(quantity * RefinementAids.Knots, RefinementAids.Knots).ToArray());
            (float[] sigmas, LevelSeries levels) =
                (RefinementAids.SigmasOf(_profile, quantity), RefinementAids.LevelsOf(_profile, quantity));
            for (int level = levels.Start; level < levels.End; level++)
            {
                sigmas[level] = (float)double.Hypot(
                    sigmas[level] * shares.Linear(_profile.Ladder.HeightM(level)), displaced[quantity][level] - values[level]);
            }
        }
    }
}
