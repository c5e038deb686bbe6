using Edge.Definitions.Model;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Navigation.Orbits;
using Edge.Payload;
using Edge.Receivers;
using static Edge.Definitions.Model.FieldType;

namespace Edge.Definitions.Packets;

/// <summary>Events, housekeeping and answers. A code or an item that is not named here gets a plain integer.</summary>
internal static class ControlPackets
{
    private const string WhenKnown = "GPS time from 1980-01-06, or 0 until the payload knows it";

    private static readonly PacketField Code = U(8).Of<EventCode>().Named("EventCode");
    private static readonly PacketField Detail = I(32).Named("EventDetail", "Its meaning goes by the code: see link.md");
    private static readonly PacketField Profile = I(32).Named("EventProfile", "The profile's sequence count");
    private static readonly FieldType Orbit = I(32).Of<OrbitStatus>();

    public static PacketLayout[] All =>
    [
        SpacePacket.Of(Apid.Event, "Something that the ground should know of at once", Code) with
        {
            Variants = [.. Enum.GetValues<EventCode>().Select(Event)],
        },
        SpacePacket.Of(Apid.Housekeeping, "State, and counters that start at zero after a reset and wrap",
        [
            .. Enum.GetValues<Housekeeping>().Select(item =>
                TypeOf(item).Named($"{item}", Describe(item)) with { IsAddition = (int)item >= HousekeepingPacket.FewestItems }),
        ]),
        SpacePacket.Of(
            Apid.Answer, "To a command", U(16).Named("Tag", "The command's"), U(8).Of<Opcode>().Named("Opcode"), U(16).Named("Key"),
            I(32).Named("Value"), U(8).Of<CommandStatus>().Named("Status")),
    ];

    private static PacketLayout Event(EventCode code) =>
        new($"{code}Event", null,
            [.. ValueAndDetail(code), U(32).As("EventTime", "s").Named("EventTime", WhenKnown) with { IsAddition = true }])
        {
            When = [Code.Is((int)code)],
        };

    private static PacketField[] ValueAndDetail(EventCode code) => code switch
    {
        EventCode.Started => [I(32).Of<ResetCause>().Named("ResetCause"), Detail],
        EventCode.ChannelsBusy or EventCode.TimedOut => [I(32).Named("EventOccultation", "The occultation's number"), Detail],
        EventCode.ProfileStored or EventCode.StoreFull or EventCode.ProfileDropped => [Profile, Detail],
        EventCode.StorageFault => [Profile, I(32).Of<StoreTrouble>().Named("StoreTrouble")],
        EventCode.Upset => [I(32).Of<GuardedTable>().Named("GuardedTable", "What failed its checksum"), Detail],
        EventCode.SelfTestFailed => [I(32).As("Ppm", "ppm").Named("SelfTestError"), Detail],
        EventCode.OrbitChanged => [Orbit.Named("NewOrbitStatus"), Detail],
        EventCode.TimeJumped => [I(32).As("TimeJump", "s").Named("TimeJump"), Detail],
        EventCode.RateTooLow or EventCode.NoEphemeris or EventCode.NoReference or EventCode.OrbitNotSettled =>
            [U(24).Named("MissedSystem", "RINEX letter in ASCII"), U(8).Named("MissedNumber", "The satellite's"), Detail],
        _ => [I(32).Named("EventValue", "Its meaning goes by the code: see link.md"), Detail],
    };

    private static bool IsOfSensor(Housekeeping item) => item is >= Housekeeping.MemoryBytes and <= Housekeeping.SupplyMilliA;

    private static FieldType TypeOf(Housekeeping item) => item switch
    {
        Housekeeping.ReceiverProtocol => U(32).Of<ReceiverProtocol>(),
        Housekeeping.OrbitStatus => Orbit,
        _ when IsOfSensor(item) =>
            I(32).As($"{item}", UnitIn($"{item}")) with { Range = (HousekeepingPacket.Unknown + 1, int.MaxValue) },
        _ => UnitIn($"{item}") is string unit ? U(32).As($"{item}", unit) : U(32),
    };

    private static string? Describe(Housekeeping item) => item switch
    {
        Housekeeping.Healthy => "1 while the last built-in test has passed, every table is whole, and the store has no fault",
        Housekeeping.BytesOverrun => "Lost by the board's port",
        Housekeeping.BytesSkipped => "Part of no sound frame",
        Housekeeping.FramesDamaged => "Markers that no sound frame followed",
        Housekeeping.FramesMalformed => "The body is too short, or its fields cannot be",
        Housekeeping.FramesOrphaned => "States and samples of an occultation that has no channel",
        Housekeeping.FramesOutOfPlace => "Repeated, late, or outside the limits",
        Housekeeping.ProfilesNotStored => "The store was full, or failed",
        Housekeeping.CommandsRefused => "Any other status than Done",
        Housekeeping.GpsTimeS => WhenKnown,
        _ => IsOfSensor(item) ? $"{HousekeepingPacket.Unknown} means no sensor" : null,
    };
}
