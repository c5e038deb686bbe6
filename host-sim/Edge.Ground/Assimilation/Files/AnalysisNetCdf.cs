using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;

namespace Edge.Ground.Assimilation.Files;

/// <summary><c>STEM.analysis.nc</c>: the solution, its fit to the observations, and its whole error analysis.</summary>
internal static class AnalysisNetCdf
{
    public const string Source = "edge-ro 1D-Var";

    private const string Level = "altitude";
    private const string Observation = "observation";
    private const string State = "state";
    private const string OtherState = "other_state";

    public static void Write(Stream stream, AssimilatedProfile result)
    {
        NetCdfWriter file = new();
        AddHeading(file, result);
        file.AddDimension(Level, result.Analysis.Column.Levels);
        foreach (LevelField field in LevelField.Of(result))
        {
            NetCdfWriter.AttributeList attributes = Add(file, field.Name, [Level], field.Units, field.Meaning, field.Values);
            if (field.StandardName is string name)
            {
                attributes.Add("standard_name", name);
            }

            if (field.Name == Level)
            {
                attributes.Add("positive", "up").Add("axis", "Z");
            }
        }

        AddObservations(file, result);
        AddErrorAnalysis(file, result);
        file.WriteTo(stream);
    }

    private static void AddHeading(NetCdfWriter file, AssimilatedProfile result)
    {
        Analysis analysis = result.Analysis;
        file.Attributes
            .Add("Conventions", "CF-1.8")
            .Add("title", "Temperature, humidity and surface pressure from GNSS radio occultation")
            .Add("source", Source)
            .Add("format", "edge-ro analysis 1")
            .Add("status", result.Status)
            .Add("profile_quality", result.Profile.Quality?.Name() ?? "unknown")
            .Add("profile_flags", string.Join(' ', result.Profile.Flags))
            .Add("observed", result.Series.Quantity)
            .Add("background", result.BackgroundName)
            .Add("iterations", NetCdfType.Int, analysis.Iterations)
            .Add("observations_used", NetCdfType.Int, analysis.ObservationsUsed)
            .Add("observations_screened", NetCdfType.Int, result.Screened.Count)
            .Add("cost", NetCdfType.Double, analysis.Cost)
            .Add("cost_limit", NetCdfType.Double, analysis.CostLimit)
            .Add("comment", string.Join("; ", result.Warnings.Concat(result.Notes)));
        if (result.Profile.TimeUtc is { } utc)
        {
            file.Attributes.Add("time_utc", SoundingJson.IsoTime(utc));
            double unixS = (utc - DateTime.UnixEpoch).TotalSeconds;
            Add(file, "time", [], "seconds since 1970-01-01 00:00:00", "time of the profile, UTC", [unixS]);
        }

        if (result.Profile.Place is { } place)
        {
            Add(file, "latitude", [], "degrees_north", "latitude of the profile", [place.LatitudeDeg]);
            Add(file, "longitude", [], "degrees_east", "longitude of the profile", [place.LongitudeDeg]);
        }

        Add(file, "surface_pressure", [], "hPa", "pressure at the lowest level", [analysis.Column.PressureHpa[0]]);
        Add(file, "surface_pressure_sigma", [], "hPa", "standard uncertainty of surface pressure", [analysis.Sigmas[^1]]);
    }

    private static void AddObservations(NetCdfWriter file, AssimilatedProfile result)
    {
        ObservedSeries series = result.Series;
        (string units, string height) = series.IsBending
            ? ("rad", "impact parameter less the radius of sea level")
            : ("1", "height above sea level");
        file.AddDimension(Observation, series.Values.Length);
        Add(file, "observation_height", [Observation], "m", height, series.Operator.HeightsM);
        Add(file, "observed", [Observation], units, $"observed {series.Quantity}", series.Values);
        Add(file, "observed_sigma", [Observation], units, "its standard deviation from all sources", result.ObservationSigmas);
        Add(file, "simulated_from_background", [Observation], units, $"{series.Quantity} of the background", result.Expected);
        Add(file, "simulated_from_solution", [Observation], units, "the same of the solution", result.Analysis.Simulated);
        Add(file, "screened", [Observation], null, "1 for an observation that was left out as wild",
            series.Values.Select((_, i) => result.Screened.Contains(i) ? 1.0 : 0));
    }

    private static void AddErrorAnalysis(NetCdfWriter file, AssimilatedProfile result)
    {
        Analysis analysis = result.Analysis;
        AtmosphericColumn air = analysis.Column;
        StatePart[] parts = [.. StatePart.Profiles, StatePart.SurfacePressure];
        (int Part, double AltitudeM)[] elements =
            [.. parts.SelectMany((part, index) => part.Of(air, air.State).Select((_, level) => (index, air.AltitudeM[level])))];
        file.AddDimension(State, elements.Length);
        file.AddDimension(OtherState, elements.Length);
        file.AddVariable("state_quantity", NetCdfType.Byte, [State], [.. elements.Select(element => (double)element.Part)])
            .Add("long_name", "what each element of the state is; their units are K, 1 and hPa")
            .Add("flag_values", NetCdfType.Byte, 0, 1, 2)
            .Add("flag_meanings", string.Join(' ', parts.Select(part => part.Key)));
        Add(file, "state_altitude", [State], "m", "altitude of each element", elements.Select(element => element.AltitudeM));
        Add(file, "solution", [State], null, "the state that was found", air.State);
        Add(file, "background", [State], null, "the state of the background", result.Background.State);
        Add(file, "improvement", [State], "%", "reduction of the standard deviation", analysis.ImprovementPercent);
        foreach ((string source, IReadOnlyList<double> sigmas) in analysis.ErrorsBySource())
        {
            Add(file, $"sigma_from_{source}", [State], null, $"standard deviation that the solution owes to: {source}", sigmas);
        }

        void Square(string name, string meaning, double[,] values) =>
            Add(file, name, [State, OtherState], null, meaning, values.Cast<double>());

        Square("solution_covariance", "covariance of the solution's errors", analysis.SolutionCovariance());
        Square("background_covariance", "covariance of the background's errors", result.BackgroundErrors.ToArray());
        Square("averaging_kernel", "response of the solution (state) to the truth (other_state)", analysis.AveragingKernels());
    }

    private static NetCdfWriter.AttributeList Add(
        NetCdfWriter file, string name, string[] dimensions, string? units, string meaning, IEnumerable<double> values)
    {
        double[] all = [.. values];
        NetCdfWriter.AttributeList attributes =
            file.AddVariable(name, NetCdfType.Double, dimensions, all).Add("long_name", meaning);
        attributes = units is null ? attributes : attributes.Add("units", units);
        return all.Any(double.IsNaN) ? attributes.Add("_FillValue", NetCdfType.Double, double.NaN) : attributes;
    }
}
