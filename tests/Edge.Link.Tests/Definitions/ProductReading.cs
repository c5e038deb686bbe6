using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Link.Profiles;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Navigation.Orbits;
using Edge.Numerics;
using Edge.Payload;
using Edge.Receivers;
using Edge.Replay.Decoding;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Quality;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests.Definitions;

/// <summary>A frame as the product reads it, under the names and units that the XTCE file should give.</summary>
internal sealed class ProductReading : ReceiverListener
{
    public static readonly string[] Tracks = ["First", "Second", "ReferenceFirst", "ReferenceSecond", "FirstModel"];

    private readonly BitReader _body;

    public ProductReading(byte[] frame)
    {
        FrameReader reader = new(new Crc16());
        reader.Fill(frame, 0, frame.Length);
        Assert.True(reader.Next(atEnd: true));
        _body = reader.Body;
        Add(null, ("PacketVersion", 0), ("PacketType", 0), ("SecondaryHeaderFlag", 0), ("Apid", reader.Apid));
        Add(null, ("SequenceFlags", Frame.Unsegmented), ("SequenceCount", reader.SequenceCount), ("PacketLength", frame.Length - 11));
        Add(null, ("FormatVersion", reader.FormatVersion), ("Crc", Wire.CrcOf(frame)));
        Action read = reader.Apid switch
        {
            Apid.OccultationStart => ReadStart,
            Apid.OrbitState => ReadOrbit,
            Apid.Samples => ReadSamples,
            Apid.OccultationEnd => ReadNumber,
            Apid.RawState => ReadRawState,
            Apid.Epoch => () => Assert.True(new EpochPacket().Read(_body, this)),
            Apid.Ephemeris => ReadEphemeris,
            Apid.Profile => () => ReadProfile(full: true),
            Apid.CompactProfile => () => ReadProfile(full: false),
            Apid.Event => ReadEvent,
            Apid.Housekeeping => ReadHousekeeping,
            Apid.Answer => ReadAnswer,
            _ => throw new NotSupportedException($"{reader.Apid}"),
        };
        read();
    }

    public List<(string Name, object Value, string? Unit)> Fields { get; } = [];

    public SampleBlock Block { get; } = new();

    public ProfileDecoder Profiles { get; } = new();

    public override void OnEpoch(Epoch epoch)
    {
        Add(null, ("EpochWeek", epoch.Week), ("EpochPart", 0), ("EpochParts", 1), ("ObservationCount", epoch.Count));
        Add("s", ("EpochTimeOfWeek", epoch.SecondS));
        foreach (Observation signal in epoch.Observations[..epoch.Count])
        {
            Add(null, ("ObservedSystem", (int)Gnss.SystemOf(signal.Slot)), ("ObservedNumber", Gnss.NumberOf(signal.Slot)));
            Add(null, ("Band", signal.Band), ("Attribute", (int)signal.Attribute), ("SpareObservationBits", 0));
            Add(null, ("LostLock", signal.LostLock), ("HalfCycleUnknown", signal.HalfCycleUnknown));
            AddOptional("m", "Pseudorange", signal.PseudorangeM);
            AddOptional("cycle", "CarrierPhase", signal.PhaseCycles);
            AddOptional("dB-Hz", "Cn0", signal.Cn0DbHz);
            AddOptional("s", "LockTime", signal.LockTimeS);
        }
    }

    public override void OnEphemeris(Ephemeris ephemeris)
    {
        string?[] units =
            ["s", null, "1/s", "m", "rad/s", "rad", "rad", null, "rad", "m^0.5", "rad", "rad", "rad", "rad", "m", "rad", "rad/s",
                "rad/s"];
        Add(null, ("EphemerisSystem", (int)Gnss.SystemOf(ephemeris.Slot)), ("EphemerisNumber", Gnss.NumberOf(ephemeris.Slot)));
        Add(null, ("EphemerisIssue", ephemeris.Issue), ("EphemerisHealth", !ephemeris.Healthy), ("EphemerisWeek", ephemeris.Week));
        Add("s", ("OrbitTime", ephemeris.OrbitTimeS), ("ClockTime", ephemeris.ClockTimeS));
        Array.ForEach(Enum.GetValues<Element>(), element => Add(units[(int)element], ($"{element}", ephemeris[element])));
    }

    private void AddOptional(string unit, string name, double value)
    {
        Add(null, ("Has" + name, value != Scalar.Missing));
        Add(unit, (name, value == Scalar.Missing ? 0 : value));
    }

    private void Add(string? unit, params (string Name, object Value)[] fields) =>
        Array.ForEach(fields, field => Fields.Add((field.Name, field.Value, unit)));

