using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Signal;

namespace Edge.Retrieval.Quality;

/// <summary>What the signal itself shows of its errors, measured around each kilometre of impact height.</summary>
internal sealed class NoiseProfile
{
    public const int Nodes = ErrorBudget.PatternNodes;

    /// <summary>Higher noise has no weight in any delivered level.</summary>
    public const int MeasuredNodes = 84;

    /// <summary>Empirical: a node's window reaches the further of these each way, within these counts of bins.</summary>
    private const double HalfWindowM = 2e3;
    private const double HalfWindowInWavelengths = 0.7;
    private const int LeastReachBins = 2;
    private const int MostReachBins = 40;

    /// <summary>A ray is taken to sink at no less than this share of the straight line's speed.</summary>
    private const double LeastSinkingShare = 0.02;

    /// <summary>Noise alone gives a step twice a bin's variance. Half as much again keeps chance from showing an excess.</summary>
    private const double AllowedBinVariances = 3;

    /// <summary>The usual wavelength of the errors of wave optics.</summary>
    private const float WaveErrorWavelengthM = 500;

    /// <summary>Impact heights. Moist layers can be thinner than a gap, and any layer in a gap can mimic a slip.</summary>
    private const double MoistTopM = 11e3;
    private const double LayeredTopM = 27e3;
    private const double LongestMoistGapS = 0.45;
    private const double PastLastRayS = 3;

    public readonly ImpactGrid Grid = new();

    /// <summary>Phase variance times the distance that the ray sinks in one sample, m³: white noise in height.</summary>
    public readonly float[] FirstDensity = new float[MeasuredNodes];

    public readonly float[] SecondDensity = new float[MeasuredNodes];

    /// <summary>The wavelength in impact height that the Doppler smoothing halves.</summary>
    public readonly float[] WavelengthM = new float[MeasuredNodes];

    /// <summary>The error that the signal shows beyond the receiver's noise, as a share of the bending.</summary>
    public readonly float[] UnresolvedShare = new float[MeasuredNodes];

    /// <summary>
    /// The impact heights for which there was no first carrier; twice that where its phase was lost across the gap.
    /// </summary>
    public readonly float[] GapM = new float[MeasuredNodes];

    /// <summary>Whether the phase was lost, or seemed to slip, across a gap near the node.</summary>
    public readonly bool[] Broken = new bool[MeasuredNodes];

    /// <inheritdoc cref="PhaseScatter.DiffractionDensityM3"/>
    public double DiffractionDensityM3 { get; private set; }

    /// <summary>
    /// The scatter of the transformed amplitude in the troposphere, as a share of it; missing without wave optics.
    /// </summary>
    public double Flicker { get; set; }

    /// <summary>The impact height at which wave optics found the highest likely duct; missing if it found none.</summary>
    public double DuctImpactM { get; set; }

    /// <summary>The node at or under the lowest ray.</summary>
    public int Start { get; private set; }

    /// <summary>Whether a gap, though short, may hide a layer that matters.</summary>
    public bool HasDoubtfulGap { get; private set; }

    /// <param name="occultation">The bins.</param>
    /// <param name="geometry">For the speed of the line of sight.</param>
    /// <param name="doppler">The smoothed Doppler.</param>
    /// <param name="rays">The first carrier's rays.</param>
    /// <param name="startBin">The bin of the top ray.</param>
    public void Measure(Occultation occultation, OccultationGeometry geometry, DopplerSmoother doppler, Curve rays, int startBin)
    {
        Grid.Lay(geometry.RadiusM, Nodes);
        Start = Scalar.Clamp(Grid.LevelOver(rays.BottomM) - 1, 0, MeasuredNodes - 1);
        DiffractionDensityM3 = doppler.Scatter.DiffractionDensityM3;
        Flicker = Scalar.Missing;
        DuctImpactM = Scalar.Missing;
        HasDoubtfulGap = FindDoubtfulGap(occultation, rays, startBin);
        int ray = 0;
        for (int node = MeasuredNodes - 1; node >= Start; node--)
        {
            double heightM = Grid.HeightM(node);
            while (ray + 1 < rays.Count && rays.HeightsM[ray] > heightM)
            {
                ray++;
            }

            MeasureNode(occultation, geometry, doppler, rays, startBin, ray, node);
        }
    }

    /// <summary>At a node where the bending is not from the rays, their errors give way to one that takes in the noise.</summary>
    public void SetByWaveOptics(int node, double errorShare)
    {
        Start = Scalar.Min(Start, node);
        FirstDensity[node] = 0;
        SecondDensity[node] = 0;
        GapM[node] = 0;
        Broken[node] = false;
        WavelengthM[node] = WaveErrorWavelengthM;
        UnresolvedShare[node] = (float)errorShare;
    }

