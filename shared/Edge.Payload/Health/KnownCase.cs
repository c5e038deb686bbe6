using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Payload.Health;

/// <summary>
/// The built-in test: two circular orbits over the equator, and bending that falls exponentially with height.
/// Both the phase and the refractivity then have closed forms, so the board needs to store neither.
/// </summary>
internal sealed class KnownCase(Retriever retriever, Profile profile, SampleBlock block, RetrievalMode mode)
{
    /// <summary>Relative, in refractivity. A sound payload is several times nearer.</summary>
    public const double LargestError = 1e-3;

    private const double ReceiverRadiusM = 7.1e6;
    private const double TransmitterRadiusM = 26.56e6;
    private const double ReceiverRadPerS = 1.0553e-3;
    private const double TransmitterRadPerS = 1.4586e-4;
    private const double ScaleHeightM = 7.3e3;
    private const double SurfaceBendingRad = 0.02;
    private const double TopM = 100e3;
    private const int SamplesPerSecond = 10;
    private const int Seconds = 46;

    private readonly OccultationHeader _header = new()
    {
        Mode = mode,
        SampleIntervalS = 1.0 / SamplesPerSecond,
        FirstFrequencyHz = Carriers.L1Hz,
        SecondFrequencyHz = Carriers.L2Hz,
    };

    private readonly Vector _receiverM = new();
    private readonly Vector _transmitterM = new();
    private double _impactM;

    /// <returns>The largest relative error of refractivity at 12 to 25 km; one if there is no profile.</returns>
    public double Retrieve(Occultation occultation)
    {
        occultation.Start(_header);
        _impactM = Wgs84.EquatorialRadiusM + TopM;
        double startRad = Sweep(_impactM, out _, out _);
        for (int second = 0; second < Seconds; second++)
        {
            _receiverM.Set(ReceiverRadiusM, 0, 0);
            _receiverM.Turn(startRad + (ReceiverRadPerS - Wgs84.RotationRadPerS) * second);
            _transmitterM.Set(TransmitterRadiusM, 0, 0);
            _transmitterM.Turn((TransmitterRadPerS - Wgs84.RotationRadPerS) * second);
            occultation.AddState(second, _receiverM, _transmitterM);
            FillBlock(second, startRad);
            occultation.AddSamples(block);
        }

        retriever.Retrieve(occultation, profile);
        int start = profile.Ladder.LevelOver(12e3);
        if (profile.IsRejected || profile.Refractivity.Start > start)
        {
            return 1;
        }

        double largest = 0;
        for (int level = start; level < profile.Ladder.LevelOver(25e3); level += 4)
        {
            double excess = 1e-6 * profile.Refractivity.Values[level];
            double impactM = (1 + excess) * (Wgs84.EquatorialRadiusM + profile.Ladder.HeightM(level));
            double logIndex =
                BendingRad(impactM) * Scalar.Sqrt(ScaleHeightM / (Angle.Turn * impactM)) * (1 - ScaleHeightM / (8 * impactM));
            largest = Scalar.Max(largest, Scalar.Abs(excess * (1 - 0.5 * excess) / logIndex - 1));
        }

        return largest;
    }

    private static double BendingRad(double impactM) =>
        SurfaceBendingRad * Scalar.Exp((Wgs84.EquatorialRadiusM - impactM) / ScaleHeightM);

    /// <summary>The angle between the satellites that a ray joins, with its optical path and the angle's slope.</summary>
    private static double Sweep(double impactM, out double pathM, out double slopeRadPerM)
    {
        double bendingRad = BendingRad(impactM);
        double nearM = Scalar.Sqrt(ReceiverRadiusM * ReceiverRadiusM - impactM * impactM);
        double farM = Scalar.Sqrt(TransmitterRadiusM * TransmitterRadiusM - impactM * impactM);
        pathM = nearM + farM + (impactM + ScaleHeightM) * bendingRad;
        slopeRadPerM = -bendingRad / ScaleHeightM - 1 / nearM - 1 / farM;
        return bendingRad + Angle.Atan2(impactM * (nearM + farM), impactM * impactM - nearM * farM);
    }

    private void FillBlock(int second, double startRad)
    {
        block.FirstIndex = second * SamplesPerSecond;
        block.Count = SamplesPerSecond;
        for (int i = 0; i < SamplesPerSecond; i++)
        {
            // The path is stationary in the impact parameter, so the last sample's ray gives it to second order.
            double angleRad = startRad + (ReceiverRadPerS - TransmitterRadPerS) * (block.FirstIndex + i) / SamplesPerSecond;
            double missRad = angleRad - Sweep(_impactM, out double pathM, out double slopeRadPerM);
            double shiftM = missRad / slopeRadPerM;
            pathM += (_impactM + 0.5 * shiftM) * missRad;
            _impactM += shiftM;

            double lineM = Scalar.Sqrt(ReceiverRadiusM * ReceiverRadiusM + TransmitterRadiusM * TransmitterRadiusM
                - 2 * ReceiverRadiusM * TransmitterRadiusM * Angle.Cos(angleRad));
            block.First.PhaseM[i] = block.Second.PhaseM[i] = pathM - lineM;
            block.First.SnrTenths[i] = block.Second.SnrTenths[i] = 0;
        }
    }
}
