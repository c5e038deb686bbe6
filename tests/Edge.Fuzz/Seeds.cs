using Edge.Formats.NetCdf;
using Edge.Formats.Recordings;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Replay.Feeds;
using Edge.Retrieval;
using Edge.Simulation;

namespace Edge.Fuzz;

/// <summary>Sound inputs from the project's own writers. They are small, so that most changes to them matter.</summary>
internal static class Seeds
{
    public static byte[] Command(Opcode opcode, int key, int value)
    {
        FrameWriter writer = new(new Crc16());
        writer.Begin();
        new CommandPacket { Opcode = opcode, Key = key, Value = value }.WriteCommand(writer.Body);
        writer.Seal(Apid.Command, 0);
        return writer.Bytes[..writer.Length];
    }

    public static IEnumerable<byte[]> Uplink()
    {
        byte[] commands = [.. Enum.GetValues<Opcode>().SelectMany(opcode => Command(opcode, 0, 1))];
        Recording setting = Simulate("setting");
        IReadOnlyList<TimedFrame> frames = ReceiverFeed.Frames(setting, new FeedOptions());
        return
        [
            commands,
            ReceiverFeed.Join([.. frames.Take(8), frames[^1]]),
            [.. ReceiverFeed.Join(frames), .. commands],
            ReceiverFeed.Bytes(Simulate("rising"), new FeedOptions(RetrievalMode.Economy)),
            ReceiverFeed.Bytes(setting, new FeedOptions(RetrievalMode.Wave)),
            [.. Command(Opcode.SetParameter, (int)Parameter.Product, (int)Product.Compact), .. ReceiverFeed.Join(frames)],
            [.. Command(Opcode.SetParameter, (int)Parameter.Product, (int)Product.Both), .. ReceiverFeed.Join(frames), .. commands],
            ReceiverFeed.Bytes(Simulate("raw"), new FeedOptions()),
        ];
    }

    public static IEnumerable<byte[]> Downlink() => Uplink().Select(uplink => FreshPayload.Run(uplink, []));

    public static IEnumerable<byte[]> Classic()
    {
        const int Samples = 60;
        static CarrierTrack Shortened(CarrierTrack track) =>
            new(track.FrequencyHz, track.ExcessPhaseM[..Samples], track.SnrVv[..Samples]);
        Recording whole = Simulate("setting");
        Recording start = whole with
        {
            TimesS = whole.TimesS[..Samples],
            First = Shortened(whole.First),
            Second = Shortened(whole.Second),
            Orbit = [.. whole.Orbit.Where(point => point.TimeS < whole.TimesS[Samples] + 2)],
        };
        using MemoryStream file = new();
        RecordingNetCdf.WriteSimulated(file, start);
        return [file.ToArray(), .. SampleFiles().Where(content => ClassicFile.IsClassic(content))];
    }

    /// <summary>The project writes no netCDF-4, so these are the tests' samples.</summary>
    public static IEnumerable<byte[]> NetCdf4() => SampleFiles().Where(content => Hdf5File.IsHdf5(content));

    private static IEnumerable<byte[]> SampleFiles() =>
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Samples")).Order().Select(File.ReadAllBytes);

    private static Recording Simulate(string preset) => Simulator.Run(Scenarios.Named(preset) with { SampleRateHz = 10 }).Recording;
}
