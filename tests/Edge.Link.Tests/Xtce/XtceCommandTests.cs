using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;

namespace Edge.Link.Tests.Xtce;

/// <summary>Keeps the commands of docs/edge-ro.xtce.xml true, with a payload that is commanded and read by that file alone.</summary>
public class XtceCommandTests
{
    private readonly Bench _bench = new(new() { LargestMode = RetrievalMode.Wave, Storage = new MemoryStorage(2) });

    [Fact]
    public void EveryOpcodeHasACommandThatIsTheProductsByteForByte()
    {
        (string, object)[] arguments =
            [("Tag", 40000), ("Value", -1), ("Parameter", "DropOldest"), ("Profile", 9), ("ProfileCrc", 65535)];
        Dictionary<string, byte[]> expected = new()
        {
            ["Ping"] = Wire.Command(Opcode.Ping, 0, -1, 40000),
            ["GetParameter"] = Wire.Command(Opcode.GetParameter, (int)Parameter.DropOldest, 0, 40000),
            ["Resend"] = Wire.Command(Opcode.Resend, 9, 0, 40000),
            ["ResendAll"] = Wire.Command(Opcode.Resend, CommandPacket.AllProfiles, 0, 40000),
            ["Acknowledge"] = Wire.Command(Opcode.Acknowledge, 9, 65535, 40000),
            ["SelfTest"] = Wire.Command(Opcode.SelfTest, 0, 0, 40000),
            ["SendHousekeeping"] = Wire.Command(Opcode.SendHousekeeping, 0, 0, 40000),
        };
        Array.ForEach(Enum.GetValues<Parameter>(), key => expected[$"Set{key}"] = Wire.Command(Opcode.SetParameter, (int)key, -1, 40000));

        Dictionary<string, byte[]> built = XtceDocument.Set("MetaCommandSet").Where(command => !command.IsAbstract())
            .Select(command => command.Text("name")!).ToDictionary(name => name, name => new XtceCommand(name).Build(arguments));

        Assert.Equal(expected, built);
        Assert.Equal(Enum.GetValues<Opcode>(), built.Values.Select(frame => (Opcode)Wire.BodyBytes(frame)[2]).Distinct().Order());
    }

    [Fact]
    public void EachParametersRangeAndDefaultAreThePayloads() => Assert.All(Enum.GetNames<Parameter>(), name =>
    {
        (long least, long most) = new XtceCommand("Set" + name).RangeOf("Value");

        Assert.Equal(Send("GetParameter", ("Parameter", name)), Send("Set" + name));
        Assert.Equal(
            [("Done", least), ("OutOfRange", least), ("Done", most), ("OutOfRange", most)],
            new[] { least, least - 1, most, most + 1 }.Select(value => Send("Set" + name, ("Value", value))).ToArray());
    });

    [Fact]
    public void AModeIsSetByItsName() =>
        Assert.All(Enum.GetValues<RetrievalMode>(), mode => Assert.Equal(("Done", (long)mode), Send("SetMode", ("Value", $"{mode}"))));

    [Fact]
    public void AStoredProfileIsSentAgainAndAcknowledged()
    {
        XtcePacket profile = new(_bench.Receive(Flight.Frames("rising")).SentAs(Apid.Profile).Single());
        (string, object)[] arguments = [("Profile", profile["SequenceCount"].Raw), ("ProfileCrc", profile["Crc"].Raw)];

        Assert.Equal(("Done", 1), Send("Resend", arguments));
        Assert.Equal(("Done", 1), Send("ResendAll"));
        Assert.Equal("Done", Send("Acknowledge", arguments).Status);
        Assert.Equal(("Done", 0), Send("ResendAll"));
    }

    [Fact]
    public void ThePayloadAnswersAPingATestAndACallForHousekeeping()
    {
        Assert.Equal(("Done", -5), Send("Ping", ("Value", -5)));
        Assert.Equal("Done", Send("SelfTest").Status);
        Assert.Equal("Done", Send("SendHousekeeping").Status);
        Assert.Equal(2, new XtcePacket(_bench.Sent[^2])["CommandsDone"].Raw);
    }

    private (string Status, long Value) Send(string command, params (string, object)[] arguments)
    {
        int tag = 1 + _bench.Sent.Count;
        XtcePacket answer = new(_bench.Receive(new XtceCommand(command).Build([("Tag", tag), .. arguments])).Sent[^1]);
        Assert.Equal(tag, answer["Tag"].Raw);
        return ((string)answer["Status"].Value, answer["Value"].Raw);
    }
}
