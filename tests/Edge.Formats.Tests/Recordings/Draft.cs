using Edge.Formats.NetCdf;
using Edge.Formats.Recordings;
using Edge.Physics;
using Edge.Physics.Earth;

namespace Edge.Formats.Tests.Recordings;

/// <summary>A scene in one of the netCDF layouts, which a test can alter before it is written and read.</summary>
internal sealed class Draft
{
    public Dictionary<string, double[]> Values { get; } = [];

    /// <summary>Global attributes: strings, doubles or floats.</summary>
    public Dictionary<string, object> Attributes { get; } = [];

    public Dictionary<string, int[]> Shapes { get; } = [];

    public Dictionary<string, string> Units { get; } = [];

    public HashSet<string> SinglePrecision { get; } = [];

    public string? ReferenceFrame { get; private init; }

    public static Draft Cdaac(Scene scene)
    {
        Draft draft = CdaacSignals(scene);
        draft.AddAxes("Leo", scene.TimesS.Select(scene.Receiver.At));
        draft.AddAxes("Gps", scene.TimesS.Select(scene.Sender));
        return draft;
    }

    public static Draft CdaacLowRate(Scene scene, double stepS = 1)
    {
        Draft draft = CdaacSignals(scene);
        double[] timesS = [.. Enumerable.Range(-4, (int)(scene.DurationS / stepS) + 9).Select(i => i * stepS)];
        draft.Values["orbtime"] = [.. timesS.Select(timeS => scene.StartGpsS + timeS)];
        draft.Values["txmitLR"] = [.. timesS.Select(timeS => scene.StartGpsS + scene.SentS(timeS))];
        draft.AddAxes("LeoLR", timesS.Select(scene.Receiver.At));
        draft.AddAxes("GnssLR", timesS.Select(scene.Sender));
        return draft;
    }

    /// <summary>As the archive's converter makes it, with the transmitter on the axes of sending or of reception.</summary>
    public static Draft Aws(Scene scene, bool atReception)
    {
        Draft draft = new() { Attributes = { ["startTime"] = scene.StartGpsS, ["occGnss"] = "G07" } };
        void Add(string name, int width, Func<int, double[]> row) =>
            (draft.Values[name], draft.Shapes[name]) =
            ([.. Enumerable.Range(0, scene.TimesS.Length).SelectMany(row)], [scene.TimesS.Length, width]);
        static double[] Xyz(Vector3D r) => [r.X, r.Y, r.Z];
        (draft.Values["time"], draft.Values["carrierFrequency"]) = (scene.TimesS, [1575.42e6, 1227.6e6]);
        Add("excessPhase", 2, i => [scene.Phase(1)[i], scene.Phase(2)[i]]);
        Add("positionLEO", 3, i => Xyz(scene.Truth(scene.TimesS[i]).ReceiverM));
        Add("positionGNSS", 3, i => Xyz(scene.Truth(scene.TimesS[i]).TransmitterM
            .TurnedAboutZ(atReception ? 0 : Scene.SpinRadPerS * (scene.TimesS[i] - scene.SentS(scene.TimesS[i])))));
        return draft;
    }

    public static Draft Ropp(Scene scene, string label, bool inertial)
    {
        Draft draft = new() { ReferenceFrame = label, Attributes = { ["gns_id"] = "G007" } };
        DateTime utc = GpsTime.ToUtc(scene.StartGpsS);
        foreach ((string name, double value) in Calendar(utc).Append(("msec", utc.Millisecond)))
        {
            draft.Values[name] = [value];
        }

        draft.AddSignals(scene, ["dtime", "phase_L1", "phase_L2", "snr_L1ca", "snr_L2p"], 1);
        Vector3D[] receiver = Array.ConvertAll(scene.TimesS, t => inertial ? scene.Receiver.At(t) : scene.Truth(t).ReceiverM);
        Vector3D[] transmitter = Array.ConvertAll(scene.TimesS, t => inertial ? scene.Sender(t) : scene.Truth(t).TransmitterM);
        foreach ((string name, Vector3D[] path) in new[] { ("r_leo", receiver), ("r_gns", transmitter) })
        {
            draft.Values[name] = [.. path.Select(r => r.X), .. path.Select(r => r.Y), .. path.Select(r => r.Z)];
            draft.Shapes[name] = [1, 3, path.Length];
        }

        return draft;
    }

