using Edge.Ground.Validation;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Validation;

/// <summary>Mean, standard deviation, standard error and count against height, as in the plates of Rocken et al. (1997).</summary>
internal static class StatisticsFigures
{
    /// <summary>Higher up the differences are many times larger, and would flatten the rest.</summary>
    private const double UsualTopM = 40e3;

    public static IEnumerable<Html> Panels(ValidationStatistics statistics)
    {
        LevelStatistics[] whole = [.. statistics.Levels(Group.Whole)];
        if (whole.Length == 0)
        {
            yield return Blocks.Note("The pairs share none of the heights at which differences are taken.");
            yield break;
        }

        ValidationSettings settings = statistics.Settings;
        double topM = whole[0].AltitudeM < UsualTopM ? UsualTopM : Differences.TopM;
        string levels = statistics.IsBinned
            ? "The finer side is interpolated to the levels of the coarser, "
                + $"and the differences are pooled in layers of {Words.Number(settings.BinM)} m."
            : $"Both sides are interpolated to heights {Words.Number(settings.StepM)} m apart.";
        yield return Panel(
            "All pairs",
            whole,
            topM,
            $"Profile less partner. {levels} SD is the standard deviation, and SE the standard error of the mean.");
        if (whole[^1].AltitudeM > topM + 5e3)
        {
            yield return Panel(
                "All pairs, to the top", whole, Differences.TopM, "Above about 45 km an occultation leans on its climatology.");
        }

        // A group that holds every pair would only repeat the first panel.
        int pairs = statistics.Pairs(Group.Whole);
        static bool IsOneSplit(Group group) => (group.Region == Group.All) ^ (group.Direction == Group.All);
        foreach (Group group in statistics.Groups.Where(group => IsOneSplit(group) && statistics.Pairs(group) < pairs))
        {
            string name = group.Region == Group.All
                ? $"Only {group.Direction}"
                : $"Only {group.Region.Replace("-", " to ", StringComparison.Ordinal)}";
            yield return Panel($"{name}: {Words.Count(statistics.Pairs(group), "pair")}", [.. statistics.Levels(group)], topM, "");
        }
    }

    private static Html Panel(string heading, LevelStatistics[] levels, double topM, string note)
    {
        ProfilePoint[] Points(Func<LevelStatistics, double> value, Func<LevelStatistics, double>? sigma = null) =>
            [.. levels.Select(level => new ProfilePoint(level.AltitudeM, value(level), sigma?.Invoke(level) ?? 0))];
        Html Figure(string name, string unit, Func<LevelStatistics, Moments> of) => HeightChart.Figure(
            name,
            $"Difference ({unit})",
            [
                new("Mean", Palette.Vermilion, Points(level => of(level).Mean)),
                new(
                    "±SE",
                    Palette.Vermilion,
                    Points(level => of(level).Count > 1 ? of(level).Mean : double.NaN, level => of(level).StandardError),
                    IsBand: true),
                new("±SD", Palette.Ink, Points(level => of(level).Mean + of(level).StandardDeviation), 1),
                new("", Palette.Ink, Points(level => of(level).Mean - of(level).StandardDeviation), 1),
            ],
            topM: topM);
        Trace[] counts =
        [
            new("Refractivity", Palette.Ink, Points(level => level.RefractivityPercent.Count)),
            new("Dry temperature", Palette.PaleOrange, Points(level => level.TemperatureK.Count), 4),
        ];
        return Blocks.Panel(
            heading,
            [
                Figure("Refractivity", "%", level => level.RefractivityPercent),
                Figure("Dry temperature", "K", level => level.TemperatureK),
                HeightChart.Figure("Count", "Differences", counts, topM: topM),
            ],
            note);
    }
}
