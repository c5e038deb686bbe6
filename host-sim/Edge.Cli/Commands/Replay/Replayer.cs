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
/// <param name="logs">For the inputs that are receivers' logs.</param>
/// <param name="folder">Takes the files.</param>
/// <param name="formats">Which of them.</param>
internal sealed class Replayer(
    Target target, FeedOptions feed, LogReplayer logs, OutputFolder folder, IReadOnlyList<ProfileFormat> formats)
{
    // STEM.csv under such a stem would pass for another recording's reference.
    private const string ReservedEnding = ".reference";

    /// <summary>Retrieves and writes on all cores. Between the two, stems are given out in the order of the inputs.</summary>
    public IEnumerable<Attempt<Replayed>> Replay(
        RecordingBatch batch, OutputNames names, ProgressReport progress, CancellationToken stop)
    {
        HashSet<string> ownStems = new(batch.Files.Select(FileStem.Of), StringComparer.OrdinalIgnoreCase);
        string Claim(ReportEntry entry) => names.Claim(entry.Stem, OutputKind.Endings, stem =>
            (stem == entry.Stem || !ownStems.Contains(stem))
            && !stem.EndsWith(ReservedEnding, StringComparison.OrdinalIgnoreCase)
            && !OutputKind.Of(entry.Sounding, formats)
                .Any(kind => ExistingFile.IsForeign(folder[stem + kind.Ending], kind.Signature)));
        return batch.Read<IEnumerable<ReportEntry>>((item, recording) => [Retrieve(item, recording)], progress, stop, logs.Retrieve)
            .SelectMany(input => input.Value?.Select(entry => input.Then(_ => entry)) ?? [input.Then(entries => entries.First())])
            .Select((attempt, order) => attempt with { Order = order })
            .Select(attempt => attempt.Then(entry =>
                new Replayed(entry with { Order = attempt.Order, Stem = Claim(entry) }, entry.Stem)))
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
        folder.Write(entry.Stem, entry.Sounding, origin, OutputKind.Of(entry.Sounding, formats));
        return replayed;
    }
}

/// <param name="Entry">With the stem that it was written under.</param>
/// <param name="OwnStem">The stem that its name gives.</param>
internal sealed record Replayed(ReportEntry Entry, string OwnStem);
