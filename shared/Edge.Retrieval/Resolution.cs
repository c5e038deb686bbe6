namespace Edge.Retrieval;

/// <summary>The sizes in which the modes differ. They fix the memory and bound every loop.</summary>
internal static class Resolution
{
    /// <summary>Whether a mode is known, and can run in memory that was taken for another.</summary>
    public static bool Fits(RetrievalMode mode, RetrievalMode largestMode) =>
        mode == largestMode || mode == RetrievalMode.Economy
            || (mode == RetrievalMode.Geometric && largestMode == RetrievalMode.Wave);

    /// <summary>The most bins in time.</summary>
    public static int Bins(RetrievalMode mode) => mode == RetrievalMode.Economy ? 448 : 896;

    /// <summary>The levels in impact height that the retrieval works on: 250, 125 or 62.5 m apart.</summary>
    public static int Points(RetrievalMode mode) => mode == RetrievalMode.Wave ? 2 * Bins(mode) : Bins(mode);

    /// <summary>The levels that are downlinked.</summary>
    public static int Levels(RetrievalMode mode) => mode == RetrievalMode.Wave ? 295 : 253;

    /// <summary>
    /// Every 200 m to 40.4 km, then every 400 m to 60.4 km; with wave optics, every 100 m to 8.4 km.
    /// The spare 400 m is for the geoid.
    /// </summary>
    public static void LayLadder(RetrievalMode mode, LevelLadder ladder)
    {
        int fineSteps = mode == RetrievalMode.Wave ? 84 : 0;
        ladder.SetZone(0, 100, fineSteps);
        ladder.SetZone(1, 200, 202 - fineSteps / 2);
        ladder.SetZone(2, 400, 50);
    }
}
