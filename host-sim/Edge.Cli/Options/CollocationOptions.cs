using System.CommandLine;
using Edge.Cli.Shell;
using Edge.Formats.Backgrounds;
using Edge.Formats.Text;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Profiles;

namespace Edge.Cli.Options;

/// <summary>The options that bring a profile and a background together: which backgrounds, where, when and how near.</summary>
internal sealed class CollocationOptions(bool backgroundRequired)
{
    private readonly Option<string[]> _backgrounds = new("--background", "-b")
    {
        Description = "A model in GRIB or netCDF, radiosondes, CSV or the built-in climatology; may be repeated",
        HelpName = $"FILE|DIR|{Climatology.Keyword}",
        Required = backgroundRequired,
    };

    private readonly Option<double?> _latitude =
        CommonOptions.Number("--latitude", "DEG", "In place of the profile's own", -90.0, 90);
    private readonly Option<double?> _longitude =
        CommonOptions.Number("--longitude", "DEG", "In place of the profile's own", -360.0, 360);
    private readonly Option<DateTime?> _time = new("--time")
    {
        Description = "In place of the profile's own, such as 2024-03-01T12:00Z",
        HelpName = "UTC",
        CustomParser = result =>
        {
            try
            {
                return IsoTime.Parse("--time", result.Tokens[0].Value);
            }
            catch (InputException fault)
            {
                return CommonOptions.Refuse<DateTime?>(result, fault.Message);
            }
        },
    };

    private readonly Option<double?> _hours = CommonOptions.Number(
        "--max-hours", "H", $"How far in time a background may be from the profile [default: {Reach.Usual.Hours}]", 0.0, 1e6);

    private readonly Option<double?> _degrees = CommonOptions.Number(
        "--max-degrees", "DEG", $"How far away a radiosonde may be [default: {Reach.Usual.DistanceDeg}]", 0.0, 180);

    public MemberOption Member { get; } = new();

    public Option[] Options => [_backgrounds, Member, _latitude, _longitude, _time, _hours, _degrees];

    public string[] Backgrounds(ParseResult given) => given.GetValue(_backgrounds) ?? [];

    /// <summary>Null if none of them can be used; each that cannot is reported.</summary>
    public BackgroundSet? Open(ParseResult given, Invocation run)
    {
        BackgroundSet backgrounds = Member.Open(given, run, Backgrounds(given), run.Fail);
        if (backgrounds.Members.Count == 0 && !run.AnyFailed)
        {
            run.Fail(Backgrounds(given)[0], "there is no background in it");
        }

        return backgrounds.Members.Count > 0 ? backgrounds : null;
    }

    public Reach ReachOf(ParseResult given) =>
        new(given.GetValue(_degrees) ?? Reach.Usual.DistanceDeg, given.GetValue(_hours) ?? Reach.Usual.Hours);

    /// <summary>Reads the options once, for use from any thread.</summary>
    public Func<ObservedProfile, ObservedProfile> Placing(ParseResult given)
    {
        (double? latitudeDeg, double? longitudeDeg, DateTime? utc) =
            (given.GetValue(_latitude), given.GetValue(_longitude), given.GetValue(_time));
        return profile => profile with
        {
            TimeUtc = utc ?? profile.TimeUtc,
            Place = GeoPoint.Of(
                latitudeDeg ?? profile.Place?.LatitudeDeg ?? double.NaN,
                longitudeDeg ?? profile.Place?.LongitudeDeg ?? double.NaN),
        };
    }
}
