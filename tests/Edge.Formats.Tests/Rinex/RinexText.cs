using System.Text;

namespace Edge.Formats.Tests.Rinex;

/// <summary>Makes and spoils files of fixed columns.</summary>
internal static class RinexText
{
    public static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));

    public static string Written(Action<Stream> write)
    {
        using MemoryStream content = new();
        write(content);
        return Encoding.UTF8.GetString(content.ToArray());
    }

    /// <summary>Moves what follows each bar to the column of a header's labels.</summary>
    public static string Labelled(string text) =>
        string.Join(
            '\n', text.Split('\n').Select(line => line.Split('|') is [var left, var label] ? left.PadRight(60) + label : line));

    /// <summary>The same text as editors and other systems may save it.</summary>
    public static IEnumerable<MemoryStream> Resaved(string text) =>
    [
        Open(text.Replace("\n", "\r\n", StringComparison.Ordinal)),
        Open(text.Replace('\n', '\r')),
        Open("\uFEFF\n" + text.Replace("\n", "   \n", StringComparison.Ordinal) + "\n\n"),
        new([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]),
    ];

    /// <summary>Cuts, changes or repeats the text in a few places.</summary>
    public static MemoryStream Spoiled(string text, int seed)
    {
        const string Characters = " \n0123456789-+.>*DEGPx\0";
        Random random = new(seed);
        for (int edits = random.Next(1, 6); edits > 0; edits--)
        {
            int at = random.Next(text.Length), length = Math.Min(random.Next(200), text.Length - at - 1);
            text = random.Next(4) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(at, text.Substring(at, length)),
                _ => text.Remove(at, 1).Insert(at, $"{Characters[random.Next(Characters.Length)]}"),
            };
        }

        return Open(text);
    }
}
