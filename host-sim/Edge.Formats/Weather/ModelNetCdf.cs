using Edge.Formats.Inputs;
using Edge.Formats.NetCdf;
using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Weather;

/// <summary>
/// Finds the useful fields of a netCDF file with ECMWF's short names: ERA5 from the old and the new Climate Data Store, and
/// GRIB that cfgrib or CDO has converted.
/// </summary>
internal sealed class ModelNetCdf
{
    private const int MostFields = 1 << 21;

    // A variable is known by its name and its unit together. The units are without their signs.
    private static readonly ModelVariable[] Parameters =
    [
        new(["t", "T"], Quantity.Temperature, ["k", "kelvin"]),
        new(["z", "Z"], Quantity.Geopotential, ["m2s2"]),
        new(["gh"], Quantity.GeopotentialHeight, ["gpm", "m"]),
        new(["q", "Q"], Quantity.SpecificHumidity, ["kgkg1", "kgkg", "1"]),
        new(["r", "R"], Quantity.RelativeHumidity, ["%", "percent"]),
        new(["lnsp", "LNSP"], Quantity.LogPressure, ["numeric", "1"]),
        new(["sp", "SP"], Quantity.Pressure, ["pa"], OfTheGround: true),
        new(["t2m", "2t", "VAR_2T"], Quantity.Temperature, ["k", "kelvin"], OfTheGround: true),
        new(["d2m", "2d", "VAR_2D"], Quantity.DewPoint, ["k", "kelvin"], OfTheGround: true),
    ];

    private static readonly string[] Latitudes = ["latitude", "lat"];
    private static readonly string[] Longitudes = ["longitude", "lon"];
    private static readonly string[] Levels = ["pressure_level", "model_level", "level", "isobaricInhPa", "hybrid", "plev", "lev"];

    private readonly NetCdfFile _file;
    private readonly string _source;
    private readonly Func<NetCdfFile> _open;
    private readonly NetCdfVariable _latitude;
    private readonly NetCdfVariable _longitude;
    private readonly HybridLevels? _coefficients;

    private ModelNetCdf(NetCdfFile file, string source, Func<NetCdfFile> open)
    {
        (_file, _source, _open) = (file, source, open);
        (_latitude, _longitude) = (file.Require(Latitudes), file.Require(Longitudes));
        _coefficients = (file.Find("hyai"), file.Find("hybi")) is ({ } a, { } b) ? new(a.ReadNumbers(), b.ReadNumbers()) : null;
    }

    public static bool Recognises(NetCdfFile file) => file.FindAny(Latitudes) is not null && file.FindAny(Longitudes) is not null
        && Array.Exists(Parameters, parameter => file.FindAny(parameter.Names) is { Shape.Count: >= 2 });

    /// <param name="models">Takes the fields.</param>
    /// <param name="source">The file's name.</param>
    /// <param name="file">Is not kept.</param>
    /// <param name="open">Opens it again when values are needed.</param>
    public static void Add(ModelIndex models, string source, NetCdfFile file, Func<NetCdfFile> open)
    {
        ModelNetCdf reader = new(file, source, open);
        ModelGrid grid = reader.Grid();
        List<StoredField> fields = [.. Parameters.SelectMany(reader.Fields)];
        fields.ForEach(field => models.Add(grid.Identity, () => grid, field));
        models.SoundSource = source;
    }

    private static string Unit(NetCdfVariable variable) =>
        string.Concat((variable.Attribute("units")?.Text ?? "").Where(c => char.IsAsciiLetterOrDigit(c) || c == '%'))
            .ToLowerInvariant();

    /// <summary>Reads the planes that are wanted, a block of the file's own at a time.</summary>
    private static FieldReader Reader(Func<NetCdfFile> open, string name) => (planes, points, sink) => Unpacking.Guarded(() =>
    {
        using NetCdfFile file = open();
        NetCdfVariable variable = file.Require(name);
        if (variable.Shape is not [.., long rows, long columns] || rows * columns != points
            || planes.Max() >= variable.Count / points)
        {
            throw new InputException("the file has changed since it was opened");
        }

        long stack = variable.Shape.Count > 2 ? variable.Shape[^3] : 1;
        (long depth, long band) = variable.Tile;
        band = Math.Min(band, rows);
        depth = Math.Clamp(ModelGrid.MaxPoints / 2 / (band * columns), 1, depth);
        foreach (var block in planes.GroupBy(plane => (plane / stack, plane % stack / depth)))
        {
            for (long row = 0; row < rows; row += band)
            {
                (long first, int count) = (block.Min(), (int)Math.Min(band, rows - row));
                double[] values = variable.ReadBlock(first, (int)(block.Max() - first + 1), (int)row, count);
                float[] part = new float[count * columns];
                foreach (long plane in block)
                {
                    for (int i = 0; i < part.Length; i++)
                    {
                        part[i] = (float)values[(plane - first) * part.Length + i];
                    }

                    sink(plane, (int)(row * columns), part);
                }
            }
        }

        return true;
    });

