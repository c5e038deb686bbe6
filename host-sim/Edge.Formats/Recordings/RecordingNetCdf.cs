using Edge.Formats.NetCdf;
using Edge.Formats.Recordings.Layouts;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Retrieval.Geometry;

namespace Edge.Formats.Recordings;

/// <summary>Writes a simulated recording in the layout of AWS calibratedPhase 1.1, which other processors read too.</summary>
internal static class RecordingNetCdf
{
    /// <param name="stream">Left open.</param>
    /// <param name="recording">With an orbit that does not reach far beyond its samples.</param>
    /// <param name="comment">How it was simulated, in words.</param>
    /// <exception cref="InputException">It has raw phase: see <see cref="Recording.NeedsCsv"/>.</exception>
    public static void WriteSimulated(Stream stream, Recording recording, string comment = "")
    {
        if (recording.NeedsCsv)
        {
            throw new InputException("the netCDF layout has no place for raw phase: write it as CSV");
        }

        NetCdfWriter file = new();
        AddHeading(file, recording, comment);
        file.AddDimension("time", recording.TimesS.Length);
        file.AddDimension("signal", 2);
        file.AddDimension("xyz", 3);
        Add(file, "startTime", "GPS seconds", [], [recording.StartGpsS]);
        Add(file, "endTime", "GPS seconds", [], [recording.StartGpsS + recording.TimesS[^1]]);
        Add(file, "time", "seconds", ["time"], recording.TimesS);
        AddSignals(file, recording.First, recording.Second);
        AddOrbits(file, recording);
        file.WriteTo(stream);
    }

    private static void AddHeading(NetCdfWriter file, Recording recording, string comment)
    {
        DateTime gps = new DateTime(1980, 1, 6).AddSeconds(recording.StartGpsS);
        file.Attributes
            .Add("file_type", "GNSS-RO-in-AWS-Open-Data-calibratedPhase")
            .Add("AWSversion", "1.1")
            .Add("processing_center", "edge-ro")
            .Add("mission", "simulated")
            .Add("leo", "simulated")
            .Add("occGnss", recording.Transmitter.ToString())
            .Add("comment", $"Simulated by edge-ro; not a measurement. {comment}".TrimEnd())
            .Add("year", NetCdfType.Int, gps.Year)
            .Add("month", NetCdfType.Int, gps.Month)
            .Add("day", NetCdfType.Int, gps.Day)
            .Add("hour", NetCdfType.Int, gps.Hour)
            .Add("minute", NetCdfType.Int, gps.Minute)
            .Add("second", NetCdfType.Double, gps.TimeOfDay.TotalSeconds % 60)
            .Add("doy", NetCdfType.Int, gps.DayOfYear);
    }

    private static void AddSignals(NetCdfWriter file, CarrierTrack first, CarrierTrack second)
    {
        void AddPair(string name, string units, Func<CarrierTrack, double[]?> series)
        {
            double[] values = new double[2 * first.ExcessPhaseM.Length];
            for (int i = 0; i < values.Length; i++)
            {
                double value = series(i % 2 == 0 ? first : second)?[i / 2] ?? double.NaN;
                values[i] = double.IsNaN(value) ? AwsLayout.FillValue : value;
            }

            Add(file, name, units, ["time", "signal"], values).Add("_FillValue", NetCdfType.Double, AwsLayout.FillValue);
        }

        Add(file, "carrierFrequency", "Hz", ["signal"], [first.FrequencyHz, second.FrequencyHz]);
        double[] bitsPresent = [first.MayHoldNavigationBits ? 1 : 0, second.MayHoldNavigationBits ? 1 : 0];
        file.AddVariable("navBitsPresent", NetCdfType.Byte, ["signal"], bitsPresent);
        AddPair("excessPhase", "m", track => track.ExcessPhaseM);
        AddPair("snr", "V/V (1 Hz)", track => track.SnrVv);
        if (first.PhaseModelM is not null || second.PhaseModelM is not null)
        {
            AddPair("phaseModel", "m", track => track.PhaseModelM);
        }
    }

    private static void AddOrbits(NetCdfWriter file, Recording recording)
    {
        double[] orbitTimesS = Array.ConvertAll(recording.Orbit, point => point.TimeS);
        OrbitFit receiver = new(orbitTimesS, i => recording.Orbit[i].ReceiverM);
        OrbitFit transmitter = new(orbitTimesS, i => recording.Orbit[i].TransmitterM);

        // The layout has the transmitter on the axes of the moment of sending.
        Vector3D OnOwnAxes(double timeS)
        {
            Vector3D positionM = transmitter.PositionM(timeS);
            return positionM.TurnedAboutZ(
                Wgs84.RotationRadPerS * OrbitPhysics.LightTimeS(receiver.PositionM(timeS), positionM));
        }

        double[] AtSamples(Func<double, Vector3D> positionM) =>
            [.. recording.TimesS.Select(positionM).SelectMany(r => new[] { r.X, r.Y, r.Z })];
        Add(file, "positionLEO", "m", ["time", "xyz"], AtSamples(receiver.PositionM));
        Add(file, "positionGNSS", "m", ["time", "xyz"], AtSamples(OnOwnAxes));
    }

    private static NetCdfWriter.AttributeList Add(
        NetCdfWriter file, string name, string units, string[] dimensions, double[] values) =>
        file.AddVariable(name, NetCdfType.Double, dimensions, values).Add("units", units);
}
