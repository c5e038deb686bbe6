using MathNet.Numerics;

namespace Edge.Simulation.Media;

/// <summary>Seeded layers of the lowest 8 km: a boundary layer under dry air, thick layers and thin sheets.</summary>
internal static class DrawnLayers
{
    // Rays are trapped from −157 N/km.
    private const double SteepestNPerM = -0.14;
    private const double CeilingM = 8e3;
    private const double ScanStepM = 10;
    private const double Weakening = 0.95;
    private const int MostWeakenings = 1000;
    private const int ThickLayers = 3;
    private const int ThinLayers = 7;

    /// <param name="smooth">The scenario's atmosphere without layers.</param>
    public static MoistLayer[] Of(Scenario scenario, SimulatedAir smooth)
    {
        MoistLayer[] layers =
        [
            .. Draw(new Draws(scenario.Seed, DrawStream.Layers))
                .Select(layer => layer with { Contrast = layer.Contrast * scenario.LayerStrength }),
        ];
        KeepSubcritical(layers, scenario.Humidity, smooth);
        return layers;
    }

    private static IEnumerable<MoistLayer> Draw(Draws draws)
    {
        double boundaryM = draws.Uniform(700, 2400);
        double boundaryEdgeM = draws.Uniform(200, 600);
        yield return new(0, boundaryM, draws.Uniform(0.2, 0.6), boundaryEdgeM);
        yield return new(boundaryM, boundaryM + draws.Uniform(600, 2500), -draws.Uniform(0.3, 1), boundaryEdgeM);

        for (int i = 0; i < ThickLayers + ThinLayers; i++)
        {
            bool thick = i < ThickLayers;
            double depthM = thick ? draws.Uniform(800, 2500) : draws.Uniform(150, 500);
            double bottomM = draws.Uniform(300, CeilingM - depthM);
            double contrast = draws.OneOf(-1, 1) * draws.Uniform(0.2, 0.7);
            yield return new(bottomM, bottomM + depthM, contrast, thick ? draws.Uniform(200, 600) : draws.Uniform(150, 400));
        }
    }

    // Only the layer most to blame is weakened each time, so that one steep edge does not flatten the rest.
    private static void KeepSubcritical(MoistLayer[] layers, double humidity, SimulatedAir smooth)
    {
        double[] altitudesM = Generate.LinearRange(0, ScanStepM, CeilingM);
        double[] dry = Array.ConvertAll(altitudesM, z => smooth.Refractivity(z, relativeHumidity: 0));
        double[] saturated = Array.ConvertAll(altitudesM, z => smooth.Refractivity(z, relativeHumidity: 1));
        var moisture = new Moisture(humidity, layers);
        double Refractivity(int i) => double.Lerp(dry[i], saturated[i], moisture.RelativeHumidity(altitudesM[i]));

        for (int pass = 0; pass < MostWeakenings; pass++)
        {
            double[] refractivity = [.. Enumerable.Range(0, altitudesM.Length).Select(Refractivity)];
            int steepest = Enumerable.Range(1, altitudesM.Length - 1).MinBy(i => refractivity[i] - refractivity[i - 1]);
            if (refractivity[steepest] - refractivity[steepest - 1] >= SteepestNPerM * ScanStepM)
            {
                return;
            }

            int culprit = Enumerable.Range(0, layers.Length)
                .MinBy(j => layers[j].ContrastAt(altitudesM[steepest]) - layers[j].ContrastAt(altitudesM[steepest - 1]));
            layers[culprit] = layers[culprit] with { Contrast = layers[culprit].Contrast * Weakening };
        }
    }
}
