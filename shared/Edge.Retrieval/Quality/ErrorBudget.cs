using Edge.Numerics;
using Edge.Retrieval.Bending;
using Edge.Retrieval.Geometry;
using Edge.Retrieval.Inversion;

namespace Edge.Retrieval.Quality;

/// <summary>
/// Carries errors of bending through the Abel and hydrostatic integrals, and sums their variances at each kilometre.
/// It is C = O Cₓ Oᵀ (Feng and Herman 1999, 3.13) for the diagonal alone, with no matrix stored.
/// </summary>
/// <remarks>It needs only what a profile's packet holds, so the ground can use it too.</remarks>
internal sealed class ErrorBudget(AbelTransform abel, DryAir air)
{
    /// <summary>The sums reach past the top level. A pattern covers the whole grid.</summary>
    public const int Nodes = 64;
    public const int PatternNodes = 112;

    /// <summary>With 100 % for refractivity, this only keeps the sums finite.</summary>
    private const double LargestSigmaK = 100;

    /// <summary>R T / g at 273 K, for the troposphere's gradient; and a floor, as the stretch falls to nothing in a duct.</summary>
    private const double LowScaleHeightM = 8e3;
    private const double LeastStretch = 0.5;

    public readonly ImpactGrid Grid = new();

    /// <summary>The profile at each node, which the errors are relative to.</summary>
    public readonly float[] Refractivity = new float[Nodes];
    public readonly float[] TemperatureK = new float[Nodes];

    /// <summary>
    /// How much impact height changes with height. An error of refractivity also moves its level, and this allows for that.
    /// </summary>
    private readonly float[] _stretch = new float[Nodes];

    private readonly float[] _bendingVarianceRad2 = new float[Nodes];
    private readonly float[] _relativeVariance = new float[Nodes];
    private readonly float[] _temperatureVarianceK2 = new float[Nodes];

    private double _liftPerNUnitM;

    /// <summary>The lowest node that has sums.</summary>
    public int Start { get; private set; }

    /// <summary>Clears the sums, and notes the profile at the nodes.</summary>
    public void Begin(Profile profile)
    {
        Place place = profile.Place;
        Grid.Lay(place.RadiusOfCurvatureM, PatternNodes);
        Start = Scalar.Clamp(Grid.LevelOver(profile.Ladder.HeightM(profile.Bending.Start)) - 1, 0, Nodes - 2);
        air.SetLatitude(place.LatitudeRad);

        // In exponential air, bending is the refractive index less one times the root of 2π R over the scale height.
        double nearM = Scalar.Sqrt(place.ReceiverM.Dot(place.ReceiverM) - Grid.RadiusM * Grid.RadiusM);
        double farM = Scalar.Sqrt(place.TransmitterM.Dot(place.TransmitterM) - Grid.RadiusM * Grid.RadiusM);
        _liftPerNUnitM = Scalar.Ratio(nearM * farM, nearM + farM)
            * DryAir.IndexPerNUnit * Scalar.Sqrt(Angle.Turn * Grid.RadiusM / DryAir.ScaleHeightM);

        int level = profile.Refractivity.Start;
        for (int node = Start; node < Nodes; node++)
        {
            double heightM = Grid.HeightM(node);
            while (level + 1 < profile.Refractivity.End && ImpactHeightM(profile, level) < heightM)
            {
                level++;
            }

            double refractivity = profile.Refractivity.Values[level];
            Refractivity[node] = (float)(refractivity * Scalar.Exp((ImpactHeightM(profile, level) - heightM) / DryAir.ScaleHeightM));
            TemperatureK[node] = profile.DryTemperatureK[level];
            _stretch[node] =
                (float)Scalar.Max(LeastStretch, 1 - DryAir.IndexPerNUnit * refractivity * Grid.RadiusM / LowScaleHeightM);
            _bendingVarianceRad2[node] = 0;
            _relativeVariance[node] = 0;
            _temperatureVarianceK2[node] = 0;
        }
    }

    /// <summary>About how far a node's ray passes over the straight line.</summary>
    public double LiftM(int node) => node < Nodes ? _liftPerNUnitM * Refractivity[node] : 0;

    /// <summary>About how many times more slowly than the straight line a node's ray sinks.</summary>
    public double Defocusing(int node) => 1 + LiftM(node) / DryAir.ScaleHeightM;

