using Edge.Cli.Batches;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;
using Edge.Reports.Replay;

namespace Edge.Cli.Commands.Replay;

/// <summary>File, recording, receiver bytes, payload, downlink bytes, profile, files.</summary>
/// <param name="target">Runs the payload.</param>
/// <param name="feed">The same for every recording, so that a packet does not depend on its place in a batch.</param>
/// <param name="folder">Takes the files.</param>
/// <param name="formats">Which of them.</param>
internal sealed class Replayer(Target target, FeedOptions feed, OutputFolder folder, IReadOnlyList<ProfileFormat> formats)
{
    /// <summary>Retrieves and writes on all cores. Between the two, stems are given out in the order of the inputs.</summary>
    public IEnumerable<Attempt<Replayed>> Replay(
        RecordingBatch batch, ProtectedFiles inputs, ProgressReport progress, CancellationToken stop)
    {
        StemRegister stems = new(folder, inputs, batch.Files);
        return batch.Read(Retrieve, progress, stop)
            .Select(attempt => attempt.Then(entry =>
                new Replayed(entry with { Order = attempt.Order, Stem = stems.Claim(entry.Stem) }, entry.Stem)))
            .InParallel(attempt => attempt.Then(Write));
    }

    private ReportEntry Retrieve(InputItem item, Recording recording)
    {
        IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(recording, feed);
        Sounding sounding = target.Use(station => station.Track(frames)).Decode();
        (ObservedProfile? reference, string[] warnings) = References.Read(item);
        return new ReportEntry(0, item.Stem, item.Name, sounding)
        {
            Recording = recording,
            Reference = reference,
            ReceiverBytes = frames.Sum(frame => frame.Bytes.Length),
            Warnings = sounding.Mode == feed.Mode.Name()
                ? warnings
                : [.. warnings, $"{target.Name} retrieved it in {sounding.Mode} mode, not {feed.Mode.Name()}"],
        };
    }

    private Replayed Write(Replayed replayed)
    {
        ReportEntry entry = replayed.Entry;
        SoundingOrigin origin = new()
        {
            Source = entry.Source,
            Layout = entry.Recording?.Layout,
            ReceiverBytes = entry.ReceiverBytes,
            Warnings = entry.Warnings,
        };
        folder.Write(entry.Stem, entry.Sounding, origin, formats);
        return replayed;
    }
}

/// <param name="Entry">With the stem that it was written under.</param>
/// <param name="OwnStem">The stem that its name gives.</param>
internal sealed record Replayed(ReportEntry Entry, string OwnStem);