    private void AddVector(string unit, string name, Vector vector) =>
        Add(unit, (name + "X", vector.X), (name + "Y", vector.Y), (name + "Z", vector.Z));

    private void AddIdentity(OccultationHeader header) => Add(
        null, ("OccultationNumber", header.Number), ("ReceiverId", header.ReceiverId),
            ("TransmitterSystem", header.TransmitterSystem),
        ("TransmitterNumber", header.TransmitterNumber), ("Mode", header.Mode));

    private void AddCarriers(OccultationHeader header) =>
        Add("Hz", ("FirstFrequency", header.FirstFrequencyHz), ("SecondFrequency", header.SecondFrequencyHz));

    private void ReadNumber() => Add(null, ("OccultationNumber", _body.Read(Units.NumberBits)));

    private void ReadStart()
    {
        OccultationHeader header = new();
        Assert.True(StartPacket.Read(_body, header, out int elapsedS));
        AddIdentity(header);
        AddCarriers(header);
        Add("s", ("StartTime", header.StartGpsS), ("SampleInterval", header.SampleIntervalS), ("Elapsed", elapsedS));
        Add(null, ("Phase", header.Phase), ("FirstHasBits", header.FirstHasBits), ("SecondHasBits", header.SecondHasBits));
        Add(null, ("SpareStartBits", 0), ("HasBroadcastOrbits", header.BroadcastOrbits));
        Add("Hz", ("ReferenceFirstFrequency", header.ReferenceFirstFrequencyHz));
        Add("Hz", ("ReferenceSecondFrequency", header.ReferenceSecondFrequencyHz));
    }

    private void ReadOrbit()
    {
        OrbitPacket state = new();
        ReadNumber();
        Assert.True(state.Read(_body));
        Add("s", ("StateTime", state.TimeS));
        AddVector("m", "Receiver", state.ReceiverM);
        AddVector("m", "Transmitter", state.TransmitterM);
    }

    private void ReadRawState()
    {
        RawState state = new();
        ReadNumber();
        Assert.True(RawStatePacket.Read(_body, state));
        Add("s", ("StateTime", state.TimeS));
        AddVector("m", "Receiver", state.ReceiverM);
        Add("m", ("ReceiverClock", state.ReceiverClockM));
        foreach ((string name, TransmitterState satellite) in new[] { ("Occulted", state.Occulted), ("Reference", state.Reference) })
        {
            AddVector("m", name, satellite.PositionM);
            AddVector("m/s", name + "Velocity", satellite.VelocityMPerS);
            Add("m", (name + "Clock", satellite.ClockM));
        }
    }

    private void ReadSamples()
    {
        ReadNumber();
        Assert.True(SamplesPacket.Read(_body, Block));
        Add(null, ("FirstIndex", Block.FirstIndex), ("SampleCount", Block.Count), ("SpareTracks", 0));
        Add(null, [.. Tracks.Zip(Block.Tracks, (name, track) => ("Has" + name, (object)track.Present))]);
    }

    private void ReadEphemeris()
    {
        Ephemeris ephemeris = new();
        Assert.True(EphemerisPacket.Read(_body, ephemeris));
        OnEphemeris(ephemeris);
    }

    private void ReadProfile(bool full)
    {
        Assert.True(full ? Profiles.Read(_body) : Profiles.ReadCompact(_body));
        Profile profile = Profiles.Profile;
        int flags = (int)profile.Flags;
        AddIdentity(profile.Header);
        foreach (ProfileFlags flag in Enum.GetValues<ProfileFlags>().Where(flag => uint.IsPow2((uint)flag)))
        {
            Add(null, (FlagCatalogue.Describe(flag)[0].Name, profile.Flags.HasFlag(flag)));
        }

        Add(null, ("NewerInformingFlags", (flags >> 6) & 3), ("NewerDegradingFlags", (flags >> 20) & 3));
        Add(null, ("NewerRejectingFlags", (flags >> 27) & 15), ("SpareFlag", flags >>> 31));
        Add(null, ("Direction", !profile.HasPlace ? "Unknown" : profile.Place.Rising ? "Rising" : "Setting"));
        Add("s", ("ProfileTime", profile.Header.StartGpsS));
        if (profile.HasPlace)
        {
            Add("deg", ("Latitude", double.RadiansToDegrees(profile.Place.LatitudeRad)));
            Add("deg", ("Longitude", double.RadiansToDegrees(profile.Place.LongitudeRad)));
            Add("deg", ("Azimuth", double.RadiansToDegrees(profile.Place.AzimuthRad)));
            Add("m", ("RadiusOfCurvature", profile.Place.RadiusOfCurvatureM));
        }

        if (profile.HasPlace && full)
        {
            AddVector("m", "ReceiverPosition", profile.Place.ReceiverM);
            AddVector("m/s", "ReceiverVelocity", profile.Place.ReceiverMPerS);
            AddVector("m", "TransmitterPosition", profile.Place.TransmitterM);
            AddVector("m/s", "TransmitterVelocity", profile.Place.TransmitterMPerS);
        }

        if (!profile.IsRejected && full)
        {
            AddDiagnostics(profile, profile.Diagnostics);
        }

        if (!profile.IsRejected)
        {
            AddExtent(profile);
        }
    }

