using System.Security.Cryptography;
using Edge.Formats.Profiles;
using Edge.Physics;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>Files soundings by occultation. It never replaces a file, so one folder can take pass after pass.</summary>
internal sealed class ProfileArchive(OutputFolder folder, IReadOnlyList<ProfileFormat> formats)
{
    private readonly OutputNames _names = new(folder, new ProtectedFiles([]));
    private readonly HashSet<string> _stemsOfThisRun = [];

    // Each packet that was met in the search for a name, so that no search begins again from the first.
    private readonly Dictionary<(string Name, string Digest), string> _stemsOfPackets = [];

    /// <summary>Packets that were in the folder already, byte for byte.</summary>
    public int Repeats { get; private set; }

    /// <returns>The sounding's stem, or null if this run has had it before.</returns>
    public string? Store(Sounding sounding, string source)
    {
        string name = NameOf(sounding);
        bool Suits(string stem)
        {
            byte[] there = folder.PacketOf(stem);
            _stemsOfPackets.TryAdd((name, Digest(there)), stem);
            return there.SequenceEqual(sounding.Packet) || IsFree(stem);
        }

        (string, string) key = (name, Digest(sounding.Packet));
        if (!_stemsOfPackets.TryGetValue(key, out string? stem) || !Suits(stem))
        {
            stem = _stemsOfPackets[key] = _names.Claim(name, [OutputKind.Packet.Ending], Suits);
        }

        Repeats += IsFree(stem) ? 0 : 1;
        IEnumerable<OutputKind> lacking = OutputKind.Of(sounding, formats).Where(kind => !File.Exists(folder[stem + kind.Ending]));
        folder.Write(stem, sounding, new SoundingOrigin { Source = source }, lacking);
        return _stemsOfThisRun.Add(stem) ? stem : null;
    }

    public static string NameOf(Sounding sounding) =>
        NameOf(sounding.TimeUtc, sounding.Transmitter) + (sounding.ReceiverId > 0 ? $"_rx{sounding.ReceiverId}" : "");

    public static string NameOf(DateTime timeUtc, SatelliteId transmitter) => $"{timeUtc:yyyyMMdd'T'HHmmss'Z'}_{transmitter}";

    private static string Digest(byte[] packet) => Convert.ToBase64String(SHA256.HashData(packet));

    private bool IsFree(string stem) => !OutputKind.Endings.Any(ending => Path.Exists(folder[stem + ending]));
}
