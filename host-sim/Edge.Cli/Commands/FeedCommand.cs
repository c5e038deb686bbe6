using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Physics.Orbits;
using Edge.Replay.Feeds;
using Edge.Replay.Logs;
using Edge.Replay.Stations;
using Edge.Reports.Pages;
using Edge.Retrieval;

namespace Edge.Cli.Commands;

internal sealed class FeedCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.RecordingsOrLogs();
    private readonly Option<string> _out = CommonOptions.Output("BYTES", "The file or pipe to write, or - for standard output");
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<Product> _product = CommonOptions.Products();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly Option<int?> _receiverId = CommonOptions.ReceiverId();
    private readonly Option<int?> _overlap =
        CommonOptions.Number("--overlap", "N", "Occultations at once, their frames mixed by due time [default: 1]", 1, 64);
    private readonly LogOptions _logs = new();

    public FeedCommand()
        : base("feed", "Write the bytes that a receiver would send to the payload")
    {
        Add(_paths);
        AddOptions(_out, _mode, _product, _axes, _receiverId, _overlap, _logs.Navigation);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string path = given.GetRequiredValue(_out);
        bool toStandardOutput = path == CommonOptions.StandardStream;
        if (toStandardOutput && run.Terminal.OutputIsScreen)
        {
            throw new UsageException("receiver bytes are not for a screen: pipe or redirect standard output");
        }

        RecordingBatch batch = new(given.GetRequiredValue(_paths), file => !toStandardOutput && IsEarlierFeed(file, path))
        {
            AwsAxes = _axes.Chosen(given),
        };
        FeedOptions options = new(_mode.Chosen(given), ReceiverId: given.GetValue(_receiverId) ?? 0);
        Broadcast broadcast = _logs.ReadBroadcast(given, run);
        bool optionsAreGiven = given.GetResult(_mode) is { Implicit: false } || options.ReceiverId != 0;
        List<InputItem> logs = [];
        int occultations = 0;

        // No receiver's packet names the product, so the ground's command for it goes ahead of the first.
        byte[][] choice = _product.IfGiven(given) is Product product ? [LinkPacket.Encode(Station.SetProduct((int)product))] : [];

        // A log's occultations overlap as they did in flight, so the logs follow the recordings whole.
        IEnumerable<byte[]> Mixed(ProgressReport progress) => Interleaving
            .Mix(Play(batch, options, logs, run, progress), given.GetValue(_overlap) ?? 1)
            .Select(piece => (occultations++, piece).piece)
            .Concat(logs.SelectMany(log => Play(log, broadcast, optionsAreGiven, run)))
            .SelectMany((piece, index) => index == 0 ? [.. choice, piece] : new[] { piece });
        if (toStandardOutput)
        {
            Send(Mixed((_, _) => { }), write => write(run.Terminal.OpenOutput()));
            return;
        }

        batch.Protect(_logs.Files(given)).RequireFreeFile(path);
        long bytes = 0;
        run.Terminal.WithProgress("Feeding", progress =>
            bytes = Send(Mixed(progress), write => new FileSet().AddNamed(path, write).Write()));
        if (bytes > 0 && !ExistingFile.IsStandardOutput(path))
        {
            string others = batch.PassedOver > 0 ? $"; {Words.Count(batch.PassedOver, "other file")} passed over" : "";
            string[] counts = [Words.Count(occultations, "occultation"), Words.Count(logs.Count, "log")];
            string sent = logs.Count == 0 ? counts[0] : occultations == 0 ? counts[1] : string.Join(" and ", counts);
            run.Terminal.Say($"{sent}, {Words.Bytes(bytes)}, in {path}{others}");
        }
    }

    private static bool IsEarlierFeed(string file, string output) => Path.GetFileName(file) == Path.GetFileName(output)
        && ExistingFile.Entry(file) == ExistingFile.Entry(output)
        && (ExistingFile.IsStream(file) || ExistingFile.Bears(file, OutputKind.Packet.Signature));

    /// <summary>The frames of each occultation. One that fails takes no number, and logs are set aside.</summary>
    private static IEnumerable<IReadOnlyList<TimedFrame>> Play(
        RecordingBatch batch, FeedOptions options, List<InputItem> logs, Invocation run, ProgressReport progress)
    {
        ushort number = 0;
        foreach (Attempt<object> input in batch.Read<object>((_, recording) => recording, progress, run.Stop, log => log))
        {
            if (input.Value is InputItem log)
            {
                logs.Add(log);
                continue;
            }

            Attempt<Recording> read = input.Then(recording => (Recording)recording);
            var played = read.Then(recording => ReceiverFeed.Frames(recording, options with { Number = number }));
            if (played.Value is null)
            {
                run.Fail(played.Source, played.Failure!);
                continue;
            }

            foreach (string warning in read.Value!.Warnings)
            {
                run.Warn(read.Source, warning);
            }

            number++;
            yield return played.Value;
        }
    }

    private static IEnumerable<byte[]> Play(InputItem log, Broadcast broadcast, bool optionsAreGiven, Invocation run)
    {
        LogFeed feed = new(log.OpenContent, broadcast);
        using IEnumerator<TimedFrame> pieces = feed.Play(wholeMessages: false).Until(run.Stop).GetEnumerator();
        Attempt<byte[]> next;
        Attempt<LogFeed> opened = new(0, log.Name, feed);
        while ((next = opened.Then(_ => pieces.MoveNext() ? pieces.Current.Bytes : null)).Value is { } piece)
        {
            yield return piece;
        }

        if (next.Failure is string cause)
        {
            run.Fail(log.Name, cause);
        }

        string[] unused =
            optionsAreGiven ? ["a log carries no mode and no receiver's number; the payload's parameters give them"] : [];
        Array.ForEach([.. feed.Warnings, .. unused], warning => run.Warn(log.Name, warning));
    }

    /// <summary>The destination is opened only if there is something to send.</summary>
    private static long Send(IEnumerable<byte[]> pieces, Action<Action<Stream>> open)
    {
        long bytes = 0;
        using IEnumerator<byte[]> each = pieces.GetEnumerator();
        if (each.MoveNext())
        {
            open(stream =>
            {
                do
                {
                    stream.Write(each.Current);
                    stream.Flush();
                    bytes += each.Current.Length;
                }
                while (each.MoveNext());
            });
        }

        return bytes;
    }
}
