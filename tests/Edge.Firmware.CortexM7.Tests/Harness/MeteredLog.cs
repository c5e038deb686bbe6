using Edge.Formats.Inputs;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Logs;
using Edge.Replay.Stations;

namespace Edge.Firmware.CortexM7.Tests.Harness;

/// <summary>A receiver's log, played to an emulated board in slices of a few seconds whose instructions are counted.</summary>
internal sealed class MeteredLog
{
    /// <summary>
    /// The quickest occultation takes this long to pass 150 km, so a channel has at most one retrieval in that time.
    /// </summary>
    private const double ShortestOccultationS = 50;

    /// <summary>
    /// The mailbox copies as a UART's interrupt does. This allows for entering one, and waking, after every eighth byte.
    /// </summary>
    private const int InterruptInstructionsPerByte = 15;

    /// <summary>The orbit filter takes its observations once in so many.</summary>
    private const int SlicesAveraged = 5;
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

    /// <summary>In the busiest ten seconds with no retrieval.</summary>
    public double TrackingPerS => Enumerable.Range(0, _slices.Count - SlicesAveraged + 1)
        .Select(first => _slices.GetRange(first, SlicesAveraged))
        .Where(run => run.All(slice => slice.Retrievals == 0))
        .Max(run => run.Sum(slice => slice.Instructions) / run.Sum(slice => slice.DurationS));

    /// <summary>
    /// The dearest, with its storing and sending: what its slice costs beyond the cheapest of the slices about it.
    /// </summary>
    public double Retrieval => _slices.Index().Where(each => each.Item.Retrievals > 0)
        .Max(each => (each.Item.Instructions - each.Item.Bytes * LeastPerByteNear(each.Index)) / each.Item.Retrievals);

    /// <summary>The busiest tracking, and the dearest retrieval on four channels as often as can be.</summary>
    public double WorstPerS => TrackingPerS + 4 * Retrieval / ShortestOccultationS;

    public override string ToString() =>
        $"{Profiles.Length} profiles, {MostAtOnce} at once. Millions of instructions: {TrackingPerS / 1e6:F2} a second tracking, "
        + $"{Retrieval / 1e6:F1} a retrieval, {WorstPerS / 1e6:F2} a second with both";

    private double LeastPerByteNear(int index) =>
        _slices.Take(Math.Max(0, index - 2)..(index + 3)).Min(slice => slice.Instructions / slice.Bytes);

    private void Play(EmulatedBench bench, byte[] bytes, double durationS)
    {
        long before = bench.Monitor.CountInstructions();
        LinkPacket[] heard = bench.Exchange([.. bytes, .. LinkPacket.Encode(new CommandPacket { Opcode = Opcode.SendHousekeeping })]);
        byte[][] profiles = [.. heard.Where(packet => packet.Apid == Apid.Profile).Select(packet => packet.Bytes)];
        int busy = heard.Last(packet => packet.Housekeeping is not null).Housekeeping![Housekeeping.ChannelsBusy];
        long instructions = bench.Monitor.CountInstructions() - before + InterruptInstructionsPerByte * bytes.Length;
        _profiles.AddRange(profiles);
        _slices.Add(new(durationS, bytes.Length, instructions, profiles.Length, busy));
    }

    private sealed record Slice(double DurationS, int Bytes, double Instructions, int Retrievals, int ChannelsBusy);
}
