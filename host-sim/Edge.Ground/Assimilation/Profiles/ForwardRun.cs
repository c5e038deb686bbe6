using Edge.Ground.Forward;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Profiles;

/// <summary>Bending simulated for a profile: at its observed rays if it has any, and otherwise at the levels of the air.</summary>
internal sealed class ForwardRun
{
    // Every ray crosses every level above it. Past this many pairs, only some of the rays are traced.
    private const double MostRayLevels = 1e9;
    private const int MostSectionRays = 6000;
    private const int MostDuctsNamed = 3;
    private const double UncoveredDepthM = 600;

    private readonly double _radiusM;

    /// <param name="air">Its middle column, if there is a section.</param>
    /// <param name="section">Null for spherical layers.</param>
    /// <param name="radiusM">Of sea level.</param>
    /// <param name="observed">Heights of the impact parameter above sea level, and bending; rising.</param>
    /// <exception cref="InputException">The air reaches none of the rays.</exception>
    private ForwardRun(
        Atmosphere air, CrossSection? section, double radiusM, IReadOnlyList<(double HeightM, double BendingRad)> observed)
    {
        (Air, Section, _radiusM) = (air, section, radiusM);
        HasObservations = observed.Count > 0;
        observed = HasObservations ? observed : AtLevels(air, radiusM);
        int stride = (int)Math.Ceiling(observed.Count / (section is null ? MostRayLevels / air.AltitudeM.Count : MostSectionRays));
        observed = [.. observed.Chunk(stride).Select(chunk => chunk[0])];
        double[] impactM = [.. observed.Select(ray => radiusM + ray.HeightM)];
        double[] sphericalRad = new BendingOperator(radiusM, impactM).Apply(air);
        double[] bendingRad = section is null ? sphericalRad : new CrossSectionOperator(radiusM, impactM).Apply(section);
        Rays =
        [
            .. observed.Select((ray, i) =>
                new SimulatedRay(impactM[i], ray.HeightM, bendingRad[i], sphericalRad[i], ray.BendingRad))
                .Where(ray => double.IsFinite(ray.BendingRad)),
        ];
        if (Rays.Count == 0)
        {
            throw new InputException(air.Ducts is [.., var duct]
                ? $"there is {duct}, and no ray above it"
                : $"the air from {air.AltitudeM[0]:F0} to {air.AltitudeM[^1]:F0} m does not cover the profile in height");
        }

        Warnings = [.. air.Ducts.TakeLast(MostDuctsNamed).Select(each => $"{each}: no ray has its tangent point under that")];
        Notes = stride > 1 ? [$"one ray in {stride} is traced, as there are so many"] : [];
        if (air is AtmosphericColumn && air.Ducts.Count == 0 && Rays[0].HeightM - observed[0].HeightM > UncoveredDepthM)
        {
            Warnings.Add($"the background does not cover the profile in height: it begins at {air.AltitudeM[0]:F0} m");
        }
    }

    public Atmosphere Air { get; }

    public CrossSection? Section { get; }

    public bool HasObservations { get; }

    /// <summary>Strictly rising. Those that have no tangent point in the air are left out.</summary>
    public IReadOnlyList<SimulatedRay> Rays { get; }

    public List<string> Warnings { get; }

    public List<string> Notes { get; }

    /// <summary>The bending of the profile's own refractivity.</summary>
    public static ForwardRun OfProfile(ObservedProfile profile, double radiusM)
    {
        RefractivityProfile air =
            new(profile.RequireLevels().Select(level => level.AltitudeM), profile.Levels.Select(level => level.Refractivity));
        return new ForwardRun(air, section: null, radiusM, BendingOf(profile, radiusM));
    }

    /// <summary>The bending of a background. For a profile without bending, that of its refractivity counts as observed.</summary>
    public static ForwardRun OfBackground(
        ObservedProfile profile, double radiusM, Collocation source, int levels, bool withGradients)
    {
        // A rejected occultation has neither, and is refused there.
        bool lacksBending = profile.Bending.Count == 0 && (profile.Levels.Count > 0 || profile.Quality is not null);
        FirstGuess background = source.Column(levels);
        (double HeightM, double BendingRad)[] observed =
            lacksBending ? BendingOfRefractivity(profile, radiusM, background.Column) : BendingOf(profile, radiusM);
        background.RequireTopAbove(
            observed.FirstOrDefault().HeightM, topM => background.Column.ImpactParameterM(radiusM, topM) - radiusM);
        ForwardRun run = new(background.Column, withGradients ? source.Section(levels, radiusM) : null, radiusM, observed);
        run.Warnings.AddRange(source.Warnings);
        run.Notes.AddRange(background.Notes());
        return run;
    }

    public static double? SeaLevelRadiusM(ObservedProfile profile) => profile.RadiusOfCurvatureM + (profile.UndulationM ?? 0);

