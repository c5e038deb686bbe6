using System.CommandLine;
using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Profiles;
using Edge.Hil.Boards;
using Edge.Link.Control;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Cli.Commands.Replay;

internal sealed class ReplayCommand : Subcommand
{
    private readonly Argument<string[]> _paths = CommonOptions.RecordingsOrLogs();
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly Choice<RetrievalMode> _mode = CommonOptions.Mode();
    private readonly Choice<TransmitterTiming?> _axes = CommonOptions.TransmitterAxes();
    private readonly FormatOptions _formats = new();
    private readonly Option<int?> _receiverId = CommonOptions.ReceiverId();
    private readonly Option<string> _target = TargetOptions.One();
    private readonly TargetOptions _reach = new();
    private readonly LogOptions _logs = new();

    public ReplayCommand()
        : base("replay", "Send recordings or a receiver's log through the payload, and write the profiles that come down")
    {
        Add(_paths);
        _target.DefaultValueFactory = _ => TargetCatalogue.Host;
        AddOptions([_out, _mode, _reach.Product, _axes, _receiverId, _logs.Navigation, _logs.AntennaOffset]);
        AddOptions([.. _formats.All, _target, _reach.Paced, .. _reach.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        FeedOptions feed = new(_mode.Chosen(given), ReceiverId: given.GetValue(_receiverId) ?? 0);
        ProfileFormat[] formats = _formats.Chosen(given, run);
        if (Reach(given, feed.Mode, run) is not { } target)
        {
            return;
        }

        OutputFolder folder = new(given.GetRequiredValue(_out));
        RecordingBatch batch = new(given.GetRequiredValue(_paths), folder.HoldsAsOutput) { AwsAxes = _axes.Chosen(given) };
        OutputNames names = new(folder, batch.Protect(_logs.Files(given)));
        LogReplayer logs = new(
            target.Name == Target.HostName ? Target.LogHost(feed.Mode, product: _reach.Product.IfGiven(given)) : target.ForLogs
                ?? target,
            _logs.ReadBroadcast(given, run),
            [(Parameter.Mode, (int)feed.Mode), (Parameter.ReceiverId, feed.ReceiverId), .. _logs.Settings(given)]);
        Replayer replayer = new(target, feed, logs, folder, formats);
        RunReport report = new(run, Name, $"Mode: {feed.Mode.Name()}", $"Target: {target.Name}");
        run.Terminal.WithProgress("Replaying", progress =>
        {
            foreach (Attempt<Replayed> attempt in replayer.Replay(batch, names, progress, run.Stop))
            {
                Tell(attempt, report, run);
            }
        });
        report.Summarise((batch.PassedOver, batch.PassedOver == 1 ? "other file passed over" : "other files passed over"));
        report.Publish(names);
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
            run.Note(entry.Source, OutputNames.Clash(entry.Stem, ownStem));
        }
    }

    /// <summary>Tries a board once before any recording, so that one that is missing or silent is one line of error.</summary>
    private Target? Reach(ParseResult given, RetrievalMode mode, Invocation run)
    {
        string name = given.GetRequiredValue(_target);
        TargetCatalogue catalogue = _reach.Catalogue(given, [name], run.Stop);
        if (name == TargetCatalogue.Host)
        {
            return Target.BareHost(mode, _reach.Product.IfGiven(given));
        }

        try
        {
            Target target = catalogue.Find(name);
            target.Open().Dispose();
            if (target.IsPhysical)
            {
                run.Note(name, "packets keep this board's sequence count, so that and the CRC may differ from the host's");
            }

            return target;
        }
        catch (TargetException fault)
        {
            run.Fail(name, Cause.Of(fault));
            return null;
        }
    }
}
