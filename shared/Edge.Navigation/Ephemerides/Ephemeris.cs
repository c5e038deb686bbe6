using Edge.Numerics;
using Edge.Retrieval.Calibration;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Ephemerides;

/// <summary>A GPS or Galileo satellite's broadcast orbit and clock (IS-GPS-200, table 20-IV; Galileo OS SIS ICD, 5.1.1).</summary>
internal sealed class Ephemeris
{
    public const int Elements = (int)Element.InclinationRateRadPerS + 1;

    /// <summary>The interface specifications fix these for their own formulas, apart from WGS 84's later values.</summary>
    private const double GpsGravitationalParameterM3PerS2 = 3.986005e14;
    private const double BroadcastRotationRadPerS = 7.2921151467e-5;

    /// <summary>A set is fitted to the four hours about its reference time, and is metres out soon after.</summary>
    private const double ReachS = 2.1 * 3600;

    /// <summary>Newton's method has every digit by then, for the eccentricities that <see cref="IsPossible"/> lets by.</summary>
    private const int KeplerRounds = 4;

    /// <summary>See <see cref="Gnss.SlotOf"/>.</summary>
    public int Slot = Gnss.NoSlot;

    /// <summary>IODE, or Galileo's IODnav.</summary>
    public int Issue;
    public bool Healthy;

    /// <summary>The full GPS week, for Galileo too, from whose start the reference times toe and toc count.</summary>
    public int Week;
    public double OrbitTimeS;
    public double ClockTimeS;

    private readonly double[] _elements = new double[Elements];

    public double this[Element element]
    {
        get => _elements[(int)element];
        set => _elements[(int)element] = value;
    }

    /// <summary>Whether the numbers could be those of a navigation satellite. Only then may it be evaluated.</summary>
    public bool IsPossible
    {
        get
        {
            foreach (double element in _elements)
            {
                if (element is not (> -1e4 and < 1e4))
                {
                    return false;
                }
            }

            return Slot is >= 0 and < Gnss.Slots && this[Element.RootOfAxis] is > 4800 and < 5700
                && this[Element.Eccentricity] is >= 0 and < 0.2 && Scalar.Abs(this[Element.ClockBiasS]) < 0.07
                && Scalar.Abs(this[Element.ClockDrift]) + Scalar.Abs(this[Element.ClockDriftPerS]) < 1e-7
                && Scalar.Abs(this[Element.MeanMotionChangeRadPerS]) + Scalar.Abs(this[Element.NodeRateRadPerS]) < 1e-5
                && Scalar.Abs(this[Element.InclinationRateRadPerS]) < 1e-7
                && OrbitTimeS is >= 0 and <= GpsWeek.LengthS && Scalar.Abs(ClockTimeS - OrbitTimeS) < GpsWeek.LengthS / 2;
        }
    }

    public double AgeS(int week, double secondS) => GpsWeek.SecondsFrom(Week, week, secondS) - OrbitTimeS;

    public bool Covers(int week, double secondS) => Slot != Gnss.NoSlot && Scalar.Abs(AgeS(week, secondS)) <= ReachS;

    /// <summary>By its numbers, since a damaged set may bear a sound one's issue.</summary>
    public bool IsSameAs(Ephemeris other)
    {
        bool same = Slot == other.Slot && Week == other.Week && OrbitTimeS == other.OrbitTimeS && ClockTimeS == other.ClockTimeS;
        for (int i = 0; i < Elements; i++)
        {
            same &= _elements[i] == other._elements[i];
        }

        return same;
    }

    public void CopyFrom(Ephemeris other)
    {
        Slot = other.Slot;
        Issue = other.Issue;
        Healthy = other.Healthy;
        Week = other.Week;
        OrbitTimeS = other.OrbitTimeS;
        ClockTimeS = other.ClockTimeS;
        for (int i = 0; i < Elements; i++)
        {
            _elements[i] = other._elements[i];
        }
    }

