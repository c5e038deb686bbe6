namespace Samples;

/// <summary>
/// Stands in for your receiver: circular orbits over the equator, and air whose bending falls exponentially with height.
/// </summary>
internal sealed class SimulatedReceiver
{
    public const int Seconds = 60;

    private const double EarthRadiusM = 6378137, EarthRadPerS = 7.292115e-5;
    private const double ReceiverRadiusM = 7.1e6, ReceiverRadPerS = 1.0553e-3, ReceiverStartRad = 1.7395;
    private const double TransmitterRadiusM = 26.56e6, TransmitterRadPerS = 1.4586e-4;
    private const double SurfaceBendingRad = 0.04, ScaleHeightM = 6.4e3;

    private double _impactM = EarthRadiusM + 120e3;

    public static double[] ReceiverM(double timeS) => OnEquator(ReceiverRadiusM, ReceiverStartRad + ReceiverRadPerS * timeS, timeS);

    public static double[] TransmitterM(double timeS) => OnEquator(TransmitterRadiusM, TransmitterRadPerS * timeS, timeS);

    /// <summary>The path of the ray that joins the satellites, less the straight line.</summary>
    public double ExcessPhaseM(double timeS)
    {
        double angleRad = ReceiverStartRad + (ReceiverRadPerS - TransmitterRadPerS) * timeS;
        double pathM = 0;
        for (int round = 0; round < 6; round++)
        {
            // Newton's method, on the angle that a ray of this impact parameter spans.
            double bendingRad = SurfaceBendingRad * Math.Exp((EarthRadiusM - _impactM) / ScaleHeightM);
            double nearM = Math.Sqrt(ReceiverRadiusM * ReceiverRadiusM - _impactM * _impactM);
            double farM = Math.Sqrt(TransmitterRadiusM * TransmitterRadiusM - _impactM * _impactM);
            double spanRad = bendingRad + Math.Atan2(nearM, _impactM) + Math.Atan2(farM, _impactM);
            pathM = nearM + farM + (_impactM + ScaleHeightM) * bendingRad;
            _impactM += (spanRad - angleRad) / (bendingRad / ScaleHeightM + 1 / nearM + 1 / farM);
        }

        return pathM - Math.Sqrt(ReceiverM(timeS).Zip(TransmitterM(timeS), (one, other) => (one - other) * (one - other)).Sum());
    }

    private static double[] OnEquator(double radiusM, double inertialRad, double timeS) =>
        [radiusM * Math.Cos(inertialRad - EarthRadPerS * timeS), radiusM * Math.Sin(inertialRad - EarthRadPerS * timeS), 0];
}
