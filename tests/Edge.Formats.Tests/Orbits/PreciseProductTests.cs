using Edge.Formats.Orbits;
using Edge.Formats.Tests.Rinex;
using Edge.Physics;
using Edge.Physics.Orbits;

namespace Edge.Formats.Tests.Orbits;

/// <summary>The files start at the start of GPS week 2296.</summary>
public class PreciseProductTests
{
    private const int Week = 2296;
    private const double RadiusKm = 26560;
    private const double TurnRadPerS = 1.4585e-4;

    private static readonly SatelliteId Satellite = new('G', 5);

    [Theory]
    [InlineData('a', "  5", "ccc", 0)]
    [InlineData('c', "G05", "GPS", 0)]
    [InlineData('d', "G05", "UTC", 18)]
    public void ACircleIsInterpolatedToMillimetres(char version, string name, string scale, double behindS)
    {
        PreciseOrbits orbits = Orbits(RinexText.Open(Circle(version, name, scale)));

        (Vector3D positionM, Vector3D velocityMPerS) = orbits.At(Satellite, Week, 12345.6 + behindS)!.Value;
        Vector3D trueM = new Vector3D(1e3 * RadiusKm, 0, 0).TurnedAboutZ(TurnRadPerS * 12345.6);
        Assert.InRange((positionM - trueM).Length, 0, 2e-3);
        Assert.InRange((velocityMPerS - TurnRadPerS * new Vector3D(-trueM.Y, trueM.X, 0)).Length, 0, 5e-6);
        Assert.Null(orbits.At(Satellite, Week, behindS - 1));
        Assert.Null(orbits.At(Satellite, Week, behindS + 29 * 900 + 1));
        Assert.Null(orbits.At(new('G', 6), Week, 12345.6));
    }

    [Theory]
    [InlineData("PG05      0.000000      0.000000      0.000000 999999.999999")]
    [InlineData("PG05  26560.000000      0.000000      0.000000 999999.999999                  M")]
    [InlineData("PG05  26560.000000      0.0")]
    public void ABadPositionIsAGap(string line)
    {
        string[] lines = Circle().Split('\n');
        lines[4 + 2 * 15] = line;
        PreciseOrbits orbits = Orbits(RinexText.Open(string.Join('\n', lines)));

        double[] steps = [13.9, 14.1, 15.9, 16.1];
        Assert.Equal([true, false, false, true], steps.Select(step => orbits.At(Satellite, Week, 900 * step) is not null));
    }

    [Theory]
    [InlineData("     2.00           CLOCK DATA|RINEX VERSION / TYPE\n|END OF HEADER", "G05 ")]
    [InlineData("3.04                 C                    G|     RINEX VERSION / TYPE\n|     END OF HEADER", "G05      ")]
    public void AClockIsSmoothUpToItsGaps(string header, string name)
    {
        Assert.All(RinexText.Resaved(Clock(header, name)), content =>
        {
            Assert.True(RinexClocks.Recognises(content.ToArray()));
            PreciseClocks clocks = new();
            Assert.Equal(0, RinexClocks.Read(content, clocks).DamagedLines);

            ClockRun run = clocks.Covering(Satellite, Week, 400, 500)!;
            Assert.Equal(299792458 * (1e-4 + 1e-9 * Math.Sin(444 / 200.0)), run.ClockM(Week, 444), 1e-5);
            Assert.Equal(299792458 * 1e-9 / 200 * Math.Cos(444 / 200.0), run.RateMPerS(Week, 444), 1e-6);
            Assert.Null(clocks.Covering(Satellite, Week, 800, 880));
            Assert.NotNull(clocks.Covering(Satellite, Week, 930, 1170));
        });
    }

    [Fact]
    public void ASpoiledFileIsReadOrRefused()
    {
        (string orbit, string clock) = (Circle(), Clock("     3.00           C|RINEX VERSION / TYPE\n|END OF HEADER", "G05 "));
        Assert.All(Enumerable.Range(0, 500), seed =>
        {
            Assert.True(
                Record.Exception(() => Orbits(RinexText.Spoiled(orbit, seed)).At(Satellite, Week, 9000)) is null or InputException);
            Assert.True(Record.Exception(() => RinexClocks.Read(RinexText.Spoiled(clock, seed), new())) is null or InputException);
        });
    }

    private static PreciseOrbits Orbits(Stream content)
    {
        PreciseOrbits orbits = new();
        Sp3.Read(content, orbits);
        return orbits;
    }

    private static string Circle(char version = 'c', string name = "G05", string scale = "GPS") =>
        $"#{version}P2024  1  7  0  0  0.00000000\n## 2296      0.00000000   900.00000000\n%c G  cc {scale}\n"
        + string.Concat(
            from step in Enumerable.Range(0, 30)
            let km = new Vector3D(RadiusKm, 0, 0).TurnedAboutZ(TurnRadPerS * 900 * step)
            select FormattableString.Invariant(
                $"*  2024  1  7 {step / 4,2} {step % 4 * 15,2}  0.00000000\nP{name}{km.X,14:F6}{km.Y,14:F6}{km.Z,14:F6}\n"));

    /// <summary>The value at 900 s is marked as bad.</summary>
    private static string Clock(string header, string name) => RinexText.Labelled(header) + string.Concat(
        from step in Enumerable.Range(0, 40)
        let biasS = step == 30 ? 0.999999999999 : 1e-4 + 1e-9 * Math.Sin(30 * step / 200.0)
        select FormattableString.Invariant(
            $"\nAS {name} 2024 01 07 00 {step / 2:00} {step % 2 * 30,2}.000000  1    {biasS:0.000000000000E+00}"));
}
