using Edge.Cli.Batches;
using Edge.Cli.Outputs;
using Edge.Formats.Inputs;
using Edge.Link.Control;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Logs;
using Edge.Replay.Targets;
using Edge.Reports.Replay;

namespace Edge.Cli.Commands.Replay;

/// <summary>A receiver's log, through a payload that finds its occultations, to entries that are named as decode names them.</summary>
/// <param name="target">Runs the payload.</param>
/// <param name="broadcast">The ephemerides of the navigation files, if any.</param>
/// <param name="settings">The payload's parameters.</param>
internal sealed class LogReplayer(Target target, Broadcast broadcast, IReadOnlyList<(Parameter Key, int Value)> settings)
{
    private static readonly int[] ReferenceShiftsS = [0, 1, -1];

    /// <returns>Decoded as they are enumerated, since a day's log has a thousand.</returns>
    /// <exception cref="InputException">The log cannot be read, or gives no profile.</exception>
    public IEnumerable<ReportEntry> Retrieve(InputItem log)
    {
        LogFeed feed = new(log.OpenContent, broadcast);
        LogReplay replay = target.Use(station => new LogReplay(station, feed, settings));
        if (replay.Profiles.Count == 0)
        {
            throw replay.NoOccultation(feed);
        }

        int count = replay.Profiles.CountBy(packet => packet.Apid).Max(product => product.Value);
        IEnumerable<Sounding> soundings = replay.Profiles.SelectMany(packet => DownlinkDecoder.Decode(packet.Bytes));
        return ProfileTwins.Merge(soundings).Select((sounding, index) =>
        {
            string stem = ProfileArchive.NameOf(sounding);

            // Whoever named the reference may have had the time a little different, or rounded it.
            InputItem[] kin = [.. ReferenceShiftsS.Select(shiftS =>
                log.Sibling(ProfileArchive.NameOf(sounding.TimeUtc.AddSeconds(shiftS), sounding.Transmitter)))];
            (ObservedProfile? reference, string[] warnings) =
                References.Read(Array.Find(kin, item => item.ReferencePath is not null) ?? kin[0]);

            // What is said of the log as a whole goes with its first profile.
            return new ReportEntry(0, stem, log.Name, sounding)
            {
                Reference = reference,
                ReceiverBytes = (feed.Bytes + index) / count,
                Warnings = index > 0 ? warnings
                    : [.. feed.Warnings, .. replay.Losses, .. GpsTime.LeapSecondWarnings(sounding.TimeUtc), .. warnings],
            };
        });
    }
}
