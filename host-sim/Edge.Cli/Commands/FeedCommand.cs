using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Recordings;
using Edge.Physics.Orbits;
using Edge.Replay.Feeds;
using Edge.Reports.Pages;
using Edge.Retrieval;

namespace Edge.Cli.Commands;

internal sealed class FeedCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.Recordings();
    private readonly Option<string> _out = CommonOptions.Output("BYTES", "The file or pipe to write, or - for standard output");
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly Option<int?> _receiverId = CommonOptions.ReceiverId();
    private readonly Option<int?> _overlap =
        CommonOptions.Number("--overlap", "N", "Occultations at once, their frames mixed by due time [default: 1]", 1, 64);

    public FeedCommand()
        : base("feed", "Write the bytes that a receiver would send to the payload")
    {
        Add(_paths);
        AddOptions(_out, _mode, _axes, _receiverId, _overlap);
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
        IEnumerable<byte[]> Mixed(ProgressReport progress) =>
            Interleaving.Mix(Play(batch, options, run, progress), given.GetValue(_overlap) ?? 1);
        if (toStandardOutput)
        {
            Send(Mixed((_, _) => { }), write => write(run.Terminal.OpenOutput()));
            return;
        }

        batch.Protect().RequireFreeFile(path);
        (int Count, long Bytes) sent = default;
        run.Terminal.WithProgress("Feeding", progress =>
            sent = Send(Mixed(progress), write => new FileSet().AddNamed(path, write).Write()));
        if (sent.Count > 0 && !ExistingFile.IsStandardOutput(path))
        {
            string others = batch.PassedOver > 0 ? $"; {Words.Count(batch.PassedOver, "other file")} passed over" : "";
            run.Terminal.Say($"{Words.Count(sent.Count, "occultation")}, {Words.Bytes(sent.Bytes)}, in {path}{others}");
        }
    }

    private static bool IsEarlierFeed(string file, string output) => Path.GetFileName(file) == Path.GetFileName(output)
        && ExistingFile.Entry(file) == ExistingFile.Entry(output)
        && (ExistingFile.IsStream(file) || ExistingFile.Bears(file, OutputKind.Packet.Signature));

    /// <summary>The frames of each occultation. One that fails takes no number.</summary>
    private static IEnumerable<IReadOnlyList<TimedFrame>> Play(
        RecordingBatch batch, FeedOptions options, Invocation run, ProgressReport progress)
    {
        ushort number = 0;
        foreach (Attempt<Recording> read in batch.Read((_, recording) => recording, progress, run.Stop))
        {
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

    /// <summary>The destination is opened only if there is something to send.</summary>
    private static (int Count, long Bytes) Send(IEnumerable<byte[]> occultations, Action<Action<Stream>> open)
    {
        (int count, long bytes) = (0, 0);
        using IEnumerator<byte[]> each = occultations.GetEnumerator();
        if (each.MoveNext())
        {
            open(stream =>
            {
                do
                {
                    stream.Write(each.Current);
                    stream.Flush();
                    (count, bytes) = (count + 1, bytes + each.Current.Length);
                }
                while (each.MoveNext());
            });
        }

        return (count, bytes);
    }
}
