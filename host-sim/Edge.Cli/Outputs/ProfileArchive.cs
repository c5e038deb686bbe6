using System.Security.Cryptography;
using Edge.Formats.Profiles;
using Edge.Physics;
using Edge.Physics.Profiles;
using Edge.Replay.Decoding;

namespace Edge.Cli.Outputs;

/// <summary>
/// Files soundings by occultation, so that one folder can take pass after pass. The only files that it replaces are those of a
/// compact profile, when its full twin comes.
/// </summary>
internal sealed class ProfileArchive(OutputFolder folder, IReadOnlyList<ProfileFormat> formats)
{
    private readonly OutputNames _names = new(folder, new ProtectedFiles([]));
    private readonly HashSet<string> _stemsOfThisRun = [];

    // Each packet that was met in the search for a name, so that no search begins again from the first.
    private readonly Dictionary<(string Name, string Digest), string> _stemsOfPackets = [];
    private readonly Dictionary<(string Key, bool IsCompact), string> _stemsOfTwins = [];

    /// <summary>Packets that were in the folder already, byte for byte.</summary>
    public int Repeats { get; private set; }

    /// <summary>Compact profiles that gave way to their full twins.</summary>
    public int Superseded { get; private set; }

    /// <returns>The sounding's stem, or null if this run has had it before or the folder has it in full.</returns>
    public string? Store(Sounding sounding, string source)
    {
        string name = NameOf(sounding);
        string stem = FindStem(name, sounding);
        SoundingOrigin origin = new() { Source = source };
        if (LoneTwinUnder(stem, sounding) is { } twin)
        {
            Sounding full = sounding.IsCompact
                ? twin with { CompactTwin = sounding.Packet }
                : sounding with { CompactTwin = twin.Packet };
            folder.Write(stem, full, origin, sounding.IsCompact ? [OutputKind.CompactTwin] : OutputKind.Of(full, formats));
            Superseded++;
            _stemsOfThisRun.UnionWith(sounding.IsCompact ? [] : [stem]);
            return sounding.IsCompact ? null : stem;
        }

        Repeats += IsFree(stem) ? 0 : 1;
        if (!IsFree(stem) && !folder.PacketOf(stem).SequenceEqual(sounding.Packet))
        {
            return null;
        }

        IEnumerable<OutputKind> lacking = OutputKind.Of(sounding, formats).Where(kind => !File.Exists(folder[stem + kind.Ending]));
        folder.Write(stem, sounding, origin, lacking);
        _stemsOfTwins[(ProfileTwins.KeyOf(sounding.Packet), sounding.IsCompact)] = stem;
        return _stemsOfThisRun.Add(stem) ? stem : null;
    }

    public static string NameOf(Sounding sounding) =>
        NameOf(sounding.TimeUtc, sounding.Transmitter) + (sounding.ReceiverId > 0 ? $"_rx{sounding.ReceiverId}" : "");

    public static string NameOf(DateTime timeUtc, SatelliteId transmitter) => $"{timeUtc:yyyyMMdd'T'HHmmss'Z'}_{transmitter}";

    private static string Digest(byte[] packet) => Convert.ToBase64String(SHA256.HashData(packet));

    private static Sounding? Decode(byte[] packet) =>
        packet.Length > 0 && DownlinkDecoder.Decode(packet) is [var only] && only.Packet.Length == packet.Length ? only : null;

    /// <summary>The stem that has this packet, or else its twin, or else is free.</summary>
    private string FindStem(string name, Sounding sounding)
    {
        bool Suits(string stem)
        {
            byte[][] there = [folder.PacketOf(stem), ExistingFile.Head(folder[stem + OutputKind.CompactTwin.Ending])];
            Array.ForEach(there, packet => _stemsOfPackets.TryAdd((name, Digest(packet)), stem));
            if (there.Any(sounding.Packet.SequenceEqual) || IsFree(stem))
            {
                return true;
            }

            if (Decode(there[0]) is { } other)
            {
                _stemsOfTwins[(ProfileTwins.KeyOf(other.Packet), other.IsCompact)] = stem;
            }

            return LoneTwinUnder(stem, sounding) is not null;
        }

        (string, string) key = (name, Digest(sounding.Packet));
        string?[] known =
        [
            _stemsOfPackets.GetValueOrDefault(key),
            _stemsOfTwins.GetValueOrDefault((ProfileTwins.KeyOf(sounding.Packet), !sounding.IsCompact)),
        ];
        return _stemsOfPackets[key] =
            known.OfType<string>().FirstOrDefault(Suits) ?? _names.Claim(name, [OutputKind.Packet.Ending], Suits);
    }

    private Sounding? LoneTwinUnder(string stem, Sounding sounding) =>
        _stemsOfTwins.GetValueOrDefault((ProfileTwins.KeyOf(sounding.Packet), !sounding.IsCompact)) == stem
        && !Path.Exists(folder[stem + OutputKind.CompactTwin.Ending])
        && !OutputKind.Of(sounding, formats).Any(kind => ExistingFile.IsForeign(folder[stem + kind.Ending], kind.Signature))
        && Decode(folder.PacketOf(stem)) is { } there && there.IsCompact != sounding.IsCompact
            ? there
            : null;

    private bool IsFree(string stem) => !OutputKind.Endings.Any(ending => Path.Exists(folder[stem + ending]));
}
