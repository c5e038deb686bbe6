using System.Text.Json.Nodes;
using Edge.Formats.Recordings;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Cli.Tests;

/// <summary>A scratch folder with <c>in</c> and <c>out</c>, and recordings to put in it.</summary>
public abstract class CommandTest : FileTest
{
    private protected static readonly Recording Setting = Simulator.Run(Scenarios.Named("setting")).Recording;
    private protected static readonly Recording Rising = Simulator.Run(Scenarios.Named("rising")).Recording;

    /// <summary>It reads well, but the payload can make no profile without a second carrier.</summary>
    private protected static readonly Recording Hopeless =
        Setting with { Second = Setting.Second with { ExcessPhaseM = [.. Setting.TimesS.Select(_ => double.NaN)] } };

    private protected override string In => Directory.CreateDirectory(Scratch["in"]).FullName;

    private protected static string[] Names(string folder) =>
        [.. Directory.GetFileSystemEntries(folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    private protected static string[] FilesOf(string stem) =>
        [$"{stem}.bending.csv", $"{stem}.csv", $"{stem}.json", $"{stem}.pkt", $"{stem}.profile.nc"];

    private protected static byte[] Encode(Recording recording, bool asCsv = false)
    {
        using MemoryStream stream = new();
        (asCsv ? RecordingCsv.Write : (Action<Stream, Recording, string>)RecordingNetCdf.WriteSimulated)(stream, recording,
            "Simulated");
        return stream.ToArray();
    }

    /// <summary>The profile frames that a board would send for these receiver bytes.</summary>
    private protected static List<byte[]> Fly(byte[] receiverBytes)
    {
        FrameList downlink = new();
        FlightPayload payload = new(new PayloadSettings { LargestMode = RetrievalMode.Wave }, downlink);
        payload.Receive(receiverBytes, 0, receiverBytes.Length);
        return downlink.Frames.FindAll(frame => (Apid)((frame[4] & 7) << 8 | frame[5]) == Apid.Profile);
    }

    private protected string Put(string name, Recording recording) =>
        Put(name, Encode(recording, asCsv: name.EndsWith(".csv", StringComparison.Ordinal)));

    private protected Outcome Replay(params string[] arguments) => EdgeRo.Run(["replay", .. arguments, "--out", Out]);

    private protected byte[] Written(string name) => File.ReadAllBytes(Path.Join(Out, name));

    private protected JsonNode Json(string stem) => JsonNode.Parse(Written($"{stem}.json"))!;

    private protected string[] WrittenStems() =>
        [.. Directory.GetFiles(Out, "*.pkt").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];

    private sealed class FrameList : Downlink
    {
        public List<byte[]> Frames { get; } = [];

        public override void Send(byte[] frame, int length) => Frames.Add(frame[..length]);
    }
}
