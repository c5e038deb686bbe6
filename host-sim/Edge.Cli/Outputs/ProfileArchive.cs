using Edge.Formats.Profiles;
using Edge.Physics.Profiles;

namespace Edge.Cli.Outputs;

/// <summary>Files soundings by occultation. It never replaces a file, so one folder can take pass after pass.</summary>
internal sealed class ProfileArchive(OutputFolder folder, IReadOnlyList<ProfileFormat> formats)
{
    private readonly HashSet<string> _stemsOfThisRun = [];

    /// <summary>Packets that were in the folder already, byte for byte.</summary>
    public int Repeats { get; private set; }

    /// <returns>The sounding's stem, or null if this run has had it before.</returns>
    public string? Store(Sounding sounding, string source)
    {
        SoundingOrigin origin = new() { Source = source };
        string stem = Stems.Alternatives(NameOf(sounding)).First(stem => folder.HoldsPacket(stem, sounding) || IsFree(stem));
        Repeats += IsFree(stem) ? 0 : 1;
        folder.Complete(stem, sounding, origin, formats);
        return _stemsOfThisRun.Add(stem) ? stem : null;
    }

    private static string NameOf(Sounding sounding) =>
        $"{sounding.TimeUtc:yyyyMMdd'T'HHmmss'Z'}_{sounding.Transmitter}{(sounding.ReceiverId > 0 ? $"_rx{sounding.ReceiverId}" : "")}";

    private bool IsFree(string stem) => !OutputKind.All.Any(kind => Path.Exists(folder[stem + kind.Ending]));
}
