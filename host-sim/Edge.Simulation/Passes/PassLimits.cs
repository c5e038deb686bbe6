using Edge.Physics;
using static Edge.Simulation.ScenarioLimits;

namespace Edge.Simulation.Passes;

/// <summary>Refuses a pass that the models or the makers' messages cannot hold.</summary>
internal static class PassLimits
{
    public const int LongestS = 86400;

    public static void Check(PassScenario scenario)
    {
        Require(scenario.SettlingS, 0, LongestS);
        Require(scenario.ObservingS, 0, LongestS);
        Require(scenario.DurationS, 1, LongestS);
        Require(scenario.StartUtc?.Year, 2000, 2070, "the year of StartUtc");
        Require(scenario.MostOccultations, 0, int.MaxValue);
        Require(scenario.AltitudeM, 400e3, 850e3);
        Require(scenario.InclinationDeg, 0, 180);
        Require(scenario.Ground?.LatitudeDeg, -89, 89);
        Require(scenario.Ground?.LongitudeDeg, -360, 360);
        Require(scenario.AntennaOffsetM.Length, 0, 100);
        Require(scenario.QuietIntervalS, 1, 60);
        Require(scenario.FirstCn0DbHz, 30, 60);
        Require(scenario.SecondCn0DbHz, 30, 60);
        Require(scenario.BroadcastError, 0, 100);
        Require(scenario.IonosphereStrength, 0, 3);
        Require(scenario.SlipsPerHour, 0, 3600);
        Require(scenario.WeekEndsAtS, 0, LongestS);
        Require(scenario.Manoeuvre?.SpeedChangeMPerS, -10, 10);
        Require(scenario.Manoeuvre?.DurationS, 1, LongestS);
        Require(scenario.Reset?.DurationS, scenario.QuietIntervalS, LongestS);
        RequireRate(scenario.RateHz);
        RequireRate(scenario.RateChange?.RateHz ?? 1);
        RequireSignals(scenario.Gps, SignalPair.GpsL1L2, SignalPair.GpsL1L5);
        RequireSignals(scenario.Galileo, SignalPair.GalileoE1E5a, SignalPair.GalileoE1E5b);
    }

    private static void RequireRate(int rateHz)
    {
        if (rateHz is < 1 or > 100 || 1000 % rateHz != 0)
        {
            throw new InputException($"RateHz is {rateHz}, but must divide 1000 and be from 1 to 100");
        }
    }

    private static void RequireSignals(SignalPair? signals, SignalPair one, SignalPair other)
    {
        if (signals is not null && signals != one && signals != other)
        {
            throw new InputException($"the signals are {signals.Name}, but must be {one.Name} or {other.Name}");
        }
    }
}
