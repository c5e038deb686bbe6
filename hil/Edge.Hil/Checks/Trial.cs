using System.Collections.Concurrent;
using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;
using Edge.Replay.Feeds;
using Edge.Replay.Stations;
using Edge.Replay.Targets;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Hil.Checks;

/// <summary>An occultation to try on a target. It remembers its frames and the host's profiles, and is for any thread.</summary>
/// <param name="name">For the user.</param>
/// <param name="recording">What the receiver tracked.</param>
/// <param name="reference">The truth or another processor's profile, if there is one.</param>
internal sealed class Trial(string name, Recording recording, ObservedProfile? reference)
{
    private readonly ConcurrentDictionary<FeedOptions, IReadOnlyList<TimedFrame>> _frames = [];
    private readonly ConcurrentDictionary<(FeedOptions Feed, string Parameters), IReadOnlyList<LinkPacket>> _onHost = [];

    public string Name => name;

    public ObservedProfile? Reference => reference;

    /// <summary>Whether the reference is known to have no error of its own.</summary>
    public bool ReferenceIsTruth { get; private init; }

    public static Trial Simulated(int seed)
    {
        bool moist = seed % 8 == 7;
        SimulatedOccultation simulated = Simulator.Run(moist ? Scenarios.Moist(seed) : Scenarios.Mixed(seed));
        return new Trial($"simulated {(moist ? "mixed-moist" : "mixed")} {seed}", simulated.Recording, simulated.Truth)
        {
            ReferenceIsTruth = true,
        };
    }

    public static Sounding? Decode(LinkPacket profile) => DownlinkDecoder.Decode(profile.Bytes).SingleOrDefault();

    /// <summary>A board may lack the memory for the mode that was asked for, or have been commanded to use another.</summary>
    public static RetrievalMode ModeOf(Sounding sounding) =>
        Enum.TryParse(sounding.Mode, ignoreCase: true, out RetrievalMode mode) && Enum.IsDefined(mode) ? mode : RetrievalMode.Wave;

    /// <summary>What to set on the host so that it retrieves as a board does. A fresh payload has the defaults.</summary>
    public static CommandPacket[] ParametersOf(Target target, Station station) => !target.IsPhysical
        ? station.ProductChoice is { } choice ? [choice] : []
        : [.. from parameter in Enum.GetValues<Parameter>()
              where parameter != Parameter.Mode
              let answer = station.Command(Opcode.GetParameter, (int)parameter)
              where answer.Status == CommandStatus.Done
              select new CommandPacket { Opcode = Opcode.SetParameter, Key = answer.Key, Value = answer.Value }];

    public IReadOnlyList<TimedFrame> Frames(FeedOptions feed) => _frames.GetOrAdd(feed, _ => ReceiverFeed.Frames(recording, feed));

    /// <summary>The profile from a payload in this process that has seen nothing else; null if it gives none.</summary>
    public LinkPacket? OnHost(FeedOptions feed, CommandPacket[] parameters) =>
        AllOnHost(feed, parameters) is [.., var fullest] all && all.Count == Due(parameters) ? fullest : null;

    /// <summary>Says how a board's profiles of this occultation differ from the host's; null if they do not.</summary>
    public string? Difference(IReadOnlyList<LinkPacket> profiles, FeedOptions feed, CommandPacket[] parameters)
    {
        if (profiles.Count != Due(parameters))
        {
            return $"{profiles.Count} profiles came, where {(Due(parameters) == 1 ? "one was" : "two were")} due";
        }

        if (Decode(profiles[0]) is not { } sounding)
        {
            return "the profile cannot be decoded";
        }

        IReadOnlyList<LinkPacket> expected = AllOnHost(feed with { Mode = ModeOf(sounding) }, parameters);
        return expected.Count != profiles.Count
            ? "the host gives no profile to compare with"
            : profiles.Zip(expected, Difference).FirstOrDefault(difference => difference is not null);
    }

    private static int Due(CommandPacket[] parameters) =>
        parameters.Any(each => (each.Key, each.Value) == ((int)Parameter.Product, (int)Product.Both)) ? 2 : 1;

    public static string? Difference(LinkPacket profile, LinkPacket expected) => profile.FirstDifference(expected) is int offset
        ? $"the profile differs from the host's at byte {offset}: {Sketch(profile)} against {Sketch(expected)}"
        : null;

    private IReadOnlyList<LinkPacket> AllOnHost(FeedOptions feed, CommandPacket[] parameters) => _onHost.GetOrAdd(
        (feed, string.Join(' ', parameters.Select(each => (each.Key, each.Value)))),
        _ => Target.BareHost(feed.Mode).Use(station =>
        {
            Array.ForEach(parameters, parameter => station.Command(parameter));
            return station.Track(Frames(feed)).Profiles;
        }));

    private static string Sketch(LinkPacket profile) => Decode(profile) is { } sounding
        ? $"{profile.Bytes.Length} bytes, {sounding.Mode}, {sounding.Quality.Name()}"
            + string.Concat(sounding.Flags.Select(flag => $" {flag.Name}"))
        : $"{profile.Bytes.Length} bytes";
}
