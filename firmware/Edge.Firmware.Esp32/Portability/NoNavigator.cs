using System;
using Edge.Link.Control;
using Edge.Link.Framing;
using Edge.Payload.Control;
using Edge.Payload.Tracking;

// The members have the navigator's signatures, and no use for their arguments.
#pragma warning disable IDE0060

namespace Edge.Payload.Navigation;

/// <summary>Takes the navigator's place in the ESP32's build, which takes only the link's packets. None can be made.</summary>
internal sealed class NoNavigator
{
    public NoNavigator(Channels channels, ProfileMaker maker, Parameters parameters, Telemetry telemetry, object? monitor) =>
        throw new NotSupportedException("This build does not find occultations.");

    public static bool IsGravityIntact => true;

    public bool HasHeardReceiver => false;

    public bool MendReceiverTable() => false;

    public bool Handle(Apid apid, BitReader body) => false;

    public int Receive(byte[] bytes, int offset, int count) => 0;

    public void Advance(double elapsedS)
    {
    }

    public void FinishAll()
    {
    }

    public void Describe(HousekeepingPacket status)
    {
    }
}
