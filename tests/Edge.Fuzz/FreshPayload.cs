using Edge.Payload;
using Edge.Retrieval;

namespace Edge.Fuzz;

/// <summary>A new payload for each input, so that a finding replays alone. Two channels and two slots fill quickly.</summary>
internal sealed class FreshPayload : Downlink
{
    private const int BytesPerTick = 1500;

    private readonly List<byte> _sent = [];

    /// <returns>All that the payload sent.</returns>
    public static byte[] Run(byte[] uplink, byte[] afterwards)
    {
        FreshPayload board = new();
        FlightPayload payload = new(new() { Channels = 2, LargestMode = RetrievalMode.Wave, Storage = new Memory() }, board);
        payload.ReportStart(ResetCause.PowerOn, 0);
        for (int offset = 0; offset < uplink.Length; offset += BytesPerTick)
        {
            payload.Receive(uplink, offset, Math.Min(BytesPerTick, uplink.Length - offset));
            payload.Tick(1000);
        }

        payload.Flush();
        payload.Receive(afterwards, 0, afterwards.Length);
        return [.. board._sent];
    }

    public override void Send(byte[] frame, int length) => _sent.AddRange(frame.AsSpan(0, length));

    private sealed class Memory : Storage
    {
        private readonly byte[] _bytes = new byte[BytesFor(2)];

        public override int Size => _bytes.Length;

        public override bool Read(int position, byte[] bytes, int offset, int count) =>
            _bytes.AsSpan(position, count).TryCopyTo(bytes.AsSpan(offset));

        public override bool Write(int position, byte[] bytes, int offset, int count) =>
            bytes.AsSpan(offset, count).TryCopyTo(_bytes.AsSpan(position));
    }
}
