using System.Diagnostics.CodeAnalysis;

namespace Edge.Ground.Forward;

/// <summary>The checks at the library's door. Lists come back as copies, so a caller cannot change them later.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool condition, string cause)
    {
        if (!condition)
        {
            throw new UnusableInputException(cause);
        }
    }

    public static double Within(double value, double least, double most, string what) => value >= least && value <= most
        ? value
        : throw new UnusableInputException(FormattableString.Invariant($"{what} is {value:G7}, outside {least:G7} to {most:G7}"));

    public static double[] Within(IEnumerable<double> values, double least, double most, string what) =>
        [.. values.Select(value => Within(value, least, most, what))];

    public static double[] Finite(IEnumerable<double> values, string what)
    {
        double[] copy = [.. values];
        That(Array.TrueForAll(copy, double.IsFinite), $"{what} is not a finite number");
        return copy;
    }

    public static void Count(int count, int expected, string what)
    {
        if (count != expected)
        {
            throw new UnusableInputException($"there are {count} {what}, and {expected} are needed");
        }
    }

    public static void Rising(double[] values, string cause) =>
        That(values.Zip(values.Skip(1)).All(pair => pair.First < pair.Second), cause);

    public static double EarthRadius(double radiusM) =>
        Within(radiusM, BendingOperator.LeastRadiusM, BendingOperator.MostRadiusM, "the radius of sea level in m");
}
