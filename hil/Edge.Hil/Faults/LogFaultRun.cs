using Edge.Hil.Checks;
using Edge.Link.Control;
using Edge.Navigation.Orbits;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Simulation;
using Edge.Simulation.Passes;

namespace Edge.Hil.Faults;

/// <summary>A receiver's log through faults, and perhaps again clean, on one board; and the judgement of what came down.</summary>
internal sealed class LogFaultRun(Station station, FaultPlan plan, LogTrial trial)
{
    /// <summary>By then the payload has stored an occultation's profile.</summary>
    private const double StoredAfterS = 15;

    public FaultFindings Run()
    {
        station.Command(Opcode.SetParameter, (int)Parameter.Mode, (int)plan.Mode);
        List<Leg> legs = plan.Damage(Log());
        Afflict(legs);
        LinkPacket[] heard = Finish();
        HousekeepingPacket status = station.AskHousekeeping();
        station.Send(plan.RepeatsTheLog ? trial.Messages() : []);
        LinkPacket[] afterwards = Finish();
        LinkPacket[] resent = plan.Restarts ? FaultRun.ResendAll(station) : [];
        if (Decode(heard) is not { } soundings || Decode(afterwards) is not { } clean)
        {
            return new FaultFindings("a profile cannot be decoded");
        }

        string? failure = FaultRun.StoreFailure(plan, [.. heard, .. afterwards], resent)
            ?? Deceit(soundings)
            ?? UntoldLoss(soundings, heard, [.. legs.SelectMany(leg => leg.Frames)])
            ?? UncountedDamage(status, legs)
            ?? (Deceit(clean) is { } deceit ? $"the next clean log: {deceit}" : null)
            ?? (plan.RepeatsTheLog && Missing(clean).Count() > Refusals(afterwards) ? "the next clean log lacks a profile" : null);

        // The run is as good as the worst of its occultations, each of which is as good as its best profile.
        Sounding[][] found = [.. trial.Pass.Occultations.Select(each => soundings.Where(Of(each)).ToArray())];
        return new FaultFindings(
            failure,
            found.Any(each => each.Length == 0) ? null : found.Max(each => each.Min(sounding => sounding.Quality)),
            found.All(each => each.Any(sounding => trial.YardstickFor(sounding)?.IsUsable(sounding) == true)),
            soundings.Length > 0 && soundings.All(sounding => trial.YardstickFor(sounding)?.UsesReference == true));
    }

    private static Func<Sounding, bool> Of(PassOccultation occultation) => sounding => sounding.Transmitter == occultation.Transmitter;

    private static int Refusals(LinkPacket[] heard) => heard.Count(packet => packet.Event?.Code == EventCode.ChannelsBusy);

    private static Sounding[]? Decode(LinkPacket[] heard)
    {
        Sounding?[] soundings = [.. heard.Where(packet => packet.IsProfile).Select(Trial.Decode)];
        return soundings.Contains(null) ? null : [.. soundings.OfType<Sounding>()];
    }

    /// <summary>Whether the receiver's messages stopped for over a second of the occultation.</summary>
    private static bool WasInterrupted(Spell underWay, TimedFrame[] sent)
    {
        double[] timesS = [underWay.FromS, .. sent.Select(frame => frame.DueS).Where(underWay.Contains), underWay.UntilS];
        return timesS.Zip(timesS.Skip(1), (oneS, nextS) => nextS - oneS).Max() > 1;
    }

    private List<TimedFrame> Log()
    {
        List<TimedFrame> messages = trial.Messages(new ReceiverFaults(trial).Of(plan));
        messages = plan.Has(FaultKind.Unknown) is { } adding ? AddUnknown(messages, adding) : messages;
        return plan.Has(FaultKind.Cut) is { } cutting ? LinkDamage.Cut(messages, cutting) : messages;
    }

