using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Backgrounds;
using Edge.Formats.Inputs;
using Edge.Formats.Profiles;
using Edge.Ground.Humidity;
using Edge.Ground.Profiles;
using Edge.Physics;
using Edge.Physics.Air;
using Edge.Physics.Earth;
using Edge.Physics.Interpolation;
using Edge.Physics.Profiles;
using Edge.Reports.Humidity;
using Edge.Reports.Pages;

namespace Edge.Cli.Commands;

internal sealed class MoistCommand : Subcommand
{
    private const string Humidity = "humidity", Temperature = "temperature", DryTemperature = "dry-temperature";

    private static readonly MoistSettings Usual = new();

    private readonly Argument<string> _profile =
        new("PROFILE") { Description = "One profile, such as CSV with altitude_m,refractivity" };
    private readonly Option<string> _out = CommonOptions.Output("CSV", "The air at each level, with its errors");
    private readonly Option<int?> _message = CommonOptions.Message();
    private readonly CollocationOptions _collocation = new(backgroundRequired: true);
    private readonly Option<string> _report = new("--report") { Description = "Also write a page of plots", HelpName = "HTML" };
    private readonly Choice<string> _solve = new(
        "--solve",
        "Humidity from the background's temperature, temperature from its humidity, or dry temperature from one boundary value",
        [Humidity, Temperature, DryTemperature],
        name => name,
        Humidity);

    private readonly Option<double?> _boundary = CommonOptions.Number(
        "--boundary",
        "KM",
        $"Where the background comes in [default: {HumidityRetrieval.UsualBoundaryM / 1e3} for humidity, "
            + $"{BoundaryRetrieval.UsualBoundaryM / 1e3} for dry temperature]",
        1.0,
        100);

    private readonly Option<double?> _outlier =
        CommonOptions.Number("--outlier", "K", $"How far a boundary value may stray [default: {Usual.OutlierK}]", 0.1, 1000);

    private readonly Option<double?> _temperatureError =
        CommonOptions.Number("--temperature-error", "K", $"Of the background [default: {Usual.TemperatureSigmaK}]", 0.001, 50);

    private readonly Option<double?> _humidityError =
        CommonOptions.Number(
            "--humidity-error", "PERCENT", $"Of the background [default: {100 * Usual.HumiditySigmaShare}]", 0.0, 100);

    private readonly Option<double?> _refractivityError =
        CommonOptions.Number("--refractivity-error", "PERCENT", "In place of the profile's own", 0.0, 50);

    public MoistCommand()
        : base("moist", "Find humidity and pressure from a profile's refractivity and outside temperature")
    {
        Add(_profile);
        AddOptions([_out, _message, .. _collocation.Options, _solve, _boundary, _outlier]);
        AddOptions(_temperatureError, _humidityError, _refractivityError, _report);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string path = given.GetRequiredValue(_profile);
        string[] backgroundPaths = _collocation.Backgrounds(given);
        string[] outputs = [.. new[] { _out, _report }.Select(given.GetValue).OfType<string>()];
        if (outputs.Contains("") || outputs.DistinctBy(output => ExistingFile.Target(output)).Count() < outputs.Length)
        {
            throw new UsageException("--out and --report each need a file of their own");
        }

        ProtectedFiles inputs = new(ProtectedFiles.Under([path, .. backgroundPaths, .. StemFamilies.TablesBeside(path)]));
        Array.ForEach(outputs, output => inputs.RequireFreeFile(output));
        string blamed = backgroundPaths[0];
        try
        {
            Polyline? humidityAlone = _solve.Chosen(given) == Temperature ? ReadHumidityAlone(backgroundPaths) : null;
            BackgroundSet? backgrounds = humidityAlone is null ? _collocation.Open(given, run) : null;
            if (humidityAlone is not null || backgrounds is not null)
            {
                blamed = path;
                ObservedProfile profile = ProfileSource.ReadOne(path, given.GetValue(_message));
                Retrieve(given, run, _collocation.Placing(given)(profile), backgrounds, humidityAlone);
            }
        }
        catch (InputException fault)
        {
            run.Fail(blamed, Cause.Of(fault));
        }
    }

