using Edge.Formats.NetCdf;
using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Receivers;

namespace Edge.Formats.Inputs;

/// <summary>Tells a receiver's log, in a maker's protocol or as RINEX observations, by its first bytes.</summary>
internal static class LogContent
{
    public static bool Recognises(ReadOnlySpan<byte> head)
    {
        if (NetCdfFile.HasSignature(head) || RinexObservations.Recognises(head))
        {
            return !NetCdfFile.HasSignature(head);
        }

        // A 16-bit checksum holds by chance in one binary file in a hundred thousand, so one message is not enough.
        ReceiverStream stream = new(new Deaf());
        stream.Receive(head.ToArray(), 0, head.Length);
        stream.Flush();
        return stream.SoundMessages > 1 || 2 * stream.SoundBytes > head.Length;
    }

    private sealed class Deaf : ReceiverListener
    {
        public override void OnEpoch(Epoch epoch)
        {
        }

        public override void OnEphemeris(Ephemeris ephemeris)
        {
        }
    }
}
