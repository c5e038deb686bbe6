using System.Globalization;
using Edge.Formats.Inputs;
using Edge.Formats.Orbits;
using Edge.Physics;
using Edge.Physics.Orbits;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Cli.Tests;

/// <summary>The tables of <c>inspect</c>, against the truth.</summary>
public sealed class InspectTests : InspectTest
{
    [Theory]
    [InlineData("novatel")]
    [InlineData("septentrio")]
    [InlineData("ublox")]
    [InlineData("rinex")]
    public void EverySignalIsWrittenOnceAsItWasStamped(string maker)
    {
        LogFormat format = LogFormat.All.Single(each => each.Name == maker);
        PassScenario scenario = Desk with { OtherSystems = true, WeekEndsAtS = 20, TextBetweenMessages = true };
        byte[] log = Log(scenario, format);
        Assert.Equal(0, Inspect(Put("log", log, maker == "rinex" ? [] : log)).ExitCode);

        var truth = new SimulatedPass(format.Fit(scenario)).Epochs()
            .SelectMany(epoch => epoch.Signals.Where(signal => signal.Satellite.System != 'R'),
                (epoch, signal) => (epoch.StampMs, signal))
            .ToDictionary(each => (each.StampMs / 1000m, $"{each.signal.Satellite}", $"{each.signal.Band}"), each => each.signal);
        Assert.StartsWith("gps_time_s,satellite,signal,pseudorange_m,phase_cycles,cn0_dbhz,",
            File.ReadLines(Path.Join(Out, "observations.csv")).First());
        Assert.All(Rows("observations.csv"), row =>
        {
            Assert.True(
                truth.Remove((decimal.Parse(row[0], CultureInfo.InvariantCulture), row[1], row[2][..1]), out PassSignal signal));
            Assert.Equal(signal.PseudorangeM, Number(row[3]), 0.02);
            Assert.Equal(signal.PhaseCycles, Number(row[4]), 0.02);
            Assert.Equal(signal.Cn0DbHz, Number(row[5]), 1.0);
        });
        Assert.Empty(truth);
        Assert.Contains("GLONASS", Report);
        Assert.Equal(["ephemerides.csv", "observations.csv", "report.html"], Names(Out));
    }

    [Fact]
    public void AStampKeepsAllItsDigits()
    {
        string rinex = string.Join('\n',
            $"{"     3.04           OBSERVATION DATA    G",-60}RINEX VERSION / TYPE",
            $"{"G    2 C1C L1C",-60}SYS / # / OBS TYPES",
            $"{"",-60}END OF HEADER",
            "> 2024 01 07 00 00  0.9999999  0  1",
            "G07  20000000.123  -105000000.456\n");
        Outcome outcome = Inspect(Put("one.obs", rinex));

        Assert.Equal(["1388620800.9999999", "G07", "1C", "20000000.1230", "-105000000.4560", ""],
            Assert.Single(Rows("observations.csv"))[..6]);
        Assert.Contains("--navigation names the files", outcome.Error);
        Assert.Contains("[no profile] No ephemerides", outcome.Output);
    }

    [Theory]
    [InlineData("septentrio")]
    [InlineData("ublox")]
    public void TheOrbitIsAtTrueTimeAndOwesNothingToLaterData(string maker)
    {
        LogFormat format = LogFormat.All.Single(each => each.Name == maker);
        PassScenario scenario = format.Fit(FlownPass.Quick with { AntennaOffsetM = new(0, 5, 0) });
        SimulatedPass pass = new(scenario);
        byte[] log = Log(scenario, format);
        Outcome outcome = Inspect(Put("log", log), "--antenna-offset", "0,5,0").Quietly();
        string[][] whole = Rows("orbit.csv");

        Assert.Contains("2 found, 0 missed (2 good)", outcome.Output);
        Assert.Contains("The log gives profiles", outcome.Output);
        Assert.Contains("own fix against the orbit", Report);
        Assert.All(pass.Occultations, each => Assert.Contains($"<td>{each.Transmitter}", Report));
        IEnumerable<double> errorsM = whole.Where(row => row[7] == "settled")
            .Select(row => (VectorAt(row, 1) - pass.Orbit.EarthFixedAt(Number(row[0]) - pass.Calendar.StartGpsS).PositionM).Length);
        Assert.InRange(errorsM.Rms(), 0.01, 2);

        Inspect(Put("start", log[..(log.Length / 40)]), "--antenna-offset", "0,5,0").Quietly();
        Assert.InRange(Rows("orbit.csv").Length, 10, whole.Length - 10);
        Assert.Equal(whole.Take(Rows("orbit.csv").Length), Rows("orbit.csv"));
    }

