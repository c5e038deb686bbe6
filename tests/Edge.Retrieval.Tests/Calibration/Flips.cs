using Edge.Formats.Recordings;
using Edge.Physics.Orbits;

namespace Edge.Retrieval.Tests.Calibration;

/// <summary>The ways in which a file might hold the same navigation bits.</summary>
public enum FlipWay
{
    EitherSign,
    AlwaysPlus,
    UnwrappedAboutModel,
    WrappedAboutModel,
    Accumulating,
}

/// <summary>Puts navigation bits into any recording, from where its straight line passes the surface, at about 13 km.</summary>
internal static class Flips
{
    public static Recording Add(Recording recording, FlipWay way, double modelErrorHz, bool withModel, int seed = 0)
    {
        static double LineRadiusM(OrbitPoint point) =>
            point.ReceiverM.Cross(point.TransmitterM).Length / (point.ReceiverM - point.TransmitterM).Length;
        bool rising = LineRadiusM(recording.Orbit[^1]) > LineRadiusM(recording.Orbit[0]);
        double openedS = recording.Orbit.MinBy(point => Math.Abs(LineRadiusM(point) - 6371e3)).TimeS;

        var random = new Random(seed);
        (double[] timesS, double[] cleanM) = (recording.TimesS, recording.First.ExcessPhaseM);
        int[] bits = [.. Enumerable.Range(0, (int)(50 * (timesS[^1] - timesS[0])) + 2).Select(_ => random.Next(2))];
        double cycleM = 299792458 / recording.First.FrequencyHz;
        IEnumerable<int> open =
            Enumerable.Range(0, timesS.Length).Where(i => timesS[i] > openedS != rising && double.IsFinite(cleanM[i]));
        int[] downwards = [.. rising ? open.Reverse() : open];

        double[] phaseM = [.. cleanM];
        double[] modelM = CarrierChoice.Missing(timesS.Length);
        modelM[downwards[0]] = cleanM[downwards[0]];
        (double addedM, double speedMPerS, int lastBit) = (0, 0, 0);
        foreach ((int above, int i) in downwards.Zip(downwards.Skip(1)))
        {
            // The model's Doppler is the mean of the signal's over 200 samples, plus an error that grows over 8 s.
            double meanMPerS = i < 100 || i + 100 >= timesS.Length
                ? double.NaN
                : (cleanM[i + 100] - cleanM[i - 100]) / (timesS[i + 100] - timesS[i - 100]);
            speedMPerS = double.IsNaN(meanMPerS) ? speedMPerS : meanMPerS;
            double errorMPerS = modelErrorHz * cycleM * Math.Min(1, Math.Abs(timesS[i] - openedS) / 8);
            modelM[i] = modelM[above] + (speedMPerS + errorMPerS) * (timesS[i] - timesS[above]);

            int bit = bits[(int)(50 * (timesS[i] - timesS[0]) + 0.25)];
            double residualM = cleanM[i] + bit * cycleM / 2 - modelM[i];
            double aboveM = phaseM[above] - modelM[above];
            addedM = way switch
            {
                FlipWay.EitherSign => bit == lastBit ? addedM : bit * (random.Next(2) - 0.5) * cycleM,
                FlipWay.AlwaysPlus => bit * cycleM / 2,
                FlipWay.UnwrappedAboutModel => modelM[i] + aboveM + Math.IEEERemainder(residualM - aboveM, cycleM) - cleanM[i],
                FlipWay.WrappedAboutModel => modelM[i] + Math.IEEERemainder(residualM, cycleM) - cleanM[i],
                _ => addedM + (bit ^ lastBit) * cycleM / 2,
            };
            (phaseM[i], lastBit) = (cleanM[i] + addedM, bit);
        }

        return recording with { First = recording.First with { ExcessPhaseM = phaseM, PhaseModelM = withModel ? modelM : null } };
    }
}
