namespace Edge.Retrieval;

/// <summary>The sizes in which the modes differ. They fix the memory and bound every loop.</summary>
internal static class Resolution
{
    /// <summary>The levels of a ladder.</summary>
    public const int Levels = 253;

    /// <summary>The most bins in time, and the number of levels in impact height.</summary>
    public static int Points(RetrievalMode mode) => mode == RetrievalMode.Economy ? 512 : 1024;

    /// <summary>The width of a bin, until a slow occultation fills them all and it doubles.</summary>
    public static double BinS(RetrievalMode mode) => mode == RetrievalMode.Economy ? 0.2 : 0.1;

    /// <summary>Every 200 m to 40.4 km, then every 400 m to 60.4 km: the spare 400 m is for the geoid.</summary>
    public static void LayLadder(LevelLadder ladder)
    {
        ladder.SetZone(0, 200, 0);
        ladder.SetZone(1, 200, 202);
        ladder.SetZone(2, 400, 50);
    }
}
