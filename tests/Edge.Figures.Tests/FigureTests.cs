using Edge.Physics.Profiles;
using Edge.Simulation;

namespace Edge.Figures.Tests;

public sealed class FigureTests
{
    [Fact]
    public void TheQuickSettingMeasuresEverySetAndGivesTheSamePageTwice()
    {
        IReadOnlyList<FigureRow> rows = FigureRows.Measure(FigureSize.Quick);

        Assert.Equal(["mixed", "mixed-moist", "interference", "duct"], rows.Select(row => row.Name).Distinct());
        Assert.Equal(["wave", "geometric", "economy"], rows.Take(3).Select(row => row.Mode));
        Assert.Equal(3, Enum.GetValues<SoundingQuality>().Sum(rows[0].Count));
        Assert.All(rows, row => Assert.InRange(row.Rms(HeightBand.Core, level => level.Error).Refractivity, 0.001, 0.5));
        Assert.Equal(Page(rows), Page(FigureRows.Measure(FigureSize.Quick)));
    }

    [Fact]
    public void KnownErrorsArePooledOverLevelsAndProfiles()
    {
        SimulatedOccultation run = Flight.Preset("setting");
        Sounding retrieved = Flight.Replay(run.Recording);
        (Sounding, ObservedProfile) Off(SoundingQuality quality, double percent, double kelvin) => (retrieved with
        {
            Quality = quality,
            Levels =
            [
                .. run.Truth.Levels.Where(level => level.AltitudeM > 8e3 && percent != 0).Select(level => level with
                {
                    Refractivity = level.Refractivity * (1 + percent / 100),
                    RefractivitySigma = level.Refractivity * 0.002,
                    DryTemperatureK = level.DryTemperatureK + kelvin,
                    DryTemperatureSigmaK = 4,
                }),
            ],
        }, run.Truth);

        FigureRow row = new(
            "made", [Off(SoundingQuality.Good, -0.1, 2), Off(SoundingQuality.Degraded, 0.7, -14),
                Off(SoundingQuality.Rejected, 0, 0)]);
        string page = Page([row]);

        Assert.Contains(
            "| `made` | `geometric` |  | 0.500 %, 10.00 K | 0.500 %, 10.00 K | 1 | 1 | 1 |", page, StringComparison.Ordinal);
        Assert.Contains("| `made` | `geometric` |  | 2.50, 2.50 | 2.50, 2.50 | 0.5 |", page, StringComparison.Ordinal);
    }

    private static string Page(IReadOnlyList<FigureRow> rows)
    {
        using StringWriter page = new();
        FigureTables.Write(page, rows);
        return page.ToString();
    }
}
