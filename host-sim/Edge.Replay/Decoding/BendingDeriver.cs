using Edge.Retrieval;
using Edge.Retrieval.Inversion;

namespace Edge.Replay.Decoding;

/// <summary>
/// The bending of a profile that came with refractivity alone: α(a) = −2a ∫ (d ln n/dx) dx / √(x² − a²), with x = n r.
/// The gradient is that of each layer at its middle and linear between, for which the integral has a closed form.
/// </summary>
internal sealed class BendingDeriver
{
    /// <summary>The air over the top level is taken to be isothermal, in this many layers.</summary>
    private const int LayersAbove = 40;
    private const double LayerAboveInScaleHeights = 0.15;

    /// <summary>In a duct x does not rise. A level that gains less than this on the next is no ray's tangent point.</summary>
    private const double ThinnestLayerM = 1;

    /// <summary>The levels smooth the bending, and its noise too. This empirical factor makes up for that.</summary>
    private const double Widening = 1.5;

    /// <summary>Rising.</summary>
    private readonly List<AirNode> _nodes = [];

    public BendingDeriver(Profile profile)
    {
        LevelSeries series = profile.Refractivity;
        AirNode Node(double heightM, double refractivity, double share)
        {
            double logIndex = Math.Log(1 + DryAir.IndexPerNUnit * refractivity);
            double radiusM = profile.Place.RadiusOfCurvatureM + heightM;
            return new(radiusM, radiusM * Math.Exp(logIndex), logIndex, share);
        }

        DryAir air = new();
        air.SetLatitude(profile.Place.LatitudeRad);
        int top = series.End - 1;
        double topM = profile.Ladder.HeightM(top);
        double topShare = series.Sigmas[top] / series.Values[top];
        double scaleHeightM = Math.Clamp(profile.TopTemperatureK / air.LapseAt(topM), 4e3, 10e3);
        IEnumerable<AirNode> above = Enumerable.Range(1, LayersAbove).Select(layer => LayerAboveInScaleHeights * layer)
            .Select(rise => Node(topM + rise * scaleHeightM, series.Values[top] * Math.Exp(-rise), topShare));
        IEnumerable<AirNode> levels = Enumerable.Range(series.Start, series.End - series.Start).Select(
            level => Node(profile.Ladder.HeightM(level), series.Values[level], series.Sigmas[level] / series.Values[level]));
        foreach (AirNode node in levels.Concat(above).Reverse())
        {
            if (_nodes.Count == 0 || node.ImpactM <= _nodes[^1].ImpactM - ThinnestLayerM)
            {
                _nodes.Add(node);
            }
        }

        _nodes.Reverse();
    }

    /// <summary>
    /// The packet does not say how the errors of the levels go together. Independent ones bend a ray most, so the sigma takes
    /// them to be so, and is too large where they are smooth. It also allows for structure finer than the levels, which is taken
    /// to be as strong as the finest that they show.
    /// </summary>
    /// <returns>Null for a ray that would pass under the lowest level.</returns>
    public (double BendingRad, double SigmaRad)? At(double impactM)
    {
        if (_nodes.Count < 3 || impactM < _nodes[0].ImpactM || impactM >= MiddleM(_nodes.Count - 2))
        {
            return null;
        }

        double[] weightsM = WeightsOfGradients(impactM);
        (double bendingRad, double variance, double perLogIndexBelow) = (0, 0, 0);
        for (int layer = 0; layer < weightsM.Length; layer++)
        {
            (AirNode lower, AirNode upper) = (_nodes[layer], _nodes[layer + 1]);
            double perLogIndex = weightsM[layer] / (upper.ImpactM - lower.ImpactM);
            bendingRad += weightsM[layer] * FallPerM(layer);

            // An error of refractivity moves its level in x too, and so counts the more, the steeper the layer is.
            double stretch = Math.Max(1, (upper.RadiusM - lower.RadiusM) / (upper.ImpactM - lower.ImpactM));
            variance += Math.Pow((perLogIndex - perLogIndexBelow) * lower.LogIndex * lower.SigmaShare * stretch, 2);
            variance += Math.Pow(weightsM[layer] * RoughnessPerM(layer), 2);
            perLogIndexBelow = perLogIndex;
        }

        return (bendingRad, Widening * Math.Sqrt(variance));
    }

    private double FallPerM(int layer) =>
        (_nodes[layer].LogIndex - _nodes[layer + 1].LogIndex) / (_nodes[layer + 1].ImpactM - _nodes[layer].ImpactM);

    /// <summary>How far a layer's gradient is from the line through its neighbours'.</summary>
    private double RoughnessPerM(int layer)
    {
        (int below, int above) = (Math.Max(layer - 1, 0), Math.Min(layer + 1, _nodes.Count - 2));
        double share = (MiddleM(layer) - MiddleM(below)) / (MiddleM(above) - MiddleM(below));
        return FallPerM(layer) - double.Lerp(FallPerM(below), FallPerM(above), share);
    }

    private double MiddleM(int layer) => 0.5 * (_nodes[layer].ImpactM + _nodes[layer + 1].ImpactM);

    /// <summary>The bending for a unit fall of ln n per metre in each layer. Under the first middle the gradient is held.</summary>
    private double[] WeightsOfGradients(double impactM)
    {
        (double RootM, double Arc) Primitives(double xM)
        {
            double rootM = Math.Sqrt(Math.Max(0, (xM - impactM) * (xM + impactM)));
            return (rootM, Math.Asinh(rootM / impactM));
        }

        double[] weightsM = new double[_nodes.Count - 1];
        (double RootM, double Arc) below = Primitives(MiddleM(0));
        weightsM[0] = 2 * impactM * below.Arc;
        for (int layer = 1; layer < weightsM.Length; layer++)
        {
            (double RootM, double Arc) above = Primitives(MiddleM(layer));
            double arc = above.Arc - below.Arc;
            double ofUpper = (above.RootM - below.RootM - MiddleM(layer - 1) * arc) / (MiddleM(layer) - MiddleM(layer - 1));
            weightsM[layer - 1] += 2 * impactM * (arc - ofUpper);
            weightsM[layer] += 2 * impactM * ofUpper;
            below = above;
        }

        return weightsM;
    }

    private readonly record struct AirNode(double RadiusM, double ImpactM, double LogIndex, double SigmaShare);
}
