using Edge.Formats.Recordings.Raw;
using Edge.Numerics;
using Edge.Physics.Interpolation;
using Edge.Retrieval.Calibration;
using MathNet.Numerics.Statistics;

namespace Edge.Replay.Feeds;

/// <summary>
/// The ground station's half of a double difference (de Groot 2008, 2.3.4). Its two links share its clock, so their
/// difference shows how the transmitters' clocks part from their ephemerides. The payload forms the other half.
/// </summary>
internal static class DoubleDifference
{
    /// <summary>A step in the carriers' difference that is this far from the usual one is a slip.</summary>
    private const double SmallestSlipM = 0.025;

    /// <summary>The ionosphere is smoothed over this much each way, as it would otherwise treble the noise.</summary>
    private const double IonosphereReachS = 6;

    /// <summary>
    /// How far the occulted satellite's clock is ahead of its ephemeris, less the same for the reference, but for a
    /// constant.
    /// </summary>
    public static SlowSeries ClockErrorM(GroundStation station, RawOrbit occulted, RawOrbit reference)
    {
        int[] epochs = [.. SlowSeries.Thinned(Enumerable.Range(0, station.TimesS.Length), i => station.TimesS[i])];
        double[] timesS = Array.ConvertAll(epochs, i => station.TimesS[i]);
        double[] occultedM = UnexplainedStepsM(station, timesS, station.Occulted.Pick(epochs), occulted);
        double[] referenceM = UnexplainedStepsM(station, timesS, station.Reference.Pick(epochs), reference);
        double[] stepsM = [.. referenceM.Zip(occultedM, (a, b) => a - b)];
        return new SlowSeries(timesS.Zip(Accumulate(timesS, stepsM)));
    }

    /// <summary>The steps of ionosphere-free phase that range, ephemeris clock and troposphere leave; NaN at a slip.</summary>
    private static double[] UnexplainedStepsM(GroundStation station, double[] timesS, PhasePair phase, RawOrbit orbit)
    {
        double[] splitStepsM = Steps([.. phase.FirstM.Zip(phase.SecondM, (firstM, secondM) => firstM - secondM)]);
        double[] spansS = Steps(timesS);
        double usualMPerS = splitStepsM.Zip(spansS, (stepM, spanS) => stepM / spanS).Median();
        splitStepsM = [.. splitStepsM.Zip(spansS,
            (stepM, spanS) => Math.Abs(stepM - usualMPerS * spanS) < SmallestSlipM ? stepM : double.NaN)];
        double[] splitM = Smooth(timesS, Accumulate(timesS, splitStepsM));
        double factor = 1 / (Math.Pow(phase.FirstHz / phase.SecondHz, 2) - 1);

        var path = new VacuumPath();
        var transmitter = new TransmitterState();
        var stationM = new Vector();
        stationM.Set(station.PositionM.X, station.PositionM.Y, station.PositionM.Z);
        double[] restM = new double[timesS.Length];
        for (int i = 0; i < restM.Length; i++)
        {
            RawStateSource.Set(transmitter, orbit, timesS[i]);
            path.Trace(stationM, transmitter);
            double troposphereM = station.ZenithDelayM * SlantFactor(station.ElevationSine(orbit.Path.PositionM(timesS[i])));
            restM[i] = phase.FirstM[i] + factor * splitM[i] - path.PhaseM - troposphereM;
        }

        return [.. Steps(restM).Zip(splitStepsM, (stepM, splitStepM) => double.IsNaN(splitStepM) ? double.NaN : stepM)];
    }

    /// <summary>Black and Eisner's mapping function.</summary>
    private static double SlantFactor(double elevationSine) => 1.001 / Math.Sqrt(0.002001 + elevationSine * elevationSine);

    private static double[] Steps(double[] values) => [.. values.Zip(values.Skip(1), (before, after) => after - before)];

    /// <summary>Sums steps from zero. One that is missing goes at the mean rate of the nearest on either side.</summary>
    private static double[] Accumulate(double[] timesS, double[] stepsM)
    {
        double[] spansS = Steps(timesS);
        double[] sumsM = new double[timesS.Length];
        for (int i = 0; i < stepsM.Length; i++)
        {
            int[] nearest = [Array.FindLastIndex(stepsM, i, double.IsFinite), Array.FindIndex(stepsM, i, double.IsFinite)];
            sumsM[i + 1] =
                sumsM[i] + spansS[i] * nearest.Where(k => k >= 0).Select(k => stepsM[k] / spansS[k]).DefaultIfEmpty(0).Average();
        }

        return sumsM;
    }

    /// <summary>By a straight line through the neighbours of each value.</summary>
    private static double[] Smooth(double[] timesS, double[] values) => Array.ConvertAll(timesS, timeS =>
    {
        int first = Bisection.Ceiling(timesS, timeS - IonosphereReachS);
        int end = Bisection.Floor(timesS, timeS + IonosphereReachS) + 1;
        if (end - first < 2)
        {
            return values[first];
        }

        (double intercept, double slope) = MathNet.Numerics.Fit.Line(timesS[first..end], values[first..end]);
        return intercept + slope * timeS;
    });
}
