using System.Globalization;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Navigation.Orbits;
using Edge.Payload;
using Edge.Physics.Earth;
using Edge.Receivers;
using Edge.Retrieval;

namespace Edge.Replay.Stations;

/// <summary>Says what a packet means, in a few words.</summary>
internal static class TelemetryWords
{
    /// <summary>The <see cref="Parameter.Mode"/> that leaves the choice to the receiver.</summary>
    public const string ReceiversMode = "receiver";

    public static string Of(LinkPacket packet) => packet switch
    {
        { Event: { } happened } => Utc(happened.GpsTimeS) is { } time ? $"{Of(happened)} ({time})" : Of(happened),
        { Answer: { } answer } => $"the answer to {Of(answer)}",
        { Housekeeping: { } status } => $"housekeeping at {status[Housekeeping.UptimeS]} s",
        { Apid: Apid.Profile } => $"profile {packet.SequenceCount}, of occultation {packet.OccultationNumber}",
        { Apid: Apid.CompactProfile } => $"compact profile {packet.SequenceCount}, of occultation {packet.OccultationNumber}",
        _ => $"a packet with APID 0x{(int)packet.Apid:X3}{(packet.Apid < Apid.Profile ? ", which looks like an echo" : "")}",
    };

    public static string Of(EventPacket happened) => happened.Code switch
    {
        EventCode.Started =>
            $"started, cause {(ResetCause)happened.Value}{(happened.Detail == 0 ? "" : $", detail 0x{happened.Detail:x}")}",
        EventCode.ChannelsBusy => $"occultation {happened.Value} was refused: every channel is busy",
        EventCode.TimedOut => $"occultation {happened.Value} timed out",
        EventCode.ProfileStored => $"profile {happened.Value} is stored",
        EventCode.StoreFull => $"profile {happened.Value} was sent and not stored: the store is full",
        EventCode.ProfileDropped => $"profile {happened.Value} was dropped from the store for a newer one",
        EventCode.StorageFault => Trouble(happened),
        EventCode.Upset => $"the table {(GuardedTable)happened.Value} failed its checksum",
        EventCode.SelfTestFailed => $"the built-in test failed, with an error of {happened.Value} ppm",
        EventCode.OrbitChanged => $"the orbit is now {Orbit(happened.Value)}",
        EventCode.TimeJumped => $"the receiver's time jumped by {happened.Value} s",
        EventCode.RateTooLow => Missed(happened, "the receiver logs too slowly"),
        EventCode.NoEphemeris => Missed(happened, "there is no ephemeris for it"),
        EventCode.NoReference => Missed(happened, "no reference satellite is in view"),
        EventCode.OrbitNotSettled => Missed(happened, "the orbit has not settled"),
        EventCode.DownlinkStalled =>
            $"frames that the downlink had no room for: {happened.Value}; profiles lost among them: {happened.Detail}",
        EventCode.PortReopened =>
            $"the {(happened.Value == 0 ? "receiver" : "downlink")}'s port is open again after {happened.Detail} s",
        _ => $"event {happened.Code}, value {happened.Value}, detail {happened.Detail}",
    };

    /// <summary>The time that an event or housekeeping carries; null if the payload did not know it.</summary>
    public static string? Utc(int gpsTimeS) =>
        gpsTimeS == 0 ? null : GpsTime.ToUtc((uint)gpsTimeS).ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <summary>What an item's number stands for; null if it is a plain quantity.</summary>
    public static string? Meaning(HousekeepingPacket status, Housekeeping item) => item switch
    {
        Housekeeping.GpsTimeS => Utc(status[item]) ?? "not known yet",
        Housekeeping.OrbitStatus => Orbit(status[item]),
        Housekeeping.ReceiverProtocol => (ReceiverProtocol)status[item] switch
        {
            ReceiverProtocol.None => "no maker's messages heard",
            ReceiverProtocol.Ublox => "u-blox",
            var maker => $"{maker}",
        },
        _ => null,
    };

    /// <summary>The command, and what came of it.</summary>
    public static string Of(CommandPacket answer) =>
        $"{Name(answer)}: {(answer.Status == CommandStatus.Done ? Result(answer) : Refusal(answer))}";

