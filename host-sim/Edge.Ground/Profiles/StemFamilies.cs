namespace Edge.Ground.Profiles;

/// <summary>Replay writes one profile several times under one stem. This tells which of those files to read.</summary>
internal sealed class StemFamilies
{
    private const string Levels = ".csv", Bending = ".bending.csv", Json = ".json", Packet = ".pkt", NetCdf = ".profile.nc";

    // The fullest first.
    private static readonly string[] Endings = [Packet, NetCdf, Levels, ".bufr", Bending, Json, ".cpkt", ".reference.csv"];

    // Files that merely share a stem, without one of these among them, may be unrelated.
    private static readonly string[] OnlyOurs = [Packet, NetCdf, Bending, Json];

    // These three hold one profile between them.
    private static readonly string[] Tables = [Levels, Bending, Json];

    private readonly ILookup<string, (string Ending, string Name)> _byStem;

    public StemFamilies(IEnumerable<string> names) => _byStem = names.Distinct()
        .Select(name => (Parts: Split(name), Name: name))
        .Where(file => file.Parts.Ending.Length > 0)
        .ToLookup(file => file.Parts.Stem, file => (file.Parts.Ending, file.Name));

    public static bool MayHaveKin(string name) => Split(name).Ending.Length > 0;

    /// <summary>The name less the ending that replay gave it.</summary>
    public static string StemOf(string name) => Split(name) is var (stem, ending) && ending != Endings[^1] ? stem : name;

    /// <summary>The other tables of a profile on disk.</summary>
    public static IEnumerable<string> TablesBeside(string path) => Split(path) is var (stem, ending) && Tables.Contains(ending)
        ? Tables.Where(other => other != ending)
            .Select(other => stem + other + path[(stem.Length + ending.Length)..])
            .Where(File.Exists)
        : [];

    /// <summary>The files to read together for this one's profile, the chief one first. It need not be among them.</summary>
    public string[] ToRead(string name)
    {
        (string Ending, string Name)[] family = [.. _byStem[Split(name).Stem].OrderBy(file => Array.IndexOf(Endings, file.Ending))];
        return !MayHaveKin(name) || !family.Any(file => OnlyOurs.Contains(file.Ending)) ? [name]
            : Tables.Contains(family[0].Ending) ? [.. family.Where(file => Tables.Contains(file.Ending)).Select(file => file.Name)]
            : [family[0].Name];
    }

    private static (string Stem, string Ending) Split(string name)
    {
        string plain = name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name;
        string ending = Endings.Where(each => plain.EndsWith(each, StringComparison.Ordinal)).MaxBy(each => each.Length) ?? "";
        return (plain[..^ending.Length], ending);
    }
}
