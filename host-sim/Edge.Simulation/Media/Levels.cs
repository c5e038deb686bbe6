namespace Edge.Simulation.Media;

/// <summary>The altitudes on which the media are tabulated: 40 m apart at sea level, 100 m at 20 km, 350 m at 100 km.</summary>
internal static class Levels
{
    // Below the sea, so that a spline's end effects and the fading ray both stay clear of the lowest real level.
    private const double BottomM = -2e3;
    private const double StretchM = 12e3;
    private const double LevelsPerEFolding = 320;

    public static double[] UpTo(double topM)
    {
        double span = Math.Log((topM + StretchM) / (BottomM + StretchM));
        int steps = (int)Math.Ceiling(span * LevelsPerEFolding);
        return [.. Enumerable.Range(0, steps + 1).Select(i => (BottomM + StretchM) * Math.Exp(span * i / steps) - StretchM)];
    }
}
