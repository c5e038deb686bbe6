using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>UCAR's atmPhs and conPhs, with orbits at every sample or, in newer files, at <c>orbtime</c>.</summary>
internal static class CdaacLayout
{
    private const double Missing = -999;
    private const double VvPerStoredSnr = 0.1;

    public static bool Recognises(NetCdfFile file) => file.Find("exL1") is not null;

    public static StoredRecording Read(NetCdfFile file)
    {
        LayoutVariables variables = new(file, Missing, Missing);
        double startGpsS = variables.StartGpsS("startTime");
        double[] timesS = variables.Times(file.Require("time", "dTime"), startGpsS);
        bool lowRate = file.Find("xLeoLR") is not null || (file.Find("orbtime") is not null && file.Find("xLeo") is null);
        SatelliteId transmitter = Transmitter(file, variables);
        NetCdfVariable? model = file.Find("xmdldd");

        CarrierTrack Signal(string frequency, double usualHz, string phase, params string[] snr) => new(
            variables.Number(frequency) ?? usualHz,
            variables.Series(file.Find(phase), timesS.Length),
            variables.Series(file.FindAny(snr), timesS.Length, VvPerStoredSnr));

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
                Signal("occfreq1", Carriers.L1Hz, "exL1", "caL1Snr", "pL1Snr") with
                {
                    PhaseModelM = model is null ? null : variables.Series(model, timesS.Length),
                    MayHoldNavigationBits = model is not null,
                },
                Signal("occfreq2", Carriers.L2Hz, "exL2", "pL2Snr"),
            ],
            Orbits = lowRate ? LowRateOrbits() : SampleRateOrbits(),
            Transmitter = transmitter,
            Warnings = [.. Warnings(variables, transmitter)],
        };
    }

    private static SatelliteId Transmitter(NetCdfFile file, LayoutVariables variables)
    {
        NetCdfValue? constellation = file.Scalar("conId");
        char system = constellation is null ? 'G'
            : constellation.Number is >= 1 and <= 4 ? "GREC"[(int)constellation.Number - 1]
            : SatelliteId.Parse(constellation.Text).System;
        return new SatelliteId(system, variables.Number("occsatId") is double number and >= 1 and <= 255 ? (int)number : 0);
    }

    private static IEnumerable<string> Warnings(LayoutVariables variables, SatelliteId transmitter)
    {
        if (variables.Number("bad") is not (null or 0))
        {
            yield return Recording.MarkedBad;
        }

        if (transmitter.System != 'G' && (variables.Number("occfreq1") is null || variables.Number("occfreq2") is null))
        {
            yield return $"The file does not state the frequencies of {transmitter}, so those of GPS L1 and L2 were assumed.";
        }
    }
}
