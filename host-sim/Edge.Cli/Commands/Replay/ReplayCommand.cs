using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Cli.Targets;
using Edge.Formats.Profiles;
using Edge.Retrieval;
using Edge.Simulation.Receiver;

namespace Edge.Cli.Commands.Replay;

internal sealed class ReplayCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.Recordings();
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly FormatOptions _formats = new();
    private readonly Option<int?> _receiverId = CommonOptions.ReceiverId();
    private readonly Choice<string> _target =
        new("--target", "Who runs the payload", PayloadTargets.Names, name => name, HostTarget.Name);

    public ReplayCommand()
        : base("replay", "Send recordings through the payload, and write the profiles that come down")
    {
        Add(_paths);
        AddOptions([_out, _mode, _target, _receiverId, .. _formats.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        FeedOptions feed = new(_mode.Chosen(given), ReceiverId: given.GetValue(_receiverId) ?? 0);
        string target = _target.Chosen(given);
        ProfileFormat[] formats = _formats.Chosen(given);
        OutputFolder folder = new(given.GetRequiredValue(_out));
        RecordingBatch batch = new(given.GetRequiredValue(_paths), folder.HoldsAsOutput);
        ProtectedFiles inputs = batch.Protect();
        Replayer replayer = new(PayloadTargets.Open(target, feed.Mode), feed, folder, formats);
        RunReport report = new(run, Name, $"Mode: {feed.Mode.Name()}", $"Target: {target}");
        run.Terminal.WithProgress("Replaying", progress =>
        {
            foreach (Attempt<Replayed> attempt in replayer.Replay(batch, inputs, progress, run.Stop))
            {
                Tell(attempt, report, run);
            }
        });
        report.Summarise((batch.PassedOver, "passed over"));
        report.Publish(folder, inputs);
    }

    private static void Tell(Attempt<Replayed> attempt, RunReport report, Invocation run)
    {
        if (attempt.Value is not var (entry, ownStem))
        {
            report.Fail(attempt.Order, attempt.Source, attempt.Failure!);
            return;
        }

        report.Add(entry);

        // A rejection's one line names its file already.
        if (entry.Stem != ownStem && entry.Sounding.Quality != SoundingQuality.Rejected)
        {
            run.Note(entry.Source, $"written as {entry.Stem}, since the name {ownStem} would clash with another file");
        }
    }
}
