using Edge.Hil.Boards;
using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Hil.Faults;

/// <summary>
/// Spoils a board's store, downlink or port, and checks that the payload goes on and tells of every loss.
/// Each fault leaves the board sound and its store empty. Each method returns what the payload did wrong, or null.
/// </summary>
internal sealed class BoardFaults(Station station, ISpoilableBoard board, Trial trial)
{
    /// <summary>The occultations of <see cref="FaultRun"/> have lower numbers.</summary>
    private const int FirstNumber = 10;
    private const int MostProfiles = 5;

    /// <summary>The answers to so many fill a pseudo-terminal and the firmware's queue several times.</summary>
    private const int FloodCommands = 1000;

    /// <summary>A value that is not the default, of a parameter that changes no profile.</summary>
    private const int PeriodS = 3000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(StationSettings.UsualTimeoutS);

    public string? Inflict(FaultKind kind, Draws draws)
    {
        string? failure = kind switch
        {
            FaultKind.BadStore => BreakStore(),
            FaultKind.DownlinkStall => StallDownlink(draws),
            FaultKind.Unplug => Unplug(draws),
            _ => DamageStore(kind, draws),
        };
        CommandPacket renewed = station.Command(Opcode.RenewStore);
        HousekeepingPacket status = station.AskHousekeeping();
        station.TakeHeard();
        return failure ?? (renewed.Status != CommandStatus.Done ? TelemetryWords.Of(renewed)
            : status[Housekeeping.Healthy] != 1 || status[Housekeeping.StoreSlots] == 0 || status[Housekeeping.StoreSlotsUsed] != 0
                ? "a renewed store is not sound and empty" : null);
    }

    private static FeedOptions Feed(int index) => new(RetrievalMode.Economy, Number: FirstNumber + index);

    private static LinkPacket[] Profiles(LinkPacket[] heard) => [.. heard.Where(packet => packet.Apid == Apid.Profile)];

    private static EventPacket[] Events(LinkPacket[] heard, EventCode code) =>
        [.. heard.Select(packet => packet.Event).OfType<EventPacket>().Where(happened => happened.Code == code)];

    private LinkPacket[] MakeProfiles(int count)
    {
        station.Send(Enumerable.Range(0, count).SelectMany(index => trial.Frames(Feed(index))));
        station.Command(Opcode.Ping);
        return Profiles(station.TakeHeard());
    }

    private string? DamageStore(FaultKind kind, Draws draws)
    {
        station.Command(Opcode.SetParameter, (int)Parameter.HousekeepingPeriodS, PeriodS);
        LinkPacket[] stored = MakeProfiles(draws.Integer(1, MostProfiles));
        byte[] before = board.ReadStore();
        StoreDamage damage = kind switch
        {
            FaultKind.StoreFlip => StoreDamage.Flip(before, draws.OneOf(stored).Bytes, draws),
            FaultKind.StoreWipe => StoreDamage.Wipe(before, draws),
            _ => StoreDamage.Shorten(before, draws),
        };
        board.RestartWithStore(damage.Bytes);
        station.AwaitStart();

        // Before anything is asked of the store, since the start itself must not look clean.
        HousekeepingPacket status = station.AskHousekeeping();
        int told = Events(station.TakeHeard(), EventCode.StorageFault).Length;
        bool fellBack = station.Command(Opcode.GetParameter, (int)Parameter.HousekeepingPeriodS).Value != PeriodS;
        station.Command(Opcode.Resend, CommandPacket.AllProfiles);
        LinkPacket[] resent = Profiles(station.TakeHeard());
        int lost = stored.Count(profile => !resent.Any(again => again.Bytes.SequenceEqual(profile.Bytes)));
        if (damage.Bytes.Length < before.Length)
        {
            board.RestartWithStore([.. board.ReadStore().Concat(new byte[before.Length]).Take(before.Length)]);
            station.AwaitStart();
        }

        bool wasTold = told > 0 && status[Housekeeping.StorageFaults] == told && status[Housekeeping.Healthy] == 0;
        return (lost > 0 || fellBack || damage.MustBeTold) && !wasTold ? "the damage was not told"
            : lost > status[Housekeeping.SlotsLost] ? $"{lost} profiles were lost, and {status[Housekeeping.SlotsLost]} counted"
            : (lost > 0 || fellBack) && damage.LosesNothing ? "what could have been recovered was lost"
            : null;
    }

