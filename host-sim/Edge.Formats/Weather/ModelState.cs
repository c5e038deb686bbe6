using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;

namespace Edge.Formats.Weather;

/// <summary>A model at one valid time: which field gives what on each level. Nothing is decoded until it is sampled.</summary>
internal sealed class ModelState
{
    private const int Absent = -1;
    private const double HighestGroundM = 9e3;

    private static readonly Quantity[] Heights = [Quantity.GeopotentialHeight, Quantity.Geopotential];

    private static readonly Quantity[] Humidities =
        [Quantity.SpecificHumidity, Quantity.DewPoint, Quantity.DewPointDepression, Quantity.RelativeHumidity];

    private readonly List<StoredField> _used = [];
    private readonly List<Slots> _levels = [];
    private readonly Slots _ground;
    private readonly int _groundPressure;
    private readonly HybridLevels? _hybrid;
    private readonly Lazy<DecodedFields> _decoded;

    /// <param name="validUtc">Of all the fields.</param>
    /// <param name="fields">Of the ground, and of either pressure levels or hybrid levels.</param>
    /// <param name="terrain">The height of the ground, which centres send with one time only.</param>
    /// <param name="points">Of the grid.</param>
    /// <exception cref="InputException">The fields are too few to give a column.</exception>
    public ModelState(DateTime validUtc, IReadOnlyList<StoredField> fields, StoredField? terrain, int points)
    {
        ValidUtc = validUtc;
        ILookup<ModelLevel, StoredField> byLevel = fields.ToLookup(field => field.Label.Level);
        IEnumerable<StoredField> ground = byLevel[ModelLevel.Ground];
        _ground = UseLevel(ModelLevel.Ground, ground, terrain);
        _groundPressure = Use(Best(ground, Quantity.LogPressure, Quantity.Pressure));
        if (fields.Any(field => field.Label.Level.Hybrid > 0))
        {
            _hybrid = UseHybridLevels(byLevel, Best(fields.Where(field => field.Label.IsAloft), Quantity.Temperature));
        }
        else
        {
            UsePressureLevels(byLevel);
        }

        _decoded = new Lazy<DecodedFields>(() => new DecodedFields(_used, points));
    }

    public DateTime ValidUtc { get; }

    /// <summary>ECMWF files the geopotential of the ground under hybrid level 1.</summary>
    public static StoredField? TerrainAmong(IReadOnlyList<StoredField> fields) =>
        Best(fields.Where(field => !field.Label.IsAloft), Heights)
        ?? Best(fields.Where(field => field.Label.Level.Hybrid == 1), Quantity.Geopotential);

    /// <summary>The air on each level and at the ground. The altitudes are geopotential.</summary>
    public Dictionary<ModelLevel, AirLevel> Sample(Stencil stencil)
    {
        DecodedFields decoded = _decoded.Value;
        double Value(int field) => field == Absent ? double.NaN : _used[field].Label.Quantity switch
        {
            Quantity.Geopotential => decoded.At(field, stencil) / Gravity.StandardMPerS2,
            Quantity.LogPressure => Math.Exp(decoded.At(field, stencil)),
            _ => decoded.At(field, stencil),
        };
        AirLevel Air(Slots level, double pressureHpa)
        {
            AirLevel dry = new(Value(level.Height), Value(level.Temperature), pressureHpa, double.NaN);
            return level.Humidity == Absent ? dry : dry with
            {
                VapourPressureHpa = ModelHumidity.VapourPressureHpa(_used[level.Humidity].Label, Value(level.Humidity), dry),
            };
        }

        AirLevel ground = Air(_ground, Value(_groundPressure) / 100);
        ground = ground.AltitudeM < HighestGroundM ? ground : ground with { AltitudeM = double.NaN };
        AirLevel[] aloft =
            [.. _levels.Select(each =>
                Air(each, _hybrid?.PressureHpa(each.Level.Hybrid, ground.PressureHpa) ?? each.Level.PressureHpa))];
        if (_hybrid is not null)
        {
            // Some files have the geopotential of every level, and then level 1 is not the ground's.
            double[] aboveGroundM = _hybrid.HeightsAboveGroundM(aloft, ground.PressureHpa);
            double groundM = double.IsNaN(ground.AltitudeM) ? aloft[0].AltitudeM - aboveGroundM[0] : ground.AltitudeM;
            ground = double.IsFinite(groundM + ground.PressureHpa)
                ? ground with { AltitudeM = groundM }
                : throw new InputException("the model's surface pressure or surface geopotential is missing at this place");
            aloft = [.. aloft.Zip(aboveGroundM, (air, riseM) => air with { AltitudeM = groundM + riseM })];
        }

        return _levels.Select(each => each.Level).Zip(aloft).Append((ModelLevel.Ground, ground)).ToDictionary();
    }

