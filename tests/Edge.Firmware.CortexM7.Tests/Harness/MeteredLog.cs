using Edge.Formats.Inputs;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Logs;
using Edge.Replay.Stations;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>A receiver's log, played to an emulated board in slices of a few seconds whose instructions are counted.</summary>
internal sealed class MeteredLog
{
    /// <summary>No occultation is tracked for less, so a channel has at most one retrieval in this time.</summary>
    private const double ShortestOccultationS = 30;
    private const double SliceS = 2;
    private const int SliceBytes = 32 * 1024;

    private readonly List<Slice> _slices = [];
    private readonly List<byte[]> _profiles = [];

    public MeteredLog(EmulatedBench bench, byte[] log)
    {
        List<byte> bytes = [];
        double beganS = 0;
        foreach ((double dueS, byte[] message) in new LogFeed(() => new PeekStream(new MemoryStream(log), 1024), new()).Play(true))
        {
            bytes.AddRange(message);
            if (dueS - beganS >= SliceS && bytes.Count >= SliceBytes)
            {
                Play(bench, [.. bytes], dueS - beganS);
                bytes.Clear();
                beganS = dueS;
            }
        }

        _profiles.AddRange(bench.Replay([.. bytes, .. Feeds.Finish]));
    }

    public byte[][] Profiles => [.. _profiles];

    public int MostAtOnce => _slices.Max(slice => slice.ChannelsBusy);

    /// <summary>In the busiest slice that has no retrieval.</summary>
    public double TrackingPerS => _slices.Where(slice => slice.Retrievals == 0).Max(slice => slice.Instructions / slice.DurationS);

    /// <summary>The dearest retrieval, with its storing and sending, and with all the tracking in its slice.</summary>
    public double Retrieval => _slices.Where(slice => slice.Retrievals > 0).Max(slice => slice.Instructions / slice.Retrievals);

    /// <summary>The busiest tracking, and the dearest retrieval on four channels as often as can be.</summary>
    public double WorstPerS => TrackingPerS + 4 * Retrieval / ShortestOccultationS;

    public override string ToString() =>
        $"{Profiles.Length} profiles, {MostAtOnce} at once. Millions of instructions: {_slices.Sum(slice => slice.Instructions) / 1e6:F0} "
        + $"in all, {TrackingPerS / 1e6:F2} a second tracking, {Retrieval / 1e6:F1} a retrieval, {WorstPerS / 1e6:F2} a second with both";

    private void Play(EmulatedBench bench, byte[] bytes, double durationS)
    {
        long before = bench.Monitor.CountInstructions();
        LinkPacket[] heard = bench.Exchange([.. bytes, .. LinkPacket.Encode(new CommandPacket { Opcode = Opcode.SendHousekeeping })]);
        byte[][] profiles = [.. heard.Where(packet => packet.Apid == Apid.Profile).Select(packet => packet.Bytes)];
        int busy = heard.Last(packet => packet.Housekeeping is not null).Housekeeping![Housekeeping.ChannelsBusy];
        _profiles.AddRange(profiles);
        _slices.Add(new(durationS, bench.Monitor.CountInstructions() - before, profiles.Length, busy));
    }

    private sealed record Slice(double DurationS, double Instructions, int Retrievals, int ChannelsBusy);
}
