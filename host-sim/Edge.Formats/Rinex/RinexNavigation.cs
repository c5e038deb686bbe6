using Edge.Formats.Text;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;

namespace Edge.Formats.Rinex;

/// <summary>
/// Streams the GPS LNAV and Galileo I/NAV and F/NAV ephemerides of a RINEX 2, 3 or 4 navigation file, in the file's order.
/// Other records are passed over. Damaged ones are left out and counted.
/// </summary>
internal sealed class RinexNavigation
{
    private const int RecordLines = 8;
    private const int FieldsPerLine = 4;
    private const int FieldWidth = 19;

    /// <summary>Places in a record, where the date is the first field.</summary>
    private const int IssueField = 4;
    private const int OrbitTimeField = 12;
    private const int SourceField = 21;
    private const int AccuracyField = 24;
    private const int HealthField = 25;
    private const int SentField = 28;

    private readonly ColumnReader _lines;
    private readonly double _version;
    private readonly bool _isOtherSystem;
    private readonly double[] _fields = new double[RecordLines * FieldsPerLine];
    private bool _wanted;

    /// <param name="content">Already unpacked. It stays the caller's to dispose.</param>
    public RinexNavigation(Stream content)
    {
        _lines = new ColumnReader(content);
        _version = RinexHeading.Read(_lines, RinexHeading.Navigation).Version;
        _isOtherSystem = _lines[20] is 'G' or 'H';
        _wanted = _version < 4;
        while (RinexHeading.NextInHeader(_lines))
        {
            // The ionosphere's model and UTC are of no use here.
        }
    }

    /// <summary>
    /// When the latest set was on the air, in GPS seconds since 1980. If the file does not say, two hours before toe.
    /// </summary>
    public double SentGpsS { get; private set; }

    /// <summary>Whether the latest set is Galileo's F/NAV, whose clock is for E1 and E5a rather than E1 and E5b.</summary>
    public bool IsFNav { get; private set; }

    public long DamagedLines => _lines.DamagedLines;

    public string? FirstDamage => _lines.FirstDamage;

    private int Indent => _version < 3 ? 3 : 4;

    private bool AtRecord => !_lines.Field(0, Indent - 1).IsEmpty;

    public static bool Recognises(ReadOnlySpan<byte> head) => RinexHeading.KindOf(head) == RinexHeading.Navigation;

    /// <returns>False at the end of the file.</returns>
    public bool Next(Ephemeris ephemeris)
    {
        while (!_isOtherSystem && _lines.NextFilled())
        {
            char system = _version < 3 ? (char)Gnss.Gps : _lines[0];
            if (system == '>')
            {
                _wanted = _lines.Field(2, 3) is "EPH" && _lines.Field(10, 4) is "LNAV" or "INAV" or "FNAV";
            }
            else if (_wanted && AtRecord && !"RCJIS".Contains(system) && ReadRecord(system, ephemeris))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The elements are in RINEX's order, but for the issue and toe among them.</summary>
    private static int FieldOf(Element element) =>
        (int)element + (element < Element.RadiusSineM ? 1 : element < Element.InclinationCosineRad ? 2 : 3);

    private bool ReadRecord(char system, Ephemeris ephemeris)
    {
        double number = _lines.Number(Indent - 3, 2);
        if (GnssCalendar.Gps.Parse(_lines.Field(Indent, FieldWidth), _lines) is not var (minuteGpsS, secondS) || !ReadFields())
        {
            return false;
        }

        // Writers differ over the week's field, so the week is the one that puts toe nearest to toc, which is a full date.
        ephemeris.Slot = number >= 1 ? Gnss.SlotOf(system, (int)number) : Gnss.NoSlot;
        ephemeris.OrbitTimeS = _fields[OrbitTimeField];
        ephemeris.Week = (int)Math.Round((minuteGpsS - ephemeris.OrbitTimeS) / GpsWeek.LengthS);
        ephemeris.ClockTimeS = minuteGpsS - ephemeris.Week * GpsWeek.LengthS + secondS;
        ephemeris.Issue = (int)_fields[IssueField];
        ephemeris.Healthy = _fields[HealthField] == 0 && !(_fields[AccuracyField] < 0);
        for (Element element = 0; (int)element < Ephemeris.Elements; element++)
        {
            ephemeris[element] = _fields[FieldOf(element)];
        }

        double leadS = Math.IEEERemainder(ephemeris.OrbitTimeS - _fields[SentField], GpsWeek.LengthS);
        bool told = _fields[SentField] != 0 && Math.Abs(_fields[SentField]) < 2 * GpsWeek.LengthS && Math.Abs(leadS) <= 4 * 3600;
        SentGpsS = ephemeris.Week * GpsWeek.LengthS + ephemeris.OrbitTimeS - (told ? leadS : 2 * 3600);
        IsFNav = system == Gnss.Galileo && ((int)_fields[SourceField] & 2) != 0;
        if (ephemeris.IsPossible && _fields[IssueField] is >= 0 and < 1024)
        {
            return true;
        }

        _lines.Damage("the record that ends here is no ephemeris of GPS or Galileo");
        return false;
    }

    private bool ReadFields()
    {
        bool sound = true;
        for (int line = 0; line < RecordLines; line++)
        {
            if (line > 0 && (!_lines.NextFilled() || AtRecord))
            {
                _lines.Damage("the record before it lacks lines");
                _lines.Hold();
                return false;
            }

            long damagedBefore = _lines.DamagedLines;
            for (int field = line == 0 ? 1 : 0; field < FieldsPerLine; field++)
            {
                _fields[line * FieldsPerLine + field] = _lines.Number(Indent + field * FieldWidth, FieldWidth);
            }

            sound &= _lines.DamagedLines == damagedBefore;
        }

        return sound;
    }
}
