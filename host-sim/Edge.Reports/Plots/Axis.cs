using Edge.Reports.Pages;

namespace Edge.Reports.Plots;

/// <summary>A scale with round ends that holds the given values. Values that are not finite are passed over.</summary>
internal sealed class Axis
{
    private const int MostLabels = 7;

    // Keeps the ticks few and finite whatever a broken file holds.
    private const double Largest = 1e15;

    private readonly Func<double, double> _stretch;
    private readonly double _start;
    private readonly double _span;

    private Axis(string title, double least, double most, Func<double, double> stretch, IEnumerable<Tick> ticks)
    {
        Title = title;
        _stretch = stretch;
        _start = stretch(least);
        _span = stretch(most) - _start;
        Ticks = [.. ticks.Where(tick => Share(tick.Value) is > -1e-9 and < 1 + 1e-9)];
    }

    /// <summary>The quantity and its unit.</summary>
    public string Title { get; }

    public IReadOnlyList<Tick> Ticks { get; }

    /// <summary>No title and no ticks, for a chart that draws its own frame of reference.</summary>
    public static Axis Bare(double least, double most) => new("", least, most, value => value, []);

    public static Axis Linear(string title, IEnumerable<double> values)
    {
        (double least, double most) = Extent(values, 0, 1);
        if (most - least < 1e-6 * Math.Max(1, Math.Abs(most)))
        {
            double margin = Math.Max(1, 1e-3 * Math.Abs(most));
            (least, most) = (least - margin, most + margin);
        }

        double rough = (most - least) / MostLabels;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        int decimals = Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - 1e-9));

        // The ends fall on fifths of a step, so that a value just past a tick does not cost a whole step of empty chart.
        double fifth = step / 5;
        double first = Math.Floor(least / step);
        IEnumerable<double> ticks = Enumerable.Range(0, MostLabels + 3).Select(index => (first + index) * step);
        return new Axis(
            title,
            Math.Floor(least / fifth) * fifth,
            Math.Ceiling(most / fifth) * fifth,
            value => value,
            ticks.Select(value => new Tick(value, Label(value, decimals))));
    }

    /// <summary>Whole decades, at most six down from the top. Zero and below lie far off the low end.</summary>
    public static Axis Logarithmic(string title, IEnumerable<double> values)
    {
        (double least, double most) = Extent(values.Where(value => value > 1 / Largest), 1, 10);
        int top = (int)Math.Ceiling(Math.Log10(most));
        int bottom = Math.Clamp((int)Math.Floor(Math.Log10(least)), top - (MostLabels - 1), top - 1);
        return new Axis(
            title, Math.Pow(10, bottom), Math.Pow(10, top), value =>
                Math.Log10(Math.Max(value, double.Epsilon)), Decades(bottom, top));
    }

    /// <summary>
    /// Even about zero: near linear within ±10^<paramref name="kneeExponent"/>, logarithmic for three decades beyond.
    /// </summary>
    public static Axis SymmetricLogarithmic(string title, IEnumerable<double> values, int kneeExponent)
    {
        double knee = Math.Pow(10, kneeExponent);
        double reach = 1.3 * Math.Clamp(Extent(values.Select(Math.Abs), 0, 0).Most, knee, 1e3 * knee);
        Tick[] positive = [new(knee / 2, ""), .. Decades(kneeExponent, kneeExponent + 3)];
        IEnumerable<Tick> negative = positive.Select(tick => new Tick(-tick.Value, tick.Label == "" ? "" : "−" + tick.Label));
        return new Axis(title, -reach, reach, value => Math.Asinh(2 * value / knee), [.. negative, new(0, "0"), .. positive]);
    }

    /// <summary>Where a value lies: 0 at the low end and 1 at the high one.</summary>
    public double Share(double value) => (_stretch(value) - _start) / _span;

    private static IEnumerable<Tick> Decades(int bottom, int top) =>
        Enumerable.Range(bottom, top - bottom + 1).SelectMany(exponent =>
        {
            double value = Math.Pow(10, exponent);
            return new Tick[] { new(value, Label(value, Math.Max(0, -exponent))), new(2 * value, ""), new(5 * value, "") };
        });

    private static string Label(double value, int decimals) => Math.Abs(value) < 1e5 && decimals < 6
        ? Words.Number(value, decimals)
        : FormattableString.Invariant($"{value:0.########e0}").Replace('-', '−');

    private static (double Least, double Most) Extent(IEnumerable<double> values, double leastIfNone, double mostIfNone)
    {
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;
        foreach (double value in values.Where(value => Math.Abs(value) <= Largest))
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return least <= most ? (least, most) : (leastIfNone, mostIfNone);
    }
}

/// <param name="Value">In the axis's unit.</param>
/// <param name="Label">Empty for a minor tick.</param>
internal readonly record struct Tick(double Value, string Label);
