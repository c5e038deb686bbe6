using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Ground.Assimilation.Experiment;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Physics.Profiles;

namespace Edge.Ground.Assimilation.Files;

/// <summary>The CSV files of <c>forward</c>, <c>assimilate</c> and <c>experiment</c>.</summary>
internal static class Tables
{
    private const string Digits = "G8";

    public static void WriteAnalysis(Stream stream, AssimilatedProfile result) => TableWriter.Write(
        stream,
        Enumerable.Range(0, result.Analysis.Column.Levels),
        [
            .. LevelField.Of(result).Select(field => (field.CsvName, "G6", (Func<int, double>)(level => field.Values[level]))),
            .. ProfileCsv.MarkColumn<int>(result.Profile),
        ]);

    /// <param name="curvatureM">What impact heights are counted from.</param>
    public static void WriteBending(Stream stream, ForwardRun run, ObservedProfile source, double curvatureM)
    {
        List<(string, string, Func<SimulatedRay, double>)> columns =
        [
            ("impact_parameter_m", "F3", ray => ray.ImpactParameterM),
            ("impact_height_m", "F3", ray => ray.ImpactParameterM - curvatureM),
            ("bending_rad", Digits, ray => ray.BendingRad),
        ];
        if (run.HasObservations)
        {
            columns.Add(("observed_bending_rad", Digits, ray => ray.ObservedRad));
            columns.Add(("observed_minus_background_rad", Digits, ray => ray.ObservedRad - ray.BendingRad));
        }

        if (run.Section is not null)
        {
            columns.Add(("spherical_bending_rad", Digits, ray => ray.SphericalRad));
        }

        TableWriter.Write(stream, run.Rays, [.. columns, .. ProfileCsv.MarkColumn<SimulatedRay>(source)]);
    }

    public static void WriteWeights(Stream stream, IEnumerable<WeightingFunction> functions) => TableWriter.Write(
        stream,
        functions.SelectMany(function => function.Weights, (function, weight) => (function.Ray, Weight: weight)),
        ("impact_parameter_m", "F3", row => row.Ray.ImpactParameterM),
        ("distance_m", "F0", row => row.Weight.DistanceM),
        ("altitude_m", "F1", row => row.Weight.AltitudeM),
        ("per_temperature_rad_k", "G6", row => row.Weight.PerKelvinRad),
        ("per_log_humidity_rad", "G6", row => row.Weight.PerLogHumidityRad),
        ("per_log_refractivity_rad", "G6", row => row.Weight.PerLogRefractivityRad));

    public static void WriteMembers(Stream stream, Ensemble ensemble) => TableWriter.Write(
        stream,
        ensemble.Members.Index(),
        ("member", "F0", row => row.Index + 1),
        ("latitude_deg", "F2", row => row.Item.LatitudeDeg),
        ("converged", "F0", row => row.Item.Status == AnalysisStatus.NotConverged ? 0 : 1),
        ("passed", "F0", row => row.Item.Status == AnalysisStatus.Passed ? 1 : 0),
        ("iterations", "F0", row => row.Item.Iterations),
        ("cost", "F2", row => row.Item.Cost),
        ("observations", "F0", row => row.Item.Observations));

    /// <summary>Surface pressure is in the first row alone.</summary>
    public static void WriteEnsembleErrors(Stream stream, Ensemble ensemble)
    {
        AtmosphericColumn levels = Ensemble.Levels;
        List<(string, string, Func<int, double>)> columns = [("altitude_m", "F0", level => levels.AltitudeM[level])];
        foreach (StatePart part in StatePart.Profiles.Append(StatePart.SurfacePressure))
        {
            ElementErrors[] errors = part.Of(levels, ensemble.Elements);
            string unit = part.Unit == "" ? "" : "_" + part.Unit.ToLowerInvariant();
            void Add(string name, Func<ElementErrors, double> value) =>
                columns.Add(($"{part.Key}_{name}", "G4", level => level < errors.Length ? value(errors[level]) : double.NaN));

            Add($"background_error{unit}", each => each.Background);
            Add($"actual_error{unit}", each => each.Actual);
            Add($"predicted_error{unit}", each => each.Predicted);
            Add("improvement_percent", each => each.ImprovementPercent);
        }

        TableWriter.Write(stream, Enumerable.Range(0, levels.Levels), [.. columns]);
    }
}
