using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Rinex;

/// <summary>The first line of any RINEX file.</summary>
/// <param name="Version">From 2 to under 5.</param>
/// <param name="System">A system's letter, or M for several.</param>
internal readonly record struct RinexHeading(double Version, char System)
{
    public const char Observations = 'O';
    public const char Navigation = 'N';
    public const char Clocks = 'C';

    private const int LabelColumn = 60;

    /// <summary>Zero unless the file is RINEX. Hatanaka's files count as observations, so that they get their own message.</summary>
    public static char KindOf(ReadOnlySpan<byte> head) => KindOf(ColumnReader.FirstLine(head));

    public static RinexHeading Read(ColumnReader lines, char kind)
    {
        RefuseUnixCompress(lines.Head.Span);
        string first = lines.NextFilled() ? lines.Line.ToString() : "";
        if (KindOf(first) != kind)
        {
            string wanted = kind switch { Observations => "observation", Navigation => "navigation", _ => "clock" };
            throw new InputException($"this is not a RINEX {wanted} file");
        }

        if (IsHatanaka(first))
        {
            throw new InputException("this RINEX file is Hatanaka-compressed; expand it with crx2rnx first");
        }

        double version = lines.Parse(lines.Field(0, 9));
        return version is >= 2 and < 5
            ? new(version, lines[40])
            : throw lines.Fault($"RINEX {OneLine.Quoted(lines.Field(0, 9).ToString())} is not read; versions 2, 3 and 4 are");
    }

    /// <summary>Archives before 2021 packed RINEX and SP3 files so.</summary>
    public static void RefuseUnixCompress(ReadOnlySpan<byte> head)
    {
        if (head is [0x1F, 0x9D, ..])
        {
            throw new InputException(
                "this is a .Z file; unpack it with gzip -d first, and then with crx2rnx if it is Hatanaka-compressed RINEX");
        }
    }

    /// <summary>What a header line holds. Clock files have it five columns further on since version 3.04.</summary>
    public static ReadOnlySpan<char> Label(ColumnReader lines) => lines.Field(LabelColumn, 25);

    /// <returns>False at the header's end.</returns>
    public static bool NextInHeader(ColumnReader lines) =>
        lines.Next() ? !Label(lines).EndsWith("END OF HEADER") : throw new InputException("the file ends before END OF HEADER");

    private static bool IsHatanaka(string first) => first.Contains("CRINEX VERS", StringComparison.Ordinal);

    private static char KindOf(string first) =>
        IsHatanaka(first) ? Observations
        : first.IndexOf("RINEX VERSION / TYPE", StringComparison.Ordinal) < LabelColumn ? '\0'
        : char.ToUpperInvariant(first[20] == ' ' ? first[21] : first[20]) switch
        {
            // RINEX 2 has a letter for each system's navigation file.
            'G' or 'H' => Navigation,
            var letter => letter,
        };
}
