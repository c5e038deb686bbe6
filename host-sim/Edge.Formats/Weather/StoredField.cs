namespace Edge.Formats.Weather;

/// <summary>What a model's field measures. Where two measure the same, the earlier is preferred.</summary>
internal enum Quantity
{
    Temperature,
    LogPressure,
    Pressure,
    GeopotentialHeight,
    Geopotential,
    SpecificHumidity,
    DewPoint,
    DewPointDepression,
    RelativeHumidity,
}

/// <summary>A pressure level or a hybrid level; with neither, the ground or the air 2 m above it.</summary>
/// <param name="PressureHpa">Zero unless it is a pressure level.</param>
/// <param name="Hybrid">Counted from 1 at the top; zero unless it is a hybrid level.</param>
internal readonly record struct ModelLevel(double PressureHpa, int Hybrid)
{
    public static ModelLevel Ground => default;

    /// <summary>Null, here and below, for a field that a background has no use for.</summary>
    public static ModelLevel? Isobaric(Quantity quantity, double pressureHpa) =>
        pressureHpa is > 0 and < 1200 && !IsPressure(quantity) ? new(Math.Round(pressureHpa, 9), 0) : null;

    /// <summary>ECMWF files the logarithm of surface pressure under level 1.</summary>
    public static ModelLevel? OfHybrid(Quantity quantity, double number) =>
        quantity == Quantity.LogPressure && number == 1 ? Ground
        : number is >= 1 and <= 1000 && double.IsInteger(number) && !IsPressure(quantity) ? new(0, (int)number)
        : null;

    public static ModelLevel? Surface(Quantity quantity) => IsOfTheGround(quantity) ? Ground : null;

    public static ModelLevel? AboveGround(Quantity quantity, double heightM) =>
        !IsOfTheGround(quantity) && heightM is >= 1.5 and <= 2 ? Ground : null;

    private static bool IsPressure(Quantity quantity) => quantity is Quantity.Pressure or Quantity.LogPressure;

    private static bool IsOfTheGround(Quantity quantity) =>
        IsPressure(quantity) || quantity is Quantity.GeopotentialHeight or Quantity.Geopotential;
}

/// <summary>What a field is, and when.</summary>
/// <param name="Quantity">What it measures.</param>
/// <param name="Level">Where.</param>
/// <param name="ValidUtc">The start of the run plus the lead.</param>
/// <param name="Lead">Zero for an analysis.</param>
/// <param name="Centre">WMO's table C-11.</param>
/// <param name="Member">Null unless it is of an ensemble.</param>
internal sealed record FieldLabel(
    Quantity Quantity, ModelLevel Level, DateTime ValidUtc, TimeSpan Lead, int Centre, EnsembleMember? Member)
{
    public const int Ncep = 7;
    public const int Ecmwf = 98;

    public bool IsAloft => Level != ModelLevel.Ground;
}

/// <summary>Takes a run of one field's values, with NaN for those that are missing.</summary>
internal delegate void FieldSink(long index, int firstPoint, ReadOnlySpan<float> values);

/// <summary>Decodes several fields of one store together, as they may share compressed blocks.</summary>
internal delegate void FieldReader(IReadOnlyList<long> indices, int points, FieldSink sink);

/// <summary>A field that is yet to be decoded.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Source">Its file, for messages.</param>
/// <param name="Read">Its store.</param>
/// <param name="Index">Within the store.</param>
internal sealed record StoredField(FieldLabel Label, string Source, FieldReader Read, long Index = 0)
{
    /// <summary>The coefficients of hybrid levels, if its file has them.</summary>
    public Func<HybridLevels?> Coefficients { get; init; } = () => null;

    /// <summary>One field made of several, point by point.</summary>
    /// <param name="parts">The first gives the label.</param>
    /// <param name="start">The value before the first part.</param>
    /// <param name="fold">From the value so far and that of the next part.</param>
    public static StoredField Combined(StoredField[] parts, double start, Func<double, float, double> fold) => parts[0] with
    {
        Read = (indices, points, sink) =>
        {
            double[] whole = new double[points];
            Array.Fill(whole, start);
            Array.ForEach(parts, part => part.Read([part.Index], points, (_, first, values) =>
            {
                for (int i = 0; i < values.Length; i++)
                {
                    whole[first + i] = fold(whole[first + i], values[i]);
                }
            }));
            sink(indices[0], 0, Array.ConvertAll(whole, value => (float)value));
        },
    };
}
