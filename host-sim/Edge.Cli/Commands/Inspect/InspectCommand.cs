using System.CommandLine;
using System.Text.RegularExpressions;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Inspection;
using Edge.Formats.Text;
using Edge.Hil.Boards;
using Edge.Physics;
using Edge.Replay.Inspection;
using Edge.Replay.Logs;
using Edge.Reports.Inspection;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Inspect;

internal sealed partial class InspectCommand : Subcommand
{
    private readonly Argument<string[]> _source = CommonOptions.Files(
        "LOG|PORT", "A NovAtel, SBF or UBX log or RINEX observations, gzipped or not; or a receiver's serial port");

    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly LogOptions _logs = new();
    private readonly Option<int?> _baud =
        CommonOptions.Number("--baud", "N", $"Of a serial port [default: {SerialBoard.UsualBaud}]", 50, 4_000_000);

    private readonly Option<double?> _seconds =
        CommonOptions.Number("--seconds", "S", "How long to listen to a serial port [default: until Ctrl-C]", 0.1, 1e6);

    public InspectCommand()
        : base("inspect", "Show what a receiver gives, and what stands in the way of a profile")
    {
        _source.Arity = ArgumentArity.ExactlyOne;
        Add(_source);
        AddOptions(_out, _logs.Navigation, _logs.AntennaOffset, _baud, _seconds);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string source = given.GetRequiredValue(_source)[0];
        bool hasPortOptions = given.GetValue(_baud) is not null || given.GetValue(_seconds) is not null;
        string? port = TargetCatalogue.IsSerial(source) ? source[TargetCatalogue.SerialPrefix.Length..]
            : PortName().IsMatch(source) || PortName().IsMatch(ExistingFile.Target(source)) ? source
            : null;
        if (hasPortOptions && port is null && Path.Exists(source))
        {
            throw new UsageException($"--baud and --seconds are for a serial port; if this is one, write {TargetCatalogue.SerialPrefix}PORT");
        }

        Broadcast broadcast = _logs.ReadBroadcast(given, run);
        try
        {
            if (port is null && !hasPortOptions)
            {
                ReadFile(source, broadcast, given, run);
            }
            else
            {
                Listen(port ?? source, broadcast, given, run);
            }
        }
        catch (InputException fault)
        {
            run.Fail(source, Cause.Of(fault));
        }
        catch (OperationCanceledException) when (run.Stop.IsCancellationRequested)
        {
            run.Note(source, "nothing is written, since it was not read to its end");
        }
    }

    [GeneratedRegex(@"^(/dev/(tty.|pts/|cu\.|rfcomm|serial/)|COM\d+$)")]
    private static partial Regex PortName();

    private static void Summarise(LogInspection log, Diagnosis diagnosis, string source, Terminal terminal)
    {
        terminal.Say($"{source}: {log.Format}");
        foreach ((string name, string value, string detail) in InspectionWords.Summary(log))
        {
            terminal.Say($"  {name,-13} {value}{(detail == "" ? "" : $" ({detail})")}");
        }

        terminal.Say();
        terminal.Say($"{diagnosis.Verdict}.");
        foreach (Shortfall shortfall in diagnosis.Shortfalls)
        {
            terminal.Say($"  [{shortfall.Severity.Name()}] {shortfall.Title}. {shortfall.Detail}");
            Array.ForEach(shortfall.Setting.Split('\n', StringSplitOptions.RemoveEmptyEntries), line => terminal.Say($"      {line}"));
        }

        terminal.Say();
    }

    private void ReadFile(string path, Broadcast broadcast, ParseResult given, Invocation run)
    {
        Action? tell = null;
        run.Terminal.WithProgress("Reading, MB:", progress =>
        {
            using FileStream file = Directory.Exists(path) ? throw new InputException("it is a folder; name one log in it")
                : Unpacking.Guarded(() => path.Length > 0 ? Unpacking.OpenFile(path) : throw new FileNotFoundException());
            using WatchedFile stored = new(file, progress, run.Stop);
            using PeekStream content = Unpacking.Guarded(() => Unpacking.Open(stored, TextTable.HeadBytes, out _));
            LogContent.RefuseIfForeign(content.Head.Span);
            const string NoLog = "this is no receiver's log: it has no NovAtel, SBF or UBX message, and is not RINEX observations";
            tell = Inspect(path, content, _ => NoLog, () => [], broadcast, given, run);
        });
        tell!();
    }

