using Edge.Physics;
using Edge.Retrieval.Geometry;

namespace Edge.Simulation.Passes.Orbits;

/// <summary>
/// An orbit and a clock in the terms of IS-GPS-200, table 20-III, under its symbols: metres, seconds and radians.
/// </summary>
internal sealed record KeplerElements(
    double RootA, double E, double M0, double DeltaN, double Omega, double Omega0, double OmegaDot, double I0, double IDot,
    double Cuc, double Cus, double Crc, double Crs, double Cic, double Cis, double Af0, double Af1, double Af2)
{
    /// <summary>The interface specifications' own value, which differs from WGS 84's.</summary>
    public const double RotationRadPerS = 7.2921151467e-5;

    /// <summary>On axes against which the Earth turns at WGS 84's rate, as it does in the simulator.</summary>
    private double NodeRadPerS => OmegaDot - RotationRadPerS + Wgs84.RotationRadPerS;

    public double MeanMotionRadPerS(char system) =>
        Math.Sqrt(system == 'G' ? 3.986005e14 : 3.986004418e14) / (RootA * RootA * RootA) + DeltaN;

    /// <summary>
    /// The position on axes that do not turn, on which the node is at <see cref="Omega0"/> at the reference time.
    /// </summary>
    public (Vector3D PositionM, double SinEccentricAnomaly) At(char system, double ageS)
    {
        double meanRad = M0 + MeanMotionRadPerS(system) * ageS;

        // From this start two of Newton's steps reach rounding, for eccentricities up to 0.02.
        (double sin, double cos) = Math.SinCos(meanRad);
        double anomalyRad = meanRad + E * sin * (1 + E * cos);
        for (int step = 0; step < 2; step++)
        {
            (sin, cos) = Math.SinCos(anomalyRad);
            anomalyRad -= (anomalyRad - E * sin - meanRad) / (1 - E * cos);
        }

        (sin, cos) = Math.SinCos(anomalyRad);
        Vector3D kepler = new Vector3D(cos - E, Math.Sqrt(1 - E * E) * sin, 0).Unit.TurnedAboutZ(Omega);
        double sinTwice = 2 * kepler.X * kepler.Y, cosTwice = kepler.X * kepler.X - kepler.Y * kepler.Y;
        double radiusM = RootA * RootA * (1 - E * cos) + Crs * sinTwice + Crc * cosTwice;
        Vector3D inPlaneM = radiusM * kepler.TurnedAboutZ(Cus * sinTwice + Cuc * cosTwice);
        (double sinTilt, double cosTilt) = Math.SinCos(I0 + IDot * ageS + Cis * sinTwice + Cic * cosTwice);
        return (new Vector3D(inPlaneM.X, inPlaneM.Y * cosTilt, inPlaneM.Y * sinTilt).TurnedAboutZ(Omega0 + NodeRadPerS * ageS), sin);
    }

    public double ClockS(double ageS) => Af0 + ageS * (Af1 + ageS * Af2);

    /// <summary>The same orbit and clock, told from a later reference time.</summary>
    public KeplerElements After(char system, double laterS) => this with
    {
        M0 = M0 + MeanMotionRadPerS(system) * laterS,
        Omega0 = Omega0 + NodeRadPerS * laterS,
        I0 = I0 + IDot * laterS,
        Af0 = ClockS(laterS),
        Af1 = Af1 + 2 * Af2 * laterS,
    };

    /// <summary>To the last bits of the navigation message, so that every maker's form of it holds the same numbers.</summary>
    public KeplerElements Rounded(char system)
    {
        static double To(double value, int power) => Math.ScaleB(Math.Round(Math.ScaleB(value, -power)), power);
        static double Rate(double radPerS) => Math.PI * To(radPerS / Math.PI, -43);
        static double Angle(double rad) =>
            Math.PI * Math.ScaleB(unchecked((int)(long)Math.Round(Math.ScaleB(rad / Math.PI, 31))), -31);

        bool galileo = system == 'E';
        return new(
            To(RootA, -19), To(E, -33), Angle(M0), Rate(DeltaN), Angle(Omega), Angle(Omega0), Rate(OmegaDot), Angle(I0), Rate(IDot),
            To(Cuc, -29), To(Cus, -29), To(Crc, -5), To(Crs, -5), To(Cic, -29), To(Cis, -29),
            To(Af0, galileo ? -34 : -31), To(Af1, galileo ? -46 : -43), To(Af2, galileo ? -59 : -55));
    }
}

/// <summary>One issue of a satellite's ephemeris.</summary>
/// <param name="Issue">IODE and IODC, or IODnav.</param>
/// <param name="ReferenceGpsS">Of both orbit and clock, since 1980-01-06.</param>
internal sealed record BroadcastSet(SatelliteId Satellite, int Issue, bool Healthy, long ReferenceGpsS, KeplerElements Elements)
{
    /// <summary>The full GPS week of the reference time.</summary>
    public int Week => (int)(ReferenceGpsS / PassCalendar.WeekS);

    public int ToeS => (int)(ReferenceGpsS % PassCalendar.WeekS);
}
