using Edge.Definitions.Model;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Navigation.Ephemerides;
using Edge.Retrieval;
using Edge.Retrieval.Signal;
using static Edge.Definitions.Model.FieldType;

namespace Edge.Definitions.Packets;

/// <summary>What a receiver sends to the payload.</summary>
internal static class ReceiverPackets
{
    public static readonly FieldType GpsTime = I(48).As("GpsTime", "s", Units.EpochS);
    public static readonly FieldType Snr = U(16).As("Snr", "V/V", 0.1);

    private const string SystemLetter = "RINEX letter in ASCII";
    private const string ClockAhead = "How far it is ahead, times the speed of light";
    private const string HasBits = "Navigation bits are still in the phase";

    private static readonly FieldType Frequency = U(32).As("Frequency", "Hz", Units.FrequencyHz);
    private static readonly FieldType Length = I(48).As("Length", "m", Units.LengthM);
    private static readonly PacketField Number = U(Units.NumberBits).Named("OccultationNumber", "It may wrap");
    private static readonly PacketField StateTime =
        I(32).As("StateTime", "s", Units.StateTimeS).Named("StateTime", "From sample zero");

    public static PacketField[] Identity =>
    [
        Number, U(16).Named("ReceiverId", "The mission's number for the receiving satellite"),
        U(8).Named("TransmitterSystem", $"{SystemLetter}, or 0"), U(8).Named("TransmitterNumber", "0 if unknown"),
        U(8).Of<RetrievalMode>().Named("Mode"),
    ];

    public static PacketField[] Carriers => [Frequency.Named("FirstFrequency"), Frequency.Named("SecondFrequency")];

    public static PacketLayout[] All =>
    [
        SpacePacket.Of(Apid.OccultationStart, "Opens an occultation",
        [
            .. Identity, GpsTime.Named("StartTime", "GPS time of sample zero, from 1980-01-06"),
            U(32).As("Interval", "s", 1e-9).Named("SampleInterval"), .. Carriers, U(8).Of<PhaseKind>().Named("Phase"),
            U(5).Named("SpareStartBits"), Flag.Named("HasBroadcastOrbits"), Flag.Named("SecondHasBits", HasBits),
            Flag.Named("FirstHasBits", HasBits), Frequency.Named("ReferenceFirstFrequency"),
            Frequency.Named("ReferenceSecondFrequency"),
            U(16).As("Seconds", "s").Named("Elapsed", "Since sample zero; 0 unless this is a repeat"),
        ]),
        SpacePacket.Of(Apid.OrbitState, "Both satellites, on the Earth-fixed axes of the moment of reception",
            [Number, StateTime, .. Length.Vector("Receiver"), .. Length.Vector("Transmitter", "When the signal left it")]),
        Samples(),
        SpacePacket.Of(Apid.OccultationEnd, "Sets off the retrieval", Number),
        SpacePacket.Of(Apid.RawState, "Orbits and clocks for raw phase, Earth-fixed at one moment",
        [
            Number, StateTime, .. Length.Vector("Receiver"), Length.Named("ReceiverClock", ClockAhead),
            .. Transmitter("Occulted"), .. Transmitter("Reference"),
        ]),
        Epoch(),
        Ephemeris(),
    ];

    private static PacketField[] Transmitter(string name) =>
    [
        .. Length.Vector(name), .. I(32).As("EphemerisVelocity", "m/s", 1e-5).Vector(name + "Velocity", "Against the turning Earth"),
        Length.Named(name + "Clock", ClockAhead),
    ];

    private static PacketLayout Samples()
    {
        PacketField count = U(8).Named("SampleCount", $"At most {SampleBlock.Capacity}");
        EntryGroup Track(string name) => new(
            name + "Track",
            Length.Named(name + "Base", "The phase of sample i is base + i * trend + offset"),
            I(32).As("Trend", "m", Units.LengthM).Named(name + "Trend", "For each sample"),
            new EntryGroup(
                name + "Sample",
                I(24).As("Offset", "m", Units.LengthM).Named(name + "Offset", "The raw value -8388608 means no phase"),
                Snr.Named(name + "Snr", "Amplitude signal-to-noise ratio in 1 Hz; 0 if unknown"))
            { Times = count })
        { If = Flag.Named("Has" + name) };
        EntryGroup[] tracks =
            [Track("First"), Track("Second"), Track("ReferenceFirst"), Track("ReferenceSecond"), Track("FirstModel")];
        return SpacePacket.Of(Apid.Samples, "A block of phase and signal strength",
        [
            Number, U(24).Named("FirstIndex", "In sample intervals from sample zero"), count, U(3).Named("SpareTracks"),
            .. tracks.Select(track => track.If!).Reverse(), new PacketTail("Tracks", "Each track that is there", tracks),
        ]);
    }

    private static PacketLayout Epoch()
    {
        PacketField count = U(8).Named("ObservationCount", $"In this part; at most {EpochPacket.ObservationsPerPart}");
        EntryGroup observation = new(
            "Observation",
            U(8).Named("ObservedSystem", SystemLetter), U(8).Named("ObservedNumber"), U(8).Named("Band"),
            U(8).Named("Attribute", SystemLetter), U(2).Named("SpareObservationBits"), Flag.Named("HalfCycleUnknown"),
            Flag.Named("LostLock"), Flag.Named("HasLockTime"), Flag.Named("HasCn0"), Flag.Named("HasCarrierPhase"),
            Flag.Named("HasPseudorange"), Length.Named("Pseudorange"), I(48).As("Cycles", "cycle", 1e-4).Named("CarrierPhase"),
            U(16).As("Cn0", "dB-Hz", 0.01).Named("Cn0"), U(16).As("LockTime", "s", 1e-3).Named("LockTime"));
        return SpacePacket.Of(
            Apid.Epoch, "Code and phase of the satellites in view, or a part of them",
            U(16).Named("EpochWeek", "Full GPS week"), I(48).As("TimeOfWeek", "s", 1e-8).Named("EpochTimeOfWeek"),
            U(8).Named("EpochPart", "From 0"), U(8).Named("EpochParts"), count,
            new PacketTail("Observations", "21 bytes each", observation with { Times = count }));
    }

    private static PacketLayout Ephemeris()
    {
        FieldType time = I(32).As("EphemerisTime", "s", 1e-3);
        return SpacePacket.Of(Apid.Ephemeris, "The broadcast orbit and clock of a GPS or Galileo satellite",
        [
            U(8).Named("EphemerisSystem", SystemLetter), U(8).Named("EphemerisNumber"),
            U(16).Named("EphemerisIssue", "IODE or IODnav"),
            U(8).Named("EphemerisHealth", "0 if healthy"), U(16).Named("EphemerisWeek", "Full GPS week of toe"),
            time.Named("OrbitTime", "toe, from the start of that week"), time.Named("ClockTime", "toc, from the start of that week"),
            .. Enum.GetValues<Element>().Select(element => I(48)
                .As($"{element}", element == Element.RootOfAxis ? "m^0.5" : UnitIn($"{element}"), EphemerisPacket.UnitOf(element))
                .Named($"{element}")),
        ]);
    }
}
