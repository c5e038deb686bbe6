namespace Edge.Simulation.Passes.Logs;

/// <summary>A kind of receiver: how it writes its log, keeps its clock, and how fast it can log.</summary>
internal sealed record LogFormat(
    string Name, string Ending, Action<Stream, SimulatedPass> Write, ClockKeeping Clock, int HighestRateHz)
{
    public static LogFormat NovAtel { get; } = new("novatel", ".gps", new NovAtelLog().Write, ClockKeeping.Steered, 100);

    public static LogFormat Septentrio { get; } = new("septentrio", ".sbf", new SbfLog().Write, ClockKeeping.Stepped, 100);

    public static LogFormat Ublox { get; } =
        new("ublox", ".ubx", new UbxLog().Write, ClockKeeping.OffTheSecond, UbxLog.HighestRateHz);

    public static LogFormat Rinex { get; } = new("rinex", ".obs", RinexLog.WriteObservations, ClockKeeping.Steered, 100);

    public static LogFormat[] All { get; } = [NovAtel, Septentrio, Ublox, Rinex];

    /// <summary>The scenario as this receiver would fly it.</summary>
    public PassScenario Fit(PassScenario scenario) =>
        scenario with { Clock = Clock, RateHz = Math.Min(scenario.RateHz, HighestRateHz) };
}
