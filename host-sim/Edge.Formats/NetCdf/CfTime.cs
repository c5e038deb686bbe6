using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.NetCdf;

/// <summary>Times as the CF conventions count them, such as <c>hours since 1900-01-01</c>.</summary>
internal static class CfTime
{
    /// <summary>Turns a value of the variable into UTC, to the second.</summary>
    public static Func<double, DateTime> Scale(NetCdfVariable time)
    {
        string units = time.Attribute("units")?.Text ?? "";
        string[] parts = units.Split(" since ", 2, StringSplitOptions.TrimEntries);
        double unitS = parts[0].ToLowerInvariant().TrimEnd('s') switch
        {
            "second" => 1,
            "minute" => 60,
            "hour" => 3600,
            "day" => 86400,
            _ => 0,
        };
        if (unitS == 0 || parts.Length < 2)
        {
            throw new InputException($"the unit of {time.Name} is {OneLine.Quoted(units)}, and not a time since a date");
        }

        if (time.Attribute("calendar")?.Text.ToLowerInvariant() is not (null or "standard" or "gregorian" or "proleptic_gregorian"))
        {
            throw new InputException($"the calendar of {time.Name} is not the Gregorian");
        }

        DateTime epoch = IsoTime.Parse($"the start of {time.Name}", parts[1]);
        (double earliestS, double latestS) =
            ((new DateTime(1800, 1, 1) - epoch).TotalSeconds, (new DateTime(2200, 1, 1) - epoch).TotalSeconds);
        return value => Math.Round(value * unitS) is var sinceS && sinceS >= earliestS && sinceS <= latestS
            ? epoch.AddSeconds(sinceS)
            : throw new InputException($"{time.Name} has the value {value}, which is no date");
    }
}