    /// <summary>The antenna's Earth-fixed position and velocity, and the clock, at a moment of GPS time.</summary>
    public void Evaluate(int week, double secondS, TransmitterState state)
    {
        double ageS = AgeS(week, secondS);
        double clockAgeS = ageS + OrbitTimeS - ClockTimeS;
        state.ClockM = Wgs84.LightSpeedMPerS
            * (this[Element.ClockBiasS] + clockAgeS * (this[Element.ClockDrift] + clockAgeS * this[Element.ClockDriftPerS]));

        double axisM = Scalar.Square(this[Element.RootOfAxis]);
        double eccentricity = this[Element.Eccentricity];
        double gravityM3PerS2 =
            Gnss.SystemOf(Slot) == Gnss.Gps ? GpsGravitationalParameterM3PerS2 : Wgs84.GravitationalParameterM3PerS2;
        double motionRadPerS = Scalar.Sqrt(gravityM3PerS2 / (axisM * axisM * axisM)) + this[Element.MeanMotionChangeRadPerS];
        double anomalyRad = EccentricAnomalyRad(this[Element.MeanAnomalyRad] + motionRadPerS * ageS, eccentricity);
        double sinAnomaly = Angle.Sin(anomalyRad), cosAnomaly = Angle.Cos(anomalyRad);
        double nearness = 1 / (1 - eccentricity * cosAnomaly);
        double roundness = Scalar.Sqrt(1 - eccentricity * eccentricity);

        double argumentRad = Angle.Atan2(roundness * sinAnomaly, cosAnomaly - eccentricity) + this[Element.PerigeeRad];
        double argumentRadPerS = motionRadPerS * roundness * nearness * nearness;
        double sin = Angle.Sin(2 * argumentRad), cos = Angle.Cos(2 * argumentRad);
        double sinRate = 2 * argumentRadPerS * cos, cosRate = -2 * argumentRadPerS * sin;

        double radiusM = axisM / nearness + Harmonic(Element.RadiusSineM, sin, Element.RadiusCosineM, cos);
        double radiusMPerS = axisM * eccentricity * sinAnomaly * motionRadPerS * nearness
            + Harmonic(Element.RadiusSineM, sinRate, Element.RadiusCosineM, cosRate);
        double latitudeRad = argumentRad + Harmonic(Element.LatitudeSineRad, sin, Element.LatitudeCosineRad, cos);
        double latitudeRadPerS = argumentRadPerS + Harmonic(Element.LatitudeSineRad, sinRate, Element.LatitudeCosineRad, cosRate);
        double tiltRad = this[Element.InclinationRad] + this[Element.InclinationRateRadPerS] * ageS
            + Harmonic(Element.InclinationSineRad, sin, Element.InclinationCosineRad, cos);
        double tiltRadPerS = this[Element.InclinationRateRadPerS]
            + Harmonic(Element.InclinationSineRad, sinRate, Element.InclinationCosineRad, cosRate);
        double nodeRadPerS = this[Element.NodeRateRadPerS] - BroadcastRotationRadPerS;

        // In the orbit's plane, from the ascending node.
        double cosLatitude = Angle.Cos(latitudeRad), sinLatitude = Angle.Sin(latitudeRad);
        double alongM = radiusM * cosLatitude, acrossM = radiusM * sinLatitude;
        double alongMPerS = radiusMPerS * cosLatitude - acrossM * latitudeRadPerS;
        double acrossMPerS = radiusMPerS * sinLatitude + alongM * latitudeRadPerS;

        double cosTilt = Angle.Cos(tiltRad), sinTilt = Angle.Sin(tiltRad);
        state.PositionM.Set(alongM, acrossM * cosTilt, acrossM * sinTilt);
        state.VelocityMPerS.Set(
            alongMPerS - nodeRadPerS * state.PositionM.Y,
            acrossMPerS * cosTilt - tiltRadPerS * state.PositionM.Z + nodeRadPerS * alongM,
            acrossMPerS * sinTilt + tiltRadPerS * state.PositionM.Y);

        double nodeRad = this[Element.NodeRad] + nodeRadPerS * ageS - BroadcastRotationRadPerS * OrbitTimeS;
        double cosNode = Angle.Cos(nodeRad), sinNode = Angle.Sin(nodeRad);
        state.PositionM.Turn(cosNode, sinNode);
        state.VelocityMPerS.Turn(cosNode, sinNode);
    }

    private static double EccentricAnomalyRad(double meanRad, double eccentricity)
    {
        // The error after a step is under the eccentricity times that step's square.
        const double LastStepRad = 1e-7;
        double anomalyRad = meanRad, stepRad = 1;
        for (int round = 0; round < KeplerRounds && Scalar.Abs(stepRad) > LastStepRad; round++)
        {
            stepRad = (meanRad - anomalyRad + eccentricity * Angle.Sin(anomalyRad)) / (1 - eccentricity * Angle.Cos(anomalyRad));
            anomalyRad += stepRad;
        }

        return anomalyRad;
    }

    private double Harmonic(Element sine, double sin, Element cosine, double cos) => this[sine] * sin + this[cosine] * cos;
}
