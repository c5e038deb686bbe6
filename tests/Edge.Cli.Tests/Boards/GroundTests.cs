using System.Text.Json.Nodes;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;

namespace Edge.Cli.Tests.Boards;

/// <summary><c>command</c>, the telemetry that <c>decode</c> writes, and <c>feed --overlap</c>.</summary>
public sealed class GroundTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AnswersAreShownInWords()
    {
        string[] lines =
            Command("host", "ping set timeout-s 45 get TIMEOUT_S set mode economy get mode mode receiver self-test housekeeping")
            .Quietly().Output.Split('\n');

        Assert.Equal(
            ["ping: answered", "set TimeoutS: 45", "get TimeoutS: 45", "set Mode: economy", "get Mode: economy",
                "set Mode: receiver"], lines[..6]);
        Assert.Matches(@"^self-test: passed, with an error of \d+ ppm$", lines[6]);
        Assert.Contains(lines, line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["CommandsDone", "7"]);
        Assert.Contains(lines, line => line.Contains("TemperatureMilliC") && line.EndsWith("no sensor", StringComparison.Ordinal));
    }

    [Fact]
    public void ARefusalIsExitOneAndTheRestAreSent()
    {
        using CabledBoard board = new(RetrievalMode.Economy);
        Outcome outcome = Command(board.Target, "mode wave ping");

        outcome.FailedOn(board.Target, "set Mode: out of range for this payload; it stays receiver");
        Assert.Equal("ping: answered\n", outcome.Output);
    }

    [Fact]
    public void ResentProfilesAreSavedAndThenAcknowledged()
    {
        using CabledBoard board = new();
        LinkPacket[] unheard =
            board.TrackUnheard([.. ReceiverFeed.Bytes(Rig.Setting, new()), .. ReceiverFeed.Bytes(Rig.Rising, new(Number: 1))]);
        string pass = _folder["pass"];

        string said = Command(board.Target, $"resend all acknowledge {pass} resend all --save {pass}").Quietly().Output;

        Assert.Equal(
            unheard.Select(packet => packet.Bytes), Directory.GetFiles(pass, "*.pkt").Select(File.ReadAllBytes)
                .OrderBy(bytes => bytes[7]));
        Assert.Matches(@"(?s)resend all: 2 sent.*(acknowledge \d: deleted from the store.){2}resend all: 0 sent", said);
        Assert.Contains("no such profile", Command(board.Target, $"acknowledge {pass}").Quietly().Output);
    }

    [Fact]
    public void TheFrameOfAPingIsAsSpecified()
    {
        // Its CRC is Python's binascii.crc_hqx(frame[4:-2], 0xFFFF).
        Assert.Equal("1ACFFC1D1180C007000B0100070000000000000071D6",
            Convert.ToHexString(EdgeRo.Run("command", "ping", "--out", "-", "--tag", "7").Quietly().Bytes));
    }

    [Fact]
    public void FramesForAnotherUplinkAcknowledgeOnlyIntactProfilesAndDecodeShowsTheAnswers()
    {
        using HostBoard board = new(RetrievalMode.Geometric, storage: new MemoryStorage(4));
        byte[] pass = Fly(board, [.. ReceiverFeed.Bytes(Rig.Setting, new()), .. ReceiverFeed.Bytes(Rig.Rising, new(Number: 1))]);
        pass[100] ^= 1;
        File.WriteAllBytes(_folder["pass"], pass);

        EdgeRo.Run("command", "acknowledge", _folder["pass"], "housekeeping", "resend", "9", "--out", _folder["uplink"]).Quietly();
        File.WriteAllBytes(_folder["answers"], Fly(board, File.ReadAllBytes(_folder["uplink"])));
        string said = EdgeRo.Run("decode", _folder["answers"], "--out", _folder["out"]).Quietly().Output;

        Assert.Contains($"1 housekeeping report, 3 answers (1 refused), in {_folder["out/telemetry.jsonl"]}", said);
        JsonNode[] lines = Telemetry("telemetry.jsonl");
        Assert.Equal(["answer", "housekeeping", "answer", "answer"], lines.Select(line => (string?)line["kind"]));
        Assert.Equal((1, "acknowledge", 1, "done"),
            ((int)lines[0]["tag"]!, (string?)lines[0]["command"], (int)lines[0]["key"]!, (string?)lines[0]["status"]));
        Assert.Equal(
            (1, 2, null), ((int)lines[1]["store_slots_used"]!, (int)lines[1]["profiles_good"]!, lines[1]["supply_milli_v"]));
        Assert.Equal("not_found", (string?)lines[3]["status"]);
    }

    [Fact]
    public void DecodeWritesEventsAndKeepsThoseOfAnEarlierPass()
    {
        using HostBoard board = new(RetrievalMode.Geometric, storage: new MemoryStorage(4));
        File.WriteAllBytes(_folder["pass"], Fly(board, ReceiverFeed.Bytes(Rig.Setting, new())));

        Assert.All(["telemetry.jsonl", "telemetry-2.jsonl"], name =>
        {
            Assert.Contains("2 events (1 Started, 1 ProfileStored)",
                EdgeRo.Run("decode", _folder["pass"], "--out", _folder["out"]).Quietly().Output);
            Assert.Equal(
                ["started, cause PowerOn", "profile 0 is stored"], Telemetry(name).Select(line => (string?)line["meaning"]));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void OverlapKeepsThatManyOpenAndChangesNoProfile(int atOnce)
    {
        string[] files = [.. Enumerable.Range(0, 5).Select(i => _folder.Put($"{i}.nc", i % 2 == 0 ? Rig.Setting : Rig.Rising))];
        string[] feed = ["feed", .. files, "--out", "-", "--mode", "economy"];
        byte[] inTurn = EdgeRo.Run(feed).Quietly().Bytes;
        byte[] mixed = EdgeRo.Run([.. feed, "--overlap", $"{atOnce}"]).Quietly().Bytes;

        Assert.Equal(inTurn, Rig.Packets(mixed).OrderBy(packet => packet.OccultationNumber).SelectMany(packet => packet.Bytes));
        Assert.Equal(Profiles(inTurn, 1), Profiles(mixed, atOnce));
        Assert.True(atOnce == 1 || !Profiles(inTurn, 1).SequenceEqual(Profiles(mixed, atOnce - 1)));
    }

    [Theory]
    [InlineData("command ping", "either --target or --out")]
    [InlineData("command ping --target host --out -", "either --target or --out")]
    [InlineData("command reboot --target host", "'reboot' is not one of")]
    [InlineData("command set TimeoutS --target host", "'set TimeoutS' is not one of")]
    [InlineData("command set TimeoutS 4 --target host", "from 5 to 600")]
    [InlineData("command get colour --target host", "no parameter 'colour'")]
    [InlineData("command mode fast --target host", "choose from geometric")]
    [InlineData("command resend 16384 --target host", "from 0 to 16383")]
    [InlineData("command ping --out - --save x", "--save needs")]
    [InlineData("hil", "--target")]
    [InlineData("hil --target host,serial:", "choose from host")]
    [InlineData("hil --target host --faults flood", "choose from all, flip")]
    [InlineData("hil --target host --faults lose --bit-error-rate 0.1", "needs --faults flip")]
    [InlineData("hil --target host --baud 9600", "--baud is for serial")]
    [InlineData("hil --target host --firmware x", "--firmware is for")]
    [InlineData("hil a.nc --target host --runs 2", "need --faults")]
    [InlineData("feed a.nc --out - --overlap 0", "from 1 to 64")]
    public void WrongUsageIsExitTwo(string line, string cause)
    {
        Outcome outcome = EdgeRo.Run(line.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, Assert.Single(outcome.ErrorLines));
    }

    private static Outcome Command(string target, string words) => EdgeRo.Run(["command", "--target", target, .. words.Split(' ')]);

    private static byte[] Fly(HostBoard board, byte[] input)
    {
        board.Write(input, TimeSpan.Zero);
        List<byte> downlink = [];
        while (board.Inbox.Take(TimeSpan.Zero) is { } arrival)
        {
            downlink.AddRange(arrival.Packet.Bytes);
        }

        return [.. downlink];
    }

    private static string[] Profiles(byte[] input, int channels) =>
    [
        .. Rig.Packets(Fly(new HostBoard(RetrievalMode.Economy, channels), input))
            .Where(packet => packet.Apid == Apid.Profile || packet.Event?.Code == EventCode.ChannelsBusy)
            .Select(packet => Convert.ToHexString(packet.Bytes[8..^2])).Order(),
    ];

    private JsonNode[] Telemetry(string name) => [.. File.ReadLines(_folder[$"out/{name}"]).Select(line => JsonNode.Parse(line)!)];
}