    /// <summary>For the rays nearest to 3, 5, 10, 20 and 30 km.</summary>
    public WeightingFunction[] WeightingFunctions()
    {
        double[] heightsM = [3e3, 5e3, 10e3, 20e3, 30e3];
        SimulatedRay[] rays = [.. heightsM.Select(heightM => Rays.MinBy(ray => Math.Abs(ray.HeightM - heightM))).Distinct()];
        IEnumerable<double> impactM = rays.Select(ray => ray.ImpactParameterM);
        CrossSection section = Section ?? new([Air], spacingM: 100e3);
        double[,] jacobian = (Section is null
            ? new BendingOperator(_radiusM, impactM).Linearise(Air)
            : new CrossSectionOperator(_radiusM, impactM).Linearise(section)).Jacobian();
        return
        [
            .. rays.Select((ray, row) => new WeightingFunction(ray, [.. Weights(section, element => jacobian[row, element])])),
        ];
    }

    // An airborne profile ends at the aircraft, and what lies above bends its highest rays most. The background stands in for that.
    private static (double HeightM, double BendingRad)[] BendingOfRefractivity(
        ObservedProfile profile, double radiusM, AtmosphericColumn background)
    {
        RefractivityLevel top = profile.RequireLevels()[^1];
        double[] aboveM =
            profile.IsAirborne ? [.. background.AltitudeM.Where(levelM => levelM > top.AltitudeM + UncoveredDepthM)] : [];
        double[] usual = new RefractivityOperator([top.AltitudeM, .. aboveM]).Apply(background);
        IEnumerable<RefractivityLevel> above =
            aboveM.Select((levelM, i) => new RefractivityLevel(levelM, usual[i + 1] * top.Refractivity / usual[0], double.NaN));
        IEnumerable<SimulatedRay> rays = OfProfile(profile with { Levels = [.. profile.Levels, .. above] }, radiusM).Rays;
        return [.. rays.SkipLast(above.Count(level => level.Refractivity > 0)).Select(ray => (ray.HeightM, ray.BendingRad))];
    }

    // Observed rays keep their heights above their own sea level, whatever radius is asked for.
    private static (double HeightM, double BendingRad)[] BendingOf(ObservedProfile profile, double radiusM) =>
        [.. profile.Bending.Select(ray => (ray.ImpactParameterM - (SeaLevelRadiusM(profile) ?? radiusM), ray.BendingRad))];

    private static IEnumerable<Weight> Weights(CrossSection section, Func<int, double> derivative)
    {
        int first = 0;
        foreach ((int index, Atmosphere air) in section.Columns.Index())
        {
            double distanceM = (index - section.Columns.Count / 2) * section.SpacingM;
            foreach ((int level, double altitudeM) in air.AltitudeM.Index())
            {
                double thicknessM =
                    (air.AltitudeM[Math.Min(level + 1, air.AltitudeM.Count - 1)] - air.AltitudeM[Math.Max(level - 1, 0)]) / 2;
                yield return air is AtmosphericColumn column
                    ? new(
                        distanceM,
                        altitudeM,
                        thicknessM,
                        derivative(first + level),
                        level < column.HumidLevels ? derivative(first + column.Levels + level) : double.NaN)
                    : new(distanceM, altitudeM, thicknessM, PerLogRefractivityRad: derivative(first + level) * air.State[level]);
            }

            first += air.State.Count;
        }
    }

    private static (double HeightM, double BendingRad)[] AtLevels(Atmosphere air, double radiusM)
    {
        double lowestM = air.Ducts is [.., var duct] ? duct.TopM : double.NegativeInfinity;
        return [.. air.AltitudeM.Where(altitudeM => altitudeM >= lowestM).DefaultIfEmpty(air.AltitudeM[0])
            .Select(altitudeM => (air.ImpactParameterM(radiusM, altitudeM) - radiusM, double.NaN))];
    }
}

/// <param name="HeightM">Of the impact parameter, above sea level.</param>
/// <param name="SphericalRad">Without the horizontal gradients.</param>
/// <param name="ObservedRad">NaN without an observation.</param>
internal readonly record struct SimulatedRay(
    double ImpactParameterM, double HeightM, double BendingRad, double SphericalRad, double ObservedRad);

/// <summary>How one ray's bending depends on each level of each column.</summary>
internal sealed record WeightingFunction(SimulatedRay Ray, IReadOnlyList<Weight> Weights);

/// <summary>Derivatives of bending by the air at one level. NaN for what is not in the state.</summary>
/// <param name="DistanceM">From the tangent point, towards the receiver.</param>
/// <param name="ThicknessM">Of the layer that the level stands for.</param>
internal readonly record struct Weight(
    double DistanceM,
    double AltitudeM,
    double ThicknessM,
    double PerKelvinRad = double.NaN,
    double PerLogHumidityRad = double.NaN,
    double PerLogRefractivityRad = double.NaN);