    public void AddBending(int node, double varianceRad2) =>
        _bendingVarianceRad2[node] = (float)(_bendingVarianceRad2[node] + varianceRad2);

    /// <summary>Adds an error that is a share of refractivity, and as much of temperature.</summary>
    public void AddShare(int node, double share) => Add(node, share * share, Scalar.Square(share * TemperatureK[node]));

    /// <summary>Adds a random error, given as variances of ln n and of its integral over the heights above, in m².</summary>
    /// <remarks>The two are a quarter of a wave apart, so they are not correlated.</remarks>
    public void AddRandom(int node, double logIndexVariance, double integralVarianceM2)
    {
        double perLogIndex = DryAir.NUnitsPerIndex / Refractivity[node];
        double relative = Scalar.Square(perLogIndex * _stretch[node]) * logIndexVariance;
        double load = Scalar.Square(perLogIndex * air.LapseAt(Grid.HeightM(node))) * integralVarianceM2;
        Add(node, relative, Scalar.Square(TemperatureK[node]) * relative + load);
    }

    /// <summary>Adds an error whose shape is known and whose size is not, by putting it through both integrals.</summary>
    /// <param name="patternRad">One standard deviation of optimised bending at every node of the grid. It is used up.</param>
    public void AddPattern(double[] patternRad)
    {
        double[] logIndex = patternRad;
        abel.Invert(Grid, patternRad, logIndex, Start);
        double load = 0;
        for (int node = Grid.Count - 2; node >= Start; node--)
        {
            double layerRefractivity = 0.5 * DryAir.NUnitsPerIndex * (logIndex[node] + logIndex[node + 1]);
            load += layerRefractivity * Grid.StepM * air.LapseAt(Grid.HeightM(node));
            if (node < Nodes)
            {
                double relative = DryAir.NUnitsPerIndex * logIndex[node] * _stretch[node] / Refractivity[node];
                Add(node, relative * relative, Scalar.Square(load / Refractivity[node] - TemperatureK[node] * relative));
            }
        }
    }

    /// <summary>Ends the sums, and makes them the profile's sigmas.</summary>
    public void Fill(Profile profile)
    {
        // A root at each node is far fewer than a root at each level.
        float[] bendingSigmaRad = TakeRoots(_bendingVarianceRad2);
        float[] relativeSigma = TakeRoots(_relativeVariance);
        float[] temperatureSigmaK = TakeRoots(_temperatureVarianceK2);
        for (int level = profile.Bending.Start; level < profile.Bending.End; level++)
        {
            profile.Bending.Sigmas[level] = (float)Interpolate(bendingSigmaRad, Grid.Position(profile.Ladder.HeightM(level)));
        }

        for (int level = profile.Refractivity.Start; level < profile.Refractivity.End; level++)
        {
            double position = Grid.Position(ImpactHeightM(profile, level));
            profile.Refractivity.Sigmas[level] = (float)(profile.Refractivity.Values[level] * Interpolate(relativeSigma, position));
            profile.DryTemperatureSigmaK[level] = (float)Interpolate(temperatureSigmaK, position);
        }
    }

    private static double ImpactHeightM(Profile profile, int level) =>
        profile.Ladder.HeightM(level) + DryAir.IndexPerNUnit * profile.Refractivity.Values[level] * profile.Place.RadiusOfCurvatureM;

    private void Add(int node, double relativeVariance, double temperatureVarianceK2)
    {
        _relativeVariance[node] = (float)Scalar.Min(1, _relativeVariance[node] + relativeVariance);
        _temperatureVarianceK2[node] =
            (float)Scalar.Min(LargestSigmaK * LargestSigmaK, _temperatureVarianceK2[node] + temperatureVarianceK2);
    }

    private float[] TakeRoots(float[] variances)
    {
        for (int node = Start; node < Nodes; node++)
        {
            variances[node] = (float)Scalar.Sqrt(variances[node]);
        }

        return variances;
    }

    private double Interpolate(float[] atNodes, double position)
    {
        const double JustUnderTopNode = Nodes - 1.001;
        position = Scalar.Clamp(position, Start, JustUnderTopNode);
        int node = (int)position;
        return atNodes[node] + (position - node) * ((double)atNodes[node + 1] - atNodes[node]);
    }
}
