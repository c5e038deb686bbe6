using System.Collections.Concurrent;
using Edge.Formats.Recordings;
using Edge.Ground.Validation;
using Edge.Physics.Profiles;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.TestSupport;

/// <summary>Sends recordings through the flight code.</summary>
internal static class Flight
{
    private static readonly ConcurrentDictionary<string, Lazy<SimulatedOccultation>> Presets = new();

    /// <summary>A named scenario, simulated once for all tests. Its arrays are shared, so change only copies.</summary>
    public static SimulatedOccultation Preset(string name) =>
        Presets.GetOrAdd(name, key => new(() => Simulator.Run(Scenarios.Named(key)))).Value;

    public static IReadOnlyList<TimedFrame> Frames(string preset, int number = 0, RetrievalMode mode = RetrievalMode.Geometric) =>
        ReceiverFeed.Frames(Preset(preset).Recording, new FeedOptions(mode, number));

    /// <summary>The whole way: receiver bytes, a new payload, the downlink and its decoder.</summary>
    public static Sounding Replay(Recording recording, RetrievalMode mode = RetrievalMode.Geometric) =>
        Assert.Single(new Bench(new() { LargestMode = mode })
            .Receive(ReceiverFeed.Bytes(recording, new FeedOptions(mode))).Soundings);

    /// <summary>The profile as it is on board, before coding.</summary>
    public static Profile Retrieve(Recording recording, RetrievalMode mode = RetrievalMode.Geometric, bool allowances = true)
    {
        Retriever retriever = new(mode);
        retriever.Options.StateAllowances = allowances;
        Profile profile = new(Resolution.Levels(mode));
        Occultation occultation = new(mode);
        new OccultationFeeder().Feed(ReceiverFeed.Bytes(recording, new FeedOptions(mode)), occultation);
        retriever.Retrieve(occultation, profile);
        return profile;
    }

    public static string[] FlagNames(this Sounding sounding) => [.. sounding.Flags.Select(flag => flag.Name)];

    /// <summary>RMS against the truth at 8–25 km.</summary>
    public static (double Percent, double Kelvin) CoreError(this Sounding sounding, ObservedProfile truth)
    {
        BandErrors core = new ReferenceComparison(sounding, truth).Over(HeightBand.Core);
        Assert.True(core.RefractivityPercent is not null, $"No levels at 8–25 km: {string.Join(", ", sounding.FlagNames())}");
        return (core.RefractivityPercent.Rms, core.TemperatureK!.Rms);
    }
}
