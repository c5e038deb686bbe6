using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Link.Profiles;
using Edge.Numerics;
using Edge.Payload;
using Edge.Replay.Decoding;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Quality;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests.Xtce;

/// <summary>A frame as the product reads it, under the names and units that the XTCE file should give.</summary>
internal sealed class ProductReading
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
            Apid.Profile => ReadProfile,
            Apid.Event => ReadEvent,
            Apid.Housekeeping => ReadHousekeeping,
            Apid.Answer => ReadAnswer,
            _ => throw new NotSupportedException($"{reader.Apid}"),
        };
        read();
    }

    public Dictionary<string, (object Value, string? Unit)> Fields { get; } = [];

    public SampleBlock Block { get; } = new();

    public ProfileDecoder Profiles { get; } = new();

    private void Add(string? unit, params (string Name, object Value)[] fields) =>
        Array.ForEach(fields, field => Fields.Add(field.Name, (field.Value, unit)));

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
        Add(null, ("SpareStartBits", 0));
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

    private void ReadProfile()
    {
        Assert.True(Profiles.Read(_body));
        Profile profile = Profiles.Profile;
        int flags = (int)profile.Flags;
        AddIdentity(profile.Header);
        foreach (ProfileFlags flag in Enum.GetValues<ProfileFlags>().Where(flag => int.IsPow2((int)flag)))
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
            AddVector("m", "ReceiverPosition", profile.Place.ReceiverM);
            AddVector("m/s", "ReceiverVelocity", profile.Place.ReceiverMPerS);
            AddVector("m", "TransmitterPosition", profile.Place.TransmitterM);
            AddVector("m/s", "TransmitterVelocity", profile.Place.TransmitterMPerS);
        }

        if (!profile.IsRejected)
        {
            AddRetrieval(profile, profile.Diagnostics);
        }
    }

    private void AddRetrieval(Profile profile, Diagnostics found)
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
        Assert.True(sent.Read(_body));
        Add(null, ("EventCode", sent.Code), ("EventDetail", sent.Detail));
        Add(sent.Code == EventCode.SelfTestFailed ? "ppm" : null, sent.Code switch
        {
            EventCode.Started => ("ResetCause", (ResetCause)sent.Value),
            EventCode.Upset => ("GuardedTable", (GuardedTable)sent.Value),
            EventCode.SelfTestFailed => ("SelfTestError", sent.Value),
            EventCode.ChannelsBusy or EventCode.TimedOut => ("EventOccultation", sent.Value),
            _ => ("EventProfile", (object)sent.Value),
        });
    }

    private void ReadHousekeeping()
    {
        string[] units = ["s", "B", "mdegC", "mV", "mA"];
        HousekeepingPacket status = new();
        Assert.True(status.Read(_body));
        foreach (Housekeeping item in Enum.GetValues<Housekeeping>())
        {
            bool signed = item is >= Housekeeping.MemoryBytes and <= Housekeeping.SupplyMilliA;
            Add(units.ElementAtOrDefault((int)item), ($"{item}", signed ? (long)status[item] : (uint)status[item]));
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
