namespace Edge.Retrieval;

/// <summary>The carriers of GPS and Galileo. Galileo's E1 is L1, and its E5a is L5.</summary>
internal static class Carriers
{
    public const double L1Hz = 1575.42e6;
    public const double L2Hz = 1227.6e6;
    public const double L5Hz = 1176.45e6;
    public const double E5bHz = 1207.14e6;
    public const double E5Hz = 1191.795e6;
    public const double E6Hz = 1278.75e6;
}
