using System.IO.Compression;
using System.Net.Sockets;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Stations;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Firmware.CortexM7.Tests;

/// <summary>The default image finds occultations in a maker's bytes.</summary>
public sealed class ReceiverLogTests(ITestOutputHelper output)
{
    private const double MostInstructionsPerS = 8e6;

    /// <summary>400 MHz at two cycles an instruction.</summary>
    private const double CoreInstructionsPerS = 200e6;

    /// <summary>Four occultations overlap in it, with GPS and Galileo logged at 50 Hz.</summary>
    private static readonly PassScenario FourAtOnce =
        FlownPass.Quick with { Seed = 12, SettlingS = 1412, ObservingS = 115, MostOccultations = 4 };

    [Fact]
    public void FourOccultationsAtOnceGiveTheHostsBytesWithinBudget()
    {
        MeteredLog metered = Meter(new FlownPass(FourAtOnce).Log);
        Assert.Equal((4, 4), (metered.Profiles.Length, metered.MostAtOnce));
    }

    /// <summary>Only the log's start, unless EDGE_RO_WHOLE_LOG is set: the whole takes about a minute.</summary>
    [Fact]
    public void TheInOrbitLogGivesTheHostsBytesWithinBudget()
    {
        const int PartBytes = 12_000_000;
        bool whole = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("EDGE_RO_WHOLE_LOG"));
        using GZipStream packed =
            new(File.OpenRead(Repository.Reference("cases/in-orbit/orbit03.gps.gz")), CompressionMode.Decompress);
        using MemoryStream log = new();
        packed.CopyTo(log);
        log.SetLength(whole ? log.Length : PartBytes);

        Assert.InRange(Meter(log.ToArray()).Profiles.Length, whole ? 15 : 1, 15);
    }

    [Theory]
    [InlineData("septentrio")]
    [InlineData("ublox")]
    public void TheOtherMakersGiveTheHostsBytes(string maker)
    {
        byte[] log = [.. Sparse(LogFormat.All.Single(format => format.Name == maker)), .. Feeds.Finish];
        using EmulatedBench bench = new(FirmwareImage.Default, mailbox: true);
        Assert.Equal(Assert.Single(Feeds.HostProfiles(bench.Image, log)), Assert.Single(bench.Replay(log)));
    }

    [Fact]
    public async Task TheReceiverHasItsOwnUartWhileCommandsComeOnTheLink()
    {
        byte[] log = [.. Sparse(LogFormat.NovAtel), .. Feeds.Finish];
        using ScratchFolder folder = new();
        using Socket listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        listener.Bind(new UnixDomainSocketEndPoint(folder["receiver"]));
        listener.Listen();
        using EmulatedBench bench = new(
            FirmwareImage.Default,
            more: ["-chardev", $"socket,id=receiver,mux=on,path={folder["receiver"]}", "-serial", "chardev:receiver"]);
        await using NetworkStream receiver = new(await listener.AcceptAsync(TestContext.Current.CancellationToken), ownsSocket: true);

        // The command at the log's end is answered when all before it is done. Until then, others fall among the receiver's messages.
        Task sending = receiver.WriteAsync(log, TestContext.Current.CancellationToken).AsTask();
        List<LinkPacket> heard = [];
        for (int pings = 0; !heard.Any(packet => packet.Answer?.Opcode == Opcode.Finish); pings++)
        {
            Assert.InRange(pings, 0, 10_000);
            heard.AddRange(bench.Exchange([]));
        }

        await sending;
        HousekeepingPacket status = bench.AskHousekeeping();
        Assert.Equal(Assert.Single(Feeds.HostProfiles(bench.Image, log)), heard.Single(packet => packet.Apid == Apid.Profile).Bytes);
        Assert.InRange(status[Housekeeping.CommandsDone], 10, int.MaxValue);
        Assert.Equal((0, 0), (status[Housekeeping.MessagesDamaged], status[Housekeeping.BytesOverrun]));
    }

    /// <summary>Few bytes, as QEMU's UART is slow.</summary>
    private static byte[] Sparse(LogFormat format) =>
        new FlownPass(FlownPass.Quick with { MostOccultations = 1, RateHz = 10, QuietIntervalS = 10 }, format).Log;

    private MeteredLog Meter(byte[] log)
    {
        using EmulatedBench bench = new(FirmwareImage.Default, mailbox: true);
        FirmwareImage image = bench.Image;
        MeteredLog metered = new(bench, log);
        HousekeepingPacket status = bench.AskHousekeeping();
        uint stackBytes = bench.MeasureStackBytes();
        output.WriteLine($"{metered}; {status[Housekeeping.MemoryBytes]} bytes in use, {stackBytes} of stack");

        Assert.Equal(Feeds.HostProfiles(image, [.. log, .. Feeds.Finish]), metered.Profiles);
        Assert.InRange(metered.WorstPerS, 1, MostInstructionsPerS);
        Assert.InRange(stackBytes, 1u, image["stack_bytes"] * 3 / 4);

        // QEMU never overruns a ring, so this shows that a saturated line would not: it outlasts a retrieval on every channel.
        double deafS = image["channels"] * metered.Retrieval / CoreInstructionsPerS;
        Assert.InRange(deafS * image["receiver_baud"] / 10, 1, image["receiver_ring_bytes"]);
        Assert.InRange(deafS * 115200 / 10, 1, image["link_ring_bytes"]);
        return metered;
    }
}
