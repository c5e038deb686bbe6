using Edge.Codes;
using Edge.Formats.Wmo;
using Edge.Physics.Earth;
using static Edge.Codes.CodesSetting;

namespace Edge.Formats.Tests.Grib;

/// <summary>Messages on one grid, made by ecCodes from functions of the coordinates that ecCodes gives its points.</summary>
internal sealed class GribMessages
{
    public const int Columns = 36;
    public const int Rows = 19;

    private readonly CodesSetting[] _grid;

    public GribMessages(int template, params (string Key, double Value)[] keys)
    {
        _grid =
        [
            Integers("gridDefinitionTemplateNumber", template),
            Integers("shapeOfTheEarth", 6), Integers("Ni", Columns), Integers("Nj", Rows),
            Integers("numberOfDataPoints", Columns * Rows),
            .. keys.Select(key => new CodesSetting(key.Key, !key.Key.Contains("In", StringComparison.Ordinal), [key.Value])),
        ];
        byte[] blank = EcCodes.Encode("GRIB2", [.. _grid, Reals("values", new double[Columns * Rows])]);
        Dictionary<string, double[]> coordinates = EcCodes.Decode(blank, [], "latitudes", "longitudes");
        Points = [.. coordinates["latitudes"].Zip(coordinates["longitudes"], (north, east) => new GeoPoint(north, east))];
    }

    public static (int, int) Temperature => (0, 0);

    public static (int, int) Height => (3, 5);

    /// <summary>In the order of the values.</summary>
    public GeoPoint[] Points { get; set; }

    /// <summary>Applied to each message last.</summary>
    public CodesSetting[] Extra { get; set; } = [];

    public static GribMessages Global() => new(0, Corners(90, 0, -90, 350));

    public static (string, double)[] Corners(double firstNorth, double firstEast, double lastNorth, double lastEast) =>
    [
        ("scanningMode", lastNorth > firstNorth ? 64 : 0),
        ("latitudeOfFirstGridPointInDegrees", firstNorth), ("longitudeOfFirstGridPointInDegrees", firstEast),
        ("latitudeOfLastGridPointInDegrees", lastNorth), ("longitudeOfLastGridPointInDegrees", lastEast),
        ("iDirectionIncrementInDegrees", (lastEast - firstEast + 360) % 360 / (Columns - 1)),
        ("jDirectionIncrementInDegrees", Math.Abs(lastNorth - firstNorth) / (Rows - 1)),
    ];

    /// <summary>Smooth everywhere, and without a symmetry that could hide a mirrored grid.</summary>
    public static double TemperatureK(GeoPoint place) => 250 + place.Up().Dot(new(20, -11, 15));

    /// <summary>Temperature and height at 500 and 300 hPa: the least that makes a model.</summary>
    public byte[][] Model(int hours = 0, double warmingK = 0) =>
    [
        Field(Temperature, 500, place => TemperatureK(place) + warmingK, hours), Field(Height, 500, _ => 5500, hours),
        Field(Temperature, 300, _ => 230, hours), Field(Height, 300, _ => 9000, hours),
    ];

    /// <param name="parameter">In code table 4.2.</param>
    /// <param name="pressureHpa">Zero for the ground.</param>
    /// <param name="value">NaN for a hole.</param>
    /// <param name="hours">After noon on 17 March 2021.</param>
    public byte[] Field((int Category, int Number) parameter, int pressureHpa, Func<GeoPoint, double> value, int hours = 0) =>
        EcCodes.Encode("GRIB2",
        [
            .. _grid, Integers("dataDate", 20210317), Integers("dataTime", 1200), Integers("forecastTime", hours),
            Integers("parameterCategory", parameter.Category), Integers("parameterNumber", parameter.Number),
            Integers("typeOfFirstFixedSurface", pressureHpa > 0 ? 100 : 1), Integers("scaleFactorOfFirstFixedSurface", 0),
            Integers("scaledValueOfFirstFixedSurface", 100 * pressureHpa), Integers("bitsPerValue", 24),
            Reals("missingValue", 1e9), Integers("bitmapPresent", Points.Select(value).Any(double.IsNaN) ? 1 : 0),
            Reals("values", Points.Select(value).Select(each => double.IsNaN(each) ? 1e9 : each)), .. Extra,
        ]);
}
