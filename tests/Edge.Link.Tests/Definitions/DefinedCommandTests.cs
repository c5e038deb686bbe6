using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Retrieval;

namespace Edge.Link.Tests.Definitions;

/// <summary>Keeps a set of definitions true, with a payload that is commanded and read by them alone.</summary>
public abstract class DefinedCommandTests
{
    private readonly Bench _bench = new(new() { LargestMode = RetrievalMode.Wave, Storage = new MemoryStorage(2) });

    private protected abstract IEnumerable<string> Commands { get; }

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
        };
        Array.ForEach(
            [Opcode.SelfTest, Opcode.SendHousekeeping, Opcode.Finish, Opcode.RenewStore, Opcode.CheckStore],
            opcode => expected[$"{opcode}"] = Wire.Command(opcode, 0, 0, 40000));
        Array.ForEach(Enum.GetValues<Parameter>(), key => expected[$"Set{key}"] =
            Wire.Command(Opcode.SetParameter, (int)key, -1, 40000));

        Dictionary<string, byte[]> built = Commands.ToDictionary(name => name, name => Build(name, arguments));

        Assert.Equal(expected, built);
        Assert.Equal(Enum.GetValues<Opcode>(), built.Values.Select(frame => (Opcode)Wire.BodyBytes(frame)[2]).Distinct().Order());
    }

    [Fact]
    public void EachParametersRangeAndDefaultAreThePayloads() => Assert.All(Enum.GetNames<Parameter>(), name =>
    {
        (long least, long most) = RangeOf("Set" + name, "Value");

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
        DefinedPacket profile = Read(_bench.Receive(Flight.Frames("rising")).SentAs(Apid.Profile).Single());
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
        Assert.Equal(2, Read(_bench.Sent[^2])["CommandsDone"].Raw);
    }

    /// <param name="command">Its name.</param>
    /// <param name="arguments">Numbers or labels. Those left out take their defaults.</param>
    private protected abstract byte[] Build(string command, (string Name, object Value)[] arguments);

    private protected abstract (long Least, long Most) RangeOf(string command, string argument);

    private protected abstract DefinedPacket Read(byte[] frame);

    private (string Status, long Value) Send(string command, params (string, object)[] arguments)
    {
        int tag = 1 + _bench.Sent.Count;
        DefinedPacket answer = Read(_bench.Receive(Build(command, [("Tag", tag), .. arguments])).Sent[^1]);
        Assert.Equal(tag, answer["Tag"].Raw);
        return ((string)answer["Status"].Value, answer["Value"].Raw);
    }
}

public sealed class XtceCommandTests : DefinedCommandTests
{
    private protected override IEnumerable<string> Commands =>
        XtceDocument.Set("MetaCommandSet").Where(command => !command.IsAbstract()).Select(command => command.Text("name")!);

    private protected override byte[] Build(string command, (string, object)[] arguments) => new XtceCommand(command).Build(arguments);

    private protected override (long, long) RangeOf(string command, string argument) => new XtceCommand(command).RangeOf(argument);

    private protected override DefinedPacket Read(byte[] frame) => new XtcePacket(frame);
}

public sealed class CosmosCommandTests : DefinedCommandTests
{
    private protected override IEnumerable<string> Commands => CosmosDefinition.Commands.Select(command => command.Name);

    private protected override byte[] Build(string command, (string, object)[] arguments) => Named(command).Build(arguments);

    private protected override (long, long) RangeOf(string command, string argument) =>
        Named(command).Items.Single(item => item.Name == argument).Range;

    private protected override DefinedPacket Read(byte[] frame) => new CosmosPacket(frame);

    private static CosmosDefinition Named(string name) => CosmosDefinition.Commands.Single(command => command.Name == name);
}
