using Edge.Firmware.CortexM7.Boards;
using Edge.Numerics;
using Edge.Payload;

namespace Edge.Firmware.CortexM7.Ports;

/// <summary>
/// The link, which has commands and the downlink, and the receiver's own port. While that is silent the link may carry
/// the receiver's bytes too, so one image suits both wirings.
/// </summary>
internal sealed unsafe class PayloadPorts(BareBoard board)
{
    public readonly UartDownlink Downlink = new(Image.Get()->DownlinkBytes);

    private const uint LinkBaud = 115200;

    /// <summary>Bytes wait for this many, or for the next tick: one by one, they would cost more than the retrieval.</summary>
    private const int BatchBytes = 256;

    /// <summary>Fewer than this between silences are taken for noise on an open pin.</summary>
    private const int ReceiverSignBytes = 32;
    private const int ReceiverSilenceMs = 60000;

    private readonly UartRing _fromReceiver = new(Image.Get()->ReceiverRingBytes);
    private readonly UartRing _fromLink = new(Image.Get()->LinkRingBytes);
    private readonly byte[] _batch = new byte[BatchBytes];
    private int _heardBytes;
    private int _silenceMs;

    public bool HasBatch => _fromReceiver.Count >= BatchBytes || _fromLink.Count >= BatchBytes;

    public int Overruns => _fromReceiver.Overruns + _fromLink.Overruns;

    private static uint ReceiverBaud => Image.Get()->ReceiverBaud;

    public void Start()
    {
        board.Link.Start(LinkBaud);
        if (ReceiverBaud != 0)
        {
            board.Receiver.Start(ReceiverBaud);
        }
    }

    public void OnLink()
    {
        board.Link.Receive(_fromLink);
        board.Link.Transmit(Downlink);
    }

    public void OnReceiver() => board.Receiver.Receive(_fromReceiver);

    /// <summary>Gives the payload a batch from each port.</summary>
    public void PassBytes(FlightPayload payload, int elapsedMs)
    {
        payload.Readings.BytesOverrun = Overruns;
        if (ReceiverBaud != 0)
        {
            board.Receiver.Prompt();
        }

        int count = _fromReceiver.Take(_batch);
        _silenceMs = count > 0 ? 0 : Scalar.Min(_silenceMs + elapsedMs, ReceiverSilenceMs);
        _heardBytes = _silenceMs == ReceiverSilenceMs ? 0 : Scalar.Min(_heardBytes + count, ReceiverSignBytes);
        if (count > 0)
        {
            payload.Receive(_batch, 0, count);
        }

        count = _fromLink.Take(_batch);
        if (_heardBytes == ReceiverSignBytes)
        {
            payload.ReceiveCommands(_batch, 0, count);
        }
        else
        {
            payload.Receive(_batch, 0, count);
        }
    }
}
