using Edge.Formats.Recordings;
using Edge.Simulation.Geometry;
using Edge.Simulation.Propagation;

namespace Edge.Simulation.Tracking;

/// <summary>
/// What open-loop tracking leaves in a carrier: a half cycle for every bit that is set, unwrapped about the model.
/// </summary>
internal static class NavigationBits
{
    private const double BitsPerS = 50;
    private const double ModelPartsWithinM = 4e3;

    /// <param name="track">As a closed loop would give it.</param>
    /// <param name="smoothM">The phase through a smooth atmosphere, with the track's offset and drift.</param>
    public static CarrierTrack Add(
        CarrierTrack track, double[] smoothM, CleanSignal signal, Scenario scenario, OpenLoopTracking loop)
    {
        var draws = new Draws(scenario.Seed, DrawStream.NavigationBits);
        double edgeS = draws.Uniform(0, 1 / BitsPerS);
        bool[] bits = [.. Enumerable.Range(0, (int)(signal.TimesS[^1] * BitsPerS) + 2).Select(_ => draws.Chance(0.5))];
        double wavelengthM = Ellipsoid.LightSpeedMPerS / track.FrequencyHz;
        double[] phaseM = [.. track.ExcessPhaseM];
        double[] modelM = CarrierChoice.Missing(phaseM.Length);

        // From the top down, so that the open loop joins the closed one.
        double errorM = 0;
        double? residualM = null;
        for (int k = 0; k < phaseM.Length; k++)
        {
            int i = scenario.Rising ? phaseM.Length - 1 - k : k;
            double depthM = loop.ImpactHeightM - signal.First.ImpactHeightM[i];
            if (depthM > 0)
            {
                errorM += loop.ModelErrorHz * wavelengthM * Smooth.Taper(depthM / ModelPartsWithinM) / scenario.SampleRateHz;
                modelM[i] = smoothM[i] + errorM;
                double measuredM =
                    phaseM[i] - modelM[i] + (bits[(int)((signal.TimesS[i] + edgeS) * BitsPerS)] ? wavelengthM / 2 : 0);
                residualM = residualM is double aboveM ? aboveM + Math.IEEERemainder(measuredM - aboveM, wavelengthM) : measuredM;
                phaseM[i] = modelM[i] + residualM.Value;
            }
        }

        return track with { ExcessPhaseM = phaseM, PhaseModelM = loop.ModelRecorded ? modelM : null, MayHoldNavigationBits = true };
    }
}
