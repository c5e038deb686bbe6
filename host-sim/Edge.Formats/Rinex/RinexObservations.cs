using Edge.Formats.Text;
using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;

namespace Edge.Formats.Rinex;

/// <summary>Streams the epochs of a RINEX 2, 3 or 4 observation file. What a damaged line held is left out and counted.</summary>
internal sealed class RinexObservations
{
    /// <summary>A value, its loss-of-lock indicator (LLI) and its signal strength.</summary>
    private const int FieldWidth = 16;
    private const int ValueWidth = 14;
    private const int Version2FieldsPerLine = 5;
    private const int Version2SatellitesPerLine = 12;

    private readonly ColumnReader _lines;
    private readonly ObservationHeader _header;
    private readonly double[] _values = new double[ObservationHeader.MaxTypes];
    private readonly int[] _indicators = new int[ObservationHeader.MaxTypes];
    private readonly List<(char System, double Number)> _listed = [];
    private readonly SortedDictionary<string, long> _otherSystems = new(StringComparer.Ordinal);

    /// <param name="content">Already unpacked. It stays the caller's to dispose.</param>
    public RinexObservations(Stream content)
    {
        _lines = new ColumnReader(content);
        RinexHeading heading = RinexHeading.Read(_lines, RinexHeading.Observations);
        Version = heading.Version;
        _header = new ObservationHeader(heading);
        while (RinexHeading.NextInHeader(_lines))
        {
            _header.ReadLine(_lines);
        }

        _header.Check(_lines);
    }

    public double Version { get; }

    /// <summary>How many satellite records each unused system has had, by its name.</summary>
    public IReadOnlyDictionary<string, long> OtherSystems => _otherSystems;

    public long DamagedLines => _lines.DamagedLines;

    public string? FirstDamage => _lines.FirstDamage;

    private int FlagColumn => _header.IsVersion2 ? 28 : 31;

    /// <summary>In RINEX 2, a line of values would have a decimal point just before the flag's column.</summary>
    private bool AtEpochLine => _header.IsVersion2
        ? _lines[26] == ' ' && _lines[27] == ' ' && char.IsAsciiDigit(_lines[FlagColumn])
        : _lines[0] == '>';

    /// <summary>A Hatanaka-compressed file is recognised too, and refused on opening.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) => RinexHeading.KindOf(head) == RinexHeading.Observations;

    /// <returns>False at the end of the file.</returns>
    public bool Next(Epoch epoch)
    {
        while (_lines.NextFilled())
        {
            char flag = _lines[FlagColumn];
            double count = AtEpochLine ? _lines.Number(FlagColumn + 1, 3) : double.NaN;
            if (AtEpochLine && flag is >= '2' and <= '5')
            {
                ReadEvent(count);
            }
            else if (flag is not ('0' or '1' or '6') || !(count >= 0) || !double.IsInteger(count))
            {
                _lines.Damage("an epoch's first line is due");
            }
            else if (ReadEpoch(epoch, (int)count, powerFailed: flag == '1') && flag != '6')
            {
                // Flag 6 lists slips that have been mended already.
                return true;
            }
        }

        return false;
    }

    private static string? NameOf(char system) => system switch
    {
        'R' => "GLONASS",
        'C' => "BeiDou",
        'J' => "QZSS",
        'I' => "NavIC",
        'S' => "SBAS",
        _ => null,
    };

    private void ReadEvent(double count)
    {
        for (int i = 0; i < count && _lines.Next(); i++)
        {
            _header.ReadLine(_lines);
        }

        _header.Check(_lines);
    }

    private bool ReadEpoch(Epoch epoch, int count, bool powerFailed)
    {
        if (_header.Calendar.Parse(_lines.Field(1, FlagColumn - 3), _lines) is not var (minuteGpsS, secondS))
        {
            return false;
        }

        int week = (int)Math.Floor((minuteGpsS + secondS) / GpsWeek.LengthS);
        epoch.Begin(week, minuteGpsS - week * GpsWeek.LengthS + secondS);
        bool usable = _header.IsVersion2 ? ReadVersion2Satellites(epoch, count) : ReadSatellites(epoch, count);
        for (int i = 0; i < epoch.Count; i++)
        {
            epoch.Observations[i].LostLock |= powerFailed;
        }

        return usable;
    }

