using System.Globalization;
using System.Text.RegularExpressions;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Radiosondes;

/// <summary>
/// The University of Wyoming's list, as the web page or as text copied from it: for each sounding a title, a table whose numbers
/// end under the ends of their names, and facts about the station.
/// </summary>
internal sealed partial class WyomingText(string name)
{
    private const RegexOptions Liberal = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MaxLineLength = 1000;

    private readonly List<Ascent> _ascents = [];
    private (string Name, int End)[] _columns = [];
    private bool _inTable;
    private double _latitudeDeg = double.NaN;

    public static bool Recognises(string head) => ColumnNames().IsMatch(head);

    public static IReadOnlyList<Ascent> Read(string name, ReadOnlyMemory<byte> content)
    {
        WyomingText page = new(name);
        using StreamReader text = TextDecoding.Open(content);
        for (int number = 1; text.ReadLine() is string line; number++)
        {
            if (line.Length <= MaxLineLength)
            {
                page.Take(Tag().Replace(line.Replace('\u00A0', ' '), "").TrimEnd(), number);
            }
        }

        return page._ascents;
    }

    private void Take(string line, int number)
    {
        if (Title().Match(line) is { Success: true } title)
        {
            Begin(title.Groups["station"].Value.Trim());
            string time = $"{title.Groups["day"]} {title.Groups["month"]} {title.Groups["year"]} {title.Groups["hour"]}";
            _ascents[^1].TimeUtc = DateTime.TryParseExact(
                time, "d MMM yyyy HH", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime utc)
                ? DateTime.SpecifyKind(utc, DateTimeKind.Utc)
                : throw new InputException($"line {number}: there is no such date");
        }
        else if (ColumnNames().IsMatch(line))
        {
            if (_ascents is [] or [.., { Levels.Count: > 0 }])
            {
                Begin("");
            }

            _columns = [.. Word().Matches(line).Select(word => (word.Value.ToUpperInvariant(), word.Index + word.Length))];
            _inTable = true;
        }
        else if (_inTable && Row().IsMatch(line))
        {
            _ascents[^1].Levels.Add(ReadRow(line, number));
        }
        else if (_ascents is [.., var ascent])
        {
            _inTable &= !line.Contains(':');
            ReadPlace(line, ascent);
        }
    }

    private void Begin(string station)
    {
        _ascents.Add(new Ascent { Station = station.Length > 0 ? OneLine.Of(station, 60) : name });
        (_inTable, _latitudeDeg) = (false, double.NaN);
    }

    private void ReadPlace(string line, Ascent ascent)
    {
        foreach (Match fact in Coordinate().Matches(line))
        {
            double valueDeg =
                double.Parse(fact.Groups["value"].Value.Replace(',', '.').Replace('−', '-'), CultureInfo.InvariantCulture);
            _latitudeDeg = fact.Groups["latitude"].Success ? valueDeg : _latitudeDeg;
            ascent.Place = GeoPoint.Of(_latitudeDeg, fact.Groups["latitude"].Success ? double.NaN : valueDeg);
        }
    }

    private SondeLevel ReadRow(string line, int number)
    {
        string[] cells = Cells(line) ?? throw new InputException($"line {number}: the numbers are not under the names of the columns");
        double Value(string column)
        {
            int place = Array.FindIndex(_columns, each => each.Name == column);
            string cell = place >= 0 && place < cells.Length ? cells[place] : "";
            return NumberSpelling.TryParse(cell, NumberSpelling.DecimalMarkOf(cell) ?? '.', out double value)
                ? value
                : throw new InputException($"line {number}: {column} is {OneLine.Quoted(cell)}, not a number");
        }

        return new SondeLevel(Value("PRES"), Value("HGHT"), Value("TEMP"), Value("DWPT"), Value("RELH"));
    }

    /// <summary>Null if some are empty and the layout no longer shows which.</summary>
    private string[]? Cells(string line)
    {
        MatchCollection words = Word().Matches(line);
        if (words.Count == _columns.Length)
        {
            return [.. words.Select(word => word.Value)];
        }

        Dictionary<int, string> byEnd = words.ToDictionary(word => word.Index + word.Length, word => word.Value);
        return line.Contains('\t') ? line.Split('\t', StringSplitOptions.TrimEntries)
            : byEnd.Keys.All(end => Array.Exists(_columns, column => column.End == end))
                ? Array.ConvertAll(_columns, column => byEnd.GetValueOrDefault(column.End, ""))
                : null;
    }

    [GeneratedRegex(@"\bPRES\s+HGHT\s+TEMP\b", Liberal)]
    private static partial Regex ColumnNames();

    // The older page has "72357 OUN Norman Observations at 00Z 04 May 1999"; the newer names the station after the word.
    [GeneratedRegex(
        @"^(?<station>.*?)Observations\s+(?:for\s+(?<station>.*?))?"
        + @"at\s+(?<hour>\d\d)\s*(?:Z|UTC)\s+(?<day>\d\d?)\s+(?<month>[a-z]{3})\s+(?<year>\d{4})",
        Liberal)]
    private static partial Regex Title();

    [GeneratedRegex(@"(?:(?<latitude>latitude)|longitude):\s*(?<value>[-−]?[0-9]{1,3}(?:[.,][0-9]+)?)", Liberal)]
    private static partial Regex Coordinate();

    // What begins with a number, and has no word in it.
    [GeneratedRegex(@"^\s*[-−]?[0-9](?!.*[a-z]{4})", Liberal)]
    private static partial Regex Row();

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
