using System.Numerics;

namespace Edge.Simulation.Passes.Receiver;

/// <summary>The receiver's clock, run forward from epoch to epoch.</summary>
internal sealed class Crystal
{
    private const double Millisecond = 1e-3;

    /// <summary>That of the real u-blox logs, whose epochs fall at .992.</summary>
    private const int OffTheSecondMs = -8;

    private readonly PassScenario scenario;
    private readonly Draws draws;
    private readonly double rate;
    private readonly double memoryS;
    private double offsetS;
    private double nowS;
    private double noiseS;
    private double noiseRate;
    private int stepsAtStartMs;

    public Crystal(PassScenario scenario)
    {
        this.scenario = scenario;
        draws = new(scenario.Seed, DrawStream.ClockSolution);
        bool steered = scenario.Clock == ClockKeeping.Steered;
        rate = steered ? 0 : draws.OneOf(-1, 1) * draws.Uniform(0.2, 1) * Oscillator.Crystal.Rate;
        memoryS = steered ? 10 : 600;
        offsetS = steered ? 0
            : scenario.ClockStepAtS is double stepS ? Millisecond / 2 - rate * stepS
            : draws.Uniform(-0.5, 0.5) * Millisecond;
        offsetS -= DriftedMs * Millisecond;
    }

    public double Rate => rate + noiseRate;

    /// <summary>How far the clock is ahead of GPS time when it shows the epoch's stamp.</summary>
    public double AheadS
    {
        get
        {
            int wholeMs = scenario.Clock == ClockKeeping.OffTheSecond ? OffTheSecondMs : AllStepsMs;
            return (offsetS + rate * (nowS + StampShiftMs * Millisecond) + noiseS + wholeMs * Millisecond) / (1 + rate);
        }
    }

    public int StepsMs => AllStepsMs - stepsAtStartMs;

    /// <summary>How far the stamps are from the round times of the logging rate.</summary>
    public int StampShiftMs => scenario.Clock == ClockKeeping.OffTheSecond ? OffTheSecondMs + DriftedMs : 0;

    private int DriftedMs => (int)Math.Round((offsetS + rate * nowS) / Millisecond);

    private int AllStepsMs => scenario.Clock switch
    {
        ClockKeeping.Stepped => -DriftedMs,
        ClockKeeping.Steered when nowS >= scenario.ClockStepAtS => 1,
        _ => 0,
    };

    /// <param name="timeS">At most a second on.</param>
    public void RunTo(double timeS)
    {
        // White and random-walk frequency noise, held in by a critically damped loop: the steering, or else a slow one.
        double stepS = timeS - nowS;
        Complex normal = draws.ComplexNormal();
        noiseRate += Oscillator.Crystal.RandomWalk * Math.Sqrt(3 * stepS) * normal.Real
            - stepS * (2 * noiseRate + noiseS / memoryS) / memoryS;
        noiseS += noiseRate * stepS + Oscillator.Crystal.WhiteNoise * Math.Sqrt(stepS) * normal.Imaginary;
        nowS = timeS;
    }

    public void Restart()
    {
        offsetS += draws.Uniform(-0.3, 0.3) * Millisecond;
        stepsAtStartMs = AllStepsMs;
    }
}
