namespace Edge.Formats.Text;

/// <summary>Makes text from a file fit for a one-line message on a terminal.</summary>
internal static class OneLine
{
    public static string Of(string text, int maxLength = int.MaxValue)
    {
        string plain = string.Concat(text.Take(maxLength).Select(character => char.IsControl(character) ? ' ' : character));
        return text.Length > maxLength ? plain + "…" : plain;
    }

    public static string Quoted(string text) => $"'{Of(text, 40)}'";
}
