using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Retrieval.Wave;

/// <summary>
/// An imagined ray that keeps one impact parameter and bends as much as it must to join the satellites.
/// Its bending is the coordinate in which a real ray's frequency is its impact parameter, on any orbits.
/// </summary>
/// <remarks>
/// This is phase matching, linearised about one impact parameter so that it becomes a Fourier transform. What that
/// leaves out moves a ray 10 km away by a centimetre for every m/s of the receiver's radial speed.
/// </remarks>
internal sealed class ReferenceRay(OccultationGeometry geometry)
{
    private const int Nodes = 12;

    /// <summary>All three are functions of the reference ray's bending.</summary>
    public readonly Quintic TimeS = new();

    public readonly Quintic ExcessPhaseM = new();

    /// <summary>How much more a ray must bend, at the same moment, for each metre that it passes higher.</summary>
    public readonly Quintic BendingPerM = new();

    private readonly QuinticFit _fit = new();
    private readonly double[] _bendingRad = new double[Nodes];
    private readonly double[] _timesS = new double[Nodes];
    private readonly double[] _phasesM = new double[Nodes];
    private readonly double[] _slopesPerM = new double[Nodes];

    public double FirstRad => _bendingRad[0];

    public double LastRad => _bendingRad[Nodes - 1];

    /// <summary>How <see cref="BendingPerM"/> itself grows with height, per m².</summary>
    public double BendingPerM2 { get; private set; }

    /// <summary>Fits the series between two moments, the one with the higher line of sight first.</summary>
    /// <returns>Whether they are close enough to the geometry.</returns>
    public bool Fit(double impactHeightM, double firstS, double lastS)
    {
        double impactM = geometry.RadiusM + impactHeightM;
        for (int node = 0; node < Nodes; node++)
        {
            double timeS = firstS + (lastS - firstS) * node / (Nodes - 1);
            double lineM = geometry.RadiusM + geometry.LineHeight.At(timeS);
            double nearM = geometry.ReceiverLeg.At(timeS);
            double farM = geometry.TransmitterLeg.At(timeS);
            double rayNearM = Scalar.Sqrt(nearM * nearM - (impactM - lineM) * (impactM + lineM));
            double rayFarM = Scalar.Sqrt(farM * farM - (impactM - lineM) * (impactM + lineM));
            _timesS[node] = timeS;
            _bendingRad[node] = Angle.Atan2(impactM, rayNearM) - Angle.Atan2(lineM, nearM)
                + Angle.Atan2(impactM, rayFarM) - Angle.Atan2(lineM, farM);
            _phasesM[node] = rayNearM - nearM + (rayFarM - farM) + impactM * _bendingRad[node];
            _slopesPerM[node] = Scalar.Ratio(1, rayNearM) + Scalar.Ratio(1, rayFarM);
            BendingPerM2 = Scalar.Ratio(impactM, rayNearM * rayNearM * rayNearM);
        }

        const double LargestMissS = 2e-3;
        _fit.Fit(_bendingRad, _phasesM, Nodes, ExcessPhaseM);
        _fit.Fit(_bendingRad, _slopesPerM, Nodes, BendingPerM);
        return LastRad > FirstRad && _fit.Fit(_bendingRad, _timesS, Nodes, TimeS) < LargestMissS;
    }
}
