using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Grib;

/// <summary>A model at one valid time: which field gives what on each level. Nothing is decoded until it is sampled.</summary>
internal sealed class ModelState
{
    /// <summary>In place of a pressure: the ground, with the air 2 m above it.</summary>
    public const double Ground = 0;

    private const int Absent = -1;

    private static readonly Quantity[] Heights = [Quantity.GeopotentialHeight, Quantity.Geopotential];

    private static readonly Quantity[] Humidities =
        [Quantity.SpecificHumidity, Quantity.DewPoint, Quantity.DewPointDepression, Quantity.RelativeHumidity];

    private readonly List<StoredField> _used = [];
    private readonly List<(double PressureHpa, int Height, int Temperature, int Humidity)> _levels = [];
    private readonly int _groundPressure;
    private readonly Lazy<DecodedFields> _decoded;

    /// <param name="fields">All of one valid time.</param>
    /// <param name="terrain">The height of the ground, which centres send with one time only.</param>
    /// <param name="points">Of the grid.</param>
    public ModelState(IReadOnlyList<StoredField> fields, StoredField? terrain, int points)
    {
        ValidUtc = fields[0].Label.ValidUtc;
        foreach (var level in fields.GroupBy(field => field.Label.PressureHpa).Where(level => level.Key != Ground))
        {
            if (Best(level, Heights) is { } height && Best(level, Quantity.Temperature) is { } temperature)
            {
                _levels.Add((level.Key, Use(height), Use(temperature), Use(Best(level, Humidities))));
            }
        }

        Lack = _levels.Count >= 2 ? null : DescribeLack(fields);
        StoredField[] ground = [.. fields.Where(field => field.Label.PressureHpa == Ground)];
        _levels.Add((Ground, Use(terrain), Use(Best(ground, Quantity.Temperature)), Use(Best(ground, Humidities))));
        _groundPressure = Use(Best(ground, Quantity.Pressure));
        _decoded = new Lazy<DecodedFields>(() => new DecodedFields(_used, points));
    }

    public DateTime ValidUtc { get; }

    /// <summary>What keeps it from giving a column; null if nothing does.</summary>
    public string? Lack { get; }

    public static StoredField? TerrainAmong(IEnumerable<StoredField> fields) =>
        Best(fields.Where(field => field.Label.PressureHpa == Ground), Heights);

    /// <summary>The air on each level, by its pressure or <see cref="Ground"/>. The altitudes are geopotential.</summary>
    public Dictionary<double, AirLevel> Sample(Stencil stencil)
    {
        DecodedFields decoded = _decoded.Value;
        double Value(int field) => field == Absent ? double.NaN : decoded.At(field, stencil);
        Dictionary<double, AirLevel> air = new(_levels.Count);
        foreach ((double level, int height, int temperature, int humidity) in _levels)
        {
            double perMetre = height != Absent && _used[height].Label.Quantity == Quantity.Geopotential ? Gravity.StandardMPerS2 : 1;
            AirLevel dry = new(
                Value(height) / perMetre, Value(temperature), level == Ground ? Value(_groundPressure) / 100 : level, double.NaN);
            air[level] = humidity == Absent
                ? dry
                : dry with { VapourPressureHpa = ModelHumidity.VapourPressureHpa(_used[humidity].Label, Value(humidity), dry) };
        }

        return air;
    }

    // Of several runs for the same time, the latest knows best.
    private static StoredField? Best(IEnumerable<StoredField> fields, params Quantity[] quantities) => fields
        .Where(field => quantities.Contains(field.Label.Quantity))
        .OrderBy(field => (field.Label.Lead, field.Label.Quantity))
        .FirstOrDefault();

    private string DescribeLack(IReadOnlyList<StoredField> fields)
    {
        string Count(string name, params Quantity[] quantities) =>
            fields.Select(field => field.Label).Where(label => label.PressureHpa != Ground && quantities.Contains(label.Quantity))
                .Select(label => label.PressureHpa).Distinct().ToArray() switch
            {
                [] => $"no {name}",
                [double only] => $"{name} at {only} hPa only",
                var levels => $"{name} on {levels.Length} levels",
            };
        return $"for {ValidUtc:yyyy-MM-dd HH:mm} UTC the model has {Count("temperature", Quantity.Temperature)} and "
            + $"{Count("geopotential height", Heights)}; "
            + "both are needed on the same two or more pressure levels, so name all its files";
    }

    private int Use(StoredField? field)
    {
        if (field is null)
        {
            return Absent;
        }

        _used.Add(field);
        return _used.Count - 1;
    }
}
