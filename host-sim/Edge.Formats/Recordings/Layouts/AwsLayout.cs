using Edge.Formats.NetCdf;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>calibratedPhase of the AWS Registry of Open Data: version 1.1 in camelCase, version 2 in snake_case.</summary>
internal static class AwsLayout
{
    public const double FillValue = -9.99e20;

    public static bool Recognises(NetCdfFile file) => file.FindAny("excessPhase", "excess_phase") is not null;

    /// <param name="file">Stays open.</param>
    /// <param name="axes">Those of the transmitter, if the user knows them.</param>
    public static StoredRecording Read(NetCdfFile file, TransmitterTiming? axes)
    {
        (TransmitterTiming timing, string? doubt) = axes is { } known ? (known, null) : AwsAxes.Of(file);
        LayoutVariables variables = new(file, double.NegativeInfinity, FillValue / 2);
        double startGpsS = variables.StartGpsS("startTime", "start_time");
        double[] timesS = variables.Times(file.Require("time"), startGpsS);
        return new StoredRecording
        {
            Layout = file.Find("excess_phase") is null ? "AWS calibratedPhase" : "AWS calibratedPhase 2",
            StartGpsS = startGpsS,
            TimesS = timesS,
            Signals = Signals(file, variables, timesS.Length),
            Orbits = new StoredOrbits(
                variables.Positions(file.Require("positionLEO", "receiver_orbit"), timesS, OrbitFrame.EarthFixed),
                variables.Positions(file.Require("positionGNSS", "transmitter_orbit"), timesS, OrbitFrame.EarthFixed),
                timing),
            Warnings = doubt is null ? [] : [doubt],
            Transmitter = SatelliteId.Parse((file.Scalar("occGnss") ?? file.Scalar("transmitter"))?.Text),
        };
    }

    private static CarrierTrack[] Signals(NetCdfFile file, LayoutVariables variables, int samples)
    {
        NetCdfVariable frequencies = file.Require("carrierFrequency", "carrier_frequency");
        int count = frequencies.Count <= InputLimits.MaxSignals
            ? (int)frequencies.Count
            : throw new InputException(
                $"the file claims {frequencies.Count:N0} signals, and the limit is {InputLimits.MaxSignals}");
        LayoutVariables.SampleTable phaseM = variables.Columns(file.Require("excessPhase", "excess_phase"), samples, count);
        LayoutVariables.SampleTable snrVv = variables.Columns(file.Find("snr"), samples, count);
        LayoutVariables.SampleTable? modelM =
            file.FindAny("phaseModel", "phase_model") is { } model ? variables.Columns(model, samples, count) : null;

        // The archive's converter sets this where the bits are still there, as the name says; its description says the opposite.
        double[] bitsPresent = variables.Series(file.FindAny("navBitsPresent", "nav_bits_present"), count);
        CarrierTrack Signal(double frequencyHz, int i) => new(frequencyHz, phaseM.Column(i), snrVv.Column(i))
        {
            PhaseModelM = modelM?.Column(i),
            MayHoldNavigationBits = bitsPresent[i] > 0,
        };

        return [.. variables.Series(frequencies, count).Select(Signal)];
    }
}
