using System.Globalization;
using Edge.Formats.Text;
using Edge.Navigation;
using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Formats.Inspection;

/// <summary>The Earth-fixed centre of mass at a moment of true GPS time, as the orbit filter had it then.</summary>
internal sealed record OrbitRow(double GpsS, Vector3D PositionM, Vector3D VelocityMPerS, bool Settled, double VelocitySigmaMPerS);

/// <summary>Writes a log's observations, ephemerides and orbit as three CSV files, a row at a time.</summary>
internal sealed class InspectionTables(Stream observations, Stream ephemerides, Stream orbit) : IDisposable
{
    public const string ObservationColumns =
        "gps_time_s,satellite,signal,pseudorange_m,phase_cycles,cn0_dbhz,lock_time_s,lost_lock,half_cycle_unknown";

    /// <summary>Those after toc are in the order of <see cref="Element"/>.</summary>
    public const string EphemerisColumns = "satellite,issue,healthy,gps_week,toe_s,toc_s,af0_s,af1_s_per_s,af2_s_per_s2,"
        + "crs_m,delta_n_rad_per_s,m0_rad,cuc_rad,e,cus_rad,sqrt_a_sqrt_m,cic_rad,omega0_rad,cis_rad,"
        + "i0_rad,crc_m,omega_rad,omega_dot_rad_per_s,idot_rad_per_s";

    public const string OrbitColumns = "gps_time_s,x_m,y_m,z_m,vx_m_per_s,vy_m_per_s,vz_m_per_s,status,velocity_sigma_m_per_s";

    private static readonly string[] Satellites = [.. Enumerable.Range(0, Gnss.Slots).Select(slot => $"{SatelliteOf(slot)}")];

    private readonly TableWriter _observations = new(observations, ObservationColumns);
    private readonly TableWriter _ephemerides = new(ephemerides, EphemerisColumns);
    private readonly TableWriter _orbit = new(orbit, OrbitColumns);

    public static SatelliteId SatelliteOf(int slot) => new((char)Gnss.SystemOf(slot), Gnss.NumberOf(slot));

    public static string SignalOf(int band, int attribute) => new([(char)('0' + band), (char)attribute]);

    public void Write(Epoch epoch)
    {
        // In decimal, since a double of seconds since 1980 would round the stamp to 0.1 µs.
        string time = (epoch.Week * (decimal)GpsWeek.LengthS + (decimal)epoch.SecondS)
            .ToString("0.000######", CultureInfo.InvariantCulture);
        foreach (Observation signal in epoch.Observations.AsSpan(0, epoch.Count))
        {
            _observations.Write(time);
            _observations.Write(Satellites[signal.Slot]);
            _observations.Write(SignalOf(signal.Band, signal.Attribute));
            _observations.Write(OrNaN(signal.PseudorangeM), "F4");
            _observations.Write(OrNaN(signal.PhaseCycles), "F4");
            _observations.Write(OrNaN(signal.Cn0DbHz), "F2");
            _observations.Write(OrNaN(signal.LockTimeS), "F3");
            _observations.Write(Digit(signal.LostLock));
            _observations.Write(Digit(signal.HalfCycleUnknown));
            _observations.EndRow();
        }
    }

    public void Write(Ephemeris ephemeris)
    {
        _ephemerides.Write(Satellites[ephemeris.Slot]);
        double[] heading = [ephemeris.Issue, ephemeris.Healthy ? 1 : 0, ephemeris.Week, ephemeris.OrbitTimeS, ephemeris.ClockTimeS];
        foreach (double value in heading.Concat(Enum.GetValues<Element>().Select(element => ephemeris[element])))
        {
            _ephemerides.Write(value, "R");
        }

        _ephemerides.EndRow();
    }

    public void Write(OrbitRow row)
    {
        void WriteVector(Vector3D vector, string format) =>
            Array.ForEach([vector.X, vector.Y, vector.Z], part => _orbit.Write(part, format));
        _orbit.Write(row.GpsS, "F3");
        WriteVector(row.PositionM, "F4");
        WriteVector(row.VelocityMPerS, "F6");
        _orbit.Write(row.Settled ? "settled" : "settling");
        _orbit.Write(row.VelocitySigmaMPerS, "F6");
        _orbit.EndRow();
    }

    public void Dispose()
    {
        _observations.Dispose();
        _ephemerides.Dispose();
        _orbit.Dispose();
    }

    private static double OrNaN(double value) => value == Scalar.Missing ? double.NaN : value;

    private static string Digit(bool flag) => flag ? "1" : "0";
}
