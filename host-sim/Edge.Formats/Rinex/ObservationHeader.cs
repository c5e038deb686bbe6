using Edge.Formats.Text;
using Edge.Navigation;

namespace Edge.Formats.Rinex;

/// <summary>Where a signal's values lie among a satellite's; −1 for those that the file lacks.</summary>
internal readonly record struct SignalColumns(int Band, char Attribute, int Code, int Phase, int Strength);

/// <summary>What the header of a RINEX observation file says of the records. An event within the file may change it.</summary>
internal sealed class ObservationHeader(RinexHeading heading)
{
    public const int MaxTypes = 250;

    private readonly Dictionary<char, List<string>> _types = [];
    private readonly Dictionary<(char System, string Type), double> _scales = [];
    private readonly Dictionary<char, (SignalColumns[] Signals, double[] Scales)> _layouts = [];
    private readonly bool[] _squared = new bool[2];
    private char _listedSystem = (char)Gnss.Gps;
    private double _listedScale = 1;
    private int _typesDue;

    public bool IsVersion2 => heading.Version < 3;

    public GnssCalendar Calendar { get; private set; } = GnssCalendar.Gps;

    /// <summary>In RINEX 2, where all systems share one list.</summary>
    public int SharedTypeCount => TypesOf((char)Gnss.Gps).Count;

    /// <summary>A squaring receiver of RINEX 2's day gave phase with an ambiguity of half a cycle.</summary>
    public bool IsSquared(int band) => band <= _squared.Length && _squared[band - 1];

    public void ReadLine(ColumnReader lines)
    {
        _layouts.Clear();
        switch (RinexHeading.Label(lines))
        {
            case "# / TYPES OF OBSERV" when IsVersion2:
                ReadTypes(lines, (char)Gnss.Gps, lines.Number(0, 6));
                break;
            case "SYS / # / OBS TYPES" when !IsVersion2:
                ReadTypes(lines, lines[0], lines.Number(1, 5));
                break;
            case "SYS / SCALE FACTOR":
                ReadScale(lines, lines[0], lines.Number(1, 5), Words(lines, 10));
                break;
            case "OBS SCALE FACTOR":
                ReadScale(lines, (char)Gnss.Gps, lines.Number(0, 6), Words(lines, 12));
                break;
            case "WAVELENGTH FACT L1/2" when IsVersion2 && lines.Field(12, 6) is "" or "0":
                (_squared[0], _squared[1]) = (lines[5] == '2', lines[11] == '2');
                break;
            case "TIME OF FIRST OBS":
                ReadOnlySpan<char> usual = heading.System switch { 'R' => "GLO", 'C' => "BDT", _ => "GPS" };
                Calendar = GnssCalendar.Named(lines.Field(48, 3) is { IsEmpty: false } named ? named : usual, lines);
                break;
        }
    }

    /// <summary>Without its list of types, no value of a file can be trusted.</summary>
    public void Check(ColumnReader lines)
    {
        if (_types.Count == 0 || _typesDue != 0)
        {
            throw lines.Fault("the header's list of observation types is missing, or is not as long as it says");
        }
    }

    /// <summary>A system's signals, and what each of its values is to be divided by.</summary>
    public (SignalColumns[] Signals, double[] Scales) LayoutOf(char system)
    {
        if (!_layouts.TryGetValue(system, out (SignalColumns[], double[]) layout))
        {
            char listed = IsVersion2 ? (char)Gnss.Gps : system;
            List<string> types = TypesOf(listed);
            _layouts[system] = layout = (
                [.. IsVersion2 ? Version2Signals(system, types) : Signals(types)],
                [.. types.Select(type => _scales.GetValueOrDefault((listed, type), _scales.GetValueOrDefault((listed, ""), 1)))]);
        }

        return layout;
    }

    private static IEnumerable<SignalColumns> Signals(List<string> types) => types
        .Where(type => type is ['C' or 'L', >= '1' and <= '9', >= 'A' and <= 'Z'])
        .Select(type => type[1..])
        .Distinct()
        .Select(name => new SignalColumns(
            name[0] - '0', name[1], types.IndexOf("C" + name), types.IndexOf("L" + name), types.IndexOf("S" + name)));

    /// <summary>RINEX 2 has one phase for each band. The P code comes first, since broadcast clocks refer to it.</summary>
    private static IEnumerable<SignalColumns> Version2Signals(char system, List<string> types)
    {
        for (int band = 1; band <= 8; band++)
        {
            int phase = types.IndexOf($"L{band}"), strength = types.IndexOf($"S{band}");
            if (system == Gnss.Gps && types.Contains($"P{band}"))
            {
                yield return new(band, 'W', types.IndexOf($"P{band}"), phase, strength);
            }

            yield return new(band, system == Gnss.Gps && band == 1 ? 'C' : 'X', types.IndexOf($"C{band}"), phase, strength);
        }
    }

    private static string[] Words(ColumnReader lines, int start) =>
        lines.Field(start, 60 - start).ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private List<string> TypesOf(char system) => _types.GetValueOrDefault(system) ?? [];

    private void ReadTypes(ColumnReader lines, char system, double count)
    {
        if (_typesDue == 0 && count is >= 0 and <= MaxTypes)
        {
            (_listedSystem, _typesDue, _types[system]) = (system, (int)count, []);
        }

        string[] listed = Words(lines, 6);
        _typesDue -= listed.Length;
        if (_typesDue < 0 || lines.IsDamaged)
        {
            throw lines.Fault($"the list of observation types is not as long as it says, or is past the limit of {MaxTypes}");
        }

        TypesOf(_listedSystem).AddRange(listed);
    }

    private void ReadScale(ColumnReader lines, char system, double scale, string[] types)
    {
        if (!double.IsNaN(scale) || lines.IsDamaged)
        {
            (_listedSystem, _listedScale) =
                scale is >= 1 and <= 1000 ? (system, scale) : throw lines.Fault("the scale factor is wrong");
        }

        foreach (string type in types.DefaultIfEmpty("").Where(type => type.Length <= 3))
        {
            _scales[(_listedSystem, type)] = _listedScale;
        }
    }
}
