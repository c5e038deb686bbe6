using Edge.Ground.Forward.Differentiation;
using Edge.Physics.Interpolation;

namespace Edge.Ground.Forward;

/// <summary>
/// The air as every operator sees it: the logarithm of refractivity, a cubic in altitude between knots, with a continuous
/// slope. A break in slope would give a ray that grazes it an infinite derivative.
/// </summary>
internal sealed class RefractivityCurve
{
    /// <summary>n − 1 for one N-unit.</summary>
    public const double IndexPerUnit = 1e-6;

    // Knots above the top, at steps that widen from a sixth of a scale height and reach fourteen.
    private const int KnotsAbove = 14;
    private const double FirstStepAbove = 1 / 6.0;
    private const double StepGrowth = 1.25;

    private readonly double[] _altitudesM;

    private RefractivityCurve(Knot[] knots, double topM)
    {
        (Knots, TopM) = (knots, topM);
        _altitudesM = Array.ConvertAll(knots, knot => knot.AltitudeM.Value);
        Ducts = FindDucts();
    }

    public Knot[] Knots { get; }

    public double BottomM => _altitudesM[0];

    /// <summary>The highest given level. Above it the air falls off exponentially.</summary>
    public double TopM { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<Duct> Ducts { get; }

    /// <summary>The lowest knot at which a ray can have its tangent point.</summary>
    public int LowestTangentKnot => Ducts.Count == 0 ? 0 : CellOf(Ducts[^1].TopM);

    public static RefractivityCurve Through(IEnumerable<Active> altitudesM, IEnumerable<Active> logs, Active scaleHeightAboveM)
    {
        List<Active> heightsM = [.. altitudesM], values = [.. logs];
        double topM = heightsM[^1].Value;
        for ((int added, double step) = (0, FirstStepAbove); added < KnotsAbove; added++, step *= StepGrowth)
        {
            heightsM.Add(Active.Mix(1, heightsM[^1], step, scaleHeightAboveM));
            values.Add(values[^1] - step);
        }

        // Each slope is that of the parabola through the knot and its neighbours.
        Knot[] knots = new Knot[heightsM.Count];
        Active widthBelowM = heightsM[1] - heightsM[0];
        Active firstSecant = (values[1] - values[0]) / widthBelowM, secantBelow = firstSecant;
        for (int i = 1; i < knots.Length - 1; i++)
        {
            Active widthM = heightsM[i + 1] - heightsM[i];
            Active secant = (values[i + 1] - values[i]) / widthM;
            knots[i] = new(heightsM[i], values[i], secantBelow + (secant - secantBelow) * widthBelowM / (widthBelowM + widthM));
            (widthBelowM, secantBelow) = (widthM, secant);
        }

        knots[0] = new(heightsM[0], values[0], Active.Mix(2, firstSecant, -1, knots[1].SlopePerM));
        knots[^1] = new(heightsM[^1], values[^1], secantBelow);
        return new RefractivityCurve(knots, topM);
    }

    /// <summary>The same curve on more knots, for levels that do not move with the state.</summary>
    public RefractivityCurve Refined(double widestM)
    {
        List<Knot> knots = [];
        for (int i = 0; i < Knots.Length; i++)
        {
            knots.Add(Knots[i]);
            double widthM = _altitudesM[i] < TopM ? _altitudesM[i + 1] - _altitudesM[i] : 0;
            int parts = (int)Math.Ceiling(widthM / widestM);
            knots.AddRange(Enumerable.Range(1, Math.Max(0, parts - 1)).Select(part => At(_altitudesM[i] + widthM * part / parts)));
        }

        return new RefractivityCurve([.. knots], TopM);
    }

    /// <summary>Beyond the knots the logarithm goes on straight.</summary>
    public Knot At(Active altitudeM)
    {
        int cell = CellOf(altitudeM.Value);
        if (cell < 0 || cell == Knots.Length - 1)
        {
            Knot end = Knots[Math.Max(0, cell)];
            return new(altitudeM, end.Log + end.SlopePerM * (altitudeM - end.AltitudeM), end.SlopePerM);
        }

        (Knot below, Knot above) = (Knots[cell], Knots[cell + 1]);
        Active widthM = above.AltitudeM - below.AltitudeM, riseM = altitudeM - below.AltitudeM;
        Active share = riseM / widthM, secant = (above.Log - below.Log) / widthM;
        Active excessBelow = below.SlopePerM - secant, excessAbove = above.SlopePerM - secant;
        Active square = share * Active.Mix(-2, excessBelow, -1, excessAbove);
        Active cube = share * share * (excessBelow + excessAbove);
        return new(
            altitudeM, below.Log + riseM * (below.SlopePerM + square + cube), below.SlopePerM + Active.Mix(2, square, 3, cube));
    }

    /// <summary>Halfway up a cell.</summary>
    public Knot Midway(int cell)
    {
        (Knot below, Knot above) = (Knots[cell], Knots[cell + 1]);
        Active widthM = above.AltitudeM - below.AltitudeM;
        return new(
            Active.Lerp(below.AltitudeM, above.AltitudeM, 0.5),
            Active.Mix(0.5, below.Log + above.Log, 0.125, widthM * (below.SlopePerM - above.SlopePerM)),
            Active.Mix(1.5, (above.Log - below.Log) / widthM, -0.25, below.SlopePerM + above.SlopePerM));
    }

    /// <summary>n·r, the impact parameter of the ray that grazes an altitude.</summary>
    public double ImpactParameterM(double radiusM, double altitudeM) =>
        (radiusM + altitudeM) * (1 + IndexPerUnit * Math.Exp(At(altitudeM).Log.Value));

    /// <summary>The impact parameters that have a ray: from the ground or the highest duct, to the top.</summary>
    /// <param name="radiusM">Of sea level.</param>
    /// <param name="slackM">How far a ray may lie under the ground or over the top. A duct allows none.</param>
    public (double LeastM, double MostM) Reach(double radiusM, double slackM) => (
        Ducts.Count == 0
            ? ImpactParameterM(radiusM, BottomM) - slackM
            : ImpactParameterM(radiusM, Ducts[^1].TopM) - ObservationOperator.RoundingM,
        ImpactParameterM(radiusM, TopM) + slackM);

    private int CellOf(double altitudeM) => Bisection.Floor(_altitudesM, altitudeM);

    private List<Duct> FindDucts()
    {
        List<Duct> ducts = [];
        double below = Math.Exp(Knots[0].Log.Value);
        for (int i = 1; i < Knots.Length; i++)
        {
            double above = Math.Exp(Knots[i].Log.Value);
            (double first, double last) = (below * Knots[i - 1].SlopePerM.Value, above * Knots[i].SlopePerM.Value);
            double mean = (above - below) / (_altitudesM[i] - _altitudesM[i - 1]), midway = 1.5 * mean - 0.25 * (first + last);
            below = above;
            if (1e3 * Math.Min(Math.Min(first, last), midway) > Duct.CriticalGradientPerKm)
            {
                continue;
            }

            // The cubic overshoots at a sharp edge, so what is reported is the cell's mean.
            double gradientPerKm = Math.Min(1e3 * mean, Duct.CriticalGradientPerKm);
            if (ducts is [.., var under] && under.TopM == _altitudesM[i - 1])
            {
                ducts[^1] = new Duct(under.BottomM, _altitudesM[i], Math.Min(under.GradientPerKm, gradientPerKm));
            }
            else
            {
                ducts.Add(new Duct(_altitudesM[i - 1], _altitudesM[i], gradientPerKm));
            }
        }

        return ducts;
    }
}

/// <param name="AltitudeM">Above sea level.</param>
/// <param name="Log">Of refractivity in N-units.</param>
/// <param name="SlopePerM">Of that logarithm.</param>
internal readonly record struct Knot(Active AltitudeM, Active Log, Active SlopePerM);
