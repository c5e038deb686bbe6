using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>
/// UCAR's atmPhs and conPhs, with orbits at every sample or, in newer files, at <c>orbtime</c>; and FY-3's like them.
/// </summary>
internal static class CdaacLayout
{
    private const double Missing = -999;
    private const double BeidouB1Hz = 1561.098e6;
    private const double BeidouB2Hz = 1207.14e6;

    public static bool Recognises(NetCdfFile file) => file.Find("exL1") is not null;

    public static StoredRecording Read(NetCdfFile file)
    {
        LayoutVariables variables = new(file, Missing, Missing);
        double startGpsS = variables.StartGpsS("startTime");
        double[] timesS = variables.Times(file.Require("time", "dTime"), startGpsS);
        bool lowRate = file.Find("xLeoLR") is not null || (file.Find("orbtime") is not null && file.Find("xLeo") is null);
        SatelliteId transmitter = Transmitter(file, variables);
        NetCdfVariable? model = file.Find("xmdldd");
        bool beidou = transmitter.System == 'C';

        CarrierTrack Signal(int carrier, double usualHz, string phase, NetCdfVariable? snr) => new(
            FrequencyHz(variables, carrier) ?? usualHz,
            variables.Series(file.Find(phase), timesS.Length),
            variables.Series(snr, timesS.Length, VvPerUnit(file, snr)));

        StoredTrajectory Orbit(string suffix, double[] orbitTimesS)
        {
            double[] Axis(NetCdfVariable axis) =>
                variables.Series(axis, orbitTimesS.Length, LayoutVariables.MetresPerUnit(axis, 1e3));
            (double[] x, double[] y, double[] z) =
                (Axis(file.Require("x" + suffix)), Axis(file.Require("y" + suffix)), Axis(file.Require("z" + suffix)));
            return new StoredTrajectory(OrbitFrame.Inertial, orbitTimesS, i => new Vector3D(x[i], y[i], z[i]));
        }

        StoredOrbits SampleRateOrbits() =>
            new(Orbit("Leo", timesS), Orbit(file.Find("xGnss") is null ? "Gps" : "Gnss", timesS), TransmitterTiming.Retarded);

        StoredOrbits LowRateOrbits()
        {
            double[] receivedS = variables.Times(file.Require("orbtime"), startGpsS);
            double[]? sentS = file.Find("txmitLR") is { } sent ? variables.Times(sent, startGpsS) : null;
            TransmitterTiming timing = sentS is null ? TransmitterTiming.Retarded : TransmitterTiming.Instantaneous;
            return new StoredOrbits(Orbit("LeoLR", receivedS), Orbit("GnssLR", sentS ?? receivedS), timing);
        }

        return new StoredRecording
        {
            Layout = lowRate ? "CDAAC with orbtime" : "CDAAC atmPhs or conPhs",
            StartGpsS = startGpsS,
            TimesS = timesS,
            Signals =
            [
                // Nothing in the content tells atmPhs from conPhs, so any open-loop file may still have its bits.
                Signal(1, beidou ? BeidouB1Hz : Carriers.L1Hz, "exL1", file.FindAny("caL1Snr", "pL1Snr")) with
                {
                    PhaseModelM = model is null ? null : variables.Series(model, timesS.Length),
                    MayHoldNavigationBits = model is not null,
                },
                Signal(2, beidou ? BeidouB2Hz : Carriers.L2Hz, "exL2", file.FindAny("pL2Snr", "caL2Snr")),
            ],
            Orbits = lowRate ? LowRateOrbits() : SampleRateOrbits(),
            Transmitter = transmitter,
            Warnings = [.. Warnings(variables, transmitter)],
        };
    }

    private static double? FrequencyHz(LayoutVariables variables, int carrier) =>
        variables.Number($"occfreq{carrier}") ?? variables.Number($"scnfreq{carrier}");

    /// <summary>CDAAC's SNR is in tenths of V/V unless its unit says otherwise, and FY-3's is in V/V.</summary>
    private static double VvPerUnit(NetCdfFile file, NetCdfVariable? snr)
    {
        string unit = (snr?.Attribute("units") ?? snr?.Attribute("Units"))?.Text.ToLowerInvariant().Replace(" ", "") ?? "";
        bool Says(params string[] words) => Array.Exists(words, word => unit.Contains(word, StringComparison.Ordinal));

        // A scale_factor has already made whole units of the tenths.
        return Says(".1", "10", "tenth") ? (snr?.Attribute("scale_factor")?.Number is > 0.09 and < 0.11 ? 1 : 0.1)
            : Says("v/v", "volt", "vv-1") || file.Attribute("gnssName") is not null ? 1
            : 0.1;
    }

    private static char SystemNamed(string name) => name.ToUpperInvariant() switch
    {
        ['B', ..] => 'C',
        ['G', 'A', ..] => 'E',
        ['G', 'L', ..] => 'R',
        ['Q', ..] => 'J',
        _ => SatelliteId.Parse(name).System,
    };

    private static SatelliteId Transmitter(NetCdfFile file, LayoutVariables variables)
    {
        NetCdfValue? constellation = file.Scalar("conId") ?? file.Scalar("gnssName");
        char system = constellation is null ? 'G'
            : constellation.Number is >= 1 and <= 4 ? "GREC"[(int)constellation.Number - 1]
            : SystemNamed(constellation.Text);
        return new SatelliteId(system, variables.Number("occsatId") is double number and >= 1 and <= 255 ? (int)number : 0);
    }

    private static IEnumerable<string> Warnings(LayoutVariables variables, SatelliteId transmitter)
    {
        if (variables.Number("bad") is not (null or 0))
        {
            yield return Recording.MarkedBad;
        }

        if (transmitter.System != 'G' && (FrequencyHz(variables, 1) is null || FrequencyHz(variables, 2) is null))
        {
            string usual = transmitter.System == 'C' ? "BeiDou B1I and B2I" : "GPS L1 and L2";
            yield return $"The file does not state the frequencies of {transmitter}, so those of {usual} were assumed.";
        }
    }
}
