using Edge.Numerics;
using Edge.Physics.Interpolation;
using Edge.Retrieval;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;
using Edge.Retrieval.Quality;

namespace Edge.Ground.Refinement;

/// <summary>The payload's own optimisation and integrals, on the bending that a packet has. It serves one thread.</summary>
internal sealed class Reinversion
{
    private static readonly int Points = Resolution.Points(RetrievalMode.Wave);

    private readonly Profile _profile;
    private readonly ImpactGrid _grid = new();
    private readonly BendingClimatology _climatology = new();
    private readonly DryAir _air = new();

    public Reinversion(Profile profile)
    {
        _profile = profile;
        _grid.Lay(profile.Place.RadiusOfCurvatureM, Points);
        _climatology.Select(profile.Header.StartGpsS, profile.Place.LatitudeRad);
        _air.SetLatitude(profile.Place.LatitudeRad);
    }

    public static double BlockMiddleM(int block) => RefinementAids.BottomM + (block + 0.5) * RefinementAids.BlockM;

    /// <summary>A block's mean bending less the climatology's.</summary>
    public double DepartureRad(int block, double meanRad) => meanRad - Enumerable.Range(0, 10)
        .Average(part => _climatology.BendingAt(RefinementAids.BottomM + (block + (part + 0.5) / 10) * RefinementAids.BlockM));

    /// <param name="bendingRad">On the profile's levels of bending.</param>
    /// <param name="blocksRad">The means above them.</param>
    /// <returns>Refractivity on the profile's levels, and its product with temperature at the top one.</returns>
    public (double[] Refractivity, double TopLoad) Invert(double[] bendingRad, double[] blocksRad)
    {
        LevelLadder ladder = _profile.Ladder;
        Polyline levels = new([.. bendingRad.Select((_, i) => (double)ladder.HeightM(_profile.Bending.Start + i))], bendingRad);
        Polyline departures = new([.. blocksRad.Select((_, block) => BlockMiddleM(block))],
            [.. blocksRad.Select((meanRad, block) => DepartureRad(block, meanRad))]);
        double topM = blocksRad.Length > 0 ? RefinementAids.BottomM + blocksRad.Length * RefinementAids.BlockM : levels.Points[^1];
        GridSeries series = new(Points) { Start = _grid.LevelOver(levels.Points[0]), End = _grid.LevelOver(topM) };
        for (int level = series.Start; level < series.End; level++)
        {
            double heightM = _grid.HeightM(level);
            series.Values[level] = (float)(levels.Covers(heightM) ? levels.Exponential(heightM)
                : _climatology.BendingAt(heightM) + departures.Linear(heightM));
        }

        double[] optimisedRad = new double[Points], logIndex = new double[Points];
        Curve refractivity = new(Points);
        new StatisticalOptimiser(_climatology).Blend(_grid, series, optimisedRad, _profile.Diagnostics.BendingNoiseRad);
        new AbelTransform().Invert(_grid, optimisedRad, logIndex, series.Start);
        LevelSampler.BuildRefractivity(_grid, logIndex, series.Start, refractivity);

        double[] values = new double[ladder.Count];
        for (int level = ladder.Count - 1; level >= _profile.Refractivity.Start; level--)
        {
            values[level] = refractivity.At(Math.Max(ladder.HeightM(level), refractivity.BottomM));
        }

        return (values, values[^1] * _air.TemperatureAt(refractivity, ladder.HeightM(ladder.Count - 1)));
    }

    public void Integrate(Profile profile) => _air.Integrate(profile);
}
