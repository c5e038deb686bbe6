using Edge.Formats.Text;
using Edge.Physics;

namespace Edge.Formats.Recordings.Raw;

/// <summary>The lines and columns that raw phase adds to the CSV layout.</summary>
internal static class RawCsv
{
    private static readonly string[] ReferencePhaseColumns = ["reference_phase1_m", "reference_phase2_m"];

    private static readonly string[] StationColumns =
        ["station_phase1_m", "station_phase2_m", "station_reference_phase1_m", "station_reference_phase2_m"];

    private static readonly string[] LinkColumns = [.. StateColumns("receiver"), .. StateColumns("transmitter")];
    private static readonly string[] ReferenceColumns = StateColumns("reference");

    public static string[] Columns { get; } = [.. LinkColumns, .. ReferenceColumns, .. ReferencePhaseColumns, .. StationColumns];

    /// <param name="table">For its heading.</param>
    /// <param name="columns">All of <see cref="Columns"/>, and the time.</param>
    /// <param name="samples">The rows that are samples.</param>
    public static RawPhase Read(TextTable table, Dictionary<string, double[]> columns, int[] samples)
    {
        bool hasStation = Array.Exists(StationColumns, table.Has);
        bool hasReference = hasStation || Array.Exists(ReferencePhaseColumns, table.Has);
        string[] stateColumns = [.. LinkColumns, .. hasReference ? ReferenceColumns : []];
        table.RequireColumns([.. stateColumns, .. hasReference ? ReferencePhaseColumns : [], .. hasStation ? StationColumns : []]);

        double Number(string key) => table.MetadataNumber(key) ?? throw new InputException($"the line '# {key}: …' is missing");
        PhasePair Pair(string frequency, string phase) =>
            new(Number($"{frequency}1_hz"), Number($"{frequency}2_hz"), columns[$"{phase}1_m"], columns[$"{phase}2_m"]);

        return new RawPhase
        {
            RangeAndClocksM = new double[samples.Length],
            Epochs = ReadEpochs(columns, stateColumns),
            Reference = hasReference ? Pair("reference_frequency", "reference_phase").Pick(samples) : null,
            Station = !hasStation ? null : new GroundStation(
                new(Number("station_x_m"), Number("station_y_m"), Number("station_z_m")),
                Number("station_zenith_delay_m"),
                columns["time_s"],
                Pair("frequency", "station_phase"),
                Pair("reference_frequency", "station_reference_phase")),
        };
    }

    public static IEnumerable<(string Key, double Value)> Metadata(RawPhase raw)
    {
        if (raw.Reference is { } reference)
        {
            yield return ("reference_frequency1_hz", reference.FirstHz);
            yield return ("reference_frequency2_hz", reference.SecondHz);
        }

        if (raw.Station is { } station)
        {
            yield return ("station_x_m", station.PositionM.X);
            yield return ("station_y_m", station.PositionM.Y);
            yield return ("station_z_m", station.PositionM.Z);
            yield return ("station_zenith_delay_m", station.ZenithDelayM);
        }
    }

    public static IEnumerable<TimedColumn> ToColumns(RawPhase raw, double[] sampleTimesS)
    {
        double[] epochTimesS = Array.ConvertAll(raw.Epochs, epoch => epoch.TimeS);
        IEnumerable<TimedColumn> State(string name, Func<RawEpoch, ClockedPosition> satellite) =>
        [
            .. TimedColumn.OfPositions(name, "F6", epochTimesS, Array.ConvertAll(raw.Epochs, epoch => satellite(epoch).PositionM)),
            new($"{name}_clock_m", "F6", epochTimesS, Array.ConvertAll(raw.Epochs, epoch => satellite(epoch).ClockM)),
        ];

        static IEnumerable<TimedColumn> Phases(string name, double[] timesS, PhasePair pair) =>
            [new($"{name}1_m", "F6", timesS, pair.FirstM), new($"{name}2_m", "F6", timesS, pair.SecondM)];

        List<TimedColumn> columns =
            [.. State("receiver", epoch => epoch.Receiver), .. State("transmitter", epoch => epoch.Occulted)];
        if (raw.Reference is { } reference)
        {
            columns.AddRange(
                [.. State("reference", epoch => epoch.Reference), .. Phases("reference_phase", sampleTimesS, reference)]);
        }

        if (raw.Station is { } station)
        {
            columns.AddRange(Phases("station_phase", station.TimesS, station.Occulted));
            columns.AddRange(Phases("station_reference_phase", station.TimesS, station.Reference));
        }

        return columns;
    }

    private static string[] StateColumns(string name) => [$"{name}_x_m", $"{name}_y_m", $"{name}_z_m", $"{name}_clock_m"];

    private static RawEpoch[] ReadEpochs(Dictionary<string, double[]> columns, string[] stateColumns)
    {
        double[] timesS = columns["time_s"];
        double[][] cells = Array.ConvertAll(stateColumns, name => columns[name]);
        ClockedPosition State(int first, int row) => first == cells.Length
            ? default
            : new(new(cells[first][row], cells[first + 1][row], cells[first + 2][row]), cells[first + 3][row]);

        List<RawEpoch> epochs = [];
        for (int row = 0; row < timesS.Length; row++)
        {
            if (!double.IsFinite(timesS[row]) || !Array.Exists(cells, column => double.IsFinite(column[row])))
            {
                continue;
            }

            int lacking = Array.FindIndex(cells, column => !double.IsFinite(column[row]));
            epochs.Add(lacking < 0
                ? new RawEpoch(timesS[row], State(0, row), State(4, row), State(8, row))
                : throw new InputException($"the state at {timesS[row]:G9} s lacks {stateColumns[lacking]}"));
        }

        return [.. epochs];
    }
}
