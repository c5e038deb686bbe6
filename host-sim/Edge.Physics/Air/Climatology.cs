using Edge.Physics.Earth;

namespace Edge.Physics.Air;

/// <summary>
/// A fit to the zonal means of NRLMSISE-00 (Picone, Hedin, Drob and Aikin; US Naval Research Laboratory), from the sea to
/// 120 km. Pressure is hydrostatic, and humidity a plain guess. Without a time it gives the mean of the year.
/// </summary>
internal sealed class Climatology : Background
{
    public const string Keyword = "climatology";
    public const int Knots = 121;
    public const double KnotSpacingM = 1e3;
    public const int Terms = LatitudeTerms * SeasonTerms;

    /// <summary>The table's step, in K or hPa.</summary>
    public const double CoefficientUnit = 1 / 32.0;

    private const int LatitudeTerms = 9;
    private const int SeasonTerms = 7;
    private const double SeaLevelRelativeHumidity = 0.75;
    private const double HumidDepthM = 7e3;
    private const double LeastVolumeMixingRatio = 4e-6;

    // A row of terms for the temperature at each knot, and one for the pressure at sea level. tools/Edge.Tables makes it.
    private readonly short[] _table = ReadTable();

    public override string Name => Keyword;

    public override bool VariesHorizontally => true;

    /// <summary>Cosines of multiples of the colatitude, times the mean and three harmonics of the year.</summary>
    /// <param name="shareOfYear">From 0 on 1 January; null for the mean of the year.</param>
    /// <param name="latitudeDeg">Geodetic.</param>
    public static double[] Basis(double? shareOfYear, double latitudeDeg)
    {
        double Season(int term) => term == 0 ? 1
            : shareOfYear is not double share ? 0
            : term % 2 == 1 ? double.CosPi((term + 1) * share)
            : double.SinPi(term * share);
        return
        [
            .. Enumerable.Range(0, Terms)
                .Select(term => Season(term % SeasonTerms) * double.CosPi(term / SeasonTerms * (90 - latitudeDeg) / 180)),
        ];
    }

    protected override string? Refusal(GeoPoint? place, DateTime? utc, Reach reach) =>
        place is null ? "the climatology needs the profile's latitude" : null;

    protected override AirColumn Cut(GeoPoint? place, DateTime? utc, Reach reach)
    {
        double latitudeDeg = place!.Value.LatitudeDeg;
        double[] basis = Basis((utc?.DayOfYear - 1 + utc?.TimeOfDay.TotalDays) / 365.25, latitudeDeg);
        Gravity gravity = new(latitudeDeg);
        var levels = new AirLevel[Knots];
        levels[0] = Level(0, Row(0, basis), Row(Knots, basis));
        for (int knot = 1; knot < Knots; knot++)
        {
            AirLevel below = levels[knot - 1];
            double altitudeM = knot * KnotSpacingM;
            double temperatureK = Row(knot, basis);
            double riseM = gravity.GeopotentialHeightM(altitudeM) - gravity.GeopotentialHeightM(below.AltitudeM);
            AirLevel Above(double meanVirtualK) =>
                Level(altitudeM, temperatureK, below.PressureHpa * Math.Exp(-riseM / MoistAir.ScaleHeightM(meanVirtualK)));
            levels[knot] = Above((below.VirtualTemperatureK + Above(temperatureK).VirtualTemperatureK) / 2);
        }

        return new AirColumn(levels) { SurfaceAltitudeM = 0, SurfacePressureHpa = levels[0].PressureHpa };
    }

    private static AirLevel Level(double altitudeM, double temperatureK, double pressureHpa)
    {
        double relative = SeaLevelRelativeHumidity * Math.Exp(-Math.Pow(altitudeM / HumidDepthM, 2));
        double vapourHpa = Math.Max(relative * MoistAir.SaturationHpa(temperatureK), LeastVolumeMixingRatio * pressureHpa);
        return new AirLevel(altitudeM, temperatureK, pressureHpa, vapourHpa);
    }

    private static short[] ReadTable()
    {
        using BinaryReader resource = new(typeof(Climatology).Assembly.GetManifestResourceStream("climatology.bin")!);
        return [.. Enumerable.Range(0, (Knots + 1) * Terms).Select(_ => resource.ReadInt16())];
    }

    private double Row(int row, double[] basis)
    {
        double sum = 0;
        for (int term = 0; term < Terms; term++)
        {
            sum += _table[row * Terms + term] * basis[term];
        }

        return sum * CoefficientUnit;
    }
}
