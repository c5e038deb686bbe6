using Edge.Payload;
using Edge.Payload.Input;

namespace Samples;

/// <summary>Stands in for the satellite's radio.</summary>
internal sealed class Radio(Stream output) : Downlink
{
    public override void Send(byte[] frame, int length)
    {
        output.Write(frame, 0, length);
        Console.WriteLine($"Sent {(CommandFramer.IsProfile(frame) ? "a profile" : "telemetry")} of {length} bytes.");
    }
}
