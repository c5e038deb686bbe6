using Edge.Numerics;
using Edge.Retrieval.Quality;

namespace Edge.Retrieval.Geometry;

/// <summary>
/// Finds the sphere that osculates WGS 84 where the straight line grazes it (de Groot 2008, 3.1), and reduces
/// both orbits to three series in time about its centre, so that the work for each ray is scalar.
/// </summary>
internal sealed class OccultationGeometry
{
    private const int FewestStates = 10;
    private const double LargestMissM = 20;

    /// <summary>Oblateness explains 0.03 m/s²; taking inertial axes for Earth-fixed ones gives several tenths.</summary>
    private const double LargestUnexplainedMPerS2 = 0.1;

    /// <summary>When the line of sight moves more slowly than this, Doppler says too little about bending.</summary>
    private const double SlowestMPerS = 100;

    /// <summary>The straight line's height over the sphere, m.</summary>
    public readonly Quintic LineHeight = new();

    /// <summary>From the straight line's perigee to the receiver, m.</summary>
    public readonly Quintic ReceiverLeg = new();

    public readonly Quintic TransmitterLeg = new();

    private readonly Trajectory _receiver = new();
    private readonly Trajectory _transmitter = new();
    private readonly QuinticFit _fit = new();
    private readonly StraightLine _line = new();
    private readonly Horizon _horizon = new();
    private readonly Vector _centreM = new();
    private readonly Vector _near = new();
    private readonly Vector _far = new();
    private readonly double[] _first = new double[OrbitTrack.Capacity];
    private readonly double[] _second = new double[OrbitTrack.Capacity];
    private readonly double[] _third = new double[OrbitTrack.Capacity];

    public double RadiusM { get; private set; }

    /// <summary>The span of time in which the series hold and the line of sight moves one way.</summary>
    public double EarliestS { get; private set; }

    public double LatestS { get; private set; }

    /// <summary>Fills <paramref name="place"/>, unless the result is a rejection.</summary>
    public ProfileFlags Reduce(OrbitTrack track, Place place)
    {
        if (track.Count < FewestStates)
        {
            return track.SawPossibleState ? ProfileFlags.TooLittleCoverage : ProfileFlags.ImpossibleOrbit;
        }

        if (FitPath(track, 0, _receiver) > LargestMissM || FitPath(track, 1, _transmitter) > 5 * LargestMissM)
        {
            return ProfileFlags.ImpossibleOrbit;
        }

        double grazingS = FindGrazingTime(track.TimesS[0], track.TimesS[track.Count - 1]);
        FindSphere(grazingS, place);
        if (!FitSeries(track))
        {
            return ProfileFlags.ImpossibleOrbit;
        }

        place.Rising = LineHeight.RateAt(grazingS) > 0;
        EarliestS = FindEdge(track, place, -1);
        LatestS = FindEdge(track, place, 1);

        double middleS = 0.5 * (track.TimesS[0] + track.TimesS[track.Count - 1]);
        double unexplained = Scalar.Max(_receiver.UnexplainedAcceleration(middleS), _transmitter.UnexplainedAcceleration(middleS));
        return unexplained > LargestUnexplainedMPerS2 ? ProfileFlags.OrbitNotFreeFall : ProfileFlags.None;
    }

    /// <summary>When a ray arrived, to a few hundredths of a second, by Newton's method from a guess.</summary>
    public double FindTimeOfRay(double impactHeightM, double bendingRad, double guessS)
    {
        double timeS = guessS;
        for (int round = 0; round < 4; round++)
        {
            double nearM = ReceiverLeg.At(timeS);
            double farM = TransmitterLeg.At(timeS);
            double angleRad = bendingRad * Scalar.Ratio(farM, nearM + farM);
            double lineHeightM = impactHeightM - angleRad * (nearM - 0.5 * RadiusM * angleRad);
            timeS = Scalar.Clamp(timeS - Scalar.Ratio(LineHeight.At(timeS) - lineHeightM, LineHeight.RateAt(timeS)), EarliestS,
                LatestS);
        }

        return timeS;
    }

    /// <summary>The Earth-fixed vertical at the tangent point of the ray with a given bending.</summary>
    public void FindTangentVertical(double timeS, double bendingRad, Vector up)
    {
        JoinAt(timeS, true);

        // Half the bending lies on each side of the tangent point, but the receiver's share of the deflection is larger.
        double receiverShare = Scalar.Ratio(_line.TransmitterLegM, _line.TransmitterLegM + _line.ReceiverLegM);
        up.Set(_line.PerigeeM);
        up.Normalise();
        up.SetSum(up, (receiverShare - 0.5) * bendingRad, _line.Direction);
        up.Normalise();
        up.Turn(-Wgs84.RotationRadPerS * timeS);
    }

