using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Calibration;

/// <summary>
/// The phase that a transmitter would give with no air in the way and a perfect receiver clock (de Groot 2008, 2.3).
/// </summary>
internal sealed class VacuumPath
{
    /// <summary>Where the signal left, on the Earth-fixed axes of its reception. That takes in the Sagnac effect.</summary>
    public readonly Vector EmissionM = new();

    private readonly Vector _velocityMPerS = new();
    private readonly Vector _lineM = new();

    public double PhaseM { get; private set; }

    public void Trace(Vector receiverM, TransmitterState transmitter)
    {
        Vector positionM = transmitter.PositionM;
        _velocityMPerS.Set(-positionM.Y, positionM.X, 0);
        _velocityMPerS.SetSum(transmitter.VelocityMPerS, Wgs84.RotationRadPerS, _velocityMPerS);
        double radiusM = Scalar.Max(positionM.Length, Wgs84.EquatorialRadiusM);
        double pullPerS2 = Wgs84.GravitationalParameterM3PerS2 / (radiusM * radiusM * radiusM);

        // Each round gains five digits of the light time.
        double rangeM = 0;
        for (int round = 0; round < 4; round++)
        {
            double flightS = Scalar.Min(rangeM / Wgs84.LightSpeedMPerS, 1);
            EmissionM.SetSum(positionM, -flightS, _velocityMPerS);
            EmissionM.SetSum(EmissionM, -0.5 * pullPerS2 * flightS * flightS, positionM);
            _lineM.SetSum(receiverM, -1, EmissionM);
            rangeM = _lineM.Length;
        }

        double radiiM = radiusM + receiverM.Length;
        double shapiroM = 2 * Wgs84.GravitationalParameterM3PerS2 / (Wgs84.LightSpeedMPerS * Wgs84.LightSpeedMPerS)
            * Scalar.Log(Scalar.Ratio(radiiM + rangeM, radiiM - rangeM));
        double eccentricityM = 2 * positionM.Dot(_velocityMPerS) / Wgs84.LightSpeedMPerS;
        PhaseM = rangeM + shapiroM + eccentricityM - transmitter.ClockM;
    }
}
