using Edge.Formats.NetCdf;
using Edge.Formats.Profiles;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Earth;
using Edge.Physics.Orbits;
using Edge.Physics.Profiles;
using Edge.Retrieval;

namespace Edge.Formats.Recordings.Layouts;

/// <summary>
/// The netCDF layout of the ROM SAF's ROPP. Its velocities are not read: they can be on other axes than its positions.
/// </summary>
internal static class RoppLayout
{
    public static bool Recognises(NetCdfFile file) => file.Find("phase_L1") is not null;

    public static StoredRecording Read(NetCdfFile file)
    {
        LayoutVariables variables = new(file, double.NegativeInfinity, ProfileNetCdf.RoppMissingBelow);
        NetCdfVariable time = file.Require("dtime");
        if (time.Shape is [> 1 and var occultations, _])
        {
            throw new InputException($"the file holds {occultations} occultations: give one in each file");
        }

        // Not from start_time, which counts leap seconds in some files and not in others.
        double startGpsS = variables.CalendarGpsS(GpsTime.FromUtc) + (variables.Number("msec") ?? 0) / 1e3 ?? double.NaN;
        double[] timesS = variables.Times(time, startGpsS);

        CarrierTrack Signal(string band, double usualHz, params string[] snr) => new(
            variables.Number($"{band}_freq") ?? usualHz,
            variables.Series(file.Find($"phase_{band}"), timesS.Length),
            variables.Series(file.FindAny(snr), timesS.Length));

        StoredTrajectory Orbit(NetCdfVariable positions) => variables.Positions(positions, timesS, Frame(file, positions));

        return new StoredRecording
        {
            Layout = "ROPP",
            StartGpsS = startGpsS,
            TimesS = timesS,
            Signals = [Signal("L1", Carriers.L1Hz, "snr_L1ca", "snr_L1p"), Signal("L2", Carriers.L2Hz, "snr_L2p")],
            Orbits = new StoredOrbits(Orbit(file.Require("r_leo")), Orbit(file.Require("r_gns")), TransmitterTiming.Retarded),
            Transmitter = SatelliteId.Parse(file.Scalar("gns_id")?.Text),
            Reference = StoredProfile(file),
        };
    }

    private static OrbitFrame Frame(NetCdfFile file, NetCdfVariable positions) =>
        (positions.Attribute("reference_frame") ?? file.Attribute("reference_frame"))?.Text.ToUpperInvariant() switch
        {
            "ECI" => OrbitFrame.Inertial,
            "ECF" or "ECEF" or "" or null => OrbitFrame.EarthFixed,
            string other => throw new InputException($"the frame of {positions.Name} is {OneLine.Quoted(other)}, not ECF or ECI"),
        };

    // The profile is only for the report, so a poor one is left out and does not cost the recording.
    private static ObservedProfile? StoredProfile(NetCdfFile file)
    {
        try
        {
            ObservedProfile profile = ProfileNetCdf.RoppLevels(new ProfileVariables(file, ProfileNetCdf.RoppMissingBelow));
            return profile.Levels.Count >= 2 ? profile : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
