using System.CommandLine;
using Edge.Cli.Options;
using Edge.Cli.Outputs;
using Edge.Cli.Shell;
using Edge.Ground.Validation;
using Edge.Physics.Air;
using Edge.Reports.Validation;

namespace Edge.Cli.Commands.Validate;

internal sealed class ValidateCommand : Subcommand
{
    private static readonly ValidationSettings Usual = new();

    private readonly Argument<string[]> _paths =
        CommonOptions.Files("PROFILE|DIR", "Profiles in any format, folders of them, or archives");
    private readonly Option<string> _out = CommonOptions.OutputFolder();
    private readonly Option<string[]> _against = new("--against", "-a")
    {
        Description =
            "Profiles, *.reference.csv, radiosondes, GRIB or the climatology [default: the references beside]",
        HelpName = $"FILE|DIR|{Climatology.Keyword}",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<double?> _degrees =
        CommonOptions.Number(
            "--max-degrees", "DEG", $"Between partners, along the great circle [default: {Usual.Reach.DistanceDeg}]", 0.0, 180);

    private readonly Option<double?> _hours =
        CommonOptions.Number("--max-hours", "H", $"Between partners [default: {Usual.Reach.Hours}]", 0.0, 1e6);
    private readonly Option<double?> _step =
        CommonOptions.Number("--step", "M", $"Between the standard heights [default: {Usual.StepM}]", 20.0, 10_000);
    private readonly Option<double?> _bin =
        CommonOptions.Number("--bin", "M", $"The depth of the bins [default: {Usual.BinM}]", 100.0, 20_000);
    private readonly Choice<Binning> _binning = new(
        "--binning",
        "Compare on the coarser side's own levels, pooled in bins",
        Enum.GetValues<Binning>(),
        each => $"{each}".ToLowerInvariant(),
        Usual.Binning);

    private readonly Option<bool> _goodOnly = new("--good-only") { Description = "Leave out degraded profiles, on both sides" };
    private readonly Option<bool> _othersOnly =
        new("--others-only") { Description = "For a set against itself: never pair a profile with itself" };

    private readonly MemberOption _member = new();

    public ValidateCommand()
        : base("validate", "Compare profiles with references, other profiles, radiosondes or a weather model")
    {
        Add(_paths);
        AddOptions(_against, _out, _degrees, _hours, _step, _binning, _bin, _goodOnly, _othersOnly, _member);
    }

    public override void Run(ParseResult given, Invocation run)
    {
        string[] paths = given.GetRequiredValue(_paths);
        string[] against = given.GetValue(_against) ?? [];
        ValidationSettings settings = Settings(given);
        OutputNames names = new(new OutputFolder(given.GetRequiredValue(_out)), new ProtectedFiles([.. paths, .. against]));
        ValidationRun validation = new(run, settings);
        using OtherSide others =
            new(against, paths, settings, validation.Fail, (rest, fail) => _member.Open(given, run, rest, fail), run.Stop);
        string otherName = against.Length > 0 ? string.Join(", ", against) : "the references beside them";
        if (others.IsEmpty && !run.Stop.IsCancellationRequested && !run.AnyFailed)
        {
            run.Fail(
                against.FirstOrDefault(paths[0]),
                against.Length > 0 ? "none of its profiles can be compared with"
                : Path.Exists(paths[0]) ? "it has no *.reference.csv; say what to compare with by --against"
                : "no such file or folder");
        }

        byte[] pairs = others.IsEmpty ? [] : FileSet.Render(stream => validation.Compare(paths, others, stream));
        if (others.IsEmpty || !validation.AnyPaired(paths[0], otherName))
        {
            return;
        }

        string[] facts =
        [
            $"Profiles: {(paths.Length > 3 ? $"{paths[0]} and {paths.Length - 1:N0} more" : string.Join(", ", paths))}",
            $"Against: {otherName}",
            $"Within {settings.Reach.DistanceDeg}° and {settings.Reach.Hours} h",
            .. run.Stop.IsCancellationRequested ? ["Stopped before the end"] : Array.Empty<string>(),
        ];
        string page = names.PathFor("validation.html", ValidationReport.Title);
        string table = names.PathFor("validation.csv", ValidationCsv.StatisticsHeader);
        FileSet files = new();
        files.Add(names.PathFor("pairs.csv", ValidationCsv.PairsSignature), stream => stream.Write(pairs));
        files.Add(table, stream => ValidationCsv.WriteStatistics(stream, validation.Statistics));
        files.Add(page, stream => validation.Report.Write(stream, facts));
        files.Write();
        validation.Summarise(paths[0]);
        run.Terminal.Say($"Statistics: {table}");
        run.Terminal.Say($"Report: {page}");
    }

    private ValidationSettings Settings(ParseResult given) => new()
    {
        Reach = new(given.GetValue(_degrees) ?? Usual.Reach.DistanceDeg, given.GetValue(_hours) ?? Usual.Reach.Hours),
        StepM = given.GetValue(_step) ?? Usual.StepM,
        BinM = given.GetValue(_bin) ?? Usual.BinM,
        Binning = _binning.Chosen(given) == Binning.Auto && given.GetValue(_bin) is not null ? Binning.On : _binning.Chosen(given),
        GoodOnly = given.GetValue(_goodOnly),
        OthersOnly = given.GetValue(_othersOnly),
    };
}
