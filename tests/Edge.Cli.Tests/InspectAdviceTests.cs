using System.Reflection;
using System.Text;
using Edge.Receivers;
using Edge.Replay.Inspection;
using Edge.Simulation.Passes;
using Edge.Simulation.Passes.Logs;

namespace Edge.Cli.Tests;

/// <summary>What <c>inspect</c> says stands in the way, and how to mend it.</summary>
public sealed class InspectAdviceTests : InspectTest
{
    [Theory]
    [InlineData("novatel", "LOG COM2 RANGECMPB ONTIME 0.02", "must allow a second carrier", "LOG COM2 RAWEPHEMB ONNEW")]
    [InlineData("septentrio", "MeasEpoch, msec20", "setSignalTracking", "GPSNav+GALNav, OnChange")]
    [InlineData("ublox", "CFG-RATE-MEAS = 50", "CFG-SIGNAL-GPS_L2C_ENA = 1", "CFG-MSGOUT-UBX_RXM_SFRBX_UART1 = 1")]
    public void EachLackIsNamedWithTheMakersSetting(string maker, string rate, string carrier, string ephemerides)
    {
        string Told(PassScenario scenario) =>
            Inspect(Put("log", Log(scenario, LogFormat.All.Single(each => each.Name == maker)))).Quietly().Output;

        string slow = Told(Desk);
        Assert.All(["not set up for flight", "[no profile] 1 Hz only", rate, "On the ground", "50.00° N, 5.00° E"],
            words => Assert.Contains(words, slow));
        Assert.All(["No second carrier", "No ephemerides", carrier], words => Assert.DoesNotContain(words, slow));

        string bare = Told(Desk with { SecondCarrier = false, LogsEphemerides = false });
        Assert.All(["[no profile] No second carrier", carrier, "[no profile] No ephemerides", ephemerides], words =>
        {
            Assert.Contains(words, bare);
            Assert.Contains(words.Replace("[no profile] ", ""), Report[..Report.IndexOf("<h2>Messages", StringComparison.Ordinal)]);
        });
    }

    [Fact]
    public void ADeskLogAtTheFullRateIsFitForFlightAndOneWithGapsIsNot()
    {
        // The simulator logs slowly on the ground, so the last seconds are stamped as if they were 50 ms apart.
        byte[] Quickened(Func<int, int> tick) => EditEpochs((body, index) =>
        {
            if (index >= 10)
            {
                double secondS = BitConverter.ToDouble(body);
                BitConverter.TryWriteBytes(body, secondS - (index - 10) + 0.05 * tick(index - 10));
            }
        });

        Assert.Contains("is set up for flight, as far as a log from the ground can show",
            Inspect(Put("log", Quickened(tick => tick))).Output);
        Assert.Contains("[some loss] Epochs are missing", Inspect(Put("log", Quickened(tick => tick + tick / 5))).Output);
    }

    [Fact]
    public void AReceiverWithNoTimeOrNoObservationsIsToldApart()
    {
        Assert.Contains("[no profile] Unknown time",
            Inspect(Put("log", EditEpochs((body, _) => body[8..10].Clear()))).Quietly().Output);
        Assert.Empty(Rows("observations.csv"));
        Assert.Contains("The epochs have no code or phase",
            Inspect(Put("log", EditEpochs((body, _) => body[11] = 0))).Quietly().Output);

        byte[] acknowledgement = [0xB5, 0x62, 5, 1, 2, 0, 6, 1, 0x0F, 0x38];
        string told = Inspect(Put("log", acknowledgement, acknowledgement)).Quietly().Output;
        Assert.Contains("[no profile] No observations", told);
        Assert.Contains("CFG-MSGOUT-UBX_RXM_RAWX_UART1 = 1", told);
    }

    [Fact]
    public void AMaskThatHidesTheLimbShowsInOrbit()
    {
        string told = Inspect(Put("log", Log(FlownPass.Quick with { MostOccultations = 0 }))).Quietly().Output;
        Assert.Contains("[no profile] The limb is hidden", told);
        Assert.Contains("ELEVATIONCUTOFF ALL -30", told);

        told = Inspect(Put("log", Log(FlownPass.Quick with { RateHz = 1 }))).Quietly().Output;
        Assert.DoesNotContain("ELEVATIONCUTOFF", told);
        Assert.Contains("0 found, 2 missed", told);
    }

