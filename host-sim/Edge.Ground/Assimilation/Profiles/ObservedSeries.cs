using Edge.Ground.Forward;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Profiles;

internal enum Observable
{
    /// <summary>Bending if the profile has it as measured, with its radius of curvature, and otherwise refractivity.</summary>
    Auto,
    Bending,
    Refractivity,
}

/// <summary>A profile's bending or refractivity up to 60 km, averaged to about 200 m where it is finer.</summary>
/// <param name="Operator">Simulates the values.</param>
/// <param name="Values">Rising.</param>
/// <param name="Noise">The processor's standard deviations; NaN where it gives none.</param>
/// <param name="SeaLevelRadiusM">Null for refractivity.</param>
internal sealed record ObservedSeries(ObservationOperator Operator, double[] Values, double[] Noise, double? SeaLevelRadiusM)
{
    private const double HighestM = 60e3;

    // Finer levels are not independent, since the signal's Fresnel zone is wider. Levels 200 m apart stay as they are.
    private const double GroupDepthM = 180;

    public bool IsBending => SeaLevelRadiusM is not null;

    public string Quantity => IsBending ? "bending" : "refractivity";

    public static ObservedSeries Of(ObservedProfile profile, Observable wanted)
    {
        if (profile.HasDerivedBending && (wanted == Observable.Bending || profile.Levels.Count < 2))
        {
            throw new InputException($"only its refractivity can be assimilated: {ObservedProfile.DerivedBending}");
        }

        bool hasBending = !profile.HasDerivedBending
            && profile.Bending.Count >= 2 && (profile.RadiusOfCurvatureM is not null || profile.Levels.Count < 2);
        if (wanted == Observable.Refractivity || (wanted == Observable.Auto && !hasBending))
        {
            ObservedValue[] levels = Averaged(
                profile.RequireLevels()
                    .Select(level => new ObservedValue(level.AltitudeM, level.Refractivity, level.RefractivitySigma)));
            return Of(levels, new RefractivityOperator(levels.Select(level => level.HeightM)), null);
        }

        IEnumerable<BendingLevel> given = profile.RequireBending();
        double radiusM = profile.RequireRadiusOfCurvatureM() + (profile.UndulationM ?? 0);
        ObservedValue[] rays =
            Averaged(given.Select(ray => new ObservedValue(ray.ImpactParameterM - radiusM, ray.BendingRad, ray.BendingSigmaRad)));
        return Of(rays, new BendingOperator(radiusM, rays.Select(ray => radiusM + ray.HeightM)), radiusM);
    }

    /// <summary>The height of the observation whose tangent point is at an altitude.</summary>
    public double HeightM(Atmosphere air, double altitudeM) =>
        SeaLevelRadiusM is double radiusM ? air.ImpactParameterM(radiusM, altitudeM) - radiusM : altitudeM;

    private static ObservedSeries Of(ObservedValue[] samples, ObservationOperator forward, double? radiusM) =>
        new(forward, [.. samples.Select(sample => sample.Value)], [.. samples.Select(sample => sample.Sigma)], radiusM);

    private static ObservedValue[] Averaged(IEnumerable<ObservedValue> samples)
    {
        List<List<ObservedValue>> groups = [];
        foreach (ObservedValue sample in samples.Where(sample => sample.HeightM <= HighestM))
        {
            if (groups.Count == 0 || sample.HeightM - groups[^1][0].HeightM >= GroupDepthM)
            {
                groups.Add([]);
            }

            groups[^1].Add(sample);
        }

        return groups.Count == 0
            ? throw new InputException($"the profile has no level below {HighestM / 1e3} km")
            : [.. groups.Select(ObservedValue.Mean)];
    }

    private readonly record struct ObservedValue(double HeightM, double Value, double Sigma)
    {
        public static ObservedValue Mean(List<ObservedValue> group) =>
            new(group.Average(each => each.HeightM), group.Average(each => each.Value), group.Average(each => each.Sigma));
    }
}