    // Of several runs for the same time, the latest knows best.
    private static StoredField? Best(IEnumerable<StoredField> fields, params Quantity[] quantities) => fields
        .Where(field => quantities.Contains(field.Label.Quantity))
        .OrderBy(field => (field.Label.Lead, field.Label.Quantity))
        .FirstOrDefault();

    private void UsePressureLevels(ILookup<ModelLevel, StoredField> byLevel)
    {
        IGrouping<ModelLevel, StoredField>[] aloft = [.. byLevel.Where(level => level.Key != ModelLevel.Ground)];
        foreach (var level in aloft)
        {
            if (Best(level, Heights) is { } height && Best(level, Quantity.Temperature) is not null)
            {
                _levels.Add(UseLevel(level.Key, level, height));
            }
        }

        string Count(string name, params Quantity[] quantities) =>
            Array.FindAll(aloft, level => Best(level, quantities) is not null) switch
            {
                [] => $"no {name}",
                [var only] => $"{name} at {only.Key.PressureHpa} hPa only",
                var levels => $"{name} on {levels.Length} levels",
            };
        if (_levels.Count < 2)
        {
            throw Lack($"{Count("temperature", Quantity.Temperature)} and {Count("geopotential height", Heights)}; "
                + "both are needed on the same two or more pressure levels");
        }
    }

    /// <summary>Heights are summed from the ground, so the levels serve as far up as none is left out.</summary>
    private HybridLevels UseHybridLevels(ILookup<ModelLevel, StoredField> byLevel, StoredField? temperature)
    {
        int lowest = byLevel.Max(level => level.Key.Hybrid);
        HybridLevels hybrid = temperature is null ? throw Lack("no temperature on its hybrid levels")
            : temperature.Coefficients() ?? (lowest == HybridLevels.L137.Count ? HybridLevels.L137
                : throw Lack(
                    $"hybrid levels down to {lowest} without their coefficients; ECMWF's are known, if they go down to 137"));
        for (ModelLevel level = new(0, hybrid.Count);
            level.Hybrid > 0 && Best(byLevel[level], Quantity.Temperature) is not null
                && Best(byLevel[level], Humidities) is not null;
            level = new(0, level.Hybrid - 1))
        {
            _levels.Add(UseLevel(level, byLevel[level], _levels.Count == 0 ? Best(byLevel[level], Heights) : null));
        }

        return _levels.Count < 2
            ? throw Lack($"not both temperature and humidity on hybrid level {hybrid.Count - _levels.Count}; "
                + "heights need them on every level from the ground up")
            : _groundPressure == Absent ? throw Lack("hybrid levels but no surface pressure (lnsp or sp)")
            : _ground.Height == Absent && _levels[0].Height == Absent ? throw Lack("hybrid levels but no surface geopotential (z)")
            : hybrid;
    }

    private InputException Lack(string what) =>
        new($"for {ValidUtc:yyyy-MM-dd HH:mm} UTC the model has {what}, so name all its files");

    private Slots UseLevel(ModelLevel level, IEnumerable<StoredField> fields, StoredField? height) =>
        new(level, Use(height), Use(Best(fields, Quantity.Temperature)), Use(Best(fields, Humidities)));

    private int Use(StoredField? field)
    {
        if (field is null)
        {
            return Absent;
        }

        _used.Add(field);
        return _used.Count - 1;
    }

    /// <summary>Where a level's fields are among those that are used.</summary>
    private sealed record Slots(ModelLevel Level, int Height, int Temperature, int Humidity);
}
