using System.Text;

namespace Edge.Formats.Inputs;

/// <summary>What a file's name tells: the stem for its outputs, and whether its owner takes it for a recording.</summary>
internal static class FileStem
{
    // File systems allow 255 bytes, and the outputs add their endings.
    private const int MaxBytes = 200;

    private static readonly string[] NetCdfEndings = [".nc", "_nc", ".nc4"];
    private static readonly string[] ArchiveEndings = [".tar", ".tgz"];
    private static readonly string[] TextEndings = [".txt", ".md", ".json", ".csv", ".html", ".log"];

    /// <summary>The name less its folders and endings, made safe to create in an output folder on any system.</summary>
    public static string Of(string path)
    {
        StringBuilder stem = new();
        int bytes = 0;
        foreach (Rune rune in Unsafe(path[(path.LastIndexOf('\\') + 1)..]).EnumerateRunes())
        {
            bytes += rune.Utf8SequenceLength;
            if (bytes > MaxBytes)
            {
                break;
            }

            stem.Append(Rune.IsControl(rune) || (rune.IsAscii && "<>:\"|?*".Contains((char)rune.Value)) ? "_" : rune.ToString());
        }

        return stem.ToString() is var text && text.Trim('.', ' ').Length > 0 ? text : "recording";
    }

    /// <summary>The name less its folders and endings, as it is.</summary>
    public static string Unsafe(string path) => Without(Without(Path.GetFileName(path), ".gz"), [.. NetCdfEndings, ".csv"]);

    public static bool LooksLikeRecording(string path)
    {
        string inner = Without(path, ".gz");
        return EndingOf(inner, [.. NetCdfEndings, .. ArchiveEndings]) is not null
            || (inner != path && EndingOf(inner, TextEndings) is null);
    }

    private static string Without(string name, params string[] endings) => name[..^(EndingOf(name, endings)?.Length ?? 0)];

    private static string? EndingOf(string name, string[] endings) =>
        Array.Find(endings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