    [Fact]
    public void NavigationFilesDoNotHideThatTheReceiverSendsNoEphemerides()
    {
        using MemoryStream navigation = new();
        RinexLog.WriteNavigation(navigation, new SimulatedPass(Desk));
        string Told(PassScenario scenario) =>
            Inspect(Put("log", Log(scenario)), "--navigation", Put("nav", navigation.ToArray())).Quietly().Output;

        Assert.Contains("[no profile] No ephemerides in the log", Told(Desk with { LogsEphemerides = false }));
        Assert.DoesNotContain("No ephemerides", Told(Desk));
    }

    [Fact]
    public void DamageIsCountedAndTheLogsNameStaysText()
    {
        byte[] log = Log(Desk);
        Array.ForEach([log.Length / 2, log.Length * 3 / 4, log.Length * 7 / 8], at => log[at] ^= 1);

        Assert.Contains("[some loss] Damaged messages. 3 failed", Inspect(Put("<b>", log)).Quietly().Output);
        Assert.DoesNotContain("<b>", Report);
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("1.0                 COMPACT RINEX FORMAT                    CRINEX VERS   / TYPE\n", "crx2rnx")]
    [InlineData("     3.04           N: GNSS NAV DATA    M                   RINEX VERSION / TYPE\n", "a RINEX navigation file")]
    [InlineData("<OK\n#RANGEA,COM1,0,63.5,FINESTEERING,1429,226979.000,02000000,5103,2748;0*12345678\n", "ask for the binary ones")]
    [InlineData("<RANGE USB1 0 63.5 FINESTEERING 1429 226979.000 02000000 5103 2748\n<     0\n", "ask for the binary ones")]
    [InlineData("1.0,M,,*47\r\n$GNGLL,5000.00,N,00500.00,E,120000.00,A,A*7A\r\n", "only NMEA")]
    [InlineData("\u00D3\0\u0001aCRC\u00D3\0\u0001bCRC\u00D3\0\u0001cCRC", "RTCM 3")]
    [InlineData("PK\u0003\u0004", "a zip archive")]
    [InlineData("time_s,phase1_m\n", "no NovAtel, SBF or UBX message")]
    public void AFileThatIsNoLogIsNamedForWhatItIs(string content, string cause)
    {
        string path = Put("file", Encoding.Latin1.GetBytes(content));
        Inspect(path).FailedOn(path, cause);
        Assert.Empty(Directory.Exists(Out) ? Names(Out) : []);
    }

    [Theory]
    [InlineData((int)ReceiverProtocol.NovAtel, "novatel")]
    [InlineData((int)ReceiverProtocol.Septentrio, "septentrio")]
    [InlineData((int)ReceiverProtocol.Ublox, "ublox")]
    public void EverySettingIsOnTheReceiversPage(int protocol, string maker)
    {
        string[] page =
            File.ReadAllText(Path.Join(Repository.Root, "docs", "receivers", $"{maker}.md")).Replace('−', '-').Split('\n');
        string[] settings = [.. typeof(ReceiverSetup).GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => !property.Name.EndsWith("Hint", StringComparison.Ordinal))
            .Select(property => property.GetValue(ReceiverSetup.Of((ReceiverProtocol)protocol))).OfType<string>()
            .SelectMany(setting => setting.Split('\n', StringSplitOptions.RemoveEmptyEntries))];

        Assert.InRange(settings.Length, 6, 20);
        Assert.All(settings, setting => Assert.Contains(page, line => setting.Split(" = ") is [var item, var value]
            ? line.Contains($"`{item}`", StringComparison.Ordinal) && line.Contains($"| {value} |", StringComparison.Ordinal)
            : line.Contains(setting, StringComparison.Ordinal)));
    }

    /// <summary>A u-blox log from the desk, with the body of each RXM-RAWX edited.</summary>
    private static byte[] EditEpochs(Action<Span<byte>, int> edit)
    {
        byte[] log = Log(Desk, LogFormat.Ublox);
        for (int at = 0, index = 0; at < log.Length; at += 8 + BitConverter.ToUInt16(log, at + 4))
        {
            int end = at + 6 + BitConverter.ToUInt16(log, at + 4);
            if (log.AsSpan(at + 2) is [0x02, 0x15, ..])
            {
                edit(log.AsSpan((at + 6)..end), index++);
                (log[end], log[end + 1]) = log[(at + 2)..end].Aggregate(
                    (Sum: (byte)0, OfSums: (byte)0), (sums, next) =>
                        ((byte)(sums.Sum + next), (byte)(sums.OfSums + sums.Sum + next)));
            }
        }

        return log;
    }
}
