using System.CommandLine;
using System.Text.RegularExpressions;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Text;
using Edge.Hil.Boards;
using Edge.Physics;
using Edge.Replay.Inspection;
using Edge.Reports.Inspection;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands.Inspect;

internal sealed partial class InspectCommand : Subcommand
{
    private readonly Argument<string> _source = new("LOG|PORT")
    {
        Description = "A NovAtel, SBF or UBX log or RINEX observations, gzipped or not; or a receiver's serial port",
    };

    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly LogOptions _logs = new();
    private readonly Option<int?> _baud =
        CommonOptions.Number("--baud", "N", $"Of a serial port [default: {SerialBoard.UsualBaud}]", 50, 4_000_000);

    private readonly Option<double?> _seconds =
        CommonOptions.Number("--seconds", "S", "How long to listen to a serial port [default: until Ctrl-C]", 0.1, 1e6);

    public InspectCommand()
        : base("inspect", "Show what a receiver gives, and what stands in the way of a profile")
    {
        Add(_source);
        AddOptions(_out, _logs.Navigation, _logs.AntennaOffset, _baud, _seconds);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string source = given.GetRequiredValue(_source);
        bool hasPortOptions = given.GetValue(_baud) is not null || given.GetValue(_seconds) is not null;
        string? port = TargetCatalogue.IsSerial(source) ? source[TargetCatalogue.SerialPrefix.Length..]
            : PortName().IsMatch(source) || PortName().IsMatch(ExistingFile.Target(source)) ? source
            : null;
        if (hasPortOptions && port is null && Path.Exists(source))
        {
            throw new UsageException("--baud and --seconds are for a serial port; if this is one, name it as serial:PORT");
        }

        InspectionFiles files = new(
            source, given.GetRequiredValue(_out), _logs.Files(given), _logs.ReadBroadcast(given, run), [.. _logs.Settings(given)]);
        try
        {
            bool isFile = port is null && !hasPortOptions;
            Summarise(source, isFile ? Read(source, files, run) : Listen(port ?? source, files, given, run), run);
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

    private static Inspected Read(string path, InspectionFiles files, Invocation run)
    {
        const string NoLog = "this is no receiver's log: it has no NovAtel, SBF or UBX message, and is not RINEX observations";
        Inspected? inspected = null;
        run.Terminal.WithProgress("Megabytes read:", progress =>
        {
            using FileStream file = Directory.Exists(path) ? throw new InputException("it is a folder; name one log in it")
                : Unpacking.Guarded(() => path.Length > 0 ? Unpacking.OpenFile(path) : throw new FileNotFoundException());
            using WatchedFile stored = new(file, progress, run.Stop);
            using PeekStream content = Unpacking.Guarded(() => Unpacking.Open(stored, TextTable.HeadBytes, out _));
            LogContent.RefuseIfForeign(content.Head.Span);
            inspected = files.Write(content, lineBaud: null, _ => NoLog);
        });
        return inspected!;
    }

    private static void Summarise(string source, Inspected inspected, Invocation run)
    {
        (LogInspection log, Diagnosis diagnosis, string[] tables, string report) = inspected;
        foreach (string warning in log.Feed.Warnings)
        {
            run.Warn(source, warning);
        }

        if (log.Feed.Rinex is not null && log.Survey.Ephemerides == 0)
        {
            run.Note(source, "RINEX observations have no ephemerides; --navigation names the files that have them");
        }

        Terminal terminal = run.Terminal;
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
            Array.ForEach(shortfall.Setting.Split('\n', StringSplitOptions.RemoveEmptyEntries),
                line => terminal.Say($"      {line}"));
        }

        terminal.Say();
        terminal.Say($"Tables: {string.Join(", ", tables)}");
        terminal.Say($"Report: {report}");
    }

    private Inspected Listen(string name, InspectionFiles files, ParseResult given, Invocation run)
    {
        // Long enough to tell text by, and no longer, since nothing is done until it has come.
        const int HeadBytes = 2048;
        int baud = given.GetValue(_baud) ?? SerialBoard.UsualBaud;
        double? limitS = given.GetValue(_seconds);
        using PortStream port = new(name, baud, limitS, run.Stop);
        run.Terminal.Say($"Listening to {name} at {baud} baud{(limitS is null ? "" : $" for {limitS} s")}. Ctrl-C ends it.");
        using PeekStream content = new(port, HeadBytes);
        Inspected inspected = files.Write(content, baud, bytes => bytes == 0
            ? "no byte came: check the wiring, and that the receiver sends to this port"
            : $"{Words.Bytes(bytes)} came, with no NovAtel, SBF or UBX message: is the receiver at {baud} baud? --baud sets another rate");
        if (port.HasGone)
        {
            run.Warn(name, "the port has gone, which ended the log");
        }

        return inspected;
    }
}
