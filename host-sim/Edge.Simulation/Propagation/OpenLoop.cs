namespace Edge.Simulation.Propagation;

/// <summary>An open-loop receiver knows the phase about its model only within a cycle, and joins the samples afterwards.</summary>
internal static class OpenLoop
{
    /// <summary>Puts each sample within half a cycle of the one above it, and the highest within half a cycle of zero.</summary>
    public static void Unwrap(double[] residualRad, bool rising)
    {
        double aboveRad = 0;
        for (int k = 0; k < residualRad.Length; k++)
        {
            int i = rising ? residualRad.Length - 1 - k : k;
            aboveRad += Math.IEEERemainder(residualRad[i] - aboveRad, Math.Tau);
            residualRad[i] = aboveRad;
        }
    }
}
