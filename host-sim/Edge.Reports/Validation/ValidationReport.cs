using Edge.Ground.Validation;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;
using Edge.Reports.Pages;
using Edge.Reports.Plots;

namespace Edge.Reports.Validation;

/// <summary>The page of <c>validate</c>. It takes matches one at a time, and keeps a bounded number of them.</summary>
internal sealed class ValidationReport(ValidationStatistics statistics)
{
    public const string Title = "edge-ro validate";

    private const int MostOnMap = 4000;
    private const int MostListed = 20;

    private readonly Dictionary<Pairing, int> _counts = [];
    private readonly List<(bool Rising, Point At)> _places = [];
    private readonly PriorityQueue<Worst, double> _worst = new();
    private readonly List<(string Name, string Cause)> _unused = [];
    private Moments _distanceDeg;
    private Moments _hours;
    private int _failures;

    public int Count(Pairing pairing) => _counts.GetValueOrDefault(pairing);

    /// <summary>Pairs with a degraded profile on either side.</summary>
    public int DegradedPairs { get; private set; }

    /// <summary>Null if no pair is degraded.</summary>
    public string? DegradedWarning => DegradedPairs == 0 ? null
        : $"the statistics include {Words.Count(DegradedPairs, "pair")} with a profile that is marked as degraded";

    public void Add(Match match)
    {
        Party profile = match.Profile;
        _counts[match.Pairing] = Count(match.Pairing) + 1;
        if (match is not { Other: { } other, Differences: { } differences })
        {
            List(profile.Name, match.Reason);
            return;
        }

        DegradedPairs += match.IsDegraded ? 1 : 0;
        _distanceDeg.Add(profile.DistanceDeg(other));
        _hours.Add(profile.HoursFrom(other));
        if (_places.Count < MostOnMap && profile.Place is GeoPoint { HasLongitude: true } place)
        {
            _places.Add((profile.Rising == true, WorldMap.Project(place.LatitudeDeg, place.LongitudeDeg)));
        }

        (double refractivityPercent, double temperatureK) = differences.Rms(HeightBand.Core);
        if (double.IsFinite(refractivityPercent))
        {
            _worst.Enqueue(new Worst(profile, other, refractivityPercent, temperatureK), refractivityPercent);
            if (_worst.Count > MostListed)
            {
                _worst.Dequeue();
            }
        }
    }

    public void AddFailure(string name, string cause)
    {
        _failures++;
        List(name, cause);
    }

    public void Write(Stream output, IEnumerable<string> facts) => Page.Write(output, Title, facts, Body());

    private static Column<TRow> Numbers<TRow>(string heading, Func<TRow, double> value, int decimals) =>
        new(heading, row => Words.Number(value(row), decimals), ColumnKind.Number);

    private void List(string name, string cause)
    {
        if (_unused.Count < MostListed)
        {
            _unused.Add((name, cause));
        }
    }

    private IEnumerable<Html> Body() =>
    [
        Blocks.Tiles(
        [
            new("Pairs", Words.Number(Count(Pairing.Paired))),
            new("Without a partner", Words.Number(Count(Pairing.Alone))),
            new("Left out", Words.Number(Count(Pairing.LeftOut)), "rejected or unfit"),
            new("Failed", Words.Number(_failures)),
            new("Mean distance", _distanceDeg.Count > 0 ? $"{Words.Number(_distanceDeg.Mean, 2)}°" : Words.Absent),
            new("Mean time apart", _hours.Count > 0 ? $"{Words.Number(_hours.Mean, 1)} h" : Words.Absent),
        ]),
        HeightChart.Remarks(DegradedWarning is string warning ? [warning] : [], []),
        .. StatisticsFigures.Panels(statistics),
        .. Bands(),
        .. Map(),
        .. Largest(),
        .. Unused(),
    ];

    private IEnumerable<Html> Bands()
    {
        IEnumerable<BandRow> rows = statistics.Groups.Where(group => group.Region == Group.All || group.Direction == Group.All)
            .SelectMany(group => statistics.Bands(group).Select(band => new BandRow(group, band.Band, band.Pooled)))
            .Where(row => row.Pooled.RefractivityPercent.Count > 0);
        return Table.Of(
            "Differences by band",
            rows,
            new("Region", row => row.Group.Region),
            new("Direction", row => row.Group.Direction),
            new("Band", row => row.Band.ToString()),
            Numbers<BandRow>("Pairs", row => statistics.Pairs(row.Group), 0),
            Numbers<BandRow>("Refractivity, mean (%)", row => row.Pooled.RefractivityPercent.Mean, 3),
            Numbers<BandRow>("SD (%)", row => row.Pooled.RefractivityPercent.StandardDeviation, 3),
            Numbers<BandRow>("Dry temperature, mean (K)", row => row.Pooled.TemperatureK.Mean, 2),
            Numbers<BandRow>("SD (K)", row => row.Pooled.TemperatureK.StandardDeviation, 2)).Prepend(Blocks.Heading("By band"));
    }

    private IEnumerable<Html> Map()
    {
        float size = _places.Count <= 100 ? 11 : 5;
        IEnumerable<Mark> marks = _places.GroupBy(place => place.Rising, place => place.At).OrderBy(kind => kind.Key).Select(kind =>
            new Triangles(
                kind.Key ? "Rising" : "Setting, or not known",
                kind.Key ? Palette.Orange : Palette.Blue,
                [.. kind],
                kind.Key,
                true,
                size));
        string caption = _places.Count == MostOnMap
            ? $"The first {Words.Count(MostOnMap, "pair")}"
            : Words.Count(_places.Count, "pair");
        return _places.Count == 0
            ? []
            : [Blocks.Heading("Places"), Chart.Figure(caption, "World map of the paired profiles.", () => WorldMap.Of(marks))];
    }

    private IEnumerable<Html> Largest() => _worst.Count == 0 ? [] : Table.Of(
        "Largest differences",
        _worst.UnorderedItems.Select(item => item.Element).OrderByDescending(pair => pair.RefractivityPercent),
        new("Profile", pair => pair.Profile.Name, ColumnKind.Prose),
        new("Partner", pair => pair.Other.Name, ColumnKind.Prose),
        new("Flags", pair => string.Join(", ", pair.Profile.Flags.Union(pair.Other.Flags)), ColumnKind.Prose),
        Numbers<Worst>("Distance (°)", pair => pair.Profile.DistanceDeg(pair.Other), 2),
        Numbers<Worst>("Apart (h)", pair => pair.Profile.HoursFrom(pair.Other), 1),
        Numbers<Worst>("Refractivity, RMS (%)", pair => pair.RefractivityPercent, 3),
        Numbers<Worst>("Dry temperature, RMS (K)", pair => pair.TemperatureK, 2))
        .Prepend(Blocks.Heading($"Largest differences at {HeightBand.Core}"))
        .Append(Blocks.Note("No pair is dropped as an outlier: these are in the statistics."));

    private IEnumerable<Html> Unused() => _unused.Count == 0 ? [] : Table.Of(
        "Not compared", _unused, new("File", row => row.Name, ColumnKind.Prose), new("Why", row => row.Cause, ColumnKind.Prose))
        .Prepend(Blocks.Heading(_unused.Count == MostListed ? $"Not compared: the first {MostListed}" : "Not compared"));

    private sealed record Worst(Party Profile, Party Other, double RefractivityPercent, double TemperatureK);

    private sealed record BandRow(Group Group, HeightBand Band, LevelStatistics Pooled);
}
