using System.Collections.Concurrent;
using System.Globalization;
using Edge.Link.Control;
using Edge.Payload;
using Edge.Replay.Decoding;
using Edge.Retrieval;

namespace Edge.Portability.Tests.Arithmetic;

public sealed class HostileInputTests
{
    /// <summary>Set this to a larger count of seeds for a longer search.</summary>
    private const string SeedsSetting = "EDGE_RO_HOSTILE_SEEDS";

    /// <summary>So that every occultation goes through both encoders.</summary>
    private static readonly byte[] AskForBoth = Wire.Command(Opcode.SetParameter, (int)Parameter.Product, (int)Product.Both);

    private static readonly Func<byte[], int, byte[]> TrappedDownlink = TrappedFlight.Twin<Func<byte[], int, byte[]>>(DownlinkOf);

    private static readonly (RetrievalMode Mode, byte[][] Frames)[] Feeds =
    [
        .. from name in (string[])["setting", "rising", "ideal", "polar", "slow", "galileo-100hz", "l2-noise", "moist"]
           from mode in Enum.GetValues<RetrievalMode>()
           select (mode, Flight.Frames(name, mode: mode).Select(frame => frame.Bytes).ToArray()),
    ];

    [Fact]
    public void TrapsChangeNoByteOfASoundProfile() => Assert.All(Feeds, feed =>
    {
        byte[] received = [.. AskForBoth, .. new FeedEditor(feed.Frames).ToBytes()];
        byte[] downlink = TrappedDownlink(received, (int)feed.Mode);

        Assert.True(HasProfileBy(feed.Mode, downlink));
        Assert.Equal(DownlinkOf(received, (int)feed.Mode), downlink);
    });

    [Fact]
    public void EditedFramesStillReachTheRetrieval()
    {
        FeedEditor feed = new(Feeds[0].Frames);
        byte[] untouched = DownlinkOf(feed.ToBytes(), (int)Feeds[0].Mode);

        feed.EditHeaders(_ => { });
        feed.EditStates(_ => { });
        feed.EditBlocks(_ => { });
        feed.Poke(feed.Frames[^1], 0, 0);

        Assert.Equal(untouched, DownlinkOf(feed.ToBytes(), (int)Feeds[0].Mode));
    }

    [Fact]
    public void NoMutatedOccultationDividesByZeroOrOverflows()
    {
        int seeds = int.Parse(Environment.GetEnvironmentVariable(SeedsSetting) ?? "800", CultureInfo.InvariantCulture);
        ConcurrentBag<(int Seed, string Mutations, Exception Fault)> faults = [];
        ConcurrentBag<RetrievalMode> profiles = [];

        Parallel.For(0, seeds, seed =>
        {
            (RetrievalMode mode, byte[][] frames) = Feeds[seed % Feeds.Length];
            FeedEditor feed = new(frames);
            string mutations = new Mutations(feed, new Random(seed)).Apply();
            try
            {
                if (HasProfileBy(mode, TrappedDownlink([.. AskForBoth, .. feed.ToBytes()], (int)mode)))
                {
                    profiles.Add(mode);
                }
            }
            catch (SystemException fault)
            {
                faults.Add((seed, mutations, fault));
            }
        });

        Assert.True(faults.IsEmpty, string.Join("\n\n", faults.OrderBy(found => found.Seed).GroupBy(found => found.Fault.StackTrace)
            .Select(same => $"{same.Count()} seeds, first {same.First().Seed} ({same.First().Mutations}): {same.First().Fault}")));

        // Mutations that were all refused at the door would prove nothing of the later steps.
        RetrievalMode[] modes = Enum.GetValues<RetrievalMode>();
        int each = seeds / modes.Length;
        Figures.Note($"Profiles from {each} seeds a mode: {string.Join(", ", profiles.CountBy(mode => mode))}");
        Assert.All(modes, mode => Assert.InRange(profiles.Count(made => made == mode), each / 10, each * 9 / 10));
    }

    /// <summary>Public so that <see cref="TrappedFlight.Twin"/> finds it. The twin has its own enums, hence the number.</summary>
    public static byte[] DownlinkOf(byte[] received, int largestMode)
    {
        Collector downlink = new();
        FlightPayload payload = new(new PayloadSettings { LargestMode = (RetrievalMode)largestMode }, downlink);
        payload.Receive(received, 0, received.Length);
        payload.Flush();
        return [.. downlink.Bytes];
    }

    /// <summary>Whether levels came out by that very method, and not by a fall-back to geometric optics.</summary>
    private static bool HasProfileBy(RetrievalMode mode, byte[] downlink) => DownlinkDecoder.Decode(downlink).Any(sounding =>
        sounding.Mode.Equals($"{mode}", StringComparison.OrdinalIgnoreCase)
        && sounding.Levels.Count > 0 && !sounding.FlagNames().Contains("no_wave_optics"));

    private sealed class Collector : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
