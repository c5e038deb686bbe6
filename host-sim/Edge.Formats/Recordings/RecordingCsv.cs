using System.Globalization;
using Edge.Formats.Recordings.Raw;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings;

/// <summary>The CSV layout for people with their own receiver, as docs/formats.md describes it.</summary>
internal static class RecordingCsv
{
    private const string FormatName = "edge-ro recording";
    private const string Format = FormatName + " 1";
    private const string RawFormat = FormatName + " raw 1";

    private static readonly string[] KeyColumns = ["time_s", "phase1_m"];
    private static readonly string[] SignalColumns = ["phase1_m", "snr1_vv", "phase2_m", "snr2_vv"];
    private static readonly string[] ModelColumns = ["phase_model1_m", "phase_model2_m"];
    private static readonly string[] OrbitColumns =
        ["receiver_x_m", "receiver_y_m", "receiver_z_m", "transmitter_x_m", "transmitter_y_m", "transmitter_z_m"];

    public static bool Recognises(ReadOnlyMemory<byte> head) =>
        TextTable.HasColumns(head, KeyColumns)
        || TextDecoding.Open(head).ReadLine()?.TrimStart('"', '#', ' ')
            .StartsWith($"format: {FormatName}", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Unchecked; <see cref="RecordingReader"/> is the way in.</summary>
    public static StoredRecording Read(ReadOnlyMemory<byte> content)
    {
        TextTable table = TextTable.Open(content, KeyColumns);
        bool raw = Choice(table, "format", Format, RawFormat) == 1;
        table.RequireColumns(OrbitColumns);
        OrbitFrame frame = Choice(table, "frame", "earth_fixed", "inertial") == 0 ? OrbitFrame.EarthFixed : OrbitFrame.Inertial;
        TransmitterTiming timing = Choice(table, "light_time", "applied", "not_applied") == 0
            ? TransmitterTiming.Retarded
            : TransmitterTiming.Instantaneous;
        if (raw && (frame != OrbitFrame.EarthFixed || timing != TransmitterTiming.Instantaneous))
        {
            throw new InputException("raw phase needs '# frame: earth_fixed' and '# light_time: not_applied'");
        }

        string[] otherColumns = raw ? RawCsv.Columns : OrbitColumns;
        Dictionary<string, double[]> columns =
            table.ReadNumbers(InputLimits.MaxSamples, ["time_s", .. SignalColumns, .. ModelColumns, .. otherColumns]);

        // A row with an orbit or the like, and no signal, is not a sample.
        double[] timesS = columns["time_s"];
        bool IsFilled(string[] names, int row) => Array.Exists(names, name => !double.IsNaN(columns[name][row]));
        int[] samples =
            [.. Enumerable.Range(0, timesS.Length).Where(row => IsFilled(SignalColumns, row) || !IsFilled(otherColumns, row))];
        double[] Samples(string name) => Array.ConvertAll(samples, row => columns[name][row]);

        CarrierTrack Signal(int carrier) => new(
            table.MetadataNumber($"frequency{carrier}_hz") ?? double.NaN, Samples($"phase{carrier}_m"), Samples($"snr{carrier}_vv"))
        {
            PhaseModelM = Samples($"phase_model{carrier}_m"),
            MayHoldNavigationBits = table.Metadata($"navigation_bits{carrier}") is not null
                && Choice(table, $"navigation_bits{carrier}", "present", "removed") == 0,
        };

        StoredTrajectory Orbit(string satellite)
        {
            (double[] x, double[] y, double[] z) =
                (columns[$"{satellite}_x_m"], columns[$"{satellite}_y_m"], columns[$"{satellite}_z_m"]);
            return new StoredTrajectory(frame, timesS, row => new Vector3D(x[row], y[row], z[row]));
        }

        return new StoredRecording
        {
            Layout = raw ? "edge-ro CSV with raw phase" : "edge-ro CSV",
            StartGpsS = StartGpsS(table),
            TimesS = Samples("time_s"),
            Signals = [Signal(1), Signal(2)],
            Orbits = new StoredOrbits(Orbit("receiver"), Orbit("transmitter"), timing),
            Raw = raw ? RawCsv.Read(table, columns, samples) : null,
            Transmitter = SatelliteId.Parse(table.Metadata("transmitter")),
        };
    }

    /// <param name="stream">Left open.</param>
    /// <param name="recording">What to write.</param>
    /// <param name="comment">Where it came from, in words; say so if it is simulated.</param>
    public static void Write(Stream stream, Recording recording, string comment = "")
    {
        using TableWriter writer = new(stream);
        WriteMetadata(writer, recording, comment);
        IEnumerable<TimedColumn> states =
            recording.Raw is { } raw ? RawCsv.ToColumns(raw, recording.TimesS) : ToColumns(recording.Orbit);
        TimedColumn.Write(writer, [.. ToSignalColumns(recording), .. states]);
    }

    private static IEnumerable<TimedColumn> ToSignalColumns(Recording recording)
    {
        CarrierTrack[] tracks = Array.ConvertAll<CarrierTrack, CarrierTrack>(
            [recording.First, recording.Second], track => recording.Raw is { } raw ? track.Plus(raw.RangeAndClocksM) : track);
        for (int i = 0; i < tracks.Length; i++)
        {
            yield return new($"phase{i + 1}_m", "F6", recording.TimesS, tracks[i].ExcessPhaseM);
            yield return new($"snr{i + 1}_vv", "F2", recording.TimesS, tracks[i].SnrVv);
        }

        for (int i = 0; i < tracks.Length; i++)
        {
            if (tracks[i].PhaseModelM is { } modelM)
            {
                yield return new(ModelColumns[i], "F6", recording.TimesS, modelM);
            }
        }
    }

    private static IEnumerable<TimedColumn> ToColumns(OrbitPoint[] orbit)
    {
        double[] timesS = Array.ConvertAll(orbit, point => point.TimeS);
        return TimedColumn.OfPositions("receiver", "F4", timesS, Array.ConvertAll(orbit, point => point.ReceiverM))
            .Concat(TimedColumn.OfPositions("transmitter", "F4", timesS, Array.ConvertAll(orbit, point => point.TransmitterM)));
    }

    private static void WriteMetadata(TableWriter writer, Recording recording, string comment)
    {
        writer.WriteMetadata("format", recording.Raw is null ? Format : RawFormat);
        if (comment.Length > 0)
        {
            writer.WriteMetadata("comment", comment);
        }

        writer.WriteMetadata("start_gps_s", recording.StartGpsS.ToString("R", CultureInfo.InvariantCulture));
        writer.WriteMetadata("transmitter", recording.Transmitter.ToString());
        writer.WriteMetadata("frame", "earth_fixed");
        writer.WriteMetadata("light_time", recording.Raw is null ? "applied" : "not_applied");
        foreach ((int carrier, CarrierTrack track) in new[] { (1, recording.First), (2, recording.Second) })
        {
            writer.WriteMetadata($"frequency{carrier}_hz", track.FrequencyHz.ToString("R", CultureInfo.InvariantCulture));
            if (track.MayHoldNavigationBits)
            {
                writer.WriteMetadata($"navigation_bits{carrier}", "present");
            }
        }

        foreach ((string key, double value) in recording.Raw is null ? [] : RawCsv.Metadata(recording.Raw))
        {
            writer.WriteMetadata(key, value.ToString("R", CultureInfo.InvariantCulture));
        }
    }

    private static double StartGpsS(TextTable table)
    {
        if (table.MetadataNumber("start_gps_s") is double gpsS)
        {
            return gpsS;
        }

        string text = table.Metadata("start_utc")
            ?? throw new InputException("the line '# start_gps_s: …' or '# start_utc: …' is missing");
        string[] forms = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK"];
        const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParseExact(text, forms, CultureInfo.InvariantCulture, AsUtc, out DateTime utc)
            ? GpsTime.FromUtc(utc)
            : throw new InputException($"start_utc is {OneLine.Quoted(text)}: write it as 2024-03-01T12:00:00Z");
    }

    private static int Choice(TextTable table, string key, params string[] choices)
    {
        string expected = string.Join(" or ", choices.Select(choice => $"'# {key}: {choice}'"));
        string value = table.Metadata(key) ?? throw new InputException($"the line {expected} is missing");
        int index = Array.FindIndex(choices, choice => TableHeading.Normalised(choice) == TableHeading.Normalised(value));
        return index >= 0
            ? index
            : throw new InputException($"the {key} is {OneLine.Quoted(value)}, and this version reads only {expected}");
    }
}
