namespace Edge.Physics.Profiles;

/// <summary>The heights that forecasters read off a profile. Each is null where the profile does not show it.</summary>
internal static class LayerFinder
{
    private const double TropopauseTopM = 20e3;
    private const double LapseLimitKPerM = 2e-3;
    private const double StableDepthM = 2e3;

    private const double BoundaryLayerTopM = 4e3;

    /// <summary>A profile that ends higher may have missed the layer altogether.</summary>
    private const double HighestBottomM = 1e3;

    /// <summary>The top of the boundary layer must be this much steeper than the median of the heights searched.</summary>
    private const double LeastSharpness = 1.25;

    /// <summary>
    /// The WMO's: the lowest level at which the air cools by 2 K/km or less, and on average no faster to any level within 2 km.
    /// Vapour makes dry temperature rise with height low down, so the search starts at 5 km at the poles and 9 km on the equator.
    /// </summary>
    public static TropopauseLevel? FindTropopause(IReadOnlyList<RefractivityLevel> levels, double latitudeDeg)
    {
        double floorM = 5e3 + 4e3 * Math.Pow(Math.Cos(double.DegreesToRadians(latitudeDeg)), 2);
        bool sawTroposphere = false;
        for (int i = 0; i < levels.Count && levels[i].AltitudeM <= TropopauseTopM; i++)
        {
            RefractivityLevel level = levels[i];
            if (level.AltitudeM < floorM)
            {
                continue;
            }

            bool stable = levels.Skip(i + 1).TakeWhile(above => above.AltitudeM <= level.AltitudeM + StableDepthM).All(above =>
                level.DryTemperatureK - above.DryTemperatureK <= LapseLimitKPerM * (above.AltitudeM - level.AltitudeM));
            if (stable && sawTroposphere && levels[^1].AltitudeM >= level.AltitudeM + StableDepthM)
            {
                return new TropopauseLevel(level.AltitudeM, level.DryTemperatureK);
            }

            sawTroposphere |= !stable;
        }

        return null;
    }

    /// <summary>Where refractivity falls fastest under 4 km, if that stands out and is not at an end of the search.</summary>
    public static BoundaryLayer? FindBoundaryLayer(IReadOnlyList<RefractivityLevel> levels)
    {
        RefractivityLevel[] low = [.. levels.TakeWhile(level => level.AltitudeM <= BoundaryLayerTopM)];
        if (low.Length < 8 || low[0].AltitudeM > HighestBottomM)
        {
            return null;
        }

        BoundaryLayer[] slopes =
        [
            .. low.Zip(low.Skip(2), (below, above) => new BoundaryLayer(
                0.5 * (below.AltitudeM + above.AltitudeM),
                1e3 * (above.Refractivity - below.Refractivity) / (above.AltitudeM - below.AltitudeM))),
        ];
        BoundaryLayer steepest = slopes.MinBy(slope => slope.GradientPerKm)!;
        double medianPerKm = slopes.Select(slope => slope.GradientPerKm).Order().ElementAt(slopes.Length / 2);
        return steepest != slopes[0] && steepest != slopes[^1] && steepest.GradientPerKm < LeastSharpness * medianPerKm
            ? steepest : null;
    }

    public static TropopauseLevel? FindTropopause(this Sounding sounding) =>
        FindTropopause(sounding.Levels, sounding.Place?.LatitudeDeg ?? 0);

    public static BoundaryLayer? FindBoundaryLayer(this Sounding sounding) => FindBoundaryLayer(sounding.Levels);
}

/// <param name="AltitudeM">Above sea level.</param>
/// <param name="TemperatureK">Dry temperature.</param>
internal sealed record TropopauseLevel(double AltitudeM, double TemperatureK);

/// <param name="AltitudeM">Of its top, above sea level.</param>
/// <param name="GradientPerKm">Of refractivity there; under −157 rays are trapped.</param>
internal sealed record BoundaryLayer(double AltitudeM, double GradientPerKm);