    private RectangularGrid Grid()
    {
        if (_latitude.Shape is not [>= 2] || _longitude.Shape is not [>= 2] || _latitude.Dimensions[0] == _longitude.Dimensions[0])
        {
            throw new InputException("its grid is not a rectangle of latitudes and longitudes with at least two points each way");
        }

        double[] eastDeg = _latitude.Count * _longitude.Count <= ModelGrid.MaxPoints
            ? _longitude.ReadNumbers()
            : throw ModelGrid.TooManyPoints();
        double[] stepsDeg = [.. eastDeg.Zip(eastDeg.Skip(1), (one, next) => Math.IEEERemainder(next - one, 360))];
        return Array.TrueForAll(stepsDeg, stepDeg => Math.Abs(stepDeg / stepsDeg[0] - 1) < 0.02)
            ? RectangularGrid.OnSphere(
                _latitude.ReadNumbers(), eastDeg[0], eastDeg[^1], eastDeg.Length, stepsDeg[0] < 0 ? Scanning.Westward : Scanning.None)
            : throw new InputException("the longitudes of its grid are not evenly spaced");
    }

    private IEnumerable<StoredField> Fields(ModelVariable parameter)
    {
        if (_file.FindAny(parameter.Names) is not { Shape.Count: >= 2 } variable)
        {
            return [];
        }

        if (!variable.Dimensions.TakeLast(2).SequenceEqual([_latitude.Dimensions[0], _longitude.Dimensions[0]]))
        {
            throw new InputException($"the last two dimensions of {variable.Name} are not latitude and longitude");
        }

        if (Unit(variable) is { Length: > 0 } unit && !parameter.Units.Contains(unit))
        {
            throw new InputException(
                $"the unit of {variable.Name} is {OneLine.Quoted(variable.Attribute("units")!.Text)}, not ECMWF's");
        }

        PlaneCoordinates planes = new(_file, variable, MostFields);
        PlaneCoordinate time = planes.Find("valid_time", "time") ?? throw new InputException($"{variable.Name} has no time");
        (PlaneCoordinate? level, PlaneCoordinate? member) = (planes.Find(Levels), planes.Find("number", "realization", "member"));
        (PlaneCoordinate? step, PlaneCoordinate? version) = (planes.Find("step"), planes.Find("expver"));
        planes.RequireAllKnown();
        Func<double, DateTime> utcOf = CfTime.Scale(time.Variable);
        Func<double, ModelLevel?> levelOf = LevelScale(parameter, level?.Variable);
        int centre = (variable.Attribute("GRIB_centre") ?? _file.Attribute("GRIB_centre"))?.Text switch
        {
            null or "ecmf" => FieldLabel.Ecmwf,
            "kwbc" => FieldLabel.Ncep,
            _ => 0,
        };
        if (step is { Variable.Count: > 1 } && time.Variable.Name != "valid_time")
        {
            throw new InputException($"{variable.Name} has several forecast steps but no valid_time");
        }

        FieldLabel? Label(int plane) => levelOf(level?.At(plane) ?? double.NaN) is { } known
            ? new(parameter.Quantity, known, utcOf(time.At(plane)), Lead(step, plane), centre,
                member is null ? null : new EnsembleMember((int)member.At(plane)))
            : null;
        FieldReader read = Reader(_open, variable.Name);
        HybridLevels? coefficients = _coefficients;
        Func<HybridLevels?> given = () => coefficients;

        // A file of recent months has final ERA5 as version 1 and preliminary ERA5T as 5, each missing where the other is not.
        return Enumerable.Range(0, planes.Count).OrderBy(plane => version?.At(plane))
            .Select(plane => Label(plane) is { } label ? new StoredField(label, _source, read, plane) { Coefficients = given } : null)
            .OfType<StoredField>()
            .GroupBy(field => field.Label)
            .Select(versions => versions.ToArray() is [_, _, ..] several
                ? StoredField.Combined(several, double.NaN, (known, value) => double.IsNaN(known) ? value : known)
                : versions.First());
    }

    private static TimeSpan Lead(PlaneCoordinate? step, int plane) =>
        step?.At(plane) is double hours and >= 0 and < 1e5 ? TimeSpan.FromHours(hours) : TimeSpan.Zero;

    private Func<double, ModelLevel?> LevelScale(ModelVariable parameter, NetCdfVariable? level)
    {
        Quantity quantity = parameter.Quantity;
        if (parameter.OfTheGround || (quantity == Quantity.LogPressure && level is not { Count: > 1 }))
        {
            return _ => ModelLevel.Ground;
        }

        if (level is null)
        {
            // An old file of one pressure level does not name it. Its geopotential is not the ground's.
            bool aloft = _file.FindAny("t", "r", "q", "u", "v")?.Shape.Count <= _file.Require(parameter.Names).Shape.Count;
            return _ => aloft ? null : ModelLevel.Surface(quantity);
        }

        string words =
            $"{level.Name} {level.Attribute("long_name")?.Text} {level.Attribute("standard_name")?.Text}".ToLowerInvariant();
        bool Says(string word) => words.Contains(word, StringComparison.Ordinal);
        return Unit(level) switch
        {
            "hpa" or "mb" or "mbar" or "millibar" or "millibars" => value => ModelLevel.Isobaric(quantity, value),
            "pa" => value => ModelLevel.Isobaric(quantity, value / 100),
            _ when Says("model") || Says("hybrid") || _file.Find("lnsp") is not null => value => ModelLevel.OfHybrid(quantity, value),
            _ => throw new InputException($"{level.Name} is neither a pressure with its unit nor the number of a model level"),
        };
    }

    private sealed record ModelVariable(string[] Names, Quantity Quantity, string[] Units, bool OfTheGround = false);
}
