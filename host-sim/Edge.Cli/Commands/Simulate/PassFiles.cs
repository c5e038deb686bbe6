using System.Text.Json.Nodes;
using Edge.Cli.Outputs;
using Edge.Formats.Profiles;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;
using static Edge.Cli.Commands.Simulate.SimulatedFiles;

namespace Edge.Cli.Commands.Simulate;

/// <summary>Writes a pass's log with its ephemerides, precise orbits and clocks, and the truth of each occultation.</summary>
internal static class PassFiles
{
    private static readonly (string Ending, Action<Stream, SimulatedPass> Write)[] Companions =
    [
        (".nav", RinexLog.WriteNavigation),
        (".sp3", TrueProducts.WriteTransmitterOrbits),
        (".receiver.sp3", TrueProducts.WriteReceiverOrbit),
        (".clk", TrueProducts.WriteClocks),
    ];

    /// <param name="note">Takes a name that was wanted, and why another is used.</param>
    /// <returns>The path of the log.</returns>
    public static string Write(OutputFolder folder, string stem, SimulatedPass pass, LogFormat format, Action<string, string> note)
    {
        OutputNames names = new(folder, new ProtectedFiles([]));
        string Claim(string wanted, string ending, Func<string, bool> suits)
        {
            string claimed = names.Claim(wanted, [ending], each => suits(folder[each]));
            if (claimed != wanted)
            {
                note(wanted, OutputNames.Clash(claimed, wanted));
            }

            return folder[claimed];
        }

        FileSet files = new();
        foreach (PassOccultation occultation in pass.Occultations)
        {
            string truth =
                Claim(ProfileArchive.NameOf(occultation.GrazingUtc, occultation.Transmitter), PlaceEnding, TruthMayBeReplaced);
            files.Add(truth + TruthEnding, stream => ProfileCsv.WriteReference(stream, occultation.Truth()))
                .Add(truth + PlaceEnding, stream => WriteJson(stream, Describe(occultation, pass.Scenario.Seed)));
        }

        // A binary log bears no mark, so it is ours if our ephemerides are beside it.
        string path = Claim(stem, format.Ending, each =>
            !Companions.Any(file => ExistingFile.IsForeign(each + file.Ending, Signature))
            && (File.Exists(each + Companions[0].Ending) || !File.Exists(each + format.Ending)));

        // The log comes last, so that it is never there without its truth.
        foreach ((string ending, Action<Stream, SimulatedPass> write) in Companions.Append((format.Ending, format.Write)))
        {
            files.Add(path + ending, stream => write(stream, pass));
        }

        files.Write();
        return path + format.Ending;
    }

    private static JsonObject Describe(PassOccultation occultation, int seed) => new()
    {
        ["format_version"] = 1,
        ["comment"] = $"{CardWriter.Signature} with seed {seed}: an occultation of a whole pass",
        ["seed"] = seed,
        ["time_utc"] = SoundingJson.IsoTime(occultation.GrazingUtc),
        ["transmitter"] = occultation.Transmitter.ToString(),
        ["latitude_deg"] = occultation.Place.LatitudeDeg,
        ["longitude_deg"] = occultation.Place.LongitudeDeg,
        ["azimuth_deg"] = occultation.Place.AzimuthDeg,
        ["rising"] = occultation.Rising,
        ["radius_of_curvature_m"] = occultation.Place.CurvatureRadiusM,
        ["undulation_m"] = occultation.Place.UndulationM,
        ["last_impact_height_m"] = occultation.FirstLossImpactHeightM,
    };
}
