namespace Edge.Retrieval;

/// <summary>The GNSS carriers, by their GPS names. Galileo's E1 is L1.</summary>
internal static class Carriers
{
    public const double L1Hz = 1575.42e6;
    public const double L2Hz = 1227.6e6;
    public const double L5Hz = 1176.45e6;
}