    private double FitPath(OrbitTrack track, int satellite, Trajectory path)
    {
        for (int i = 0; i < track.Count; i++)
        {
            track.Get(i, satellite, _near);
            _near.Turn(Wgs84.RotationRadPerS * track.TimesS[i]);
            _first[i] = _near.X;
            _second[i] = _near.Y;
            _third[i] = _near.Z;
        }

        return path.Fit(_fit, track, _first, _second, _third);
    }

    private void JoinAt(double timeS, bool aboutSphere)
    {
        _receiver.PositionAt(timeS, _near);
        _transmitter.PositionAt(timeS, _far);
        if (aboutSphere)
        {
            _near.SetSum(_near, -1, _centreM);
            _far.SetSum(_far, -1, _centreM);
        }

        _line.Join(_near, _far);
    }

    private double HeightAt(double timeS)
    {
        JoinAt(timeS, false);
        return Wgs84.RoughHeightM(_line.PerigeeM);
    }

    /// <summary>By the secant method; the nearer end of the track if the line never reaches the surface.</summary>
    private double FindGrazingTime(double earliestS, double latestS)
    {
        // The secant method, until the line moves by under half a metre.
        const int MostRounds = 8;
        const double SettledS = 1e-4;
        double previousS = earliestS;
        double previousM = HeightAt(previousS);
        double timeS = latestS;
        for (int round = 0; round < MostRounds && Scalar.Abs(timeS - previousS) > SettledS; round++)
        {
            double heightM = HeightAt(timeS);
            double stepS = Scalar.Ratio(heightM * (timeS - previousS), heightM - previousM);
            previousS = timeS;
            previousM = heightM;
            timeS = Scalar.Clamp(timeS - stepS, earliestS, latestS);
        }

        return timeS;
    }

    private void FindSphere(double timeS, Place place)
    {
        double turnRad = -Wgs84.RotationRadPerS * timeS;
        place.TimeS = timeS;
        _receiver.PositionAt(timeS, place.ReceiverM);
        _receiver.VelocityAt(timeS, place.ReceiverMPerS);
        _transmitter.PositionAt(timeS, place.TransmitterM);
        _transmitter.VelocityAt(timeS, place.TransmitterMPerS);
        place.ReceiverM.Turn(turnRad);
        place.ReceiverMPerS.Turn(turnRad);
        place.TransmitterM.Turn(turnRad);
        place.TransmitterMPerS.Turn(turnRad);

        _line.Join(place.ReceiverM, place.TransmitterM);
        Vector pointM = _line.PerigeeM;
        place.LatitudeRad = Angle.Atan2(pointM.Z * Wgs84.PolarStretchSquared, Scalar.Sqrt(pointM.X * pointM.X + pointM.Y * pointM.Y));
        place.LongitudeRad = Angle.Atan2(pointM.Y, pointM.X);
        _horizon.Set(place.LatitudeRad, place.LongitudeRad);
        double azimuthRad = Angle.Atan2(_line.Direction.Dot(_horizon.East), _line.Direction.Dot(_horizon.North));
        place.AzimuthRad = azimuthRad < 0 ? azimuthRad + Angle.Turn : azimuthRad;

        RadiusM = Wgs84.RadiusOfCurvatureM(_horizon.Up.Z, azimuthRad);
        place.RadiusOfCurvatureM = RadiusM;
        Wgs84.FindCentre(_horizon.Up, RadiusM, _centreM);
        _centreM.Turn(-turnRad);
    }

    private bool FitSeries(OrbitTrack track)
    {
        for (int i = 0; i < track.Count; i++)
        {
            JoinAt(track.TimesS[i], true);
            _first[i] = _line.PerigeeM.Length - RadiusM;
            _second[i] = _line.ReceiverLegM;
            _third[i] = _line.TransmitterLegM;
        }

        double missM = _fit.Fit(track.TimesS, _first, track.Count, LineHeight);
        missM = Scalar.Max(missM, _fit.Fit(track.TimesS, _second, track.Count, ReceiverLeg));
        return Scalar.Max(missM, _fit.Fit(track.TimesS, _third, track.Count, TransmitterLeg)) < LargestMissM;
    }

    /// <summary>Walks away from the grazing time, a second at a time, to where the series stop being of use.</summary>
    private double FindEdge(OrbitTrack track, Place place, int direction)
    {
        double limitS = track.TimesS[direction < 0 ? 0 : track.Count - 1] + direction;
        double sign = place.Rising ? 1 : -1;
        double timeS = place.TimeS;
        while (direction * (limitS - timeS) > 0 && sign * LineHeight.RateAt(timeS + direction) > SlowestMPerS)
        {
            timeS += direction;
        }

        return timeS;
    }
}
