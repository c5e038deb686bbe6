using Edge.Firmware.Linux.Store;
using Edge.Formats;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload;
using Edge.Payload.Store;

namespace Edge.Firmware.Linux.Tests;

public sealed class FileStoreTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public FileStoreTests() => Needs.Linux();

    private string Store => _folder["store"];

    private static byte[] Housekeep => Uplink.Command(Opcode.SendHousekeeping);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void NoProfileReportedStoredIsLostToAKillAtAnyMoment()
    {
        Random random = new(3);
        File.WriteAllBytes(_folder["in"], Uplink.Join(Enumerable.Repeat(Uplink.All, 2)));
        Dictionary<int, byte[]> stored = [];
        for (int run = 0; run < 30; run++)
        {
            using ChildProcess payload = Published.Payload("--receiver", _folder["in"], "--downlink", "-", "--store", Store);
            using IEnumerator<Heard> frames = new Listener(payload.Output).Frames().GetEnumerator();
            List<Heard> heard = [];

            // The first runs are killed as they start, while the store is being made.
            for (int wanted = run < 5 ? 0 : random.Next(12); heard.Count < wanted && frames.MoveNext();)
            {
                heard.Add(frames.Current);
            }

            Thread.SpinWait(random.Next(200_000));
            payload.Send(UnixSignal.Kill);
            while (frames.MoveNext())
            {
                heard.Add(frames.Current);
            }

            Assert.Equal("", payload.Finish().Error);
            foreach (Heard report in heard.Where(frame => frame.Apid == Apid.Event && frame.Event.Code == EventCode.ProfileStored))
            {
                int count = report.Event.Value;
                stored.Add(count, heard.Single(one => one.Apid == Apid.Profile && one.SequenceCount == count).Bytes);
            }
        }

        Dictionary<int, byte[]> kept = Resend(Store).ToDictionary(frame => frame.SequenceCount, frame => frame.Bytes);
        Assert.True(stored.Count >= 30);
        Assert.All(stored, profile => Assert.Equal(profile.Value, kept[profile.Key]));
    }

    [Fact]
    public void EveryWriteIsSyncedBeforeAnythingElseIsWritten()
    {
        File.WriteAllBytes(_folder["in"], Uplink.Occultations[0]);
        Outcome traced = Published.Run(
            [Needs.Program("strace"), "-o", _folder["trace"], "-e", "trace=pwrite64,fdatasync,write",
            Published.Firmware(), "--receiver", _folder["in"], "--downlink", "-", "--store", Store]);
        Needs.That(!traced.Error.Contains("ptrace", StringComparison.OrdinalIgnoreCase), "Tracing is not allowed here.");
        string[] calls = [.. File.ReadLines(_folder["trace"]).Select(line => line.Split('(')[0])];
        string[] afterWrites = [.. calls.Skip(1).Where((_, before) => calls[before] == "pwrite64")];
        Assert.True(afterWrites.Length >= 3);
        Assert.All(afterWrites, call => Assert.Equal("fdatasync", call));
    }

    [Fact]
    public void AStoreGrowsAndNeverShrinksOverItsProfiles()
    {
        int Slots(int asked, byte[] input) => Listener.Parse(
            Run(Store, [.. input, .. Uplink.Command(Opcode.SendHousekeeping)], "--store-profiles", $"{asked}"),
            Apid.Housekeeping)[0].Status[Housekeeping.StoreSlots];

        Assert.Equal([10, 10, 20], [Slots(10, Uplink.All), Slots(2, []), Slots(20, [])]);
        Assert.Equal(Uplink.HostDownlink(Uplink.All), Uplink.Join(Resend(Store).Select(frame => frame.Bytes)));
        Assert.Equal(StoreLayout.MostSlots, Slots(FileStorage.MostProfiles, []));
    }

    [Fact]
    public void AParameterOutlastsARestart()
    {
        Run(Store, Uplink.Command(Opcode.SetParameter, (int)Parameter.TimeoutS, 77));
        byte[] downlink = Run(Store, Uplink.Command(Opcode.GetParameter, (int)Parameter.TimeoutS));
        Assert.Equal(77, Listener.Parse(downlink, Apid.Answer)[0].Answer.Value);
    }

    [Fact]
    public void TheStartEventTellsAKillFromAStop()
    {
        (ResetCause, int) StartAndEnd(UnixSignal signal)
        {
            using ChildProcess payload = Published.Payload("--receiver", "-", "--downlink", "-", "--store", Store);
            EventPacket started = new Listener(payload.Output).Next(Apid.Event).Event;
            Assert.True(payload.Send(signal));
            payload.Finish();
            return ((ResetCause)started.Value, started.Detail);
        }

        Assert.Equal(
            [(ResetCause.Unknown, 0), (ResetCause.Requested, 1), (ResetCause.Fault, 2)],
            [StartAndEnd(UnixSignal.Terminate), StartAndEnd(UnixSignal.Kill), StartAndEnd(UnixSignal.Terminate)]);
    }

    [Fact]
    public void AStoreInUseIsRefused()
    {
        using ChildProcess first = Published.Payload("--receiver", "-", "--downlink", "-", "--store", Store);
        new Listener(first.Output).Next(Apid.Event);
        Outcome second = Published.Run([Published.Firmware(), "--receiver", "-", "--downlink", "-", "--store", Store]);
        Assert.Equal((1, $"edge-ro-payload: {Store}: in use by another process\n"), (second.ExitCode, second.Error));
    }

    [Fact]
    public void AnyOtherFileIsNotUsedAndLeftAsItIs()
    {
        Random random = new(5);
        TextWriter error = Console.Error;
        using StringWriter warnings = new();
        Console.SetError(warnings);
        for (int i = 0; i < 100; i++)
        {
            byte[] content = new byte[random.Next(1, i % 2 == 0 ? 20 : 9000)];
            random.NextBytes(content);
            content[0] = (byte)'#';
            File.WriteAllBytes(Store, content);
            using (FileStorage storage = new(Store, 4))
            {
                Assert.False(storage.Open() || storage.Write(0, content, 0, 1));
            }

            Assert.Equal(content, File.ReadAllBytes(Store));
        }

        Console.SetError(error);
        Assert.Equal(100, warnings.ToString().AsSpan().Count("not an edge-ro store"));
    }

    [Fact]
    public void AStoreOfAnotherVersionIsCalledThat()
    {
        File.WriteAllBytes(Store, [.. "edge-ro store\n\0\u0002"u8, .. new byte[5000]]);
        Assert.Contains("version 2", RunToEnd(Store, []).Error);
    }

    [Fact]
    public void AFlippedHeaderBitStopsNothingAndTheGroundCanSetTheFileAside()
    {
        Run(Store, Uplink.Occultations[0]);
        byte[] damaged = File.ReadAllBytes(Store);
        damaged[3] ^= 4;
        File.WriteAllBytes(Store, damaged);
        File.WriteAllText(Store + ".old-1", "earlier");

        Outcome without = RunToEnd(Store, [.. Uplink.Occultations[1], .. Housekeep]);
        Assert.Equal(damaged, File.ReadAllBytes(Store));
        Assert.Single(Listener.Parse(without.Bytes, Apid.Profile));
        Assert.Equal([StoreTrouble.Unusable], Troubles(without.Bytes));
        Assert.Contains("running without a store", without.Error);

        byte[] renewed = RunToEnd(Store, [.. Uplink.Command(Opcode.RenewStore), .. Uplink.Occultations[2], .. Housekeep]).Bytes;
        Assert.Equal((0, 1), (Healthy(without.Bytes), Healthy(renewed)));
        Assert.Equal(damaged, File.ReadAllBytes(Store + ".old-2"));
        Assert.Equal("earlier", File.ReadAllText(Store + ".old-1"));
        Assert.Equal(Listener.Parse(renewed, Apid.Profile)[0].Bytes, Assert.Single(Resend(Store)).Bytes);
    }

    [Fact]
    public void AStoreThatCannotBeMadeStopsNothing()
    {
        Outcome outcome = RunToEnd(_folder["unmounted/store"], Uplink.Occultations[0]);

        Assert.Single(Listener.Parse(outcome.Bytes, Apid.Profile));
        Assert.Equal([StoreTrouble.Unusable], Troubles(outcome.Bytes));
    }

    /// <summary>A limit on the size of files fails the same calls as a full disk does.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ADiskWithNoRoomStopsNothingAndAStoreThatIsThereGoesOnAtItsSize(bool isThere)
    {
        File.WriteAllBytes(_folder["in"], [.. Uplink.Occultations[0], .. Housekeep]);
        Run(isThere ? Store : _folder["other"], [], "--store-profiles", "3");

        Outcome outcome = Published.Run(
            ["/bin/sh", "-c", "trap '' XFSZ; ulimit -f 64; exec \"$0\" --receiver \"$1\" --downlink - --store \"$2\"",
            Published.Firmware(), _folder["in"], Store]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Single(Listener.Parse(outcome.Bytes, Apid.Profile));
        Assert.Equal(isThere ? [] : [StoreTrouble.Unusable], Troubles(outcome.Bytes));
        Assert.Equal(isThere ? 3 : 0, Listener.Parse(outcome.Bytes, Apid.Housekeeping)[0].Status[Housekeeping.StoreSlots]);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(4096)]
    [InlineData(4500)]
    [InlineData(4096 + 256 + 100 * 1034)]
    public void AFileThatWasCutShortIsToldOnce(int length)
    {
        Run(Store, Uplink.Occultations[0]);
        File.WriteAllBytes(Store, File.ReadAllBytes(Store)[..length]);

        byte[] downlink = Run(Store, Housekeep);

        Assert.NotEmpty(Troubles(downlink));
        Assert.Equal((0, 1), (Healthy(downlink), Healthy(Run(Store, Housekeep))));
    }

    /// <summary>
    /// The sample is the first release's file after two simulated occultations, of which the first was acknowledged.
    /// </summary>
    [Fact]
    public void AStoreFileOfTheFirstReleaseOpensWholeAndGrows()
    {
        string samples = Path.Combine(Repository.Root, "tests/Edge.Firmware.Linux.Tests/Samples/v1");
        File.Copy(Path.Combine(samples, "store"), Store);
        Heard[] sent = Listener.Parse(File.ReadAllBytes(Path.Combine(samples, "downlink.bin")), Apid.Profile);

        byte[] downlink = Run(Store, [.. Uplink.Command(Opcode.GetParameter, (int)Parameter.TimeoutS), .. Housekeep]);

        Assert.Equal((77, 1), (Listener.Parse(downlink, Apid.Answer)[0].Answer.Value, Healthy(downlink)));
        Assert.Equal(sent[1].Bytes, Assert.Single(Resend(Store)).Bytes);
    }

    [Fact]
    public void AStoreCutOffWhileItWasBeingMadeIsMadeAgain()
    {
        byte[] whole = [.. "edge-ro store\n\0\u0001"u8, .. new byte[4080 + Storage.BytesFor(4)]];
        foreach (byte[] left in Enumerable.Range(0, 40).Select(length => whole[..length]).Append(new byte[16]))
        {
            string path = _folder[Guid.NewGuid().ToString()];
            File.WriteAllBytes(path, left);
            using (FileStorage storage = new(path, 4))
            {
                Assert.Null(storage.LastRun);
            }

            Assert.Equal(whole.Length, new FileInfo(path).Length);
        }
    }

    internal static Heard[] Resend(string store) =>
        Listener.Parse(Run(store, Uplink.Command(Opcode.Resend, CommandPacket.AllProfiles)), Apid.Profile);

    private static int Healthy(byte[] downlink) => Listener.Parse(downlink, Apid.Housekeeping)[^1].Status[Housekeeping.Healthy];

    private static IEnumerable<StoreTrouble> Troubles(byte[] downlink) =>
        from heard in Listener.Parse(downlink, Apid.Event)
        where heard.Event.Code == EventCode.StorageFault
        select (StoreTrouble)heard.Event.Detail;

    private static byte[] Run(string store, byte[] input, params string[] options)
    {
        Outcome outcome = RunToEnd(store, input, options);
        Assert.Equal("", outcome.Error);
        return outcome.Bytes;
    }

    private static Outcome RunToEnd(string store, byte[] input, params string[] options)
    {
        using ChildProcess payload = Published.Payload(["--receiver", "-", "--downlink", "-", "--store", store, .. options]);
        payload.Input.Write(input);
        payload.Input.Close();
        Outcome outcome = payload.Finish();
        Assert.Equal(0, outcome.ExitCode);
        return outcome;
    }
}
