using System.Text.Json;
using System.Text.Json.Nodes;
using Edge.Cli.Outputs;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Physics.Earth;
using Edge.Simulation;

namespace Edge.Cli.Commands.Simulate;

/// <summary>Runs a scenario, and writes its recording with <c>STEM.reference.csv</c> and <c>STEM.reference.json</c>.</summary>
internal static class SimulatedFiles
{
    public const string TruthEnding = ".reference.csv";
    public const string PlaceEnding = ".reference.json";

    public static ReadOnlySpan<byte> Signature => "Simulated by edge-ro"u8;

    /// <returns>The path of the recording.</returns>
    public static string Write(OutputFolder folder, string stem, Scenario scenario, RecordingFormat format)
    {
        SimulatedOccultation simulated = Simulator.Run(scenario);
        string comment = $"Simulated by edge-ro with seed {scenario.Seed}: {ScenarioWords.Describe(scenario)}";
        format = simulated.Recording.NeedsCsv ? RecordingFormat.Csv : format;

        bool Suits(string path) => !ExistingFile.IsForeign(path + format.Ending, Signature) && TruthMayBeReplaced(path);
        string path = folder[new OutputNames(folder, new ProtectedFiles([])).Claim(stem, [PlaceEnding], each => Suits(folder[each]))];

        // The recording comes last, so that it is never there without its truth.
        new FileSet()
            .Add(path + TruthEnding, stream => ProfileCsv.WriteReference(stream, simulated.Truth))
            .Add(path + PlaceEnding, stream => WritePlace(stream, simulated, comment))
            .Add(path + format.Ending, stream => format.Write(stream, simulated.Recording, comment))
            .Write();
        return path + format.Ending;
    }

    /// <summary>The table of the truth bears no mark, so it is ours if the file of the place is beside it.</summary>
    public static bool TruthMayBeReplaced(string path) => ExistingFile.Bears(path + PlaceEnding, Signature)
        || !(File.Exists(path + PlaceEnding) || File.Exists(path + TruthEnding));

    private static void WritePlace(Stream stream, SimulatedOccultation simulated, string comment)
    {
        double startGpsS = simulated.Recording.StartGpsS;
        JsonObject truth = new()
        {
            ["format_version"] = 1,
            ["comment"] = comment,
            ["seed"] = simulated.Scenario.Seed,
            ["start_utc"] = SoundingJson.IsoTime(GpsTime.ToUtc(startGpsS)),
            ["time_utc"] = SoundingJson.IsoTime(GpsTime.ToUtc(startGpsS + simulated.GrazingTimeS)),
            ["transmitter"] = simulated.Recording.Transmitter.ToString(),
            ["latitude_deg"] = simulated.Place.LatitudeDeg,
            ["longitude_deg"] = simulated.Place.LongitudeDeg,
            ["azimuth_deg"] = simulated.Place.AzimuthDeg,
            ["rising"] = simulated.Scenario.Rising,
            ["radius_of_curvature_m"] = simulated.Place.CurvatureRadiusM,
            ["undulation_m"] = simulated.Place.UndulationM,
        };
        WriteJson(stream, truth);
    }

    public static void WriteJson(Stream stream, JsonObject truth)
    {
        using (Utf8JsonWriter json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            truth.WriteTo(json);
        }

        stream.WriteByte((byte)'\n');
    }
}

/// <summary>A value of simulate's <c>--format</c>.</summary>
internal sealed record RecordingFormat(string Name, string Ending, Action<Stream, Recording, string> Write)
{
    public static RecordingFormat NetCdf { get; } = new("netcdf", ".nc", RecordingNetCdf.WriteSimulated);

    public static RecordingFormat Csv { get; } = new("csv", ".csv", RecordingCsv.Write);

    public static RecordingFormat[] All { get; } = [NetCdf, Csv];
}
