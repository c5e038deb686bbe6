using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Payload.Input;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;

namespace Edge.TestSupport;

/// <summary>A payload, and a ground station that keeps every frame that it sends.</summary>
internal sealed class Bench : Downlink
{
    public Bench(PayloadSettings? settings = null) => Payload = new FlightPayload(settings ?? new PayloadSettings(), this);

    public FlightPayload Payload { get; }

    public List<byte[]> Sent { get; } = [];

    public byte[] Bytes => [.. Sent.SelectMany(frame => frame)];

    public IReadOnlyList<Sounding> Soundings => DownlinkDecoder.Decode(Bytes);

    public IEnumerable<byte[]> SentAs(Apid apid) => Sent.Where(frame => Wire.ApidOf(frame) == apid);

    /// <summary>How many more bytes the downlink takes; null for any number.</summary>
    public int? Room { get; set; }

    public override int RoomBytes => Room ?? base.RoomBytes;

    public override void Send(byte[] frame, int length)
    {
        Assert.InRange(length, 0, RoomBytes);
        Room -= length;
        Sent.Add(frame[..length]);
    }

    public Bench Receive(byte[] bytes)
    {
        Payload.Receive(bytes, 0, bytes.Length);
        return this;
    }

    public Bench Receive(IEnumerable<TimedFrame> frames) => Receive(ReceiverFeed.Join([.. frames]));

    public void Wait(int seconds)
    {
        for (int second = 0; second < seconds; second++)
        {
            Payload.Tick(1000);
        }
    }

    /// <returns>The answer, which is the last frame that a command sets off.</returns>
    public CommandPacket Command(Opcode opcode, int key = 0, int value = 0)
    {
        int tag = Sent.Count & 0xFFFF;
        Receive(Wire.Command(opcode, key, value, tag));
        CommandPacket answer = new();
        Assert.Equal(Apid.Answer, Wire.ApidOf(Sent[^1]));
        Assert.True(answer.ReadAnswer(Wire.BodyOf(Sent[^1])));
        Assert.Equal((tag, opcode, key), (answer.Tag, answer.Opcode, answer.Key));
        return answer;
    }

    public void Set(Parameter parameter, int value) =>
        Assert.Equal(CommandStatus.Done, Command(Opcode.SetParameter, (int)parameter, value).Status);

    public int Get(Parameter parameter) => Command(Opcode.GetParameter, (int)parameter).Value;

    public CommandStatus Acknowledge(byte[] profile) =>
        Command(Opcode.Acknowledge, Wire.SequenceCountOf(profile), Wire.CrcOf(profile)).Status;

    /// <summary>Every profile that waits in the store, as sent again.</summary>
    public byte[][] Resend()
    {
        int before = Sent.Count;
        int count = Command(Opcode.Resend, CommandPacket.AllProfiles).Value;
        byte[][] profiles = [.. Sent.Skip(before).Where(CommandFramer.IsProfile)];
        Assert.Equal(count, profiles.Length);
        return profiles;
    }

    public HousekeepingPacket Status()
    {
        Command(Opcode.SendHousekeeping);
        HousekeepingPacket status = new();
        Assert.True(status.Read(Wire.BodyOf(Sent[^2])));
        return status;
    }

    /// <summary>What each storage fault was, and the profile that it concerns.</summary>
    public (StoreTrouble Trouble, int Count)[] Troubles() =>
    [
        .. SentAs(Apid.Event).Select(Wire.EventIn).Where(sent => sent.Code == EventCode.StorageFault)
            .Select(sent => ((StoreTrouble)sent.Detail, sent.Value)),
    ];

    /// <summary>The value of each event of one kind.</summary>
    public int[] Events(EventCode code) =>
        [.. SentAs(Apid.Event).Select(Wire.EventIn).Where(sent => sent.Code == code).Select(sent => sent.Value)];
}
