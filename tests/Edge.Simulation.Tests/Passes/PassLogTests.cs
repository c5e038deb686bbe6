using System.Globalization;
using Edge.Navigation;
using Edge.Physics;
using Edge.Receivers;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Simulation.Tests.Passes;

/// <summary>The logs, read back by RTKLIB and by the payload's own drivers.</summary>
public sealed class PassLogTests : FileTest
{
    /// <summary>A rising and a setting satellite, with every trap that changes a message.</summary>
    private static readonly PassScenario Awkward = new()
    {
        SettlingS = 1600,
        ObservingS = 110,
        RateHz = 2,
        QuietIntervalS = 60,
        WeekEndsAtS = 1620,
        ClockStepAtS = 1640.1,
        NewEphemerisAtS = 1660,
        EphemerisFaults = [new(new('G', 3), EphemerisFaultKind.Unhealthy), new(new('E', 26), EphemerisFaultKind.Unhealthy)],
        SlipsPerHour = 10,
        OtherSystems = true,
        TextBetweenMessages = true,
    };

    private static readonly Dictionary<string, (BinaryLog Log, LogFormat Format)> Logs = new()
    {
        ["RANGE"] = (new NovAtelLog(RangeLogs.Range), LogFormat.NovAtel),
        ["RANGECMP"] = (new NovAtelLog(), LogFormat.NovAtel),
        ["RANGECMP2, GPSEPHEM"] = (new NovAtelLog(RangeLogs.RangeCmp2, rawEphemerides: false), LogFormat.NovAtel),
        ["RANGE and RANGECMP"] = (new NovAtelLog(RangeLogs.Range | RangeLogs.RangeCmp), LogFormat.NovAtel),
        ["SBF"] = (new SbfLog(), LogFormat.Septentrio),
        ["UBX"] = (new UbxLog(), LogFormat.Ublox),
        ["UBX, nine words"] = (new UbxLog(ninthWord: true), LogFormat.Ublox),
    };

    public static MatrixTheoryData<string, bool> EveryLog => new(Logs.Keys, [false, true]);

    [Theory]
    [InlineData("RANGE", "nov", "G", true)]
    [InlineData("RANGECMP", "nov", "G", false)]
    [InlineData("RANGECMP", "nov", "G", true)]
    [InlineData("SBF", "sbf", "GE", false)]
    [InlineData("SBF", "sbf", "GE", true)]
    [InlineData("UBX", "ubx", "G", false)]
    [InlineData("UBX, nine words", "ubx", "GE", false)]
    public void ConvbinGivesBackThePass(string name, string kind, string ephemerides, bool l5)
    {
        // It takes every GPSNav for healthy, and for one of the week in which it was sent.
        PassScenario scenario =
            kind == "sbf" ? Awkward with { WeekEndsAtS = null, EphemerisFaults = [Awkward.EphemerisFaults[1]] } : Awkward;
        SimulatedPass pass = Pass(Logs[name].Format, scenario, l5);
        string near = pass.Calendar.UtcAt(0).ToString("yyyy/MM/dd", CultureInfo.InvariantCulture);

        Tool.Printed(
            Needs.Program("convbin"), "-r", kind, "-tr", near, "00:00:00", "-os", "-o", Scratch["obs"], "-n", Scratch["nav"],
            Put("log", Logs[name].Log.Bytes(pass)));

        (HeardPass heard, HeardPass truth) = (HeardPass.OfRinex(Scratch["obs"], Scratch["nav"]), HeardPass.Of(pass));

        // From SBF, real logs too, it leaves out observations of E33 to E36 and gives C/N0 250 times too small.
        truth.ForgetSignalsFrom(kind == "sbf" ? Gnss.SlotOf(Gnss.Galileo, 33) : Gnss.Slots);
        heard.HasTheSignalsOf(truth, cn0UnitDb: kind == "sbf" ? 250 : 1);
        heard.HasTheEphemeridesOf(truth, ephemerides);
    }

