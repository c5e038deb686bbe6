using Edge.Physics;

namespace Edge.Formats.Text;

/// <summary>Refuses a column whose values show that it is in another unit than its name says.</summary>
internal static class Plausible
{
    public static void Range(string column, IEnumerable<double> values, double lowest, double highest)
    {
        foreach (double value in values.Where(value => value < lowest || value > highest))
        {
            throw new InputException($"{column} has the value {value}, outside {lowest} to {highest}: check its unit, "
                + "and leave missing values empty");
        }
    }

    public static void Heights(string column, double[] heightsM)
    {
        // No table of the air in metres ends this low, and one in kilometres does.
        const double LowestTopM = 200;
        Range(column, heightsM, -5e3, 1e6);
        if (heightsM.Count(double.IsFinite) > 1 && !heightsM.Any(heightM => heightM > LowestTopM))
        {
            throw new InputException($"{column} ends at {heightsM.Max()}: it must be in metres");
        }
    }
}
