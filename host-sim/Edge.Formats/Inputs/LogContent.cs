using System.Text;
using System.Text.RegularExpressions;
using Edge.Formats.NetCdf;
using Edge.Formats.Orbits;
using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Physics;
using Edge.Receivers;

namespace Edge.Formats.Inputs;

/// <summary>Tells a receiver's log, in a maker's protocol or as RINEX observations, by its first bytes.</summary>
internal static partial class LogContent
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

    /// <summary>Refuses what its signature shows to be something else. Any other file may have messages further on.</summary>
    public static void RefuseIfForeign(ReadOnlySpan<byte> head)
    {
        RinexHeading.RefuseUnixCompress(head);
        string? cause = head switch
        {
            [] => "the file is empty",
            [(byte)'P', (byte)'K', 3, 4, ..] => "this is a zip archive: unpack it first",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] or [0xFD, (byte)'7', (byte)'z', (byte)'X', ..]
                or [0x28, 0xB5, 0x2F, 0xFD, ..] => "this is packed with bzip2, xz or zstd, and only gzip is read: unpack it first",
            _ when Unpacking.IsTar(head) => "this is a tar archive: unpack it first",
            _ when NetCdfFile.HasSignature(head) => "this is netCDF, not a receiver's log",
            _ when RinexNavigation.Recognises(head) => "this is a RINEX navigation file, which has no observations",
            _ when RinexClocks.Recognises(head) || Sp3.Recognises(head) =>
                "these are precise orbits or clocks, not a receiver's log",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InputException(cause);
        }
    }

    /// <summary>What the bytes are, if they can be told, once no message has been found in them.</summary>
    public static InputException? Describe(ReadOnlySpan<byte> head)
    {
        const string Wanted = "set the receiver to send NovAtel's binary logs, SBF or UBX";
        string text = Encoding.Latin1.GetString(head);
        return head is [0x1A, 0xCF, 0xFC, 0x1D, ..]
            ? new("these are frames of the link, with no epoch") { Remedy = Remedy.DecodeInstead }
            : NovAtelText().IsMatch(text) ? new("these are NovAtel's ASCII logs, which are not read: ask for the binary ones, "
                + "whose names end in B (LOG COM2 RANGECMPB ONTIME 0.02)")
            : HasRtcm(head) ? new($"this is RTCM 3, which is not read: {Wanted}, or convert it to RINEX")
            : Nmea().IsMatch(text) ? new($"it has only NMEA sentences, which carry no code or phase: {Wanted}")
            : null;
    }

    /// <summary>Three frames in a row, each with the preamble and a length of ten bits.</summary>
    private static bool HasRtcm(ReadOnlySpan<byte> head)
    {
        static ReadOnlySpan<byte> After(ReadOnlySpan<byte> bytes) =>
            bytes is [0xD3, < 4, _, ..] ? bytes[Math.Min(bytes.Length, 6 + (bytes[1] << 8 | bytes[2]))..] : [];
        for (int at = 0; at < head.Length; at++)
        {
            if (After(After(head[at..])) is [0xD3, < 4, ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The header of an ASCII log, or of an abbreviated one, up to its idle time and time status.</summary>
    [GeneratedRegex(@"[#<][A-Z0-9]{3,24}[, ][A-Z0-9_]{3,16}[, ]\d+[, ][\d.]+[, ][A-Z]{4}")]
    private static partial Regex NovAtelText();

    [GeneratedRegex(@"\$[A-Z]{4,6},[ -~]{0,200}\*[0-9A-F]{2}")]
    private static partial Regex Nmea();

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
