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
    public void AnyOtherFileIsRefusedAndLeftAsItIs()
    {
        Random random = new(5);
        for (int i = 0; i < 100; i++)
        {
            byte[] content = new byte[random.Next(1, i % 2 == 0 ? 20 : 9000)];
            random.NextBytes(content);
            content[0] = (byte)'#';
            File.WriteAllBytes(Store, content);
            Assert.Contains("not an edge-ro store", Assert.Throws<ShellException>(() => FileStorage.Open(Store, 4)).Message);
            Assert.Equal(content, File.ReadAllBytes(Store));
        }
    }

    [Fact]
    public void AStoreOfAnotherVersionIsCalledThat()
    {
        File.WriteAllBytes(Store, [.. "edge-ro store\n\0\u0002"u8, .. new byte[5000]]);
        Assert.Contains("version 2", Assert.Throws<ShellException>(() => FileStorage.Open(Store, 4)).Message);
    }

    [Fact]
    public void AStoreCutOffWhileItWasBeingMadeIsMadeAgain()
    {
        byte[] whole = [.. "edge-ro store\n\0\u0001"u8, .. new byte[4080 + Storage.BytesFor(4)]];
        foreach (byte[] left in Enumerable.Range(0, 40).Select(length => whole[..length]).Append(new byte[16]))
        {
            string path = _folder[Guid.NewGuid().ToString()];
            File.WriteAllBytes(path, left);
            using (FileStorage storage = FileStorage.Open(path, 4))
            {
                Assert.Null(storage.LastRun);
            }

            Assert.Equal(whole.Length, new FileInfo(path).Length);
        }
    }

    internal static Heard[] Resend(string store) =>
        Listener.Parse(Run(store, Uplink.Command(Opcode.Resend, CommandPacket.AllProfiles)), Apid.Profile);

    private static byte[] Run(string store, byte[] input, params string[] options)
    {
        using ChildProcess payload = Published.Payload(["--receiver", "-", "--downlink", "-", "--store", store, .. options]);
        payload.Input.Write(input);
        payload.Input.Close();
        Outcome outcome = payload.Finish();
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        return outcome.Bytes;
    }
}
