using System.Text;
using System.Text.Unicode;

namespace Edge.Formats.Text;

/// <summary>Opens text in the encodings that editors and spreadsheets save it in.</summary>
internal static class TextDecoding
{
    /// <summary>A byte-order mark decides. Without one: UTF-16 by its zero bytes, then UTF-8, then Latin-1.</summary>
    public static StreamReader Open(ReadOnlyMemory<byte> content) => Open(content.AsStream(), content.Span);

    /// <summary>For text that is too long to hold. Its head tells the encoding.</summary>
    public static StreamReader Open(Stream content, ReadOnlySpan<byte> head)
    {
        Encoding unmarked = head switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, ..] => Encoding.BigEndianUnicode,

            // Only whole lines are judged, since the head of a file may end within a character.
            var bytes => Utf8.IsValid(bytes[..(bytes.LastIndexOfAny("\r\n"u8) + 1)]) ? Encoding.UTF8 : Encoding.Latin1,
        };
        return new StreamReader(content, unmarked, detectEncodingFromByteOrderMarks: true);
    }

    public static string ReadAll(ReadOnlyMemory<byte> content)
    {
        using StreamReader text = Open(content);
        return text.ReadToEnd();
    }
}
