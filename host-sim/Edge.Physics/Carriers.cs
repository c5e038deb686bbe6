namespace Edge.Physics;

/// <summary>The frequencies of GPS, two of which Galileo and BeiDou share.</summary>
internal static class Carriers
{
    public const double L1Hz = 1575.42e6;
    public const double L2Hz = 1227.60e6;
    public const double L5Hz = 1176.45e6;
}
