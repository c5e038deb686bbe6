using System.Diagnostics;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Replay.Targets;

namespace Edge.Replay.Stations;

/// <summary>How a <see cref="Station"/> sends and waits.</summary>
internal sealed record StationSettings
{
    public const int UsualTimeoutS = 60;

    /// <summary>The longest wait for a start, an answer, or room to send.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(UsualTimeoutS);

    /// <summary>Each frame goes when the receiver would send it; if not, as fast as the board takes them.</summary>
    public bool Paced { get; init; }

    /// <summary>What the board is to send while the station is there. Null leaves that as it is.</summary>
    public Product? Product { get; init; }

    /// <summary>Ends any wait.</summary>
    public CancellationToken Stop { get; init; }
}

/// <param name="Profiles">Those with the occultation's number.</param>
/// <param name="Latency">From sending its end to the first of them. Null if there is none, or the board keeps no time.</param>
internal sealed record Tracked(IReadOnlyList<LinkPacket> Profiles, TimeSpan? Latency)
{
    /// <exception cref="InputException">There is not exactly one profile.</exception>
    public Sounding Decode() =>
        ProfileTwins.Merge(Profiles.SelectMany(packet => DownlinkDecoder.Decode(packet.Bytes))).ToList() switch
        {
            [var only] => only,
            var others => throw new InputException($"the payload sent {others.Count} profiles for it, where one was due"),
        };
}

/// <summary>
/// The receiver and the ground, at the far end of a board's link: the one way in which every target is driven.
/// A payload answers a ping only after all that came before it, so a ping is how the station knows that it is done.
/// </summary>
internal sealed class Station(Board board, StationSettings settings) : IDisposable
{
    private const int BatchBytes = 16 * 1024;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan GreetingInterval = TimeSpan.FromSeconds(2);

    private readonly List<Arrival> _heard = [];
    private int _tag;
    private int _unconfirmedBytes;

    /// <summary>Gives a board that was on already its own product back.</summary>
    private CommandPacket? _restoration;

    public Board Board => board;

    /// <summary>The command for <see cref="StationSettings.Product"/>, if one is asked for.</summary>
    public CommandPacket? ProductChoice { get; } = settings.Product is Product product ? SetProduct((int)product) : null;

    public static CommandPacket SetProduct(int product) =>
        new() { Opcode = Opcode.SetParameter, Key = (int)Parameter.Product, Value = product };

    /// <summary>Whether it waits, or puts pings, between the pieces that it is given to send.</summary>
    public bool NeedsWholeMessages => settings.Paced || board.WindowBytes is not null;

    /// <summary>
    /// Waits until the board listens. One that was on already is pinged, again and again in case it is still booting.
    /// </summary>
    public void Greet()
    {
        if (board.AnnouncesStart)
        {
            AwaitStart();
        }
        else if (board.KeepsTime)
        {
            long began = Stopwatch.GetTimestamp();
            CommandPacket ping;
            do
            {
                ping = Stopwatch.GetElapsedTime(began) < settings.Timeout ? Post(new()) : throw TimedOut("answer to a ping");
            }
            while (Listen(packet => Answers(packet, ping), Min(GreetingInterval, settings.Timeout)) is null);
        }

        ChooseProduct();
        _heard.Clear();
    }

    public EventPacket AwaitStart() => Await(IsStart, "start").Event!;

    /// <exception cref="TargetException">No such packet came in time, or the board has died or reset.</exception>
    public LinkPacket Await(Func<LinkPacket, bool> isWanted, string what)
    {
        LinkPacket packet = Listen(each => isWanted(each) || IsStart(each), settings.Timeout) ?? throw TimedOut(what);
        return isWanted(packet) ? packet : throw new TargetException($"the board reset, and then {TelemetryWords.Of(packet)}");
    }

    /// <summary>All that has been heard since the last call.</summary>
    public LinkPacket[] TakeHeard()
    {
        LinkPacket[] packets = [.. _heard.Select(arrival => arrival.Packet)];
        _heard.Clear();
        return packets;
    }

