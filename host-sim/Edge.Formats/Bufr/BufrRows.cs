using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;

namespace Edge.Formats.Bufr;

/// <summary>A ray, and the air at its tangent point. The bending or the refractivity may be NaN.</summary>
internal readonly record struct BufrRow(BendingLevel Ray, RefractivityLevel Level);

/// <summary>
/// Puts a profile on the one set of levels that weather centres' readers expect. They take the place of row k of the
/// refractivity from row k of the bending, and the height of the bending from the refractivity.
/// </summary>
internal sealed class BufrRows
{
    /// <summary>The size of the arrays in WRFDA, GSI and DART.</summary>
    public const int Most = 500;

    // A level this near to a ray is that ray's own, but for rounding, and is written as it is.
    private const double SameRayM = 5;

    // A centre thins its two series apart, which in moist layers moves a level from its ray. Its pairs are still kept.
    private const double CentresPairM = 60;
    private const double WidestGapM = 2.5e3;

    // A level further than this beyond the last ray has a row to itself.
    private const double OverhangM = 250;

    private readonly ObservedProfile _profile;
    private readonly double _seaLevelM;
    private readonly RefractivityLevel[] _levels;
    private readonly double[] _impactsM;
    private readonly double _ownLevelM;

    private BufrRows(ObservedProfile profile)
    {
        _profile = profile;
        _seaLevelM = (profile.RadiusOfCurvatureM ?? double.NaN) + (profile.UndulationM ?? 0);

        // Without refractivity, the heights still need it. Under a duct, some levels are no ray's tangent point.
        List<RefractivityLevel> falling = [];
        foreach (RefractivityLevel level in
            (profile.Levels.Count > 0 ? profile.Levels : BendingInversion.Of(profile).Levels).Reverse())
        {
            if (ImpactM(level) < (falling.Count > 0 ? ImpactM(falling[^1]) : double.PositiveInfinity))
            {
                falling.Add(level);
            }
        }

        _levels = [.. Enumerable.Reverse(falling)];
        _impactsM = Array.ConvertAll(_levels, ImpactM);
        int paired = _levels.Length == 0 ? 0 : profile.Bending.Count(ray =>
            Math.Abs(ray.ImpactParameterM - _impactsM[Nearest(Around(ray.ImpactParameterM))]) <= SameRayM);
        _ownLevelM = paired > 0.8 * Math.Min(_levels.Length, profile.Bending.Count) && profile.Provenance.Centre is not null
            ? CentresPairM
            : SameRayM;
    }

    /// <summary>Rising, and at most <see cref="Most"/>.</summary>
    public static BufrRow[] Of(ObservedProfile profile) => new BufrRows(profile).Rows();

    /// <summary>Keeps rows as they are, at the least spacing that leaves few enough. The finest parts lose most.</summary>
    private static BufrRow[] Thinned(BufrRow[] rows)
    {
        static double HeightM(BufrRow row) =>
            double.IsNaN(row.Ray.ImpactParameterM) ? row.Level.AltitudeM : row.Ray.ImpactParameterM;
        List<BufrRow> kept = [.. rows];
        for (double spacingM = 10; kept.Count > Most; spacingM *= 1.05)
        {
            kept = [rows[0]];
            foreach (BufrRow row in rows)
            {
                if (HeightM(row) - HeightM(kept[^1]) >= spacingM)
                {
                    kept.Add(row);
                }
            }
        }

        return [.. kept];
    }

    private static int Nearest(Bracket at) => at.Share < 0.5 ? at.Below : at.Above;

    private Bracket Around(double impactM) => Bracket.Around(_impactsM, Math.Clamp(impactM, _impactsM[0], _impactsM[^1]));

    private BufrRow[] Rows()
    {
        // Without a radius of curvature no ray can be tied to a level, and the refractivity is what a centre can use.
        // The sequence has no mark for derived bending, which a centre would therefore assimilate as a measurement.
        IReadOnlyList<BendingLevel> rays =
            _profile.HasDerivedBending || (double.IsNaN(_seaLevelM) && _profile.Levels.Count > 0) ? [] : _profile.Bending;
        IEnumerable<BufrRow> Alone(Func<double, bool> wanted) => _profile.Levels
            .Where(level => wanted(ImpactM(level))).Select(level =>
            new BufrRow(new BendingLevel(ImpactM(level), double.NaN, double.NaN, double.NaN, double.NaN, double.NaN), level));
        BufrRow[] rows = rays.Count == 0 ? [.. Alone(_ => true)] :
        [
            .. Alone(impactM => impactM < rays[0].ImpactParameterM - OverhangM),
            .. rays.Select(ray => new BufrRow(ray, AtTangentPoint(ray.ImpactParameterM))),
            .. Alone(impactM => impactM > rays[^1].ImpactParameterM + OverhangM),
        ];
        return Array.ConvertAll(Thinned(rows), Placed);
    }

    private double ImpactM(RefractivityLevel level) => (1 + 1e-6 * level.Refractivity) * (_seaLevelM + level.AltitudeM);

    private RefractivityLevel AtTangentPoint(double impactM)
    {
        RefractivityLevel HeightAlone(double refractivity) =>
            new(impactM / (1 + 1e-6 * refractivity) - _seaLevelM, double.NaN, double.NaN);
        if (_levels.Length == 0)
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        Bracket at = Around(impactM);
        (RefractivityLevel lower, RefractivityLevel upper) = (_levels[at.Below], _levels[at.Above]);
        int nearest = Nearest(at);
        double beyondM = impactM - _impactsM[nearest];
        if (_profile.Levels.Count > 0 && Math.Abs(beyondM) <= _ownLevelM)
        {
            return _levels[nearest];
        }

        if (at.Below == at.Above)
        {
            // Beyond the levels, the usual fall of refractivity gives the height.
            const double ScaleHeightM = 8e3;
            return HeightAlone(lower.Refractivity * Math.Exp(-beyondM / ScaleHeightM));
        }

        RefractivityLevel found = HeightAlone(at.Exponential(lower.Refractivity, upper.Refractivity));
        if (_profile.Levels.Count == 0 || upper.AltitudeM - lower.AltitudeM > WidestGapM)
        {
            return found;
        }

        // BUFR has whole metres, and the refractivity is that of the height as it is written.
        double altitudeM = Math.Round(found.AltitudeM);
        at = Bracket.Between(at.Below, at.Above, lower.AltitudeM, upper.AltitudeM, altitudeM);
        return _levels[nearest] with
        {
            AltitudeM = altitudeM,
            Refractivity = at.Exponential(lower.Refractivity, upper.Refractivity),
            RefractivitySigma = at.Linear(lower.RefractivitySigma, upper.RefractivitySigma),
        };
    }

    // Every reader drops a row that has no place.
    private BufrRow Placed(BufrRow row)
    {
        (double latitudeDeg, double longitudeDeg) =
            double.IsFinite(row.Ray.LatitudeDeg + row.Ray.LongitudeDeg) ? (row.Ray.LatitudeDeg, row.Ray.LongitudeDeg)
            : double.IsFinite(row.Level.LatitudeDeg + row.Level.LongitudeDeg) ? (row.Level.LatitudeDeg, row.Level.LongitudeDeg)
            : _profile.Place is GeoPoint place ? (place.LatitudeDeg, place.LongitudeDeg)
            : (double.NaN, double.NaN);
        return row with { Ray = row.Ray with { LatitudeDeg = latitudeDeg, LongitudeDeg = longitudeDeg } };
    }
}
