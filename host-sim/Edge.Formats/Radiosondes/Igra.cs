using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>NOAA's Integrated Global Radiosonde Archive, version 2: a header line and then levels, all in fixed columns.</summary>
internal static partial class Igra
{
    // A station's whole record is some millions of lines.
    private const int MaxLines = 10_000_000;
    private const int MaxLineLength = 200;
    private const NumberStyles RightAligned = NumberStyles.AllowLeadingWhite | NumberStyles.AllowLeadingSign;

    public static bool Recognises(string head) => Header().IsMatch(head);

    /// <summary>Lazy, so that the soundings before a damaged line can still be used.</summary>
    public static IEnumerable<Ascent> Read(TextReader text)
    {
        Ascent? ascent = null;
        int levelsDue = 0;
        for (int number = 1; NextLine(text, number) is string content; number++)
        {
            NumberedLine line = new(number, content);
            if (Header().IsMatch(content))
            {
                if (ascent is not null)
                {
                    yield return ascent;
                }

                (ascent, levelsDue) = (ReadHeader(line), (int)line.Field(33, 36));
            }
            else if (ascent is not null && !string.IsNullOrWhiteSpace(content))
            {
                ascent.Levels.Add(ascent.Levels.Count < levelsDue ? ReadLevel(line) : throw line.Fault("a sounding's header is due"));
            }
        }

        if (ascent is not null)
        {
            yield return ascent;
        }
    }

    // Unlike ReadLine, this never holds a line without an end.
    private static string? NextLine(TextReader text, int number)
    {
        Span<char> line = stackalloc char[MaxLineLength];
        int length = 0;
        int next;
        while ((next = text.Read()) is not (-1 or '\n' or '\r'))
        {
            line[length < MaxLineLength ? length++ : throw new InputException($"line {number} is too long for IGRA 2")] = (char)next;
        }

        if (next == '\r' && text.Peek() == '\n')
        {
            text.Read();
        }

        return next < 0 && length == 0 ? null
            : number <= MaxLines ? new string(line[..length])
            : throw new InputException($"the file is past the limit of {MaxLines:N0} lines");
    }

    private static Ascent ReadHeader(NumberedLine line)
    {
        const int NoHour = 99;
        (double hour, double releaseHour, double releaseMinute) = (line.Field(25, 26), line.Field(28, 29), line.Field(30, 31));
        DateTime? At(double atHour, double minute) =>
            IsoTime.FromParts(line.Field(14, 17), line.Field(19, 20), line.Field(22, 23), atHour, minute, 0);
        DateTime? nominal = At(hour, 0);
        DateTime? release = At(releaseHour, releaseMinute == NoHour ? 0 : releaseMinute);

        // The date is that of the nominal hour: the sounding of midnight is released on the evening before.
        double daysOff = Math.Round((nominal - release)?.TotalDays ?? 0);
        return new Ascent
        {
            Station = line.Text[1..12],
            TimeUtc = release?.AddDays(daysOff) ?? nominal ?? At(12, 0) ?? throw line.Fault("there is no such date"),
            Place = GeoPoint.Of(line.Field(56, 62) / 1e4, line.Field(64, 71) / 1e4),
        };
    }

    private static SondeLevel ReadLevel(NumberedLine line)
    {
        // Missing, or removed by the archive's checks.
        double Measured(int first, int last) => line.Field(first, last) is var value and not (-9999 or -8888) ? value : double.NaN;
        double temperatureC = Measured(23, 27) / 10;
        return new SondeLevel(
            Measured(10, 15) / 100, Measured(17, 21), temperatureC, temperatureC - Measured(35, 39) / 10, Measured(29, 33) / 10);
    }

    [GeneratedRegex(@"(?:^|\r)#[A-Z0-9-]{11} \d{4} \d\d \d\d \d\d ", RegexOptions.Multiline)]
    private static partial Regex Header();

    private readonly record struct NumberedLine(int Number, string Text)
    {
        /// <summary>Columns count from 1, as in NOAA's description. A number ends in its last one.</summary>
        public double Field(int first, int last) =>
            Text.Length < last ? throw Fault("it is cut short")
            : int.TryParse(Text.AsSpan((first - 1)..last), RightAligned, CultureInfo.InvariantCulture, out int value)
                ? value
                : throw Fault(
                    $"columns {first} to {last} hold {OneLine.Quoted(Text[(first - 1)..last])}, where IGRA 2 has a whole number");

        public InputException Fault(string cause) => new($"line {Number}: {cause}");
    }
}
