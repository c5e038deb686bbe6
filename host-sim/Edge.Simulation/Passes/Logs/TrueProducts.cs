using Edge.Physics;
using Edge.Simulation.Passes.Orbits;

namespace Edge.Simulation.Passes.Logs;

/// <summary>The true orbits and clocks of a pass, as an analysis centre would publish them: SP3-c and clock RINEX 3.00.</summary>
internal static class TrueProducts
{
    public const string ReceiverName = "L01";

    private const int TransmitterStepS = 300;
    private const int ReceiverStepS = 10;
    private const int NamesPerLine = 17;
    private const double NoClock = 999999.999999;

    /// <summary>The antennas are at the centres of mass.</summary>
    public static void WriteTransmitterOrbits(Stream stream, SimulatedPass pass)
    {
        using CardWriter file = new(stream);
        TrueSatellite[] satellites = [.. pass.Satellites.Where(each => each.IsUsable)];
        int[] timesS = Within(pass, TrueSatellite.MarginS, TransmitterStepS);
        WriteSp3(file, pass, 'P', [.. satellites.Select(each => each.Id.ToString())], timesS, timeS => Array.ForEach(
            satellites, each => Record(file, $"P{each.Id}", each.EarthFixedM(timeS) / 1e3, each.ClockS(timeS) * 1e6)));
    }

    /// <summary>Of the centre of mass, with velocities.</summary>
    public static void WriteReceiverOrbit(Stream stream, SimulatedPass pass)
    {
        using CardWriter file = new(stream);
        WriteSp3(file, pass, 'V', [ReceiverName], Within(pass, TrueOrbit.MarginS, ReceiverStepS), timeS =>
        {
            EarthFixedState state = pass.Orbit.EarthFixedAt(timeS);
            Record(file, "P" + ReceiverName, state.PositionM / 1e3, NoClock);
            Record(file, "V" + ReceiverName, 10 * state.VelocityMPerS, NoClock);
        });
    }

    public static void WriteClocks(Stream stream, SimulatedPass pass)
    {
        using CardWriter file = new(stream);
        TrueSatellite[] satellites = [.. pass.Satellites.Where(each => each.IsUsable)];
        file.BeginRinex(3, "CLOCK DATA", pass);
        file.Header("TIME SYSTEM ID", $"   GPS");
        file.Header("# / TYPES OF DATA", $"     1    AS");
        file.Header("ANALYSIS CENTER", $"SIM  Simulated");
        file.Header("# OF SOLN SATS", $"{satellites.Length,6}");
        foreach (TrueSatellite[] row in satellites.Chunk(15))
        {
            file.Header("PRN LIST", $"{string.Join(' ', row.Select(each => each.Id))}");
        }

        file.EndHeader();
        foreach (int timeS in Within(pass, TrueOrbit.MarginS, TrueSatellite.ClockStepS))
        {
            DateTime date = DateAt(pass, timeS);
            foreach (TrueSatellite each in satellites)
            {
                string bias = CardWriter.Numbers(each.ClockS(timeS));
                file.Line($"AS {each.Id}  {date:yyyy MM dd HH mm}{date.Second,10:F6}  1   {bias}");
            }
        }
    }

    private static int[] Within(SimulatedPass pass, int marginS, int stepS) =>
        pass.Calendar.Grid(stepS - marginS, pass.Scenario.DurationS + marginS - stepS, stepS);

    private static DateTime DateAt(SimulatedPass pass, int timeS) => PassCalendar.DateOf((pass.Calendar.StartGpsS + timeS) * 1000);

    private static void Record(CardWriter file, string name, Vector3D vector, double clock) =>
        file.Line($"{name}{vector.X,14:F6}{vector.Y,14:F6}{vector.Z,14:F6}{clock,14:F6}");

    private static void WriteSp3(
        CardWriter file, SimulatedPass pass, char content, string[] names, int[] timesS, Action<int> records)
    {
        const int JulianDayOfGpsEpoch = 44244, DayS = 86400, ListLines = 5;
        FormattableString Epoch(int timeS)
        {
            DateTime date = DateAt(pass, timeS);
            return $"{date.Year,4}{date.Month,3}{date.Day,3}{date.Hour,3}{date.Minute,3}{date.Second,12:F8}";
        }

        long firstS = pass.Calendar.StartGpsS + timesS[0];
        (long week, long secondS) = Math.DivRem(firstS, PassCalendar.WeekS);
        file.Line($"#c{content}{Epoch(timesS[0])}{timesS.Length,8} ORBIT WGS84 FIT  SIM");
        (long day, double fraction) = (JulianDayOfGpsEpoch + firstS / DayS, firstS % DayS / (double)DayS);
        file.Line($"##{week,5}{secondS,16:F8}{timesS[1] - timesS[0],15:F8}{day,6}{fraction,16:F13}");
        string[] padded = [.. names, .. Enumerable.Repeat("  0", ListLines * NamesPerLine - names.Length)];
        foreach ((int row, string[] some) in padded.Chunk(NamesPerLine).Index())
        {
            file.Line($"+{(row == 0 ? names.Length : null),5}   {string.Concat(some)}");
        }

        string[] fixedLines =
        [
            .. Enumerable.Repeat("++       " + string.Concat(Enumerable.Repeat("  0", NamesPerLine)), ListLines),
            $"%c {(names is [ReceiverName] ? 'L' : 'M')}  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc",
            "%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc",
            .. Enumerable.Repeat("%f  0.0000000  0.000000000  0.00000000000  0.000000000000000", 2),
            .. Enumerable.Repeat("%i    0    0    0    0      0      0      0      0         0", 2),
            $"/* {CardWriter.Signature} with seed {pass.Scenario.Seed}",
            .. Enumerable.Repeat("/* ", 3),
        ];
        Array.ForEach(fixedLines, file.WriteLine);
        foreach (int timeS in timesS)
        {
            file.Line($"*  {Epoch(timeS)}");
            records(timeS);
        }

        file.WriteLine("EOF");
    }
}
