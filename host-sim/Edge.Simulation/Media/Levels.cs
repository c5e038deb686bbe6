namespace Edge.Simulation.Media;

/// <summary>The altitudes on which the media are tabulated.</summary>
internal static class Levels
{
    // Below the sea, so that a spline's end effects and the fading ray both stay clear of the lowest real level.
    private const double BottomM = -2e3;

    /// <summary>40 m apart at sea level, 100 m at 20 km, 350 m at 100 km.</summary>
    public static double[] UpTo(double topM) => Stretched(topM, stretchM: 12e3, levelsPerEFolding: 320);

    /// <summary>For layers: 7 m apart at sea level, 19 m at 8 km, 38 m at 20 km.</summary>
    public static double[] FineUpTo(double topM) => Stretched(topM, stretchM: 4.5e3, levelsPerEFolding: 640);

    private static double[] Stretched(double topM, double stretchM, double levelsPerEFolding)
    {
        double span = Math.Log((topM + stretchM) / (BottomM + stretchM));
        int steps = (int)Math.Ceiling(span * levelsPerEFolding);
        return [.. Enumerable.Range(0, steps + 1).Select(i => (BottomM + stretchM) * Math.Exp(span * i / steps) - stretchM)];
    }
}