    /// <summary>At a node where the bending is only in part from wave optics.</summary>
    public void AddByWaveOptics(int node, double errorShare) =>
        UnresolvedShare[node] = (float)Scalar.Sqrt(Scalar.Square(UnresolvedShare[node]) + errorShare * errorShare);

    private static bool FindDoubtfulGap(Occultation occultation, Curve rays, int startBin)
    {
        PhaseBins bins = occultation.First;
        double binS = occultation.BinS;

        // Wave optics goes on through a gap that ends the rays.
        int beyond = occultation.Header.Mode == RetrievalMode.Wave ? Scalar.Round(Scalar.Ratio(PastLastRayS, binS)) : 0;
        int length = 0;
        bool silent = false;
        for (int ray = 0; ray < Scalar.Min(rays.Count + beyond, bins.Count - startBin); ray++)
        {
            // Steps that multipath made wild count as invented too, but they had a signal.
            length = bins.Roughness[startBin + ray] == PhaseBins.Invented ? length + 1 : 0;
            silent = length > 0 && (silent || bins.SnrTenths[startBin + ray] == 0);
            int top = ray - length + 1;
            double topM = silent ? rays.HeightsM[Scalar.Min(top, rays.Count - 1)] : 0;
            if (topM > QualityControl.CoreBottomM
                && ((topM < LayeredTopM && bins.Slips[startBin + top] != 0)
                    || (topM < MoistTopM && length * binS > LongestMoistGapS)))
            {
                return true;
            }
        }

        return false;
    }

    private void MeasureNode(
        Occultation occultation, OccultationGeometry geometry, DopplerSmoother doppler, Curve rays, int startBin, int ray, int node)
    {
        double timeS = occultation.TimeS(startBin + ray);
        double binS = occultation.BinS;
        double lineRate = Scalar.Max(1, Scalar.Abs(geometry.LineHeight.RateAt(timeS)));
        double lineWavelengthM = Scalar.Sqrt(doppler.WavelengthSquareM2(geometry.LineHeight.At(timeS)));
        double reachM = Scalar.Max(HalfWindowM, HalfWindowInWavelengths * lineWavelengthM);
        int reach = Scalar.Clamp(Scalar.Round(reachM / (lineRate * binS)), LeastReachBins, MostReachBins);
        int top = Scalar.Max(0, ray - reach);
        int bottom = Scalar.Min(rays.Count - 1, ray + reach);
        double sinkingPerBinM = Scalar.Max(
            LeastSinkingShare * lineRate * binS, Scalar.Ratio(rays.HeightsM[top] - (double)rays.HeightsM[bottom], bottom - top));

        double squaresM2 = 0;
        int present = 0;
        int unmended = 0;
        bool slipped = false;
        for (int bin = startBin + top; bin <= startBin + bottom; bin++)
        {
            if (occultation.First.IsMeasured(bin))
            {
                double missM = occultation.First.StepM[bin] - doppler.FirstMPerS[bin] * binS;
                squaresM2 += missM * missM;
                present++;
            }

            unmended += occultation.First.StepM[bin] == Scalar.Missing ? 1 : 0;
            slipped |= occultation.First.Slips[bin] != 0 && occultation.First.Roughness[bin] == PhaseBins.Invented;
        }

        int samplesPerBin = occultation.First.SamplesPerBin;
        double firstM2 = occultation.First.SampleVarianceM2(startBin + top, startBin + bottom + 1);
        double secondM2 = occultation.Second.SampleVarianceM2(startBin + top, startBin + bottom + 1);
        FirstDensity[node] = (float)(firstM2 * sinkingPerBinM / samplesPerBin);
        SecondDensity[node] = (float)(secondM2 * sinkingPerBinM / samplesPerBin);
        WavelengthM[node] = (float)(lineWavelengthM * sinkingPerBinM / (lineRate * binS));
        Broken[node] = unmended > 0 || slipped;
        GapM[node] = (float)((bottom - top + 1 - present + unmended) * sinkingPerBinM);

        // What smoothing took out is a spread of impact heights, which the scale height turns into a share of the bending.
        double excessM2 = Scalar.Ratio(squaresM2, present) - AllowedBinVariances * firstM2 / samplesPerBin;
        double spreadM = Scalar.Sqrt(excessM2) * geometry.ReceiverLeg.At(timeS) / (lineRate * binS);
        UnresolvedShare[node] = (float)(spreadM / DryAir.ScaleHeightM);
    }
}
