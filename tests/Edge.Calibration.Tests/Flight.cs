using Edge.Formats.Profiles;
using Edge.Formats.Recordings;
using Edge.Ground.Downlink;
using Edge.Ground.Validation;
using Edge.Link.Framing;
using Edge.Link.Packets;
using Edge.Payload;
using Edge.Retrieval;
using Edge.Simulation.Receiver;

namespace Edge.Calibration.Tests;

/// <summary>Takes a recording the whole way: receiver bytes, payload, downlink, profile.</summary>
internal static class Flight
{
    public static Sounding Retrieve(Recording recording, RetrievalMode mode = RetrievalMode.Geometric) =>
        Retrieve(ReceiverFeed.Bytes(recording, new(mode)), mode);

    public static Sounding Retrieve(byte[] bytes, RetrievalMode mode = RetrievalMode.Geometric)
    {
        var ground = new Ground();
        var payload = new FlightPayload(new() { LargestMode = mode }, ground);
        payload.Receive(bytes, 0, bytes.Length);
        payload.Flush();
        return DownlinkDecoder.Decode([.. ground.Bytes]).Single();
    }

    /// <summary>RMS at 8–25 km; infinite if the profile does not cover that.</summary>
    public static (double Percent, double Kelvin) CoreError(Sounding sounding, ReferenceProfile truth)
    {
        BandErrors errors = new ReferenceComparison(sounding, truth).Over(HeightBand.Core);
        return (errors.RefractivityPercent?.Rms ?? double.PositiveInfinity, errors.TemperatureK?.Rms ?? double.PositiveInfinity);
    }

    public static void AssertOnTarget(Sounding sounding, ReferenceProfile truth)
    {
        (double percent, double kelvin) = CoreError(sounding, truth);
        Assert.InRange(percent, 0, 0.1);
        Assert.InRange(kelvin, 0, 0.3);
    }

    public static Apid ApidOf(TimedFrame frame) =>
        (Apid)(((frame.Bytes[Frame.MarkerBytes] & 7) << 8) | frame.Bytes[Frame.MarkerBytes + 1]);

    public static BitReader BodyOf(TimedFrame frame)
    {
        var body = new BitReader(frame.Bytes);
        body.Reset(Frame.BodyOffset, frame.Bytes.Length - Frame.CrcBytes);
        return body;
    }

    public static OccultationHeader HeaderOf(Recording recording)
    {
        var header = new OccultationHeader();
        Assert.True(StartPacket.Read(BodyOf(ReceiverFeed.Frames(recording, new())[0]), header, out _));
        return header;
    }

    private sealed class Ground : Downlink
    {
        public List<byte> Bytes { get; } = [];

        public override void Send(byte[] frame, int length) => Bytes.AddRange(frame.AsSpan(0, length));
    }
}
