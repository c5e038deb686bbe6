using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Formats.Inputs;
using Edge.Ground.Assimilation;
using Edge.Ground.Assimilation.Files;
using Edge.Ground.Assimilation.Profiles;
using Edge.Ground.Forward;
using Edge.Physics;

namespace Edge.Cli.Commands.Assimilation;

internal sealed class AssimilateCommand : Subcommand
{
    private readonly Argument<string[]> _paths =
        CommonOptions.Files("PROFILE|DIR", "Profiles in any format, folders of them, or .tar.gz archives");
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly CollocationOptions _collocation = new(backgroundRequired: true);
    private readonly Choice<Observable> _use = new(
        "--use",
        "What is assimilated; auto is bending if there is any",
        Enum.GetValues<Observable>(),
        use => use.ToString().ToLowerInvariant(),
        Observable.Auto);

    private readonly Option<AnalysisFormat[]> _formats =
        CommonOptions.Formats(
            "What to write for each profile", AnalysisFormat.All, AnalysisFormat.Defaults, format => format.Name);

    private readonly BufrOptions _bufr = new();
    private readonly Option<int?> _levels =
        CommonOptions.Number("--levels", "N", $"Of the state, up to 80 km [default: {FirstGuess.UsualLevels}]", 20, 300);

    private readonly Option<string> _backgroundErrors = new("--background-errors")
    {
        Description = "CSV with altitude_m and temperature_sigma_k, log_humidity_sigma or surface_pressure_sigma_hpa; "
            + "or a covariance matrix",
        HelpName = "FILE",
    };

    private readonly Option<string> _observationErrors = new("--observation-errors")
    {
        Description = "CSV with height_m and sigma_percent or sigma; or a covariance matrix",
        HelpName = "FILE",
    };

    public AssimilateCommand()
        : base("assimilate", "Retrieve temperature, humidity and surface pressure from profiles and a background, by 1D-Var")
    {
        Add(_paths);
        AddOptions([_out, .. _collocation.Options, _use, _formats, _levels, _backgroundErrors, _observationErrors, .. _bufr.All]);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        AnalysisFormat[] formats = Formats(given);
        ErrorFile? backgroundErrors = ReadErrors(given.GetValue(_backgroundErrors), ErrorFile.ForBackground, run);
        ErrorFile? observationErrors = ReadErrors(given.GetValue(_observationErrors), ErrorFile.ForObservations, run);
        if (run.AnyFailed || _collocation.Open(given, run) is not { } backgrounds)
        {
            return;
        }

        ProfileAssimilator assimilator = new(backgrounds, _collocation.ReachOf(given))
        {
            Use = _use.Chosen(given),
            Levels = given.GetValue(_levels) ?? FirstGuess.UsualLevels,
            BackgroundErrors = backgroundErrors,
            ObservationErrors = observationErrors,
        };
        string[] paths = given.GetRequiredValue(_paths);
        AnalysisFolder folder = new(new OutputFolder(given.GetRequiredValue(_out)), Inputs(given, paths));
        new AssimilationBatch(assimilator, _collocation.Placing(given), formats, folder, run).Run(paths);
    }

    private static ErrorFile? ReadErrors(string? path, Func<ReadOnlyMemory<byte>, ErrorFile> read, Invocation run)
    {
        try
        {
            return path is null ? null
                : InputDiscovery.Find([path]).FirstOrDefault() is { Named: true } file ? read(file.ReadContent())
                : throw new InputException("it is a folder or an archive, and one file is needed");
        }
        catch (Exception fault) when (fault is InputException or UnusableInputException)
        {
            run.Fail(path!, fault.Message);
            return null;
        }
    }

    private AnalysisFormat[] Formats(ParseResult given)
    {
        AnalysisFormat[] formats = given.GetValue(_formats) is { Length: > 0 } named ? named : AnalysisFormat.Defaults;
        return _bufr.Chosen(given, formats.Select(format => format.Name)) is { } identity
            ? Array.ConvertAll(formats, format => format.Name == ProfileFormat.BufrName ? AnalysisFormat.Bufr(identity) : format)
            : formats;
    }

    // What an earlier run left in a folder of profiles may be replaced.
    private ProtectedFiles Inputs(ParseResult given, string[] profiles) => new(
    [
        .. FileSet.Under(profiles)
            .Where(file => profiles.Contains(file) || !(AnalysisFormat.Wrote(file) || RunReport.Wrote(file))),
        .. FileSet.Under(_collocation.Backgrounds(given)),
        .. FileSet.Under([given.GetValue(_backgroundErrors), given.GetValue(_observationErrors)]),
    ]);
}
