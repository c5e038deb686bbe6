using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Reports.Replay;

namespace Edge.Cli.Commands.Decode;

internal sealed class DecodeCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.Files("BYTES", "Downlink files or pipes, or - for standard input");
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly FormatOptions _formats = new();

    public DecodeCommand()
        : base("decode", "Write the profiles, events, housekeeping and answers in a payload's downlink")
    {
        Add(_paths);
        AddOptions([_out, .. _formats.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string[] paths = given.GetRequiredValue(_paths);
        ProfileFormat[] formats = _formats.Chosen(given, run);
        OutputFolder folder = new(given.GetRequiredValue(_out));
        ProfileArchive archive = new(folder, formats);
        RunReport report = new(run, Name);
        OutputNames names = new(folder, new ProtectedFiles(paths));
        using TelemetryLog telemetry = new(names);
        int order = 0;
        void Tell(int place, string stem, string source, Sounding sounding) =>
            report.Add(new ReportEntry(place, stem, source, sounding) { Warnings = GpsTime.LeapSecondWarnings(sounding.TimeUtc) });

        // A compact profile is written at once, but reported only at the end, if no full one has taken its place.
        Dictionary<string, (int Order, string Source, byte[] Packet)> compact = [];
        foreach (string path in paths.Until(run.Stop))
        {
            string source = path == CommonOptions.StandardStream ? "standard input" : path;
            void Keep(Sounding sounding)
            {
                Attempt<string> stored = new Attempt<Sounding>(order++, source, sounding).Then(each => archive.Store(each, source));
                if (stored.Value is not null && sounding.IsCompact)
                {
                    compact[stored.Value] = (stored.Order, source, sounding.Packet);
                }
                else if (stored.Value is string stem)
                {
                    compact.Remove(stem);
                    Tell(stored.Order, stem, source, sounding);
                }
                else if (stored.Failure is string cause)
                {
                    report.Fail(stored.Order, source, cause);
                }
            }

            Attempt<string> losses = new Attempt<string>(order, source, path).Then(each => Read(each, source, run, Keep, telemetry));
            if ((losses.Failure ?? losses.Value) is string complaint)
            {
                report.Fail(order++, source, complaint);
            }
        }

        foreach ((string stem, (int place, string source, byte[] packet)) in compact.OrderBy(each => each.Value.Order))
        {
            Tell(place, stem, source, DownlinkDecoder.Decode(packet)[0]);
        }

        report.Summarise((archive.Repeats, "repeated and not written again"), (archive.Superseded, "both compact and in full"));
        telemetry.Summarise(run.Terminal);
        report.Publish(names);
    }

    /// <returns>What was lost on the way, or null if nothing was.</returns>
    private static string? Read(
        string path, string source, Invocation run, Action<Sounding> keep, TelemetryLog telemetry) => Unpacking.Guarded(() =>
    {
        using Stream stored = path == CommonOptions.StandardStream ? run.Terminal.OpenInput()
            : Directory.Exists(path) ? throw new InputException("it is a folder: name the downlink files in it")
            : path.Length > 0 ? Unpacking.OpenFile(path)
            : throw new FileNotFoundException();
        using StoppableStream downlink = new(stored, run.Stop);
        DownlinkDecoder decoder = new() { OnOtherFrame = frame => telemetry.Add(frame, source) };
        int before = telemetry.Count;
        int profiles = 0;
        foreach (Sounding sounding in decoder.Read(downlink))
        {
            profiles++;
            keep(sounding);
        }

        return run.Stop.IsCancellationRequested ? null : DownlinkLosses.Describe(decoder, profiles, telemetry.Count > before);
    });
}
