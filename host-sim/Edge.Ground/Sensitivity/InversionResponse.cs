using Edge.Formats.Recordings;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Inversion;

namespace Edge.Ground.Sensitivity;

/// <summary>The linear operators from bending to refractivity and dry temperature (Feng and Herman 1999, 3.16 and 3.17).</summary>
internal sealed class InversionResponse
{
    private readonly ImpactGrid _grid;
    private readonly AbelTransform _abel = new();
    private readonly (double Weight, double BackgroundRad, double FitWeight)[] _blend;
    private readonly IReadOnlyList<RefractivityLevel> _levels;
    private readonly Gravity _gravity;

    /// <summary>Where each level's ray is on the grid, and how much impact height changes with height there.</summary>
    private readonly (double Position, double Stretch)[] _rays;

    public InversionResponse(Recording recording, Sounding sounding, ImpactGrid grid)
    {
        const double HalfSpanM = 200;
        SoundingPlace place = sounding.Place!;
        (_grid, _levels, _gravity) = (grid, sounding.Levels, new Gravity(place.LatitudeDeg));
        _blend = Blend(recording, sounding, grid);
        var impactHeightM = Polyline.Of(
            _levels, level => level.AltitudeM, level =>
                level.AltitudeM + place.UndulationM + 1e-6 * level.Refractivity * grid.RadiusM);
        _rays = [.. impactHeightM.Points.Select(altitudeM =>
        {
            (double lowerM, double upperM) =
                (Math.Max(_levels[0].AltitudeM, altitudeM - HalfSpanM), Math.Min(_levels[^1].AltitudeM, altitudeM + HalfSpanM));
            double stretch = (impactHeightM.Linear(upperM) - impactHeightM.Linear(lowerM)) / (upperM - lowerM);
            return (grid.Position(impactHeightM.Linear(altitudeM)), stretch);
        })];
    }

    /// <summary>The changes on the profile's levels that follow from a change of bending.</summary>
    public (double[] Refractivity, double[] TemperatureK) To(GridSeries bendingRad)
    {
        double[] logIndex = Optimised(bendingRad);
        _abel.Invert(_grid, logIndex, logIndex, bendingRad.Start);

        // An error of the index also moves its level, which takes back a part of it.
        double[] refractivity = Array.ConvertAll(_rays, ray =>
        {
            int below = Math.Clamp((int)ray.Position, bendingRad.Start, _grid.Count - 2);
            return 1e6 * ray.Stretch * double.Lerp(logIndex[below], logIndex[below + 1], ray.Position - below);
        });
        double loadAbove = 0;
        for (int level = (int)Math.Round(_rays[^1].Position); level < _grid.Count; level++)
        {
            loadAbove += 1e6 * logIndex[level] * _grid.StepM * LapseKPerM(_grid.HeightM(level));
        }

        return (refractivity, TemperatureK(refractivity, loadAbove));
    }

    /// <summary>
    /// What the change of each of the profile's refractivities does to its temperatures, which are load over refractivity.
    /// </summary>
    public double[] TemperatureK(double[] refractivity, double loadAbove)
    {
        double[] temperatureK = new double[_levels.Count];
        double load = loadAbove;
        for (int index = _levels.Count - 1; index >= 0; index--)
        {
            RefractivityLevel level = _levels[index];
            if (index + 1 < _levels.Count)
            {
                double depthM = _levels[index + 1].AltitudeM - level.AltitudeM;
                load += LapseKPerM(level.AltitudeM) * depthM * (refractivity[index] + refractivity[index + 1]) / 2;
            }

            temperatureK[index] = (load - level.DryTemperatureK * refractivity[index]) / level.Refractivity;
        }

        return temperatureK;
    }

    /// <summary>
    /// The optimisation's weights, held as they were for this profile, and those by which the background is scaled to it.
    /// </summary>
    private static (double Weight, double BackgroundRad, double FitWeight)[] Blend(
        Recording recording, Sounding sounding, ImpactGrid grid)
    {
        BendingClimatology climatology = new();
        climatology.Select(recording.StartGpsS, double.DegreesToRadians(sounding.Place!.LatitudeDeg));
        double noiseRad = sounding.Diagnostics!.BendingNoiseRad;
        double ExpectedRad(double heightM) => climatology.BendingAt(Math.Max(heightM, 10e3));
        double FitWeight(double heightM) => heightM is >= StatisticalOptimiser.FitBottomM and < StatisticalOptimiser.FitTopM
            ? StatisticalOptimiser.FitWeight(ExpectedRad(heightM), noiseRad)
            : 0;
        double scale = sounding.Bending.Sum(ray => FitWeight(ray.ImpactHeightM) * ray.BendingRad)
            / sounding.Bending.Sum(ray => FitWeight(ray.ImpactHeightM) * ExpectedRad(ray.ImpactHeightM));
        double[] heightsM = [.. Enumerable.Range(0, grid.Count).Select(grid.HeightM)];
        double evidence = heightsM.Sum(heightM => FitWeight(heightM) * ExpectedRad(heightM));
        return Array.ConvertAll(heightsM, heightM => (
            1 - StatisticalOptimiser.BackgroundWeight(heightM, scale * ExpectedRad(heightM), noiseRad),
            ExpectedRad(heightM),
            FitWeight(heightM) / evidence));
    }

    private double LapseKPerM(double heightM) => _gravity.MPerS2(heightM) / MoistAir.DryGasConstant;

    private double[] Optimised(GridSeries bendingRad)
    {
        double rescaling = _blend.Select((level, index) => level.FitWeight * bendingRad.Values[index]).Sum();
        return [.. _blend.Zip(bendingRad.Values, (level, rad) => double.Lerp(rescaling * level.BackgroundRad, rad, level.Weight))];
    }
}
