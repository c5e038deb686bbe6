using System.Numerics;
using Edge.Physics;
using Edge.Simulation.Geometry;

namespace Edge.Simulation.Passes.Receiver;

/// <summary>Tracks one carrier of one satellite in closed loop: ambiguity, lock time, half cycle, slips and noise.</summary>
internal sealed class CarrierLoop(PassScenario scenario, SatelliteId satellite, double frequencyHz, bool second, Draws draws)
{
    private const double BandwidthHz = 15;
    private const double CodeNoiseAt45DbHzM = 0.4;

    /// <summary>RANGECMP2 needs the phase to stay from 0 to 512 m above the code while the ionosphere parts them.</summary>
    private const double PhaseAboveCodeM = 230;

    private readonly int band = second ? PassSignal.SecondBand(frequencyHz) : 1;
    private readonly double wavelengthM = Ellipsoid.LightSpeedMPerS / frequencyHz;
    private readonly double freeCn0DbHz = (second ? scenario.SecondCn0DbHz : scenario.FirstCn0DbHz) + draws.Uniform(-1, 1);
    private readonly PassSlip[] slips =
        [.. scenario.Slips.Where(slip => slip.Satellite == satellite && slip.SecondCarrier == second)];
    private double? lockedS;
    private double lastS;
    private double ambiguityCycles;
    private double parityKnownS;
    private double halfCycle;

    public void Drop() => lockedS = null;

    /// <param name="phaseM">With both clocks and the media.</param>
    /// <param name="codeM">Likewise.</param>
    /// <param name="maySlip">Whether slips come by chance.</param>
    public PassSignal Measure(double timeS, double phaseM, double codeM, double rateMPerS, double intensity, bool maySlip)
    {
        if (lockedS is null || (maySlip && draws.Chance(scenario.SlipsPerHour * (timeS - lastS) / 3600)))
        {
            Lock(timeS, codeM - phaseM);
        }

        foreach (PassSlip slip in slips)
        {
            if (slip.AtS > lastS && slip.AtS <= timeS)
            {
                ambiguityCycles += slip.Cycles;
                lockedS = slip.Reported ? slip.AtS : lockedS;
            }
        }

        lastS = timeS;
        double cn0DbHz = freeCn0DbHz + 10 * Math.Log10(intensity), weakness = Math.Pow(10, -cn0DbHz / 20);
        Complex noise = scenario.ThermalNoise ? draws.ComplexNormal() : 0;
        bool unknown = timeS < parityKnownS;
        return new(
            satellite, band, frequencyHz,
            codeM + CodeNoiseAt45DbHzM * Math.Pow(10, 45.0 / 20) * weakness * noise.Real,
            phaseM / wavelengthM + ambiguityCycles + (unknown ? halfCycle : 0)
                + Math.Sqrt(BandwidthHz) * weakness / Math.Tau * noise.Imaginary,
            -rateMPerS / wavelengthM, cn0DbHz, timeS - lockedS.GetValueOrDefault(), unknown);
    }

    private void Lock(double timeS, double codeLessPhaseM)
    {
        // What is in view when the log begins has long been tracked.
        lockedS = timeS < 0.5 ? -draws.Uniform(150, 600) : timeS;
        lastS = timeS;
        ambiguityCycles = Math.Round((codeLessPhaseM + PhaseAboveCodeM + draws.Uniform(-20, 20)) / wavelengthM);

        // Only GPS L1 C/A carries data, whose preamble tells the half cycle.
        parityKnownS = lockedS.Value + (satellite.System == 'G' && !second ? draws.Uniform(1, 6) : 0);
        halfCycle = draws.OneOf(0, 0.5);
    }
}