    /// <returns>The answer.</returns>
    public CommandPacket Command(CommandPacket command)
    {
        CommandPacket sent = Post(command);
        CommandPacket answer = Await(packet => Answers(packet, sent), $"answer to '{TelemetryWords.Name(sent)}'").Answer!;
        _unconfirmedBytes = 0;
        return answer;
    }

    public CommandPacket Command(Opcode opcode, int key = 0, int value = 0) =>
        Command(new() { Opcode = opcode, Key = key, Value = value });

    public HousekeepingPacket AskHousekeeping()
    {
        int before = _heard.Count;
        Command(Opcode.SendHousekeeping);
        return _heard.Skip(before).Select(arrival => arrival.Packet.Housekeeping).LastOrDefault(status => status is not null)
            ?? throw board.Inbox.Failure("the board answered, but sent no housekeeping");
    }

    /// <summary>Gives the board one occultation, and acknowledges its profile if the board stored it.</summary>
    public Tracked Track(IReadOnlyList<TimedFrame> frames)
    {
        int bodyFrames = frames.TakeWhile(frame => new LinkPacket(frame.Bytes).Apid != Apid.OccultationEnd).Count();
        int number = new LinkPacket(frames[0].Bytes).OccultationNumber;
        if (board is { AnnouncesStart: false, KeepsTime: true })
        {
            // An earlier run that was cut short may have left this number open.
            Send(frames[^1].Bytes);
            Command(Opcode.Ping);
        }

        Send(frames.Take(bodyFrames));
        if (board.KeepsTime && !settings.Paced)
        {
            // Or the latency would be that of the backlog.
            Command(Opcode.Ping);
        }

        long ended = Stopwatch.GetTimestamp();
        int earlier = board.AnnouncesStart ? 0 : _heard.Count;
        Send(frames.Skip(bodyFrames));
        Command(Opcode.Ping);
        Arrival[] profiles =
            [.. _heard.Skip(earlier).Where(each => each.Packet.IsProfile && each.Packet.OccultationNumber == number)];
        LinkPacket[] packets = [.. profiles.Select(each => each.Packet)];
        Acknowledge(packets, TakeHeard());
        bool timed = profiles.Length > 0 && board.KeepsTime;
        return new Tracked(packets, timed ? Stopwatch.GetElapsedTime(ended, profiles[0].Timestamp) : null);
    }

    /// <summary>Acknowledges those of the profiles that the board has reported stored, and so none of anyone else's.</summary>
    public void Acknowledge(IEnumerable<LinkPacket> profiles, IReadOnlyList<LinkPacket> heard)
    {
        foreach (LinkPacket profile in profiles.Where(profile => heard.Any(packet => ReportsStored(packet, profile))))
        {
            if (Command(profile.Acknowledgement()) is { Status: not CommandStatus.Done } refusal)
            {
                throw new TargetException($"the board reported a profile stored, and then answered {TelemetryWords.Of(refusal)}");
            }
        }
    }

    public static bool ReportsStored(LinkPacket packet, LinkPacket profile) =>
        packet.Event is { Code: EventCode.ProfileStored } stored
            && (stored.Value, stored.Detail) == (profile.SequenceCount, profile.Crc);

    /// <summary>Returns when the board has dealt with all that was sent, even if that ended in part of a frame.</summary>
    public void Settle()
    {
        Send(new byte[Frame.LongestBytes]);
        Command(Opcode.Ping);
    }

    public void Wait(TimeSpan time) => board.Wait(time, settings.Stop);

    public void Restart()
    {
        board.Restart();
        AwaitStart();
    }

