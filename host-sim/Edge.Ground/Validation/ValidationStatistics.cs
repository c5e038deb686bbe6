using Edge.Physics.Profiles;

namespace Edge.Ground.Validation;

/// <summary>A region and a direction, either of which may be <see cref="All"/>.</summary>
internal readonly record struct Group(string Region, string Direction)
{
    public const string All = "all";

    public static Group Whole { get; } = new(All, All);

    public static IReadOnlyList<string> Regions { get; } = ["90S-60S", "60S-30S", "30S-30N", "30N-60N", "60N-90N"];

    public static IReadOnlyList<string> Directions { get; } = ["setting", "rising"];

    /// <summary>In the order of the tables.</summary>
    public static IEnumerable<Group> Every => Cross(Regions, Directions);

    /// <summary>Those that a profile counts in.</summary>
    public static IEnumerable<Group> Of(Party profile) => Cross(
        profile.Place?.LatitudeDeg is double latitudeDeg
            ? [Regions[latitudeDeg switch { <= -60 => 0, <= -30 => 1, < 30 => 2, < 60 => 3, _ => 4 }]]
            : [],
        profile.Rising is bool rising ? [Directions[rising ? 1 : 0]] : []);

    private static IEnumerable<Group> Cross(IEnumerable<string> regions, IEnumerable<string> directions) =>
        regions.Prepend(All).SelectMany(_ => directions.Prepend(All), (region, direction) => new Group(region, direction));
}

/// <summary>The differences at one standard height, or in the bin around it.</summary>
internal record struct LevelStatistics(double AltitudeM)
{
    public Moments RefractivityPercent;
    public Moments TemperatureK;

    public void Add(Difference difference)
    {
        RefractivityPercent.Add(difference.RefractivityPercent);
        TemperatureK.Add(difference.TemperatureK);
    }
}

/// <summary>Takes pairs one at a time, and keeps only their moments by group and height.</summary>
internal sealed class ValidationStatistics(ValidationSettings settings)
{
    private readonly Dictionary<Group, GroupTotals> _groups = [];
    private int _coarsePairs;

    public ValidationSettings Settings => settings;

    /// <summary>Known only at the end, so both kinds are kept.</summary>
    public bool IsBinned => settings.Binning == Binning.Auto ? 2 * _coarsePairs > Pairs(Group.Whole) : settings.Binning == Binning.On;

    /// <summary>Those with a pair.</summary>
    public IEnumerable<Group> Groups => Group.Every.Where(_groups.ContainsKey);

    public void Add(Party profile, Differences differences)
    {
        _coarsePairs += differences.IsCoarse ? 1 : 0;
        foreach (Group group in Group.Of(profile))
        {
            if (!_groups.TryGetValue(group, out GroupTotals? tally))
            {
                _groups[group] = tally = new GroupTotals(new HeightBins(settings.StepM), new HeightBins(settings.BinM));
            }

            tally.Pairs++;
            tally.OnGrid.Add(differences.OnGrid);
            tally.Binned.Add(differences.OnCoarseLevels);
        }
    }

    public int Pairs(Group group) => _groups.GetValueOrDefault(group)?.Pairs ?? 0;

    /// <summary>Rising, and only the heights that have a difference.</summary>
    public IEnumerable<LevelStatistics> Levels(Group group) =>
        Chosen(group).Levels.Where(level => level.RefractivityPercent.Count > 0);

    /// <summary>All the differences in each of <see cref="HeightBand.Standard"/>.</summary>
    public IEnumerable<(HeightBand Band, LevelStatistics Pooled)> Bands(Group group) => HeightBand.Standard.Zip(Chosen(group).Bands);

    private HeightBins Chosen(Group group) => IsBinned ? _groups[group].Binned : _groups[group].OnGrid;

    private sealed record GroupTotals(HeightBins OnGrid, HeightBins Binned)
    {
        public int Pairs { get; set; }
    }

    private sealed class HeightBins(double depthM)
    {
        public LevelStatistics[] Levels { get; } =
            [.. Enumerable.Range(0, (int)(Differences.TopM / depthM) + 2).Select(level => new LevelStatistics(level * depthM))];

        public LevelStatistics[] Bands { get; } = new LevelStatistics[HeightBand.Standard.Count];

        public void Add(IReadOnlyList<Difference> differences)
        {
            foreach (Difference difference in differences)
            {
                Levels[(int)(difference.AltitudeM / depthM + 0.5)].Add(difference);
                for (int band = 0; band < Bands.Length; band++)
                {
                    if (difference.AltitudeM >= HeightBand.Standard[band].BottomM
                        && difference.AltitudeM <= HeightBand.Standard[band].TopM)
                    {
                        Bands[band].Add(difference);
                    }
                }
            }
        }
    }
}
