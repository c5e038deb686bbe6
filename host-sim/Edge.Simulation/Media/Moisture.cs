namespace Edge.Simulation.Media;

/// <summary>Relative humidity by altitude: a smooth fall from the sea, and layers.</summary>
internal sealed class Moisture(double seaLevelHumidity, IReadOnlyList<MoistLayer> layers)
{
    private const double DepthM = 7e3;

    public IReadOnlyList<MoistLayer> Layers => layers;

    public double RelativeHumidity(double altitudeM)
    {
        double smooth = seaLevelHumidity * Math.Exp(-Math.Pow(altitudeM / DepthM, 2));
        double contrast = 0;
        for (int i = 0; i < layers.Count; i++)
        {
            contrast += layers[i].ContrastAt(altitudeM);
        }

        double odds = Math.Exp(contrast);
        return contrast == 0 ? smooth : smooth * odds / (1 - smooth + smooth * odds);
    }
}
