using Edge.Formats.Rinex;
using Edge.Navigation;
using Edge.Navigation.Observations;
using Edge.Numerics;
using Edge.Physics;

namespace Edge.Formats.Tests.Rinex;

public class RinexObservationsTests
{
    private static readonly string Version2 = RinexText.Labelled("""
             2.11           OBSERVATION DATA    M (MIXED)|RINEX VERSION / TYPE
             6    C1    L1    P1    L2    P2    S1|# / TYPES OF OBSERV
        |END OF HEADER
         99  8 21 23 59 59.9990000  0  3  5R02G17
          20000000.100   105000000.200 7  20000001.300    81000000.40016  20000002.500
                45.000
          19000000.100   101000000.200 7

          21000000.100   110000000.20027         0.000

                                    4  1
             2    L2    C2|# / TYPES OF OBSERV
         99  8 22  0  0 10.0000000  6  1G05
                 1.000
         99  8 22  0  0 10.0000000  1  1G05
          81000100.400    20000020.500

        """);

    private static readonly string Version4 = RinexText.Labelled("""
             4.01           OBSERVATION DATA    M|RINEX VERSION / TYPE
        G    4 C1C L1C D1C S1C|SYS / # / OBS TYPES
        E    3 L5Q C5Q X1 |SYS / # / OBS TYPES
        C    1 C2I|SYS / # / OBS TYPES
        G   10   1 L1C|SYS / SCALE FACTOR
          2024     1     7     0     0    0.0000000     GPS|TIME OF FIRST OBS
        |END OF HEADER
        > 2024 01 07 00 00  0.0200000  0  3
        G07  20000000.100  1050000002.0001       -100.000          45.250
        C11  22000000.000
        E36  95000000.500    24000000.250
        >                              5  0
        > 2024 01 07 00 00  1.0000000  0  1
        G07  20000001.100

        """);

    [Fact]
    public void Version2PutsThePhaseOnTheBestCodeAndFollowsEvents()
    {
        (List<Signal> signals, RinexObservations file) = Read(RinexText.Open(Version2));

        Assert.Equal(
            [
                new(1023, 604799.999, "G05 1W", 20000001.3, 105000000.2, 45), new(1023, 604799.999, "G05 1C", 20000000.1, null, 45),
                new(1023, 604799.999, "G05 2W", 20000002.5, 81000000.4, null, Lost: true),
                new(1023, 604799.999, "G17 1C", 21000000.1, 110000000.2, null, Half: true),
                new Signal(1024, 10, "G05 2X", 20000020.5, 81000100.4, null, Lost: true),
            ],
            signals);
        Assert.Equal((0, 1), (file.DamagedLines, file.OtherSystems["GLONASS"]));
    }

    [Theory]
    [InlineData("GPS", 0)]
    [InlineData("BDT", 14)]
    [InlineData("GLO", 18)]
    public void Version4HasScalesAndTimeSystems(string system, double behindS)
    {
        (List<Signal> signals, RinexObservations file) =
            Read(RinexText.Open(Version4.Replace("GPS", system, StringComparison.Ordinal)));

        Assert.Equal(
            [
                new(2296, behindS + 0.02, "G07 1C", 20000000.1, 105000000.2, 45.25, Lost: true),
                new(2296, behindS + 0.02, "E36 5Q", 24000000.25, 95000000.5, null),
                new Signal(2296, behindS + 1, "G07 1C", 20000001.1, null, null),
            ],
            signals);
        Assert.Equal((0, 1), (file.DamagedLines, file.OtherSystems["BeiDou"]));
    }

