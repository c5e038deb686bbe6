namespace Edge.Payload.Input;

/// <summary>Hands frames straight to a payload in the same program, in place of a serial line to it.</summary>
/// <param name="payload">Its thread is the one that must send.</param>
public sealed class PayloadLine(FlightPayload payload) : Downlink
{
    /// <inheritdoc/>
    public override void Send(byte[] frame, int length) => payload.Receive(frame, 0, length);
}
