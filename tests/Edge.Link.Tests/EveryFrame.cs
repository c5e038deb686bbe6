using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Link.Profiles;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Quality;
using Edge.Retrieval.Signal;

namespace Edge.Link.Tests;

/// <summary>Frames of every kind from the product's writers, with values of both signs that differ from field to field.</summary>
internal static class EveryFrame
{
    /// <summary>The body of an event of the first release.</summary>
    public const int FirstEventBytes = 9;

    public static IReadOnlyList<byte[]> All { get; } =
        [.. FromTheReceiver(new Random(1)), .. Navigation(new Random(3)), .. Profiles(), .. Control(new Random(2))];

    private static IEnumerable<byte[]> FromTheReceiver(Random random)
    {
        double Within(double largest) => largest * (2 * random.NextDouble() - 1);
        void Fill(Vector vector, double largest) => vector.Set(Within(largest), Within(largest), Within(largest));
        foreach (IEnumerable<byte[]> kind in Flight.Frames("rising", 40000).Select(frame => frame.Bytes).GroupBy(Wire.ApidOf))
        {
            yield return kind.Last();
        }

        OccultationHeader header = Flight.Retrieve(Flight.Preset("rising").Recording).Header;
        (header.Phase, header.FirstHasBits, header.ReceiverId) = (PhaseKind.RawWithReference, true, 50000);
        header.BroadcastOrbits = true;
        (header.ReferenceFirstFrequencyHz, header.ReferenceSecondFrequencyHz) = (1602e6, 1246e6);
        yield return Wire.Seal(Apid.OccultationStart, body => StartPacket.Write(body, header, 35), Frame.SequenceMask);

        RawState state = new() { TimeS = -12.5, ReceiverClockM = -3e5 };
        Fill(state.ReceiverM, 7e6);
        foreach (TransmitterState satellite in new[] { state.Occulted, state.Reference })
        {
            Fill(satellite.PositionM, 2e7);
            Fill(satellite.VelocityMPerS, 3e3);
            satellite.ClockM = Within(1e5);
        }

        yield return Wire.Seal(Apid.RawState, body => RawStatePacket.Write(body, 7, state));

        foreach (int tracks in new[] { 0b00111, 0b01011, 0b10011, 0b11111 })
        {
            SampleBlock block = new() { FirstIndex = 9_000_000, Count = Math.Min(tracks, SampleBlock.Capacity) };
            foreach ((int index, CarrierSamples track) in block.Tracks.Index())
            {
                (track.Present, track.TrendM) = (((tracks >> index) & 1) != 0, Within(100));
                for (int i = 0; i < block.Count; i++)
                {
                    track.PhaseM[i] = i == index ? Scalar.Missing : -2e7 + i * track.TrendM + Within(50);
                    track.SnrTenths[i] = random.Next(1 << 16);
                }
            }

            yield return Wire.Seal(Apid.Samples, body => SamplesPacket.Write(body, 7, block));
        }
    }

    private static IEnumerable<byte[]> Navigation(Random random)
    {
        Epoch epoch = new();
        epoch.Begin(40000, 604799.98765432);
        for (int i = 0; i < 7; i++)
        {
            // Each of an observation's six flags differs from the rest in one of these.
            Observation signal = epoch.Add(i % 2 == 0 ? 'G' : 'E', 3 + i, i % 2 == 0 ? 2 : 5, 'Q' + i)!;
            double Unless(int absent, double value) => i == absent ? Scalar.Missing : value * random.NextDouble();
            (signal.PseudorangeM, signal.PhaseCycles) = (Unless(0, 3e7), Unless(1, -1e8));
            (signal.Cn0DbHz, signal.LockTimeS, signal.LostLock, signal.HalfCycleUnknown) =
                (Unless(2, 55), Unless(3, 65), i == 4, i == 5);
        }

        yield return Wire.Seal(Apid.Epoch, body => EpochPacket.Write(body, epoch, 0));

        Ephemeris ephemeris = new() { Slot = Gnss.SlotOf('E', 11), Issue = 1000, Week = 2400, OrbitTimeS = 7200, ClockTimeS = -16.5 };
        Array.ForEach(Enum.GetValues<Element>(), element => ephemeris[element] = 1e-5 * (random.NextDouble() - 0.5));
        yield return Wire.Seal(Apid.Ephemeris, body => EphemerisPacket.Write(body, ephemeris));
    }

    private static IEnumerable<byte[]> Profiles()
    {
        Recording rising = Flight.Preset("rising").Recording;
        yield return Flight.Replay(rising, RetrievalMode.Economy).Packet;
        yield return Flight.Replay(Flight.Preset("drift").Recording, RetrievalMode.Wave).Packet;
        yield return Flight.Replay(rising with { Second = rising.First }).Packet;
        yield return Compact(Flight.Retrieve(rising with { Second = rising.First }));
        yield return Compact(Flight.Retrieve(Flight.Preset("drift").Recording, RetrievalMode.Wave));

        // Each flag alone, of which nine reject.
        Profile profile = Flight.Retrieve(Flight.Preset("slips").Recording);
        (profile.Diagnostics.DriftMPerS, profile.Place.LatitudeRad, profile.Place.AzimuthRad) = (-0.004, -1, 6);
        FrameWriter writer = new(new Crc16());
        for (int bit = 0; bit < 32; bit++)
        {
            profile.Flags = (ProfileFlags)(1 << bit);
            new ProfileEncoder(profile.Ladder.Count).Write(writer, profile);
            writer.Seal(Apid.Profile, 500 * bit);
            yield return writer.Bytes[..writer.Length];
            yield return Compact(profile);
        }
    }

    private static byte[] Compact(Profile profile)
    {
        FrameWriter writer = new(new Crc16());
        new ProfileEncoder(ProfileLayout.MostLevels).WriteCompact(writer, profile);
        writer.Seal(Apid.CompactProfile, 9);
        return writer.Bytes[..writer.Length];
    }

    private static IEnumerable<byte[]> Control(Random random)
    {
        foreach (EventCode code in Enum.GetValues<EventCode>())
        {
            EventPacket sent = new()
            {
                Code = code,
                Value = code is EventCode.Started or EventCode.Upset or EventCode.OrbitChanged ? 2
                    : code is >= EventCode.RateTooLow and <= EventCode.OrbitNotSettled ? ('G' << 8) + 17
                    : -random.Next(),
                Detail = code == EventCode.StorageFault ? 3 : -random.Next(),
                GpsTimeS = -random.Next(),
            };
            yield return Wire.Seal(Apid.Event, sent.Write);
            yield return Wire.Seal(Apid.Event, Wire.BodyBytes(Wire.Seal(Apid.Event, sent.Write))[..FirstEventBytes]);
        }

        HousekeepingPacket status = new();
        Array.ForEach(Enum.GetValues<Housekeeping>(), item => status[item] = -random.Next());
        (status[Housekeeping.ReceiverProtocol], status[Housekeeping.OrbitStatus]) = (3, 1);
        foreach (int items in new[] { HousekeepingPacket.Items, HousekeepingPacket.Items - 1, HousekeepingPacket.FewestItems })
        {
            yield return Wire.Seal(Apid.Housekeeping, Wire.BodyBytes(Wire.Seal(Apid.Housekeeping, status.Write))[..(4 * items)]);
        }

        CommandPacket command =
            new() { Tag = 60000, Opcode = Opcode.Resend, Key = 50000, Value = -7, Status = CommandStatus.NoStore };
        yield return Wire.Seal(Apid.Command, command.WriteCommand, 77);
        yield return Wire.Seal(Apid.Answer, command.WriteAnswer);
    }
}