    [Theory]
    [InlineData(4, "24000000.250", "24000x00.250", 2, "line 11: '24000x00.250' is not a number")]
    [InlineData(4, "20000001.100\n", "20000001.1", 2, "line 14: it is cut short")]
    [InlineData(4, "E36  9", "E36   9", 2, "line 11: ")]
    [InlineData(4, "01 07 00 00  0.02", "13 07 00 00  0.02", 1, "line 8: '2024 13 07 00 00  0.0200000' is not a date")]
    [InlineData(2, "        45.000\n", "", 1, "line 10: the epoch before it lacks lines")]
    public void DamageCostsOnlyWhatItTouches(int version, string sound, string damaged, int kept, string message)
    {
        string text = version == 2 ? Version2 : Version4;
        (List<Signal> signals, RinexObservations file) = Read(RinexText.Open(text.Replace(sound, damaged, StringComparison.Ordinal)));

        Assert.Equal(kept, signals.Count);
        Assert.Empty(signals.Except(Read(RinexText.Open(text)).Signals));
        Assert.StartsWith(message, file.FirstDamage, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("3.0                 COMPACT RINEX FORMAT|CRINEX VERS   / TYPE", "crx2rnx", true)]
    [InlineData("     5.00           OBSERVATION DATA|RINEX VERSION / TYPE", "versions 2, 3 and 4", true)]
    [InlineData("     3.04           OBSERVATION DATA|RINEX VERSION / TYPE", "ends before END OF HEADER", true)]
    [InlineData("     3.04           OBSERVATION DATA|RINEX VERSION / TYPE\n|END OF HEADER", "observation types", true)]
    [InlineData("     3.04           N: GNSS NAV DATA|RINEX VERSION / TYPE", "not a RINEX observation file", false)]
    [InlineData("", "not a RINEX observation file", false)]
    public void WhatCannotBeReadIsRefusedWithItsCause(string text, string cause, bool recognised)
    {
        using MemoryStream content = RinexText.Open(RinexText.Labelled(text));
        Assert.Equal(recognised, RinexObservations.Recognises(content.ToArray()));
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(content)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AZFileIsToldHowToUnpack() => Assert.Contains(
        "gzip -d",
        Assert.Throws<InputException>(() => Read(new MemoryStream([0x1F, 0x9D, 0x90, 1]))).Message, StringComparison.Ordinal);

    [Fact]
    public void LineEndsAndEncodingsChangeNothing() => Assert.All([Version2, Version4], text =>
        Assert.All(RinexText.Resaved(text), content => Assert.Equal(Read(RinexText.Open(text)).Signals, Read(content).Signals)));

    [Fact]
    public void ASpoiledFileIsReadOrRefused() => Assert.All(Enumerable.Range(0, 2000), seed =>
        Assert.True(
            Record.Exception(() => Read(RinexText.Spoiled(seed % 2 == 0 ? Version2 : Version4, seed))) is null or InputException));

    [Fact]
    public void ConvbinsTwoVersionsOfARealLogAgree()
    {
        using ScratchFolder folder = new();
        string log = Repository.Reference("cases/receivers/20230919-114418.ubx");
        HashSet<(double, string, double?)> Phases(string version)
        {
            Tool.Printed("convbin", "-r", "ubx", "-v", version, "-o", folder[version], log);
            using FileStream content = File.OpenRead(folder[version]);
            (List<Signal> signals, RinexObservations file) = Read(content);
            Assert.Null(file.FirstDamage);
            return [.. signals.Where(each => each.Name[4] == '1').Select(each => (each.SecondS, each.Name[..5], each.PhaseCycles))];
        }

        HashSet<(double, string, double?)> phases = Phases("3.04");
        Assert.InRange(phases.Count, 100, int.MaxValue);
        Assert.Equal(phases, Phases("2.11"));
    }

    private static (List<Signal> Signals, RinexObservations File) Read(Stream content)
    {
        static double? Known(double value) => value == Scalar.Missing ? null : value;
        RinexObservations file = new(content);
        List<Signal> signals = [];
        for (Epoch epoch = new(); file.Next(epoch);)
        {
            signals.AddRange(epoch.Observations.Take(epoch.Count).Select(each => new Signal(
                epoch.Week, epoch.SecondS,
                $"{(char)Gnss.SystemOf(each.Slot)}{Gnss.NumberOf(each.Slot):00} {each.Band}{(char)each.Attribute}",
                Known(each.PseudorangeM), Known(each.PhaseCycles), Known(each.Cn0DbHz), each.LostLock, each.HalfCycleUnknown)));
        }

        return (signals, file);
    }

    private sealed record Signal(
        int Week, double SecondS, string Name, double? CodeM, double? PhaseCycles, double? Cn0DbHz,
        bool Lost = false, bool Half = false);
}
