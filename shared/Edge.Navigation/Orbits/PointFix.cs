using Edge.Navigation.Ephemerides;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Retrieval.Geometry;

namespace Edge.Navigation.Orbits;

/// <summary>Position and clock from one epoch's codes, with nothing known beforehand.</summary>
internal sealed class PointFix(EphemerisTable ephemerides)
{
    /// <summary>Above this, a receiver is in space.</summary>
    public const double SpaceM = 100e3;

    /// <summary>One more than the unknowns, or an outlier could not show.</summary>
    public const int LeastSatellites = 5;
    private const int MostSatellites = 16;
    private const int MostOutliers = 3;

    /// <summary>Enough for the air over a receiver on the ground, with one carrier.</summary>
    private const double LargestResidualM = 60;

    /// <summary>From the Earth's centre, six rounds come within a metre.</summary>
    private const int Rounds = 8;
    private const double Failed = Scalar.Missing;

    public readonly Vector PositionM = new();

    private readonly EphemerisTable _ephemerides = ephemerides;
    private readonly LineOfSight _sight = new();
    private readonly LeastSquares _fit = new(4);
    private readonly Vector[] _transmittersM = new VectorArray(MostSatellites).Items;
    private readonly double[] _rangesM = new double[MostSatellites];
    private readonly Vector _lineM = new();
    private int _count;

    /// <summary>How far the receiver's clock is ahead, times the speed of light.</summary>
    public double ClockM { get; private set; }

    /// <returns>False unless five satellites or more agree.</returns>
    public bool Solve(Sky sky)
    {
        // Each pass knows better when the signals left, and which of them came through the air.
        PositionM.Set(0, 0, 0);
        ClockM = 0;
        for (int pass = 0; pass < 3; pass++)
        {
            Gather(sky);
            double residualM = Fit(-1);
            for (int outliers = 0; outliers < MostOutliers && residualM > LargestResidualM && _count > LeastSatellites; outliers++)
            {
                residualM = DropWorst();
            }

            if (residualM > (pass < 2 ? 1e4 : LargestResidualM))
            {
                return false;
            }
        }

        return true;
    }

    private void Gather(Sky sky)
    {
        double secondS = sky.SecondS - ClockM / Wgs84.LightSpeedMPerS;
        bool inSpace = Wgs84.RoughHeightM(PositionM) > SpaceM;
        _count = 0;
        for (int i = 0; i < sky.Count && _count < MostSatellites; i++)
        {
            TrackedSatellite satellite = sky.InView[i];
            Ephemeris? ephemeris = _ephemerides.Find(satellite.Slot, sky.Week, secondS);
            double codeM = LineOfSight.CodeM(satellite);
            codeM = codeM == Scalar.Missing ? satellite.First.PseudorangeM : codeM;
            if (ephemeris is not null && LineOfSight.IsMeasured(codeM))
            {
                _sight.Trace(ephemeris, sky.Week, secondS, PositionM);
                _lineM.SetSum(_sight.EmissionM, -1, PositionM);
                _transmittersM[_count].Set(_sight.EmissionM);
                _rangesM[_count] = codeM - _sight.RangeM + _lineM.Length;
                _count += _sight.IsClear || !inSpace ? 1 : 0;
            }
        }
    }

    /// <summary>
    /// A gross outlier draws the fit so far that its own residual need not be the largest, so each is left out in turn.
    /// </summary>
    private double DropWorst()
    {
        int worst = 0;
        double leastM = Failed;
        for (int i = 0; i < _count; i++)
        {
            double residualM = Fit(i);
            worst = residualM < leastM ? i : worst;
            leastM = Scalar.Min(leastM, residualM);
        }

        _count--;
        _transmittersM[worst].Set(_transmittersM[_count]);
        _rangesM[worst] = _rangesM[_count];
        return Fit(-1);
    }

    /// <returns>The standard deviation of the residuals.</returns>
    private double Fit(int leftOut)
    {
        PositionM.Set(0, 0, 0);
        ClockM = 0;
        double squaresM2 = 0, stepM = Failed;
        for (int round = 0; round < Rounds && stepM > 0.1; round++)
        {
            _fit.Clear();
            squaresM2 = 0;
            for (int i = 0; i < _count; i++)
            {
                _lineM.SetSum(PositionM, -1, _transmittersM[i]);
                double residualM = i == leftOut ? 0 : _rangesM[i] - _lineM.Length - ClockM;
                squaresM2 += residualM * residualM;
                _lineM.Normalise();
                OrbitDynamics.Store(_lineM, _fit.Basis, 0);
                _fit.Basis[3] = 1;
                _fit.Add(residualM, i == leftOut ? 0 : 1);
            }

            _fit.Solve();
            if (Scalar.Abs(_fit.Solution[0]) + Scalar.Abs(_fit.Solution[1]) + Scalar.Abs(_fit.Solution[2]) > 1e9
                || Scalar.Abs(_fit.Solution[3]) > 1e11)
            {
                return Failed;
            }

            _lineM.Set(_fit.Solution[0], _fit.Solution[1], _fit.Solution[2]);
            PositionM.SetSum(PositionM, 1, _lineM);
            ClockM += _fit.Solution[3];
            stepM = _lineM.Length;
        }

        return _count < LeastSatellites ? Failed : Scalar.Sqrt(squaresM2 / (_count - 4));
    }
}