    private static Polyline? ReadHumidityAlone(string[] paths)
    {
        // A pipe could not be read a second time.
        if (paths is not [var path] || !File.Exists(path) || ExistingFile.IsStream(path))
        {
            return null;
        }

        InputItem file = InputDiscovery.Find(paths).First();
        using PeekStream content = file.OpenContent();
        return MoistCsv.IsHumidityAlone(content.Head) ? MoistCsv.ReadHumidityAlone(file.ReadContent()) : null;
    }

    private static IEnumerable<string> Notes(ObservedProfile profile, MoistSolution result, bool hasLatitude)
    {
        if (!hasLatitude)
        {
            yield return $"it has no latitude, so gravity is that of {Gravity.UsualLatitudeDeg}°; give --latitude for better";
        }

        if (profile.BadMark is string mark)
        {
            yield return mark;
        }

        if (profile.Levels.Count(level => level.AltitudeM < result.Levels[0].AltitudeM) is > 0 and int lower)
        {
            yield return $"the background does not reach down to its lowest {Words.Count(lower, "level")}";
        }
    }

    private void Retrieve(
        ParseResult given, Invocation run, ObservedProfile profile, BackgroundSet? backgrounds, Polyline? humidityAlone)
    {
        IReadOnlyList<RefractivityLevel> levels = profile.RequireLevels();
        Reach reach = _collocation.ReachOf(given);
        AirColumn? background = backgrounds?.At(profile.Place, profile.TimeUtc, reach);
        Background? source = backgrounds?.Choose(profile.Place, profile.TimeUtc, reach);
        double? latitudeDeg = (profile.Place ?? source?.Place)?.LatitudeDeg;
        MoistSettings settings = Settings(given) with { LatitudeDeg = latitudeDeg ?? Usual.LatitudeDeg };
        RefractivityInterpolator column = new(levels, settings);
        MoistSolution result = _solve.Chosen(given) switch
        {
            Humidity => HumidityRetrieval.Run(column, background!, settings),
            DryTemperature => BoundaryRetrieval.Run(column, background!, settings),
            _ => TemperatureRetrieval.Run(
                column,
                humidityAlone ?? TemperatureRetrieval.Vapour(
                    background!.Levels.Select(level => (level.AltitudeM, level.VapourPressureHpa))),
                background,
                settings),
        };
        List<string> notes = [.. Notes(profile, result, latitudeDeg is not null)];
        Publish(given, run, profile, result, source?.Name ?? _collocation.Backgrounds(given)[0], notes);
    }

    private MoistSettings Settings(ParseResult given) => new()
    {
        BoundaryM = 1e3 * given.GetValue(_boundary),
        OutlierK = given.GetValue(_outlier) ?? Usual.OutlierK,
        TemperatureSigmaK = given.GetValue(_temperatureError) ?? Usual.TemperatureSigmaK,
        HumiditySigmaShare = given.GetValue(_humidityError) / 100 ?? Usual.HumiditySigmaShare,
        RefractivitySigmaShare = given.GetValue(_refractivityError) / 100,
    };

    private void Publish(
        ParseResult given, Invocation run, ObservedProfile profile, MoistSolution result, string background, List<string> notes)
    {
        (string path, string table) = (given.GetRequiredValue(_profile), given.GetRequiredValue(_out));
        string[] facts = [$"Profile: {path}", $"Background: {background}"];
        new FileSet()
            .AddNamed(given.GetValue(_report), stream => MoistReport.Write(stream, result, facts, notes))
            .AddNamed(table, stream => MoistCsv.Write(stream, result, profile))
            .Write();
        result.Warnings.ToList().ForEach(warning => run.Warn(path, warning));
        notes.ForEach(note => run.Note(path, note));
        if (!ExistingFile.IsStandardOutput(table))
        {
            MoistLevel[] negative = [.. result.Levels.Where(level => level.IsNegative)];
            run.Terminal.Say(result.Method);
            run.Terminal.Say($"{Words.Count(result.Levels.Count, "level")} from {Words.Kilometres(result.Levels[0].AltitudeM)} to "
                + $"{Words.Kilometres(result.Levels[^1].AltitudeM)} in {table}"
                + (negative is [var lowest, ..]
                    ? $"; {negative.Length:N0} flagged as negative_vapour, the lowest at {Words.Kilometres(lowest.AltitudeM)}"
                    : ""));
        }
    }
}