    private void AddDiagnostics(Profile profile, Diagnostics found)
    {
        AddCarriers(profile.Header);
        Add("V/V", ("FirstSnrAbove", found.FirstSnrVv), ("SecondSnrAbove", found.SecondSnrVv));
        Add("rad", ("BendingNoise", found.BendingNoiseRad));
        Add("m/s", ("Drift", found.DriftMPerS));
        Add("m", ("SecondCarrierFloor", found.SecondCarrierFloorM), ("BackgroundHeight", found.BackgroundHeightM));
        Add(null, ("SlipsRepaired", found.SlipsRepaired), ("GapsBridged", found.GapsBridged));
        for (int point = 0; point < profile.Track.North.Length; point++)
        {
            Add(null, ($"Tangent{point}North", profile.Track.North[point]), ($"Tangent{point}East", profile.Track.East[point]));
        }
    }

    private void AddExtent(Profile profile)
    {
        for (int zone = 0; zone < LevelLadder.Zones; zone++)
        {
            Add("m", ($"Zone{zone}Step", profile.Ladder.StepM[zone]));
            Add(null, ($"Zone{zone}Steps", profile.Ladder.Steps[zone]));
        }

        Add(null, ("RefractivityStart", profile.Refractivity.Start));
        Add(null, ("BendingStart", profile.Bending.Start), ("BendingEnd", profile.Bending.End));
        Add("K", ("TopTemperature", profile.TopTemperatureK));
    }

    private void ReadEvent()
    {
        EventPacket sent = new();
        bool hasTime = _body.BytesLeft > EveryFrame.FirstEventBytes;
        Assert.True(sent.Read(_body));
        Add(null, ("EventCode", sent.Code));
        Add(null, sent.Code == EventCode.StorageFault ? ("StoreTrouble", (StoreTrouble)sent.Detail) : ("EventDetail", sent.Detail));
        Add("s", hasTime ? [("EventTime", (uint)sent.GpsTimeS)] : []);
        Add(sent.Code switch { EventCode.SelfTestFailed => "ppm", EventCode.TimeJumped => "s", _ => null }, sent.Code switch
        {
            EventCode.Started => [("ResetCause", (ResetCause)sent.Value)],
            EventCode.Upset => [("GuardedTable", (GuardedTable)sent.Value)],
            EventCode.SelfTestFailed => [("SelfTestError", sent.Value)],
            EventCode.ChannelsBusy or EventCode.TimedOut => [("EventOccultation", sent.Value)],
            >= EventCode.ProfileStored and <= EventCode.StorageFault => [("EventProfile", sent.Value)],
            EventCode.OrbitChanged => [("NewOrbitStatus", (OrbitStatus)sent.Value)],
            EventCode.TimeJumped => [("TimeJump", sent.Value)],
            >= EventCode.RateTooLow and <= EventCode.OrbitNotSettled =>
                [("MissedSystem", sent.Value >> 8), ("MissedNumber", sent.Value & 255)],
            _ => [("EventValue", sent.Value)],
        });
    }

    private void ReadHousekeeping()
    {
        string[] firstUnits = ["s", "B", "mdegC", "mV", "mA"];
        HousekeepingPacket status = new();
        int items = _body.BytesLeft / 4;
        Assert.True(status.Read(_body));
        foreach (Housekeeping item in Enum.GetValues<Housekeeping>()[..items])
        {
            string? unit = item switch
            {
                Housekeeping.GpsTimeS => "s",
                Housekeeping.OrbitVelocitySigmaMicroMPerS => "um/s",
                _ => firstUnits.ElementAtOrDefault((int)item),
            };
            Add(unit, ($"{item}", item switch
            {
                >= Housekeeping.MemoryBytes and <= Housekeeping.SupplyMilliA => status[item],
                Housekeeping.ReceiverProtocol => (ReceiverProtocol)status[item],
                Housekeeping.OrbitStatus => (OrbitStatus)status[item],
                _ => (object)(uint)status[item],
            }));
        }
    }

    private void ReadAnswer()
    {
        CommandPacket answer = new();
        Assert.True(answer.ReadAnswer(_body));
        Add(null, ("Tag", answer.Tag), ("Opcode", answer.Opcode), ("Key", answer.Key), ("Value", answer.Value),
            ("Status", answer.Status));
    }
}