    private bool ReadSatellites(Epoch epoch, int count)
    {
        for (int i = 0; i < count && NextOfEpoch(); i++)
        {
            (char system, double number) = SatelliteAt(0);
            if (IsUsed(system, number) && ReadValues(3, 0, _header.LayoutOf(system).Scales.Length))
            {
                AddSignals(epoch, system, (int)number);
            }
        }

        return true;
    }

    /// <returns>False if a line is lost, since only its place tells whose values a line holds.</returns>
    private bool ReadVersion2Satellites(Epoch epoch, int count)
    {
        _listed.Clear();
        for (int i = 0; i < count; i++)
        {
            if (i > 0 && i % Version2SatellitesPerLine == 0 && !NextOfEpoch())
            {
                return false;
            }

            _listed.Add(SatelliteAt(32 + 3 * (i % Version2SatellitesPerLine)));
        }

        foreach ((char system, double number) in _listed)
        {
            bool wanted = IsUsed(system, number);
            for (int first = 0; first < _header.SharedTypeCount; first += Version2FieldsPerLine)
            {
                if (!NextOfEpoch())
                {
                    return false;
                }

                wanted = wanted && ReadValues(0, first, Math.Min(Version2FieldsPerLine, _header.SharedTypeCount - first));
            }

            if (wanted)
            {
                AddSignals(epoch, system, (int)number);
            }
        }

        return true;
    }

    private bool NextOfEpoch()
    {
        bool more = _lines.Next();
        if (more && !AtEpochLine)
        {
            return true;
        }

        _lines.Damage("the epoch before it lacks lines");
        if (more)
        {
            _lines.Hold();
        }

        return false;
    }

    private (char System, double Number) SatelliteAt(int column)
    {
        char system = _lines[column] == ' ' && _header.IsVersion2 ? (char)Gnss.Gps : _lines[column];
        double number = _lines.Number(column + 1, 2);
        bool known = number >= 1 && (system == Gnss.Gps || system == Gnss.Galileo || NameOf(system) is not null);
        return (system, known ? number : _lines.Damage("a satellite's name is due"));
    }

    private bool IsUsed(char system, double number)
    {
        if (NameOf(system) is string name)
        {
            _otherSystems[name] = _otherSystems.GetValueOrDefault(name) + 1;
            return false;
        }

        return !double.IsNaN(number);
    }

    private bool ReadValues(int column, int first, int count)
    {
        for (int i = first; i < first + count; i++, column += FieldWidth)
        {
            // A character that is lost or added shifts the decimal point, and would leave a number that looks sound.
            double value = _lines.Number(column, ValueWidth);
            _values[i] = value == 0 ? double.NaN
                : double.IsNaN(value) || _lines[column + 10] == '.' ? value
                : _lines.Damage("a value is out of its columns");
            _indicators[i] = char.IsAsciiDigit(_lines[column + ValueWidth]) ? _lines[column + ValueWidth] - '0' : 0;
        }

        return !_lines.IsDamaged;
    }

    private void AddSignals(Epoch epoch, char system, int number)
    {
        (SignalColumns[] signals, double[] scales) = _header.LayoutOf(system);
        double Value(int index) => index < 0 || double.IsNaN(_values[index]) ? Scalar.Missing : _values[index] / scales[index];
        int phaseTaken = -1;
        for (int i = 0; i < signals.Length; i++)
        {
            // Where two codes share a phase, it goes with the first that has a value.
            SignalColumns signal = signals[i];
            bool hasCode = Value(signal.Code) != Scalar.Missing;
            bool yields = !hasCode && i + 1 < signals.Length && signals[i + 1].Phase == signal.Phase
                && Value(signals[i + 1].Code) != Scalar.Missing;
            bool hasPhase = !yields && signal.Phase != phaseTaken && Value(signal.Phase) != Scalar.Missing;
            if ((hasCode || hasPhase) && epoch.Add(system, number, signal.Band, signal.Attribute) is Observation added)
            {
                added.PseudorangeM = Value(signal.Code);
                added.Cn0DbHz = Value(signal.Strength);
                if (hasPhase)
                {
                    phaseTaken = signal.Phase;
                    added.PhaseCycles = Value(signal.Phase);
                    added.LostLock = (_indicators[signal.Phase] & 1) != 0;
                    added.HalfCycleUnknown = (_indicators[signal.Phase] & 2) != 0 != _header.IsSquared(signal.Band);
                }
            }
        }
    }
}