    [Theory]
    [MemberData(nameof(EveryLog))]
    public void TheDriversGiveBackThePass(string name, bool l5)
    {
        SimulatedPass pass = Pass(Logs[name].Format, Awkward, l5);
        byte[] log = Logs[name].Log.Bytes(pass);
        (HeardPass heard, HeardPass truth) = (new(), HeardPass.Of(pass));
        ReceiverStream stream = new(heard);

        stream.Receive(log, 0, log.Length);
        stream.Flush();

        heard.HasTheSignalsOf(truth);
        heard.HasTheEphemeridesOf(truth);
        Assert.Equal(0, stream.DamagedMessages);
        Assert.True(stream.UnusedObservations > 0);
        Assert.DoesNotContain(
            truth.Signals,
            each => Math.Abs(Math.Min(heard.Signals[each.Key].LockTimeS, 64) - Math.Min(each.Value.LockTimeS, 64)) > 1);
        Assert.Equal(truth.PositionsM.Count, heard.PositionsM.Count);
        Assert.All(truth.PositionsM.Zip(heard.PositionsM), pair => Assert.InRange((pair.First - pair.Second).Length, 0, 0.01));
    }

    [Fact]
    public void RinexIsReadDirectlyAndThroughConvbin()
    {
        SimulatedPass pass = Pass(LogFormat.Rinex, Awkward, l5: false);
        HeardPass truth = HeardPass.Of(pass);
        string observations = Put("a.obs", Render(RinexLog.WriteObservations, pass));
        string navigation = Put("a.nav", Render(RinexLog.WriteNavigation, pass));

        Tool.Printed(Needs.Program("convbin"), "-r", "rinex", "-os", "-o", Scratch["b.obs"], observations);
        Tool.Printed(Needs.Program("convbin"), "-r", "rinex", "-n", Scratch["b.nav"], navigation);

        Assert.All([HeardPass.OfRinex(observations, navigation), HeardPass.OfRinex(Scratch["b.obs"], Scratch["b.nav"])], heard =>
        {
            heard.HasTheSignalsOf(truth);
            heard.HasTheEphemeridesOf(truth);
        });
    }

    /// <summary>RTKLIB's own light time, rotation, relativity and readers must find the true orbit.</summary>
    [Theory]
    [InlineData("brdc", 0.1, 2)]
    [InlineData("precise", 0, 0.01)]
    public void RtklibFindsTheOrbit(string ephemerides, double leastM, double mostM)
    {
        SimulatedPass pass = new(new()
        {
            SettlingS = 600,
            ObservingS = 0,
            QuietIntervalS = 30,
            Clock = ClockKeeping.Stepped,
            ThermalNoise = false,
            Galileo = null,
        });
        string[] settings = ["pos1-posmode=single", "pos1-ionoopt=dual-freq", "pos1-tropopt=off", "pos1-elmask=6",
            $"pos1-sateph={ephemerides}", "out-solformat=xyz", "out-timeform=tow", "out-timendec=9", "out-outhead=off"];

        string solutions = Tool.Printed(
            Needs.Program("rnx2rtkp"), "-k", Put("settings", string.Join('\n', settings) + '\n'),
            Put("a.obs", Render(RinexLog.WriteObservations, pass)), Put("a.nav", Render(RinexLog.WriteNavigation, pass)),
            Put("a.sp3", Render(TrueProducts.WriteTransmitterOrbits, pass)), Put("a.clk", Render(TrueProducts.WriteClocks, pass)));

        double[] errorsM = [.. solutions.Split('\n').Where(line => line is [not '%', ..]).Select(line =>
        {
            double[] fields = Array.ConvertAll(
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[..5],
                field => double.Parse(field, CultureInfo.InvariantCulture));
            Vector3D trueM = pass.Orbit.EarthFixedAt(pass.TimeS((int)fields[0], fields[1])).PositionM;
            return (new Vector3D(fields[2], fields[3], fields[4]) - trueM).Length;
        })];
        Assert.Equal(20, errorsM.Length);
        Figures.Note($"{errorsM.Rms():F3} m");
        Assert.InRange(errorsM.Rms(), leastM, mostM);
    }

    [Fact]
    public void UbloxRefusesARateThatItCannotLog() =>
        Assert.Contains("RateHz is 50", Cause(() => new UbxLog().Bytes(new(Awkward with { RateHz = 50 }))));

    private static byte[] Render(Action<Stream, SimulatedPass> write, SimulatedPass pass)
    {
        using MemoryStream stream = new();
        write(stream, pass);
        return stream.ToArray();
    }

    private static SimulatedPass Pass(LogFormat format, PassScenario scenario, bool l5)
    {
        scenario = l5 ? scenario with { Gps = SignalPair.GpsL1L5, Galileo = SignalPair.GalileoE1E5a } : scenario;
        SimulatedPass pass = new(format.Fit(scenario));
        Assert.Equal(2, pass.Occultations.DistinctBy(each => each.Rising).Count());
        return pass;
    }
}
