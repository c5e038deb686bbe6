using Edge.Simulation.Geometry;

namespace Edge.Simulation.Raw;

/// <summary>One seeded run of an oscillator, from a little before the first sample to a little after the last.</summary>
internal sealed class Clock
{
    private const double StepS = 0.005;
    private const double MarginS = 10;

    private readonly double offsetS;
    private readonly double rate;
    private readonly double driftPerS;
    private readonly double[] noiseS;

    public Clock(Oscillator oscillator, double durationS, Draws draws)
    {
        offsetS = oscillator.OffsetS * draws.Uniform(-1, 1);
        rate = oscillator.Rate * draws.Uniform(-1, 1);
        driftPerS = oscillator.DriftPerS * draws.Uniform(-1, 1);

        // Diffusion q of the phase gives an Allan variance of q / τ, and of the frequency q τ / 3.
        noiseS = new double[(int)((durationS + 2 * MarginS) / StepS)];
        double walk = 0;
        for (int i = 1; i < noiseS.Length && oscillator.WhiteNoise + oscillator.RandomWalk > 0; i++)
        {
            System.Numerics.Complex normal = draws.ComplexNormal();
            walk += oscillator.RandomWalk * Math.Sqrt(3 * StepS) * normal.Real;
            noiseS[i] = noiseS[i - 1] + walk * StepS + oscillator.WhiteNoise * Math.Sqrt(StepS) * normal.Imaginary;
        }
    }

    /// <summary>What is left of white frequency noise after corrections every 30 s, joined by straight lines, in metres.</summary>
    public static double[] WanderM(double allanDeviation, double[] timesS, Draws draws)
    {
        const double CorrectionStepS = 30;
        double startS = draws.Uniform(0, CorrectionStepS);
        Oscillator oscillator = Oscillator.Wandering with { WhiteNoise = allanDeviation, RandomWalk = 0 };
        var clock = new Clock(oscillator, timesS[^1] + 2 * CorrectionStepS, draws);
        return Array.ConvertAll(timesS, timeS =>
        {
            double sinceS = (startS + timeS) % CorrectionStepS;
            double lastS = startS + timeS - sinceS;
            return clock.AheadM(lastS + sinceS)
                - double.Lerp(clock.AheadM(lastS), clock.AheadM(lastS + CorrectionStepS), sinceS / CorrectionStepS);
        });
    }

    /// <summary>How far it is ahead at a moment of GPS time, times the speed of light.</summary>
    public double AheadM(double timeS)
    {
        double place = (timeS + MarginS) / StepS;
        int i = (int)place;
        return Ellipsoid.LightSpeedMPerS * (
            offsetS + timeS * (rate + timeS * driftPerS / 2) + double.Lerp(noiseS[i], noiseS[i + 1], place - i));
    }

    /// <summary>The GPS time at which it shows a reading.</summary>
    public double TimeAtS(double readingS)
    {
        double timeS = readingS;
        for (int pass = 0; pass < 3; pass++)
        {
            timeS = readingS - AheadM(timeS) / Ellipsoid.LightSpeedMPerS;
        }

        return timeS;
    }
}