    private void Listen(string name, Broadcast broadcast, ParseResult given, Invocation run)
    {
        int baud = given.GetValue(_baud) ?? SerialBoard.UsualBaud;
        double? limitS = given.GetValue(_seconds);
        using PortStream port = new(name, baud, limitS, run.Stop);
        run.Terminal.Say($"Listening to {name} at {Words.Number(baud)} baud{(limitS is null ? "" : $" for {limitS} s")}. Ctrl-C ends it.");

        // Long enough to tell text by, and no longer, since nothing is done until it has come.
        const int HeadBytes = 2048;
        using PeekStream content = new(port, HeadBytes);
        string NoLog(long bytes) => bytes == 0 ? "no byte came: check the wiring, and that the receiver sends to this port"
            : $"{Words.Bytes(bytes)} came, with no NovAtel, SBF or UBX message: is the receiver at {baud} baud? --baud sets another rate";
        Inspect(name, content, NoLog, () => port.HasGone ? ["the port has gone, which ended the log"] : [], broadcast, given, run)();
    }

    /// <summary>Writes all the files or none.</summary>
    /// <returns>What prints the summary, which must wait for any progress bar to go.</returns>
    private Action Inspect(
        string source, PeekStream content, Func<long, string> whyNoLog, Func<string[]> lateWarnings,
        Broadcast broadcast, ParseResult given, Invocation run)
    {
        OutputFolder folder = new(given.GetRequiredValue(_out));
        OutputNames names = new(folder, new ProtectedFiles([source, .. ProtectedFiles.Under(_logs.Files(given))]));
        Action? tell = null;
        OutputException.Guard(folder.Path, () =>
        {
            using GrowingFile observations = new(names.PathFor("observations.csv", InspectionTables.ObservationColumns));
            using GrowingFile ephemerides = new(names.PathFor("ephemerides.csv", InspectionTables.EphemerisColumns));
            using GrowingFile orbit = new(names.PathFor("orbit.csv", InspectionTables.OrbitColumns));
            string report = names.PathFor("report.html", RunReport.Signature);
            LogInspection log;
            using (InspectionTables tables = new(observations.Content, ephemerides.Content, orbit.Content))
            {
                log = new LogInspection(content, broadcast, _logs.Settings(given), tables);
            }

            if (!log.IsLog)
            {
                throw LogContent.Describe(content.Head.Span)
                    ?? new InputException(string.Join("; ", log.Feed.Warnings.Prepend(whyNoLog(log.Feed.Bytes))));
            }

            Diagnosis diagnosis = new(log);
            string[] warnings = [.. log.Feed.Warnings, .. lateWarnings()];
            FileSet files = new FileSet().Add(observations).Add(ephemerides);
            files = log.IsInOrbit ? files.Add(orbit) : File.Exists(orbit.Path) ? files.Remove(orbit.Path) : files;
            files.Add(report, stream => InspectionReport.Write(stream, log, diagnosis, source, warnings)).Write();
            tell = () =>
            {
                Array.ForEach(warnings, warning => run.Warn(source, warning));
                if (log.Feed.Rinex is not null && broadcast.IsEmpty)
                {
                    run.Note(source, "RINEX observations have no ephemerides; --navigation names the files that have them");
                }

                Summarise(log, diagnosis, source, run.Terminal);
                run.Terminal.Say($"Tables: {observations.Path}, {ephemerides.Path}{(log.IsInOrbit ? $", {orbit.Path}" : "")}");
                run.Terminal.Say($"Report: {report}");
            };
        });
        return tell!;
    }
}