    private string? BreakStore()
    {
        board.RestartWithBadStore();
        station.AwaitStart();
        bool healthy = station.AskHousekeeping()[Housekeeping.Healthy] == 1;
        return healthy || Events(station.TakeHeard(), EventCode.StorageFault).Length == 0
            ? "the bad store was not told"
            : trial.Difference(MakeProfiles(1), Feed(0), []);
    }

    private string? StallDownlink(Draws draws)
    {
        int before = MakeProfiles(1).Length;
        int unsentBefore = station.AskHousekeeping()[Housekeeping.FramesUnsent];
        int firstReport = station.TakeHeard().Last(packet => packet.Apid == Apid.Housekeeping).SequenceCount;
        FeedOptions[] feeds = [.. Enumerable.Range(1, draws.Integer(1, MostProfiles)).Select(Feed)];
        byte[][] bodies = [.. feeds.Select(feed => trial.OnHost(feed, [])!.Bytes[Frame.BodyOffset..^Frame.CrcBytes])];

        board.StallDownlink(true);
        station.Send(LinkPacket.Encode(new() { Opcode = Opcode.Resend, Key = CommandPacket.AllProfiles }));
        byte[] flood = LinkPacket.Encode(new() { Opcode = Opcode.SendHousekeeping });
        station.Send([.. Enumerable.Repeat(flood, FloodCommands).SelectMany(bytes => bytes)]);
        station.Send(feeds.SelectMany(trial.Frames));
        bool stored = SpinWait.SpinUntil(() => bodies.All(body => board.ReadStore().AsSpan().IndexOf(body) >= 0), Patience);
        board.StallDownlink(false);
        if (!stored)
        {
            return "profiles were not stored while the downlink was stalled";
        }

        station.Await(
            packet => packet.Apid == Apid.Profile && packet.OccultationNumber == feeds[^1].Number, "profile after the stall");
        station.Command(Opcode.Ping);
        int unsent = station.AskHousekeeping()[Housekeeping.FramesUnsent] - unsentBefore;
        LinkPacket[] heard = station.TakeHeard();
        int[] reports = [.. heard.Where(packet => packet.Apid == Apid.Housekeeping).Select(packet => packet.SequenceCount)];
        int told = Events(heard, EventCode.DownlinkStalled).Sum(stall => stall.Value);
        int answered = Array.FindIndex(heard, packet => packet.Answer is { Opcode: Opcode.Resend, Status: CommandStatus.Done });
        return told != unsent || told < reports[^1] - firstReport - reports.Length ? "frames were lost untold in the stall"
            : answered < 0 || !Profiles(heard[..answered]).Any(profile => profile.OccultationNumber == FirstNumber)
                ? "the resend was not answered after its profile"
            : Profiles(heard).Length != before + feeds.Length ? "not every profile came once after the stall"
            : null;
    }

    /// <summary>The port goes in the middle of an occultation, while the receiver happens to be silent.</summary>
    private string? Unplug(Draws draws)
    {
        IReadOnlyList<TimedFrame> frames = trial.Frames(Feed(0));
        int before = draws.Integer(1, frames.Count - 1);
        station.Send(frames.Take(before));
        station.Command(Opcode.Ping);
        board.Replug();
        station.Await(packet => packet.Event?.Code == EventCode.PortReopened, "word that the port is open again");
        station.Send(frames.Skip(before));
        station.Command(Opcode.Ping);
        return trial.Difference(Profiles(station.TakeHeard()), Feed(0), []);
    }
}