    /// <summary>A command as the user types it.</summary>
    public static string Name(CommandPacket command) => command.Opcode switch
    {
        Opcode.Ping => "ping",
        Opcode.GetParameter => $"get {(Parameter)command.Key}",
        Opcode.SetParameter => $"set {(Parameter)command.Key}",
        Opcode.Resend => command.Key == CommandPacket.AllProfiles ? "resend all" : $"resend {command.Key}",
        Opcode.Acknowledge => $"acknowledge {command.Key}",
        Opcode.SelfTest => "self-test",
        Opcode.SendHousekeeping => "housekeeping",
        Opcode.Finish => "finish",
        Opcode.RenewStore => "renew-store",
        Opcode.CheckStore => "check-store",
        _ => $"command {command.Opcode}",
    };

    /// <summary>Every item; null for a sensor that the board lacks. Counters wrap, and so have no sign.</summary>
    public static IEnumerable<(Housekeeping Item, long? Value)> Items(HousekeepingPacket status) =>
        Enum.GetValues<Housekeeping>().Select(item => (item, item is >= Housekeeping.MemoryBytes and <= Housekeeping.SupplyMilliA
            ? status[item] == HousekeepingPacket.Unknown ? null : status[item]
            : (long?)(uint)status[item]));

    private static string Orbit(int status) => (OrbitStatus)status switch
    {
        OrbitStatus.Unknown => "unknown",
        OrbitStatus.Settling => "settling",
        OrbitStatus.Settled => "settled",
        OrbitStatus.NotInOrbit => "not that of a low satellite",
        _ => $"of status {status}",
    };

    private static string Missed(EventPacket happened, string why) =>
        $"an occultation of {Satellite(happened.Value)} was missed: {why}";

    private static string Satellite(int value) =>
        value >> 8 is >= 'A' and <= 'Z' ? $"{(char)(value >> 8)}{value & 0xFF:00}" : $"satellite {value}";

    private static string Trouble(EventPacket fault) => (StoreTrouble)fault.Detail switch
    {
        StoreTrouble.Profile => $"the storage failed for profile {fault.Value}",
        StoreTrouble.Recovered => $"profile {fault.Value} was recovered whole from a damaged slot of the store",
        StoreTrouble.SlotWiped => "a slot of the store was wiped, and any profile in it is lost",
        StoreTrouble.ParametersLost => "the stored parameters are lost; check those in force",
        StoreTrouble.Shortened => "the store has been cut short or has lost bytes",
        StoreTrouble.Unusable => "the store cannot be used, so profiles are only sent until it is checked or renewed",
        StoreTrouble.Unreadable => "part of the store cannot be read",
        StoreTrouble.Unwritable => "the store cannot be written",
        _ => $"the store has fault {fault.Detail}",
    };

    private static string Result(CommandPacket answer) => answer.Opcode switch
    {
        Opcode.Ping => "answered",
        Opcode.GetParameter or Opcode.SetParameter => InForce(answer),
        Opcode.Resend => $"{answer.Value} sent",
        Opcode.Acknowledge => "deleted from the store",
        Opcode.SelfTest => $"passed, with an error of {answer.Value} ppm",
        Opcode.RenewStore => $"the store is empty; slots that were in use: {answer.Value}",
        Opcode.CheckStore => "the store is sound",
        _ => "done",
    };

    private static string Refusal(CommandPacket answer) => answer.Status switch
    {
        CommandStatus.UnknownCommand => "the payload does not know the command",
        CommandStatus.UnknownParameter => "the payload does not know the parameter",
        CommandStatus.OutOfRange => $"out of range for this payload; it stays {InForce(answer)}",
        CommandStatus.NotFound => "no such profile is in the store",
        CommandStatus.NoStore => "the payload has no store",
        CommandStatus.StorageFault when answer.Opcode == Opcode.CheckStore => "the store has a fault",
        CommandStatus.Busy when answer.Opcode == Opcode.Resend => "earlier answers still wait for the downlink; try again",
        CommandStatus.StorageFault => "the storage failed; try again",
        CommandStatus.Busy => "every channel is busy; try again",
        CommandStatus.TestFailed => $"failed, with an error of {answer.Value} ppm",
        CommandStatus.Malformed => "the command was too short",
        _ => $"refused with status {answer.Status}",
    };

    private static string InForce(CommandPacket answer) => (Parameter)answer.Key switch
    {
        Parameter.Mode when answer.Value == ParameterLimits.ReceiversMode => ReceiversMode,
        Parameter.Mode => $"{(RetrievalMode)answer.Value}".ToLowerInvariant(),
        Parameter.Product => $"{(Product)answer.Value}".ToLowerInvariant(),
        _ => $"{answer.Value}",
    };
}
