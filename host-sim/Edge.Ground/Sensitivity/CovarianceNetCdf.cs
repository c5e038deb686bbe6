using Edge.Formats.NetCdf;

namespace Edge.Ground.Sensitivity;

/// <summary>
/// Writes a profile with its three covariance matrices. A matrix's second dimension has a name of its own, as CF asks.
/// </summary>
internal static class CovarianceNetCdf
{
    public const string Title = "edge-ro error covariance";

    public static void Write(Stream stream, ProfileCovariance covariance, string source)
    {
        NetCdfWriter file = new();
        file.Attributes
            .Add("title", Title)
            .Add("source", source)
            .Add("comment", "Receiver noise and the packet's rounding, through geometric optics without self-calibration.")
            .Add("monte_carlo_runs", NetCdfType.Int, covariance.Runs);
        AddHeights(file, "impact_height", covariance.Bending);
        AddHeights(file, "altitude", covariance.Refractivity);
        Add(file, covariance.Bending, "impact_height", "rad", "rad2");
        Add(file, covariance.Refractivity, "altitude", "1e-6", "1e-12");
        Add(file, covariance.Temperature, "altitude", "K", "K2");
        file.WriteTo(stream);
    }

    private static void AddHeights(NetCdfWriter file, string dimension, QuantityErrors errors)
    {
        foreach (string name in (string[])[dimension, Second(dimension)])
        {
            file.AddDimension(name, errors.Values.Length);
            file.AddVariable(name, NetCdfType.Double, [name], errors.Propagated.HeightsM).Add("units", "m");
        }
    }

    private static void Add(NetCdfWriter file, QuantityErrors errors, string dimension, string unit, string squareUnit)
    {
        void Vector(string ending, string meaning, double[] values) =>
            file.AddVariable(errors.Name + ending, NetCdfType.Double, [dimension], values).Add("units", unit).Add("long_name",
                meaning);
        void Matrix(string ending, string meaning, LevelCovariance matrix) => file
            .AddVariable(errors.Name + ending, NetCdfType.Double, [dimension, Second(dimension)], matrix.Matrix.ToRowMajorArray())
            .Add("units", squareUnit).Add("long_name", meaning);

        Vector("", errors.Name.Replace('_', ' '), errors.Values);
        Vector("_stated_sigma", "standard deviation as downlinked, with allowances beyond noise", errors.StatedSigma);
        Matrix("_covariance", "error covariance by linear propagation", errors.Propagated);
        if (errors.MonteCarlo is { } sample)
        {
            Matrix("_covariance_monte_carlo", "sample covariance of runs with other noise", sample);
        }
    }

    private static string Second(string dimension) => $"{dimension}_2";
}