    [Fact]
    public void GraceIsWithinAMetreAndAMillimetreASecondAfterTwoHours()
    {
        const int Week = 1419;
        const double WeekS = Week * 604800.0;
        string Case(string name) => Repository.Reference($"cases/orbit/{name}.gz");
        PreciseOrbits truth = new();
        using (PeekStream content = InputDiscovery.Find([Case("GRAA_07_080.sp3")]).Single().OpenContent())
        {
            Sp3.Read(content, truth);
        }

        Outcome outcome = Inspect(Case("graa0800.07o"), "--navigation", Case("brdc0800.07n")).Quietly();
        string[][] rows = Rows("orbit.csv");
        double startS = Number(Rows("observations.csv")[0][0]);
        var errors = rows.Where(row => Number(row[0]) >= startS + 7200)
            .Select(row => (row, State: truth.At(truth.Satellites.Single(), Week, Number(row[0]) - WeekS)!.Value))
            .Select(each => (M: (VectorAt(each.row, 1) - each.State.PositionM).Length,
                MPerS: (VectorAt(each.row, 4) - each.State.VelocityMPerS).Length))
            .ToArray();
        (double positionM, double velocityMPerS) =
            (errors.Select(error => error.M).Rms(), errors.Select(error => error.MPerS).Rms());
        Figures.Note($"GRACE-A by inspect, {errors.Length} rows: {positionM:F3} m, {1e3 * velocityMPerS:F3} mm/s");

        Assert.StartsWith("gps_time_s,x_m,y_m,z_m,vx_m_per_s,vy_m_per_s,vz_m_per_s,",
            File.ReadLines(Path.Join(Out, "orbit.csv")).First());
        Assert.InRange(positionM, 0, 1.0);
        Assert.InRange(velocityMPerS, 0, 1e-3);
        Assert.InRange(rows.Zip(rows[1..], (one, next) => Number(next[0]) - Number(one[0])).Max(), 1, 30);
        Assert.Contains("[no profile] 0.1 Hz only", outcome.Output);
        Assert.Contains("[no profile] The limb is hidden", outcome.Output);
    }

    /// <summary>The counts are those that the drivers' own tests hold against <c>convbin</c>.</summary>
    [Theory]
    [InlineData("20230819-061342qlnav.nov", 1949, 16)]
    [InlineData("gav_test2_rcvr1.dat", 8798, 13)]
    [InlineData("oemv_200911218.gps", 828, 9)]
    [InlineData("log_0000.sbf", 476, 34)]
    [InlineData("20230919-114418.ubx", 1080, 16)]
    [InlineData("gnss_1730.ubx", 21872, 11)]
    public void ARealLogFromTheGroundHasNoOrbit(string name, int signals, int ephemerides)
    {
        Outcome outcome = Inspect(Repository.Reference($"cases/receivers/{name}")).Quietly();

        Assert.Equal((signals, ephemerides), (Rows("observations.csv").Length, Rows("ephemerides.csv").Length));
        Assert.Equal(["ephemerides.csv", "observations.csv", "report.html"], Names(Out));
        Assert.Contains("[note] On the ground", outcome.Output);
    }

    [Fact]
    public void AnEarlierRunsOrbitIsRemovedAndNoOtherFileIsTouched()
    {
        Inspect(Put("orbiting", Log(Desk with { Ground = null }))).Quietly();
        Assert.Contains("orbit.csv", Names(Out));
        string desk = Put("desk", Log(Desk));
        Inspect(desk).Quietly();
        Assert.Equal(["ephemerides.csv", "observations.csv", "report.html"], Names(Out));

        const string Own = "gps_time_s,x_m,y_m,z_m,vx_m_per_s,vy_m_per_s,vz_m_per_s\n";
        File.WriteAllText(Path.Join(Out, "orbit.csv"), Own);
        File.Copy(desk, Path.Join(Out, "observations.csv"), overwrite: true);
        Assert.Contains("observations-2.csv", Inspect(Path.Join(Out, "observations.csv")).Quietly().Output);
        Assert.Equal(Own, File.ReadAllText(Path.Join(Out, "orbit.csv")));
        Assert.Equal(File.ReadAllBytes(desk), Written("observations.csv"));
    }

    [Fact]
    public void AFileThatIsStoppedInTheMiddleLeavesTheEarlierOutputs()
    {
        string log = Put("desk", Log(Desk));
        Inspect(log).Quietly();
        byte[] before = Written("observations.csv");
        Outcome outcome = EdgeRo.Run(Stream.Null, ["inspect", log, "--out", Out], new CancellationToken(canceled: true));

        Assert.Equal((130, 3), (outcome.ExitCode, Names(Out).Length));
        Assert.Equal(before, Written("observations.csv"));
    }

    private static Vector3D VectorAt(string[] row, int first) =>
        new(Number(row[first]), Number(row[first + 1]), Number(row[first + 2]));
}
