using Edge.Numerics;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Bending;

/// <summary>
/// Turns a carrier's Doppler into bending against impact height, from the top down,
/// and stops where more than one ray reaches the receiver (Rocken et al. 1997, 2.2.1).
/// </summary>
internal sealed class RayTracer(OccultationGeometry geometry)
{
    /// <summary>
    /// A single ray only ever sinks. Under the first impact height, a rise of more than the first distance ends the profile.
    /// Higher up, a sharp tropopause may cross rays briefly, and it takes the second.
    /// </summary>
    private const double MoistTopM = 9e3;
    private const double LargestMoistRiseM = 20;
    private const double LargestDryRiseM = 600;

    /// <summary>Interference throws the unsmoothed Doppler about. This is the most, as a spread of impact heights.</summary>
    private const double LargestMoistSpreadM = 150;
    private const double SpreadMemoryS = 1;

    /// <summary>Down there, a longer loss of phase is a fade between rays, and too much happens in it to be bridged.</summary>
    private const double LongestMoistHoleS = 0.3;

    /// <summary>What is given up above the end, where the smoothing has felt what lies below.</summary>
    private const double MarginM = 100;
    private const double MultipathMarginM = 300;

    /// <summary>Over the atmosphere, rays that cross are the ionosphere's, and the correction deals with them.</summary>
    private const double AtmosphereTopM = 45e3;

    private readonly RaySolver _solver = new(geometry);

    /// <summary>Whether the last trace ended before its signal did.</summary>
    public bool MetMultipath { get; private set; }

    /// <summary>Finds one ray for each bin, from the top of a stretch down.</summary>
    /// <param name="occultation">For the times of the bins.</param>
    /// <param name="dopplerMPerS">Smoothed.</param>
    /// <param name="rawStepsM">The same before smoothing, or null if interference is not to be looked for.</param>
    /// <param name="driftMPerS">Taken off the Doppler.</param>
    /// <param name="stretch">The bins to use.</param>
    /// <param name="rays">Filled with bending against impact height.</param>
    public void Trace(
        Occultation occultation, float[] dopplerMPerS, float[]? rawStepsM, double driftMPerS, SignalScreen stretch, Curve rays)
    {
        int start = stretch.Start, end = stretch.End;
        double timeS = occultation.TimeS(start);
        double binS = occultation.TimeS(start + 1) - timeS;
        double perBinS = 1 / occultation.BinS;
        double gain = Scalar.Min(1, occultation.BinS / SpreadMemoryS);
        double spreadM2 = 0;
        double holeS = 0;
        double lowestM = Scalar.Missing;
        MetMultipath = false;
        rays.Clear();
        for (int bin = start; bin < end && _solver.Solve(timeS, dopplerMPerS[bin] - driftMPerS); bin++, timeS += binS)
        {
            double heightM = _solver.ImpactHeightM;
            lowestM = heightM < lowestM ? heightM : lowestM;
            holeS = rawStepsM is not null && rawStepsM[bin] == Scalar.Missing ? holeS + occultation.BinS : 0;
            if (rawStepsM is not null && holeS == 0)
            {
                double missM = (rawStepsM[bin] * perBinS - dopplerMPerS[bin]) * _solver.HeightPerDopplerS;
                spreadM2 += gain * (missM * missM - spreadM2);
            }

            MetMultipath = lowestM < MoistTopM
                ? heightM - lowestM > LargestMoistRiseM || spreadM2 > LargestMoistSpreadM * LargestMoistSpreadM
                    || holeS > LongestMoistHoleS
                : heightM - lowestM > LargestDryRiseM && lowestM < AtmosphereTopM;
            if (MetMultipath)
            {
                break;
            }

            rays.AddBelow(heightM, _solver.BendingRad);
        }

        rays.CutBelow(lowestM + (MetMultipath ? MultipathMarginM : MarginM));
    }
}
