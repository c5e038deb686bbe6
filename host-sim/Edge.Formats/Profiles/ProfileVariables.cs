using Edge.Formats.NetCdf;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Formats.Profiles;

/// <summary>The values of a netCDF profile, with NaN for whatever is absent. A name may list others to try, after bars.</summary>
/// <param name="file">Stays open while this is used.</param>
/// <param name="highestMarker">The layout's own mark of a missing value: this, or anything lower.</param>
internal sealed class ProfileVariables(NetCdfFile file, double highestMarker = double.NegativeInfinity)
{
    public bool Has(string names) => Find(names) is not null;

    public double Count(string names) => Find(names)?.Count ?? 0;

    /// <summary>An attribute, or the first value of a variable.</summary>
    public double Number(string names) => Unmarked(Scalar(names)?.Number ?? double.NaN);

    public string? Text(string names) => Scalar(names)?.Text is { Length: > 0 } text ? OneLine.Of(text, 1000) : null;

    public DateTime? Calendar() =>
        IsoTime.FromParts(Number("year"), Number("month"), Number("day"), Number("hour"), Number("minute"), Number("second"));

    /// <summary>The first of the variables that has any value.</summary>
    public double[] Along(string? names, int count)
    {
        foreach (NetCdfVariable variable in names?.Split('|').Select(file.Find).OfType<NetCdfVariable>() ?? [])
        {
            double[] values = variable.Count == count
                ? Array.ConvertAll(variable.ReadNumbers(), Unmarked)
                : throw new InputException($"the variable {variable.Name} has {variable.Count} values, for {count} levels");
            if (Array.Exists(values, double.IsFinite))
            {
                return values;
            }
        }

        return [.. Enumerable.Repeat(double.NaN, count)];
    }

    /// <summary>In the file's own units. The names are in the order of <see cref="RefractivityLevel"/>.</summary>
    public RefractivityLevel[] Levels(string altitude, string refractivity, params string?[] others)
    {
        double[][] table = Table(altitude, refractivity, others);
        return
        [
            .. table[0].Select((altitudeM, i) => new RefractivityLevel(
                altitudeM, table[1][i], table[2][i], table[3][i], table[4][i], table[5][i], table[6][i], table[7][i])),
        ];
    }

    public BendingLevel[] Bending(
        double radiusM, double metresPerUnit, string impact, string angle, string sigma, string? latitude, string? longitude)
    {
        double[][] table = Table(impact, angle, [sigma, latitude, longitude]);
        return
        [
            .. table[0].Select(value => metresPerUnit * value)
                .Select((impactM, i) =>
                    new BendingLevel(impactM, impactM - radiusM, table[1][i], table[2][i], table[3][i], table[4][i])),
        ];
    }

    /// <summary>No rows if the file lacks the quantity.</summary>
    private double[][] Table(string coordinate, string quantity, string?[] others)
    {
        string?[] names = [coordinate, quantity, .. others];
        double count = Has(quantity) ? file.Require(coordinate.Split('|')).Count : 0;
        return count <= InputLimits.MaxSamples
            ? Array.ConvertAll(names, name => count == 0 ? [] : Along(name, (int)count))
            : throw new InputException($"the profile is past the limit of {InputLimits.MaxSamples:N0} levels");
    }

    private NetCdfVariable? Find(string names) => file.FindAny(names.Split('|'));

    private NetCdfValue? Scalar(string names) => names.Split('|').Select(file.Scalar).FirstOrDefault(value => value is not null);

    private double Unmarked(double value) => value > highestMarker ? value : double.NaN;
}
