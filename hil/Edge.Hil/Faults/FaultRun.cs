using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;

namespace Edge.Hil.Faults;

/// <param name="Failure">Null if the payload did nothing wrong.</param>
/// <param name="Quality">Of the best profile that the faulted occultation gave; null if it gave none.</param>
/// <param name="Usable">One of its profiles is within <see cref="Yardstick.UsableRmsPercent"/>.</param>
/// <param name="AgainstReference">They were held against a reference, not against the undamaged profile.</param>
internal sealed record FaultFindings(
    string? Failure, SoundingQuality? Quality = null, bool Usable = false, bool AgainstReference = false);

/// <summary>One occultation through faults, then a clean one, on one board; and the judgement of all that came down.</summary>
internal sealed class FaultRun(Station station, FaultPlan plan, Trial victim, Trial witness, CommandPacket[] parameters)
{
    /// <summary>
    /// A real wait is cut to this, which is enough for the payload to give up on part of a frame, or yield a channel.
    /// </summary>
    private const double LongestRealWaitS = 5;

    private readonly FeedOptions _earlier = new(plan.Mode, Number: 0);
    private readonly FeedOptions _faulted = new(plan.Mode, Number: 1);
    private readonly FeedOptions _clean = new(plan.Mode, Number: 2);

    public FaultFindings Run()
    {
        bool oneChannel = !station.Board.KeepsTime || station.AskHousekeeping()[Housekeeping.Channels] == 1;
        TimeSpan latency = plan.Restarts ? FillStore() : default;
        Afflict(latency);
        if (oneChannel)
        {
            FreeTheChannel();
        }

        station.Send(witness.Frames(_clean));
        station.Command(Opcode.Ping);
        LinkPacket[] heard = station.TakeHeard();
        LinkPacket[] resent = plan.Restarts ? ResendAll(station) : [];
        LinkPacket[] profiles = [.. Profiles([.. heard, .. resent]).DistinctBy(profile => Convert.ToBase64String(profile.Bytes))];

        string? failure = StoreFailure(plan, heard, resent)
            ?? Prefix("the next clean occultation: ", witness.Difference(Of(_clean, profiles), _clean, parameters));
        if (failure is not null)
        {
            return new FaultFindings(failure);
        }

        station.Acknowledge(profiles.Where(profile => profile.OccultationNumber <= _clean.Number), heard);
        return Judge(Of(_faulted, profiles), Trial.Decode(Of(_clean, profiles)[0])!);
    }

    /// <summary>Sends a leg that is not the last, and stalls the link or resets the board after it.</summary>
    public static void Endure(Station station, Leg leg)
    {
        station.Send(leg.Frames);
        if (leg.Then == FaultKind.Reset)
        {
            station.Settle();
            station.Restart();
        }
        else
        {
            station.Wait(TimeSpan.FromSeconds(station.Board is HostBoard ? leg.StallS : Math.Min(leg.StallS, LongestRealWaitS)));
        }
    }

    public static LinkPacket[] ResendAll(Station station)
    {
        station.Command(Opcode.Resend, CommandPacket.AllProfiles);
        return station.TakeHeard();
    }

    public static string? StoreFailure(FaultPlan plan, LinkPacket[] heard, LinkPacket[] resent) =>
        (plan.Restarts ? LostFromStore(heard, resent) : null) ?? FalseAlarm([.. heard, .. resent]);

    private static IEnumerable<LinkPacket> Profiles(LinkPacket[] packets) => packets.Where(packet => packet.IsProfile);

    private static LinkPacket[] Of(FeedOptions feed, LinkPacket[] profiles) =>
        [.. profiles.Where(profile => profile.OccultationNumber == feed.Number)];

    private static string? Prefix(string start, string? rest) => rest is null ? null : start + rest;

    /// <summary>Neither a reset nor a power cut damages a store.</summary>
    private static string? FalseAlarm(LinkPacket[] heard) =>
        heard.FirstOrDefault(packet => packet.Event?.Code == EventCode.StorageFault) is { } alarm
            ? $"a false alarm: {TelemetryWords.Of(alarm)}"
            : null;

    private static string? LostFromStore(LinkPacket[] heard, LinkPacket[] resent) =>
        Profiles(heard).FirstOrDefault(profile => heard.Any(packet => Station.ReportsStored(packet, profile))
            && !resent.Any(again => again.Bytes.SequenceEqual(profile.Bytes))) is { } lost
            ? $"{TelemetryWords.Of(lost)}, was reported stored, and is lost or damaged"
            : null;

    /// <summary>Leaves a profile in the store, for a restart to spoil.</summary>
    /// <returns>How long the board took to make and store it.</returns>
    private TimeSpan FillStore()
    {
        SendUpToEnd(witness.Frames(_earlier), out TimedFrame[] end);
        TimeSpan before = station.Board.Now;
        station.Send(end);
        station.Command(Opcode.Ping);
        return station.Board.Now - before;
    }

    private void SendUpToEnd(IReadOnlyList<TimedFrame> frames, out TimedFrame[] end)
    {
        end = [.. frames.SkipWhile(frame => frame.DueS < frames[^1].DueS)];
        station.Send(frames.SkipLast(end.Length));
        station.Settle();
    }

    private void Afflict(TimeSpan latency)
    {
        List<Leg> legs = plan.Damage(victim.Frames(_faulted));
        legs[..^1].ForEach(leg => Endure(station, leg));
        if (plan.PowerCut(victim.OnHost(_faulted, parameters)?.Bytes.Length ?? 0) is not var (afterBytes, afterShare))
        {
            station.Send(legs[^1].Frames);
            return;
        }

        SendUpToEnd(legs[^1].Frames, out TimedFrame[] end);
        station.Board.ArmPowerCut(afterBytes);
        station.Send(end);
        station.Wait(afterShare * latency);
        station.Restart();
    }

    /// <summary>
    /// If its end was lost, the faulted occultation still holds the channel, and the clean one would rightly be refused.
    /// </summary>
    private void FreeTheChannel()
    {
        if (station.Board.KeepsTime)
        {
            station.Settle();
            station.Wait(TimeSpan.FromSeconds(LongestRealWaitS));
        }
        else
        {
            station.Send(victim.Frames(_faulted)[^1].Bytes);
        }
    }

    private FaultFindings Judge(LinkPacket[] profiles, Sounding clean)
    {
        Sounding[] soundings = [.. profiles.Select(Trial.Decode).OfType<Sounding>()];
        LinkPacket? undamaged = victim.OnHost(_faulted with { Mode = Trial.ModeOf(clean) }, parameters);
        if (soundings.Length < profiles.Length || undamaged is null)
        {
            return new FaultFindings(
                undamaged is null ? "the host gives no profile to compare with" : "a profile cannot be decoded");
        }

        Yardstick yardstick = new(victim.Reference, Trial.Decode(undamaged)!, victim.ReferenceIsTruth);
        return new FaultFindings(
            soundings.Select(yardstick.Deceit).FirstOrDefault(deceit => deceit is not null),
            soundings.Min(sounding => (SoundingQuality?)sounding.Quality),
            soundings.Any(yardstick.IsUsable),
            yardstick.UsesReference);
    }
}