    public Draft Change(Func<string, bool> names, Func<double, int, double> change)
    {
        foreach (string name in Values.Keys.Where(names).ToArray())
        {
            Values[name] = [.. Values[name].Select(change)];
        }

        return this;
    }

    public Draft Change(string ending, Func<double, int, double> change) =>
        Change(name => name.EndsWith(ending, StringComparison.Ordinal), change);

    public Draft With(string attribute, object value)
    {
        Attributes[attribute] = value;
        return this;
    }

    public Draft Without(params string[] names)
    {
        Assert.All(names, name => Assert.True(Values.Remove(name) || Attributes.Remove(name)));
        return this;
    }

    public Recording Read() => RecordingReader.Read(ToBytes());

    public byte[] ToBytes()
    {
        NetCdfWriter file = new();
        foreach ((string name, object value) in Attributes)
        {
            _ = value switch
            {
                string text => file.Attributes.Add(name, text),
                float single => file.Attributes.Add(name, NetCdfType.Float, single),
                _ => file.Attributes.Add(name, NetCdfType.Double, (double)value),
            };
        }

        int[] ShapeOf(string name) => Shapes.GetValueOrDefault(name) ?? [Values[name].Length];
        foreach (int length in Values.Keys.SelectMany(ShapeOf).Distinct())
        {
            file.AddDimension($"n{length}", length);
        }

        foreach ((string name, double[] values) in Values)
        {
            NetCdfType type = SinglePrecision.Contains(name) ? NetCdfType.Float : NetCdfType.Double;
            file.AddVariable(name, type, [.. ShapeOf(name).Select(length => $"n{length}")], values)
                .Add("reference_frame", ReferenceFrame ?? "").Add("units", Units.GetValueOrDefault(name, ""));
        }

        return Sample.Written(file.WriteTo);
    }

    private static (string Name, double Value)[] Calendar(DateTime at) =>
        [("year", at.Year), ("month", at.Month), ("day", at.Day), ("hour", at.Hour), ("minute", at.Minute), ("second", at.Second)];

    private static Draft CdaacSignals(Scene scene)
    {
        Draft draft = new() { Attributes = { ["startTime"] = scene.StartGpsS, ["occsatId"] = 7.0, ["bad"] = "0" } };
        foreach ((string name, double value) in Calendar(new DateTime(1980, 1, 6).AddSeconds(scene.StartGpsS)))
        {
            draft.Attributes[name] = value;
        }

        draft.AddSignals(scene, ["time", "exL1", "exL2", "caL1Snr", "pL2Snr"], 10);
        return draft;
    }

    private void AddSignals(Scene scene, string[] names, double snrFactor)
    {
        Values[names[0]] = scene.TimesS;
        for (int carrier = 1; carrier <= 2; carrier++)
        {
            Values[names[carrier]] = scene.Phase(carrier);
            Values[names[2 + carrier]] = [.. scene.Snr(carrier).Select(snrVv => snrFactor * snrVv)];
        }
    }

    private void AddAxes(string suffix, IEnumerable<Vector3D> pathM)
    {
        Vector3D[] pathKm = [.. pathM.Select(r => r / 1e3)];
        Values["x" + suffix] = Array.ConvertAll(pathKm, r => r.X);
        Values["y" + suffix] = Array.ConvertAll(pathKm, r => r.Y);
        Values["z" + suffix] = Array.ConvertAll(pathKm, r => r.Z);
    }
}
