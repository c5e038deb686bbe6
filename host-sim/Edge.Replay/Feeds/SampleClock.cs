using Edge.Formats.Recordings;
using Edge.Physics;

namespace Edge.Replay.Feeds;

/// <summary>The even clock behind a recording's time stamps, which may jitter and have gaps. The link counts in its ticks.</summary>
internal sealed class SampleClock
{
    /// <summary>Single-precision time stamps are off by about this much, though their samples are on time.</summary>
    private const double RoundingS = 2e-5;

    /// <summary>Raw phase moves by kilometres a second, so no stamp may be taken for a rounded one.</summary>
    private const double RawRoundingS = 1e-10;

    private readonly double[] _timesS;
    private readonly double _roundingS;

    public SampleClock(Recording recording)
    {
        _timesS = recording.TimesS;
        _roundingS = recording.Raw is null ? RoundingS : RawRoundingS;
        if (_timesS.Length < 2)
        {
            throw new InputException("it has fewer than two samples");
        }

        Ticks = CountTicks(_timesS);
        (OriginS, double intervalS) = MathNet.Numerics.Fit.Line(Array.ConvertAll(Ticks, tick => (double)tick), _timesS);
        IntervalS = Math.Round(intervalS, 9);
    }

    /// <summary>The tick of each sample, rising from zero.</summary>
    public int[] Ticks { get; }

    /// <summary>The recording's time at tick zero.</summary>
    public double OriginS { get; }

    public double IntervalS { get; }

    /// <summary>A sample's phase, moved from its time stamp to its tick; NaN if it is missing.</summary>
    public double PhaseAtTickM(double[] phaseM, int sample)
    {
        double earlyS = OriginS + Ticks[sample] * IntervalS - _timesS[sample];
        if (Math.Abs(earlyS) < _roundingS)
        {
            return phaseM[sample];
        }

        // The gentler of the two slopes, as the other may hold a slip.
        double before = SlopeMPerS(phaseM, sample - 1);
        double after = SlopeMPerS(phaseM, sample);
        return phaseM[sample] + earlyS * double.MinMagnitudeNumber(before, after);
    }

    private static int[] CountTicks(double[] timesS)
    {
        double[] stepsS = new double[timesS.Length - 1];
        for (int i = 0; i < stepsS.Length; i++)
        {
            stepsS[i] = timesS[i + 1] - timesS[i];
        }

        double typicalS = MathNet.Numerics.Statistics.Statistics.Median(stepsS);
        double intervalS = stepsS.Where(stepS => Math.Abs(stepS - typicalS) < 0.4 * typicalS).DefaultIfEmpty(typicalS).Average();
        int[] ticks = new int[timesS.Length];
        for (int i = 1; i < ticks.Length; i++)
        {
            ticks[i] = ticks[i - 1] + (int)Math.Clamp(Math.Round(stepsS[i - 1] / intervalS), 1, 1e6);
        }

        double spanTicks = (timesS[^1] - timesS[0]) / intervalS;
        return Math.Abs(ticks[^1] - spanTicks) < 2 + 1e-4 * spanTicks && ticks[^1] < 1 << 24
            ? ticks
            : throw new InputException("its samples are not on an even clock");
    }

    private double SlopeMPerS(double[] phaseM, int from) =>
        from < 0 || from + 1 >= phaseM.Length ? double.NaN : (phaseM[from + 1] - phaseM[from]) / (_timesS[from + 1] - _timesS[from]);
}