    /// <summary>
    /// Before up to a tenth of the messages comes a sound one of no known kind, with noise or a real one's start in it.
    /// </summary>
    private List<TimedFrame> AddUnknown(List<TimedFrame> messages, Draws draws)
    {
        double share = draws.Uniform(0.01, 0.1);
        TimedFrame Unknown(TimedFrame next) =>
            next with { Bytes = trial.Writer.Unknown(draws.Integer(0, 255), LinkDamage.Junk(messages, draws), trial.Epochs[0]) };
        return [.. messages.SelectMany(message => draws.Chance(share) ? [Unknown(message), message] : (TimedFrame[])[message])];
    }

    private void Afflict(List<Leg> legs)
    {
        legs[..^1].ForEach(leg => FaultRun.Endure(station, leg));
        IEnumerable<TimedFrame> rest = legs[^1].Frames;
        if (plan.PowerCut(trial.Undamaged(plan.Mode)[0].Packet.Length) is var (afterBytes, _))
        {
            double cutS = trial.Pass.Occultations[0].UnderWay.UntilS + StoredAfterS;
            station.Board.ArmPowerCut(afterBytes);
            station.Send(rest.Where(frame => frame.DueS < cutS));
            station.Restart();
            rest = rest.Where(frame => frame.DueS >= cutS);
        }

        station.Send(rest);
    }

    private LinkPacket[] Finish()
    {
        station.Settle();
        station.Command(Opcode.Finish);
        return station.TakeHeard();
    }

    private IEnumerable<PassOccultation> Missing(Sounding[] soundings) =>
        trial.Pass.Occultations.Where(each => !soundings.Any(Of(each)));

    private string? Deceit(Sounding[] soundings) => soundings
        .Where(sounding => sounding.Quality == SoundingQuality.Good)
        .Select(sounding => trial.YardstickFor(sounding) is { } yardstick
            ? yardstick.Deceit(sounding)
            : $"a profile marked good is of {sounding.Transmitter} at {sounding.TimeUtc:s}, when there was no such occultation")
        .FirstOrDefault(deceit => deceit is not null);

    /// <summary>
    /// An occultation that reached the payload must give a profile, even a rejected one, or an event that explains it.
    /// </summary>
    private string? UntoldLoss(Sounding[] soundings, LinkPacket[] heard, TimedFrame[] sent)
    {
        EventPacket[] events = [.. heard.Select(packet => packet.Event).OfType<EventPacket>()];
        int[] orbit = [.. events.Where(each => each.Code == EventCode.OrbitChanged).Select(each => each.Value)];
        bool allIsExplained = plan.Restarts || events.Any(each => each.Code == EventCode.TimeJumped)
            || !orbit.Contains((int)OrbitStatus.Settled) || orbit.Contains((int)OrbitStatus.Unknown);
        bool IsNamed(SatelliteId satellite) => events.Any(each =>
            each.Code is EventCode.RateTooLow or EventCode.NoEphemeris or EventCode.NoReference or EventCode.OrbitNotSettled
            && each.Value == 256 * satellite.System + satellite.Number);
        PassOccultation[] untold =
            [.. Missing(soundings)
                .Where(each => !allIsExplained && !IsNamed(each.Transmitter) && !WasInterrupted(each.UnderWay, sent))];
        return untold.Length > Refusals(heard)
            ? $"the occultation of {untold[0].Transmitter} was lost, and no event tells of it"
            : null;
    }

    private string? UncountedDamage(HousekeepingPacket status, List<Leg> legs)
    {
        // A flip in a marker hides its message, and so one alone may go uncounted.
        const int SureFlips = 20;
        bool flipped = plan.Kinds.Contains(FaultKind.Flip)
            && 8.0 * legs[^1].Frames.Sum(frame => frame.Bytes.Length) * plan.BitErrorRate > SureFlips;
        return flipped && !plan.Restarts && status[Housekeeping.MessagesDamaged] == 0 ? "damaged messages were not counted"
            : plan.Kinds is [FaultKind.Unknown] && status[Housekeeping.MessagesUnused] == 0 ? "unknown messages were not counted"
            : null;
    }
}
