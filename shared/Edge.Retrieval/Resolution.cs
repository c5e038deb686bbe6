namespace Edge.Retrieval;

/// <summary>The sizes in which the modes differ. They fix the memory and bound every loop.</summary>
internal static class Resolution
{
    /// <summary>Whether a mode is known, and can run in memory that was taken for another.</summary>
    public static bool Fits(RetrievalMode mode, RetrievalMode largestMode) =>
        mode == RetrievalMode.Economy || mode == largestMode;

    /// <summary>The levels of a ladder.</summary>
    public static int Levels(RetrievalMode mode) => 253;

    /// <summary>The most bins in time, and the number of levels in impact height.</summary>
    public static int Points(RetrievalMode mode) => mode == RetrievalMode.Economy ? 448 : 896;

    /// <summary>Every 200 m to 40.4 km, then every 400 m to 60.4 km: the spare 400 m is for the geoid.</summary>
    public static void LayLadder(LevelLadder ladder)
    {
        ladder.SetZone(0, 200, 0);
        ladder.SetZone(1, 200, 202);
        ladder.SetZone(2, 400, 50);
    }
}
