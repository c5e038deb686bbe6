using Edge.Definitions.Model;
using Edge.Link.Framing;
using Edge.Link.Profiles;
using Edge.Replay.Decoding;
using Edge.Retrieval;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Quality;
using static Edge.Definitions.Model.FieldType;

namespace Edge.Definitions.Packets;

/// <summary>Profiles, as far as their fields have fixed places.</summary>
internal static class ProfilePackets
{
    /// <summary>The first release gave these names to the bits that had no flag then.</summary>
    private static readonly (string Name, int Lowest, int Bits)[] SpareBits =
        [("SpareFlag", 31, 1), ("NewerRejectingFlags", 27, 4), ("NewerDegradingFlags", 20, 2), ("NewerInformingFlags", 6, 2)];

    private static readonly FieldType Height = U(16).As("Height", "m", 10);
    private static readonly FieldType Coordinate = I(24).As("Coordinate", "deg", 1e-4);

    private static readonly PacketField Time =
        ReceiverPackets.GpsTime.Named("ProfileTime", "GPS time when the straight line grazes WGS 84; without a place, of sample zero");

    private static readonly PacketField Direction =
        (U(8) with { Name = "Direction", Labels = [("Unknown", 0), ("Setting", 1), ("Rising", 2)] }).Named("Direction");

    /// <summary>Spare bits that have since got flags keep their released name too.</summary>
    public static FlagGroup[] FlagGroups =>
    [
        .. SpareBits.Where(spare => HasFlag(spare.Lowest, spare.Bits)).Select(spare => new FlagGroup(
            U(spare.Bits).Named(spare.Name), [.. Enumerable.Range(spare.Lowest, spare.Bits).Reverse().Select(FlagAt)])),
    ];

    public static PacketLayout[] All =>
    [
        Profile(Apid.Profile, "How every profile begins", [.. Place, .. Satellite("Receiver"), .. Satellite("Transmitter")],
        [
            .. Diagnostics, .. Extent, U(4).Named("Coarsening"), U(4).Named("SigmaStride"),
            new PacketTail("Series", "Five Rice-coded series and the blocks after them: see link.md"),
        ]),
        Profile(Apid.CompactProfile, "How every compact profile begins", Place,
            [.. Extent, U(8).Named("CompactCoarsening"), new PacketTail("CompactSeries", "Five Rice-coded series: see link.md")]),
    ];

    private static PacketField[] Place =>
    [
        Coordinate.Named("Latitude", "Geodetic"), Coordinate.Named("Longitude", "East"),
        U(16).As("Azimuth", "deg", 0.01).Named("Azimuth", "From transmitter to receiver, clockwise from north"),
        (U(24).As("Radius", "m", 0.01) with { Offset = 6300e3 }).Named("RadiusOfCurvature"),
    ];

    private static PacketField[] Diagnostics =>
    [
        .. ReceiverPackets.Carriers,
        ReceiverPackets.Snr.Named("FirstSnrAbove", "Above the atmosphere"),
        ReceiverPackets.Snr.Named("SecondSnrAbove", "Above the atmosphere"),
        U(16).As("Noise", "rad", 1e-8).Named("BendingNoise", "Scatter at 60 to 80 km"),
        I(24).As("Drift", "m/s", 1e-5).Named("Drift", "The Doppler offset that was removed"),
        Height.Named("SecondCarrierFloor", "Below it the ionospheric correction is a model's"),
        Height.Named("BackgroundHeight", "Above it the climatology outweighs the measurement"),
        U(16).Named("SlipsRepaired"), U(8).Named("GapsBridged"),
        .. Enumerable.Range(0, TangentTrack.Points).SelectMany(point => new[] { Tangent(point, "North"), Tangent(point, "East") }),
    ];

    private static PacketField[] Extent =>
    [
        .. Enumerable.Range(0, LevelLadder.Zones).SelectMany(zone =>
            new[] { U(8).As("Step", "m", ProfileLayout.StepUnitM).Named($"Zone{zone}Step"), U(16).Named($"Zone{zone}Steps") }),
        U(16).Named("RefractivityStart", "Its first level"), U(16).Named("BendingStart", "Its first level"),
        U(16).Named("BendingEnd", "One past its last level"),
        U(16).As("Temperature", "K", ProfileLayout.TemperatureUnitK).Named("TopTemperature", "Dry, at the top level"),
    ];

    private static PacketLayout Profile(Apid apid, string description, PacketEntry[] place, PacketEntry[] retrieval) =>
        SpacePacket.Of(apid, description, [.. ReceiverPackets.Identity, .. FlagsIn((ProfileFlags)~0), Direction, Time]) with
        {
            Variants = ByOutcome($"{apid}", place, retrieval),
        };

    private static PacketLayout[] ByOutcome(string name, PacketEntry[] place, PacketEntry[] retrieval)
    {
        FieldMatch[] unplaced = [Direction.Is(0)], accepted = [.. FlagsIn(ProfileFlags.Rejecting).Select(flag => flag.Is(0))];
        return
        [
            new("Unplaced" + name, "Rejected before its place was known") { When = unplaced },
            new("Placed" + name, null, place)
            {
                When = unplaced,
                Negated = true,
                Variants =
                [
                    new("Retrieved" + name, "Good or degraded", retrieval) { When = accepted },
                    new("Rejected" + name, "Rejected, with its place") { When = accepted, Negated = true },
                ],
            },
        ];
    }

    private static PacketField Tangent(int point, string axis) =>
        I(16).As("Tangent", null, 1e-5).Named($"Tangent{point}{axis}", "A component of the unit vertical at a tangent point");

    private static PacketField[] Satellite(string name) =>
    [
        .. I(32).As("Position", "m", 0.1).Vector(name + "Position", "Earth-fixed"),
        .. I(24).As("Velocity", "m/s", 1e-3).Vector(name + "Velocity", "Inertial, on the Earth-fixed axes"),
    ];

    /// <summary>In the order of the link, the most significant first.</summary>
    private static IEnumerable<PacketField> FlagsIn(ProfileFlags mask) => Enumerable.Range(0, 32).Reverse()
        .Where(bit => mask.HasFlag((ProfileFlags)(1 << bit)))
        .Select(bit => SpareBits.Where(spare =>
            bit >= spare.Lowest && bit < spare.Lowest + spare.Bits && !HasFlag(spare.Lowest, spare.Bits))
            .Select(spare => U(spare.Bits).Named(spare.Name)).SingleOrDefault() ?? FlagAt(bit))
        .DistinctBy(field => field.Name);

    private static bool HasFlag(int lowest, int bits) =>
        Enumerable.Range(lowest, bits).Any(bit => Enum.IsDefined((ProfileFlags)(1 << bit)));

    private static PacketField FlagAt(int bit) =>
        FlagCatalogue.Describe((ProfileFlags)(1 << bit)).Select(flag => Flag.Named(flag.Name, flag.Meaning)).Single();
}
