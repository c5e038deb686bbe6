using Edge.Formats.Recordings;
using Edge.Numerics;
using Edge.Physics.Profiles;
using Edge.Retrieval;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Signal;

namespace Edge.Ground.Sensitivity;

/// <summary>
/// The linear operator from phase to corrected bending. At a fixed impact parameter the error of bending is the slope of the
/// error of smoothed phase; the smoother and the ionospheric correction are linear already, so they are the payload's own.
/// </summary>
internal sealed class BendingResponse
{
    /// <summary>Of straight-line height; far finer than the smoothing.</summary>
    private const double BinM = 125;
    private const double TopM = 110e3;

    /// <summary>Under the lowest ray, so that the smoother's end does not reach it.</summary>
    private const double MarginM = 3e3;

    private readonly ImpactGrid _grid;
    private readonly PhaseNoise _noise;
    private readonly SightLine _line;
    private readonly OccultationHeader _carriers;
    private readonly Smoother _smoother;
    private readonly IonosphereCorrection _ionosphere;
    private readonly double[] _stiffness;
    private readonly double _bottomM;

    /// <summary>
    /// At each level of the grid: the step of phase that its ray saw, and the line's metres to one of impact height.
    /// </summary>
    private readonly (double Step, double Stretch)[] _rays;

    public BendingResponse(Recording recording, Sounding sounding, PhaseNoise noise, ImpactGrid grid)
    {
        const double HalfSpanM = 200;
        (_grid, _noise, _line) = (grid, noise, new SightLine(recording, sounding));
        _carriers = new() { FirstFrequencyHz = recording.First.FrequencyHz, SecondFrequencyHz = recording.Second.FrequencyHz };
        double lowestRayM = sounding.Bending[0].ImpactHeightM;
        Start = Math.Max(0, grid.LevelOver(lowestRayM) - 2);
        _bottomM = sounding.Bending.Min(ray => _line.HeightM(ray.ImpactHeightM)) - MarginM;
        double fresnelSquareM2 =
            DopplerSmoother.FresnelSquareM2(Wgs84.LightSpeedMPerS / recording.First.FrequencyHz, _line.LeverM);
        _stiffness = [.. Enumerable.Range(0, (int)((TopM - _bottomM) / BinM)).Select(step =>
            Smoother.StiffnessFor(DopplerSmoother.WavelengthSquareM2(fresnelSquareM2, _bottomM + step * BinM) / (BinM * BinM)))];
        _rays = [.. Enumerable.Range(0, grid.Count).Select(grid.HeightM).Select(heightM =>
        {
            double lowerM = Math.Max(lowestRayM, heightM - HalfSpanM);
            double stretch = (_line.HeightM(lowerM + 2 * HalfSpanM) - _line.HeightM(lowerM)) / (2 * HalfSpanM);
            return ((_line.HeightM(heightM) - _bottomM) / BinM, stretch);
        })];
        _smoother = new Smoother(Math.Max(grid.Count, _stiffness.Length));

        // Half a level lower, since the floor was rounded in the packet.
        RetrievalOptions options = new() { LowestSecondCarrierM = sounding.Diagnostics!.SecondCarrierFloorM - grid.StepM / 2 };
        _ionosphere = new IonosphereCorrection(_smoother, options);
    }

    /// <summary>The lowest level of the grid that has bending.</summary>
    public int Start { get; }

    /// <summary>The change of bending on the grid for one sigma of each independent error: that of one carrier in one bin.</summary>
    public IEnumerable<GridSeries> Columns()
    {
        // Small enough for the correction to take nothing for a runaway, and for its second-order term to vanish.
        const double ProbeM = 1e-6;
        for (int bin = 1; bin < _stiffness.Length; bin++)
        {
            double lowerS = _line.TimeS(_bottomM + (bin - 1) * BinM);
            double samples = Math.Abs(_line.TimeS(_bottomM + bin * BinM) - lowerS) / _noise.SampleIntervalS;
            if (samples == 0)
            {
                continue;
            }

            float[] bendingRad = BendingOfPhase(bin, ProbeM);
            double perSigma = 1 / (ProbeM * Math.Sqrt(samples));
            yield return Corrected(bendingRad, new float[_grid.Count], perSigma * _noise.FirstM.Linear(lowerS));
            yield return Corrected(new float[_grid.Count], bendingRad, perSigma * _noise.SecondM.Linear(lowerS));
        }
    }

    /// <summary>
    /// Step k lies between bins k and k + 1, so a bin's phase is in the step under it and, negated, in the one over.
    /// </summary>
    private float[] BendingOfPhase(int bin, double phaseM)
    {
        int count = _stiffness.Length;
        Array.Clear(_smoother.Values);
        Array.Fill(_smoother.Weights, 1);
        _stiffness.CopyTo(_smoother.Stiffness, 0);
        (_smoother.Values[bin - 1], _smoother.Values[bin]) = (phaseM, -phaseM);
        _smoother.Solve(0, count);
        return Array.ConvertAll(_rays, ray => ray.Step < 0 || ray.Step >= count - 1 ? 0 : (float)(-ray.Stretch / BinM
            * double.Lerp(_smoother.Values[(int)ray.Step], _smoother.Values[(int)ray.Step + 1], ray.Step % 1)));
    }

    private GridSeries Corrected(float[] firstRad, float[] secondRad, double scale)
    {
        GridSeries Series(float[] values)
        {
            GridSeries series = new(_grid.Count) { Start = Start, End = _grid.Count };
            values.CopyTo(series.Values, 0);
            return series;
        }

        GridSeries bending = Series(firstRad);
        _ionosphere.Apply(_carriers, _grid, bending, Series(secondRad));
        for (int level = 0; level < _grid.Count; level++)
        {
            bending.Values[level] *= (float)scale;
        }

        return bending;
    }
}