    public void Send(IEnumerable<TimedFrame> frames)
    {
        List<byte> batch = [];
        TimeSpan? origin = null;
        foreach ((double dueS, byte[] bytes) in frames)
        {
            if (settings.Paced)
            {
                origin ??= board.Now - TimeSpan.FromSeconds(dueS);
                Wait(origin.Value + TimeSpan.FromSeconds(dueS) - board.Now);
                Send(bytes);
                continue;
            }

            bool overruns = _unconfirmedBytes + batch.Count + bytes.Length > board.WindowBytes;
            if (overruns || batch.Count >= BatchBytes)
            {
                Send([.. batch]);
                batch.Clear();
            }

            if (overruns)
            {
                Command(Opcode.Ping);
            }

            batch.AddRange(bytes);
        }

        Send(batch.ToArray());
    }

    public void Send(byte[] bytes)
    {
        _unconfirmedBytes += board.WindowBytes is null ? 0 : bytes.Length;
        if (bytes.Length > 0 && !board.Write(bytes, settings.Timeout))
        {
            throw board.Inbox.Failure(
                board.Inbox.ClosedBecause ?? $"the board took no more input in {settings.Timeout.TotalSeconds} s");
        }
    }

    public void Dispose()
    {
        try
        {
            if (_restoration is not null)
            {
                CommandPacket sent = Post(_restoration);
                Listen(packet => Answers(packet, sent), Min(GreetingInterval, settings.Timeout));
            }
        }
        catch (TargetException)
        {
            // The work has already failed on a board that is gone, and says why.
        }

        _restoration = null;
        board.Dispose();
    }

    private static TimeSpan Min(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private static bool IsStart(LinkPacket packet) => packet.Event?.Code == EventCode.Started;

    private static bool Answers(LinkPacket packet, CommandPacket command) =>
        packet.Answer is { } answer && (answer.Tag, answer.Opcode) == (command.Tag, command.Opcode);

    private TargetException TimedOut(string what) => board.Inbox.Failure($"no {what} came in {settings.Timeout.TotalSeconds} s");

    private void ChooseProduct()
    {
        if (ProductChoice is not { } choice || !board.KeepsTime)
        {
            RemindOfProduct();
            return;
        }

        // Firmware that does not know the parameter sends full profiles.
        CommandPacket before = Command(Opcode.GetParameter, choice.Key);
        int own = before.Status == CommandStatus.Done ? before.Value : (int)Product.Full;
        if (own == choice.Value)
        {
            return;
        }

        _restoration = board.AnnouncesStart ? null : SetProduct(own);
        if (Command(choice) is { Status: not CommandStatus.Done } refusal)
        {
            throw new TargetException($"the board answered {TelemetryWords.Of(refusal)}");
        }
    }

    /// <summary>A board that keeps no time is a new payload after every command, so each of its inputs begins with this.</summary>
    private void RemindOfProduct()
    {
        if (ProductChoice is not null && !board.KeepsTime)
        {
            Send(LinkPacket.Encode(ProductChoice));
        }
    }

    private CommandPacket Post(CommandPacket command)
    {
        _tag = (ushort)(_tag + 1);
        CommandPacket tagged = new() { Tag = _tag, Opcode = command.Opcode, Key = command.Key, Value = command.Value };
        Send(LinkPacket.Encode(tagged));
        board.Flush();
        RemindOfProduct();
        return tagged;
    }

    private LinkPacket? Listen(Func<LinkPacket, bool> isWanted, TimeSpan limit)
    {
        for (long since = Stopwatch.GetTimestamp(); ;)
        {
            bool late = Stopwatch.GetElapsedTime(since) > limit;
            if (board.Inbox.Take(late ? TimeSpan.Zero : Glance) is not { } arrival)
            {
                Board.ThrowIfStopped(settings.Stop);
                if (late)
                {
                    return null;
                }

                continue;
            }

            _heard.Add(arrival);
            if (isWanted(arrival.Packet))
            {
                return arrival.Packet;
            }

            // A long resend is progress. Housekeeping, which comes by itself, is not.
            since = arrival.Packet.IsProfile ? arrival.Timestamp : since;
        }
    }
}
